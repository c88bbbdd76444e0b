// Package parallel spreads independent runs over all cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Each calls work(0) to work(n-1) on all cores, and done with each result in
// that order, on the caller's goroutine. It stops at the first error.
func Each[T any](n int, work func(i int) (T, error), done func(T)) error {
	type result struct {
		value T
		err   error
	}
	results := make([]chan result, n)
	for i := range results {
		results[i] = make(chan result, 1)
	}
	var next atomic.Int64
	var workers sync.WaitGroup
	defer workers.Wait()
	defer next.Store(int64(n))
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				value, err := work(i)
				results[i] <- result{value, err}
			}
		})
	}
	for _, next := range results {
		r := <-next
		if r.err != nil {
			return r.err
		}
		done(r.value)
	}
	return nil
}
