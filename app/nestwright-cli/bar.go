package main

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"

	"nestwright/engine"
)

// bar shows the time gone and the best figures so far. Under a work limit the
// end is not known, so it is a spinner.
type bar struct {
	newest  atomic.Pointer[engine.Progress]
	done    chan struct{}
	drawing sync.WaitGroup
}

func startBar(terminal io.Writer, settings engine.Settings) *bar {
	const steps = 1000
	length := steps
	if settings.Iterations > 0 {
		length = -1
	}
	line := progressbar.NewOptions(length, progressbar.OptionSetWriter(terminal), progressbar.OptionSetWidth(16),
		progressbar.OptionSetPredictTime(false), progressbar.OptionShowDescriptionAtLineEnd(),
		progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionClearOnFinish())
	b, began := &bar{done: make(chan struct{})}, time.Now()
	b.drawing.Go(func() {
		tick := time.NewTicker(100 * time.Millisecond)
		defer tick.Stop()
		// A terminal that cannot be drawn on is no reason to stop the search.
		for {
			select {
			case <-b.done:
				_ = line.Clear()
				return
			case <-tick.C:
				line.Describe(b.caption())
				_ = line.Set(int(min(steps-1, steps*time.Since(began).Seconds()/settings.Time.Seconds())))
			}
		}
	})
	return b
}

func (b *bar) update(progress engine.Progress) { b.newest.Store(&progress) }

func (b *bar) caption() string {
	p := b.newest.Load()
	switch {
	case p == nil:
		return "starting"
	case p.Figures.Unplaced > 0:
		return fmt.Sprintf("%s, %d of %d pieces", counted(p.Figures.Sheets, "sheet"), p.Figures.Placed, p.Figures.Placed+p.Figures.Unplaced)
	}
	return fmt.Sprintf("%s (bound %d), yield %.1f%%", counted(p.Figures.Sheets, "sheet"), p.LowerBound, 100*p.Figures.U)
}

func (b *bar) stop() {
	close(b.done)
	b.drawing.Wait()
}
