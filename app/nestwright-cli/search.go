package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"nestwright/engine"
	"nestwright/engine/model"
)

// search holds the flags that steer the engine.
type search struct{ engine.Settings }

func (s *search) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&s.Algorithm, "algorithm", "auto", "`NAME` from the algorithms command")
	addFlag(command, "set", "KEY=VALUE", "one of the algorithm's own settings; repeatable", parseOption, onto(&s.Options))
	addFlag(command, "time", "TIME", fmt.Sprintf("wall-clock limit (default %v)", engine.DefaultTime), parseTime, into(&s.Time))
	addFlag(command, "iterations", "N", "a work limit in place of the clock: same seed and threads, same plan", wholeFrom(1), into(&s.Iterations))
	flags.Uint64Var(&s.Seed, "seed", 0, "`N` to start the random choices from")
	addFlag(command, "threads", "N", "workers (default one a core)", wholeFrom(0), into(&s.Threads))
	flags.BoolVar(&s.Continue, "continue", false, "start from the job's plan, and never return a worse one")
}

func parseOption(text string) (engine.Option, error) {
	key, value, found := strings.Cut(text, "=")
	if !found {
		return engine.Option{}, errors.New("expected KEY=VALUE, such as improve=ls2")
	}
	return engine.Option{Key: key, Value: value}, nil
}

func (s *search) check() error {
	if err := s.Check(); err != nil {
		return usageError{err}
	}
	return nil
}

// solve nests a job that the command began to read at the given time.
func (s *search) solve(ctx context.Context, c *console, job *model.Job, began time.Time) (*engine.Result, error) {
	if len(job.Sheets) == 0 {
		return nil, fmt.Errorf("%w: give --sheet LENGTHxWIDTH or --stock FILE", model.ErrNoStock)
	}
	settings, limit := s.Settings, cmp.Or(s.Time, engine.DefaultTime)
	settings.Time = max(1, limit/2, limit-time.Since(began))
	var observer engine.Observer
	if c.onTerminal() && !c.quiet {
		bar := startBar(c.stderr, settings)
		defer bar.stop()
		observer.Progress = bar.update
	}
	return engine.Solve(ctx, job, settings, observer)
}

// interruptible makes the first Ctrl-C end the search. A second ends the
// program, but not so soon after that a signal sent twice would lose the plan.
func interruptible(parent context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(parent, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, stop) })
	return ctx, stop
}
