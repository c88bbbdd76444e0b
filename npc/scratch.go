package npc

// scratch is memory that a world reuses, so that a steady tick allocates nothing.
type scratch struct {
	notes      pool[note]
	intentions pool[intention]
	activities pool[activity]
	contexts   pool[Me]

	options    []option
	contenders []contender
	blends     []blend
	appraiser  appraiser
	rivals     []*intention
	targets    []Value
	levels     []float64
	suits      []float64
	gathered   []float64
}

// pool is a free list. What it hands out may hold old contents.
type pool[T any] struct{ free []*T }

// poolCapacity keeps the peak of one burst from being held for ever.
const poolCapacity = 1 << 15

func (p *pool[T]) get() *T {
	last := len(p.free) - 1
	if last < 0 {
		return new(T)
	}
	item := p.free[last]
	p.free[last] = nil
	p.free = p.free[:last]
	return item
}

func (p *pool[T]) put(item *T) {
	if len(p.free) < poolCapacity {
		p.free = append(p.free, item)
	}
}
