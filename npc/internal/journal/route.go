package journal

import "slices"

// route gives an entry, or -1, to each call that a survey saw before a landmark. It holds for as long as those are the calls made.
type route struct {
	calls   []Call
	entries []int
	misses  bool // the calls end where the landmark would have been, and it is not there
}

func (r *route) follow(call Call) (entry int, onRoute bool) {
	if len(r.calls) == 0 || r.calls[0] != call {
		return -1, false
	}
	entry, r.calls, r.entries = r.entries[0], r.calls[1:], r.entries[1:]
	return entry, true
}

// plot returns nil if it has put the entries in another order, and so needs another survey.
func (p *Past) plot(s *Survey) *route {
	landmark := s.landmark
	var before []int
	for i := p.next; i < landmark; i++ {
		if !p.used[i] && !p.entries[i].has(passed) {
			before = append(before, i)
		}
	}
	if at := p.counterpart(s, before); at >= 0 {
		if moved := p.movedLoop(s, at); moved > 0 {
			p.bringForward(moved)
			return nil
		}
		return &route{calls: s.calls[:at+1], entries: append(p.match(s.calls[:at], before, true), landmark)}
	}
	// A wrong guess may have hidden a call that is still written, and to cancel it would be to make it twice.
	e := &p.entries[landmark]
	was := p.nature(e.Call)
	misses := s.sure && (e.Status != Blocked || !was.isStillWritten()) || was.isThinned() && was.after == 0
	if misses && landmark == p.awaited {
		p.Abandon()
	}
	old, end := p.horizon(s.calls, before)
	if !misses {
		end = max(end, 1)
	}
	entries := p.match(s.calls[:old], before, s.sure)
	// From there on a call may as well be one that was yet to come, so it is not taken for one that has been removed.
	given := slices.Sorted(slices.Values(entries))
	before = slices.DeleteFunc(before, func(i int) bool {
		_, isGiven := slices.BinarySearch(given, i)
		t := p.nature(p.entries[i].Call)
		return isGiven || t.isThinned() && !t.Reads
	})
	mayBeOld := slices.Contains(entries, hushed) || slices.ContainsFunc(before, func(i int) bool { return p.nature(p.entries[i].Call).Speaks })
	for _, i := range p.match(s.calls[old:end], before, s.sure) {
		if i == hushed && !mayBeOld {
			i = -1
		}
		entries = append(entries, i)
	}
	return &route{calls: s.calls[:end], entries: entries, misses: misses}
}

// movedLoop returns which later landmark is a loop that the new code enters among its first so many calls, and not again. 0 is none.
func (p *Past) movedLoop(s *Survey, calls int) int {
	for i, call := range s.calls[:calls] {
		isIt := func(other Call) bool { return other.Op == Checkpoint && other.Name == call.Name }
		if call.Op != Checkpoint || isIt(p.entries[s.landmark].Call) {
			continue
		}
		which := slices.IndexFunc(p.landmarks, func(k int) bool { return isIt(p.entries[k].Call) })
		if which > 0 && which < len(p.landmarks)-1 && !slices.ContainsFunc(s.calls[i+1:], isIt) {
			return which
		}
	}
	return 0
}

// bringForward puts a landmark, with the entries from there to the one after, ahead of the next landmark.
func (p *Past) bringForward(which int) {
	first, from, to := p.landmarks[0], p.landmarks[which], p.landmarks[which+1]
	copy(p.entries[first:], slices.Concat(p.entries[from:to], p.entries[first:from]))
	copy(p.used[first:], slices.Concat(p.used[from:to], p.used[first:from]))
	p.index()
}

// horizon stands in for a landmark that is missing. It counts the calls up to the last that is plainly an old one,
// and then up to the next that may block and cannot be an old one.
func (p *Past) horizon(calls []Call, before []int) (old, end int) {
	if loop := slices.IndexFunc(calls, func(c Call) bool { return c.Op == Checkpoint }); loop >= 0 {
		calls = calls[:loop] // it is a later landmark
	}
	exact, deeds, alike := map[Call]int{}, map[Call]int{}, map[Call]int{}
	for _, i := range before {
		if call := p.entries[i].Call; !p.nature(call).Reads {
			exact[p.same(call)]++
			deeds[p.subject(call)]++
			alike[p.named(call)]++
		}
	}
	for i, call := range calls {
		if isExact, isOfSubject := take(exact, p.same(call)), take(deeds, p.subject(call)); isExact || isOfSubject {
			old = i + 1
		}
	}
	for ; end < len(calls); end++ {
		t := p.nature(calls[end])
		if alike[p.named(calls[end])]--; end >= old && t.Blocks && (alike[p.named(calls[end])] < 0 || t.isThinned()) {
			break
		}
	}
	return old, end
}
