package routes

// The queue is a binary heap, written out because container/heap allocates for each push.

// before prefers, of equal estimates, the one that has come farther.
func (a queued) before(b queued) bool {
	const rounding = 1e-9
	return a.estimate < b.estimate-rounding || a.estimate < b.estimate+rounding && a.cost > b.cost
}

func (f *Finder) push(item queued) {
	f.queue = append(f.queue, item)
	i := len(f.queue) - 1
	for ; i > 0 && item.before(f.queue[(i-1)/2]); i = (i - 1) / 2 {
		f.queue[i] = f.queue[(i-1)/2]
	}
	f.queue[i] = item
}

func (f *Finder) pop() queued {
	q, last := f.queue, len(f.queue)-1
	first, item := q[0], q[last]
	i := 0
	for child := 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && q[child+1].before(q[child]) {
			child++
		}
		if !q[child].before(item) {
			break
		}
		q[i] = q[child]
	}
	q[i], f.queue = item, q[:last]
	return first
}
