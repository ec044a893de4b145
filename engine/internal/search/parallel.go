package search

import (
	"fmt"
	"runtime/debug"
	"sync"
)

// Parallel runs work(0) to work(n−1) at once and waits for all. A panic in any
// of them is raised again in the caller, where the engine can recover from it.
func Parallel(n int, work func(worker int)) {
	var group sync.WaitGroup
	failures := make([]error, n)
	for worker := range n {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					failures[worker] = fmt.Errorf("%v\n%s", cause, debug.Stack())
				}
			}()
			work(worker)
		})
	}
	group.Wait()
	for _, failure := range failures {
		if failure != nil {
			panic(failure)
		}
	}
}
