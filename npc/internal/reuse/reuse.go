// Package reuse keeps memory for later, so that a steady tick allocates nothing.
package reuse

// Pool is a free list. The zero value is empty.
type Pool[T any] struct{ free []*T }

// poolCapacity keeps the peak of one burst from being held for ever.
const poolCapacity = 1 << 15

// Get returns an item, which may hold old contents.
func (p *Pool[T]) Get() *T {
	last := len(p.free) - 1
	if last < 0 {
		return new(T)
	}
	item := p.free[last]
	p.free[last] = nil
	p.free = p.free[:last]
	return item
}

// Put takes back an item that nothing else refers to.
func (p *Pool[T]) Put(item *T) {
	if len(p.free) < poolCapacity {
		p.free = append(p.free, item)
	}
}

// Refill copies values into old storage. For so few, a loop beats append's call into the runtime.
func Refill[T any](storage, values []T) []T {
	storage = storage[:0]
	for i := range values { //nolint:staticcheck // see above
		storage = append(storage, values[i])
	}
	return storage
}
