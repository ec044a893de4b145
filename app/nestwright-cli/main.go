// Command nestwright-cli nests, converts and checks jobs without a display.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/spf13/cobra"

	"nestwright/engine/lp"
)

// version is set by the Makefile.
var version = "development"

// The exit statuses.
const (
	statusDone     = 0
	statusFailed   = 1
	statusUsage    = 2
	statusUnplaced = 3
)

// errUnplaced ends a command whose plan leaves pieces out. They have been listed.
var errUnplaced = errors.New("some pieces are unplaced")

// usageError is a mistake in the command's words, not in its files.
type usageError struct{ error }

func usagef(format string, values ...any) error { return usageError{fmt.Errorf(format, values...)} }

func main() {
	// A closed pipe must not end the program before its plan is written.
	signal.Ignore(syscall.SIGPIPE)
	os.Exit(run(context.Background(), os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	c := &console{stdout: stdout, stderr: stderr}
	root := rootCommand(c)
	root.SetArgs(append([]string{}, args...))
	// Whatever fails before a command starts is cobra's reading of the words.
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	command, err := root.ExecuteContextC(ctx)
	_, misused := errors.AsType[usageError](err)
	switch {
	case err == nil && c.outErr == nil:
		return statusDone
	case err == nil:
		c.complain(fmt.Errorf("cannot write to standard output: %w", c.outErr))
		return statusFailed
	case errors.Is(err, errUnplaced):
		return statusUnplaced
	case misused || !started:
		c.complain(fmt.Errorf("%w\nSee '%s --help'", err, command.CommandPath()))
		return statusUsage
	}
	c.complain(err)
	return statusFailed
}

func rootCommand(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "nestwright-cli",
		Short: "Nest pieces on stock sheets",
		Long: `Nest pieces on stock sheets.

Exit status: 0 done; 1 bad input, an invalid plan or another failure;
2 wrong usage; 3 the plan leaves some pieces unplaced.`,
		Example: `  nestwright-cli example facade -o facade.dxf
  nestwright-cli nest facade.dxf --sheet 3666x750 --spacing 6 --margin 5 -o plan.nest -o plan.pdf`,
		Version:       fmt.Sprintf("%s (%s/%s, LP back end: %s)", version, runtime.GOOS, runtime.GOARCH, lp.Backend),
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(*cobra.Command, []string) error {
			return usagef("name a command: nest, convert, check, algorithms, bench or example")
		},
	}
	root.SetOut(c.stdout)
	root.SetErr(c.stderr)
	root.AddCommand(nestCommand(c), convertCommand(c), checkCommand(c), algorithmsCommand(c), benchCommand(c), exampleCommand(c))
	for _, command := range root.Commands() {
		command.Flags().SortFlags = false
	}
	return root
}

// needs refuses a command that is given nothing to work on.
func needs(what string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) == 0 {
			return fmt.Errorf("%s needs %s", command.Name(), what)
		}
		return nil
	}
}
