package journal

import "slices"

// Past is the entries of a plan whose code has changed. It tells, call by call, which have been made already.
//
// Its landmarks are the checkpoints, and the call that the plan was blocked in. The entries before a
// landmark go to the calls that the new code makes before it gets there; see [Past.match] for which goes to which.
type Past struct {
	Differences
	entries   []Entry
	used      []bool
	next      int // no entry before it is unused, unless it has been passed
	awaited   int
	landmarks []int // those from next on
	patch     Patch
	traits    map[Call]traits

	passed   map[Call][]int
	lastRead map[Call]*Entry // since the plan last changed anything
	route    *route
	surveys  int
	reworded bool // a line that has been spoken is no longer there as it was
}

// Differences are how the new code's calls have differed from the entries, so far.
type Differences struct{ Added, Altered, Moved, Removed []Call }

// NewPast takes over the entries.
func NewPast(entries []Entry, patch Patch) *Past {
	if !endsInLandmark(entries) {
		entries = append(entries, Entry{Flags: frontier | abandoned})
	}
	p := &Past{entries: entries, used: make([]bool, len(entries)), patch: patch, traits: map[Call]traits{}, lastRead: map[Call]*Entry{}}
	p.index()
	return p
}

func (p *Past) index() {
	p.awaited, p.landmarks, p.passed = -1, nil, map[Call][]int{}
	for i := range p.entries {
		if p.used[i] {
			continue
		}
		e := &p.entries[i]
		if e.Status == Blocked {
			e.Flags, p.awaited = e.Flags&^passed|frontier, i
		}
		if e.has(passed) {
			p.passed[e.Call] = append(p.passed[e.Call], i)
		} else if e.Op == Checkpoint || e.has(frontier) {
			p.landmarks, p.reworded = append(p.landmarks, i), p.reworded || e.has(reworded)
		}
	}
}

// endsInLandmark is false if the call that the plan was blocked in has been forgotten.
func endsInLandmark(entries []Entry) bool {
	for _, e := range slices.Backward(entries) {
		if !e.has(passed) {
			return e.Status == Blocked || e.has(frontier)
		}
	}
	return true
}

// Rest returns the entries that are yet to be used, for [NewReader].
func (p *Past) Rest() []byte {
	var rest []Entry
	for i, e := range p.entries {
		if p.reworded && e.has(frontier) {
			e.Flags |= reworded
		}
		if !p.used[i] {
			rest = append(rest, e)
		}
	}
	return Pack(rest)
}

// Over reports whether the new code has got past all that the plan had done.
func (p *Past) Over() bool { return len(p.landmarks) == 0 }

// Empty reports whether every entry has been used or forgotten.
func (p *Past) Empty() bool { return !slices.Contains(p.used, false) }

// Awaited returns the call that is still under way, or nil. Setting its status and answer ends it.
func (p *Past) Awaited() *Entry {
	if p.awaited < 0 || p.used[p.awaited] || p.entries[p.awaited].Status != Blocked {
		return nil
	}
	return &p.entries[p.awaited]
}

// Abandon makes the call that is under way count as never made.
func (p *Past) Abandon() {
	if e := p.Awaited(); e != nil {
		e.Status, e.Flags = Succeeded, e.Flags|abandoned
	}
}

// End is for when the new code has ended, so that whatever it has not met is gone.
func (p *Past) End() {
	for !p.Over() {
		p.goBy()
	}
}

// EndLap forgets the deeds that were passed and are not plainly still written, so that none is taken for one in a later lap.
func (p *Past) EndLap() {
	for call, indexes := range p.passed {
		if !p.nature(call).isStillWritten() {
			for _, i := range indexes {
				p.used[i] = true
			}
			delete(p.passed, call)
		}
	}
}

// Take returns the entry of a call that has been made, or nil if it is new. look runs the new code ahead, to no effect.
func (p *Past) Take(call Call, look func(*Survey)) *Entry {
	i := p.find(call, look)
	if queue := p.passed[call]; i < 0 && len(queue) > 0 {
		i, p.passed[call] = queue[0], queue[1:]
	}
	reads := p.nature(call).Reads
	if !reads && call.Op != Checkpoint {
		clear(p.lastRead)
	}
	if i == hushed {
		return &Entry{Call: call}
	}
	if i < 0 {
		return p.echo(call)
	}
	e := &p.entries[i]
	p.used[i] = true
	if e.Op == Checkpoint && !e.startsAs(call) || e.Op != Checkpoint && e.Call != call && !e.has(Vague) {
		p.Altered = append(p.Altered, call)
	}
	if reads && !e.has(drawn) {
		p.lastRead[call] = e
	}
	if len(p.landmarks) > 0 && i == p.landmarks[0] {
		p.goBy()
	}
	return e
}

// echo gives a read that the new code makes twice the answer that it had, since the plan may have changed that since.
func (p *Past) echo(call Call) *Entry {
	if call.Op == Checkpoint {
		return nil
	}
	if !p.Over() && (p.route == nil || !p.route.misses) {
		p.Added = append(p.Added, call)
	}
	return p.lastRead[call]
}

// find returns the index of the entry for a call, among those that have not been passed, or -1.
func (p *Past) find(call Call, look func(*Survey)) int {
	for len(p.landmarks) > 0 && p.counts(call) {
		if r := p.route; r != nil {
			if i, onRoute := r.follow(call); onRoute {
				return i
			}
			if p.route = nil; len(r.calls) == 0 && r.misses {
				p.goBy()
				continue
			}
		}
		for p.used[p.next] || p.entries[p.next].has(passed) {
			p.next++
		}
		if e := &p.entries[p.next]; e.Call == call && !e.has(Vague|abandoned) {
			return p.next
		}
		p.route = p.plot(p.survey(call, look))
	}
	return -1
}

// counts is false for entering a loop that is like no checkpoint.
func (p *Past) counts(call Call) bool { return call.Op != Checkpoint || p.bestLikeness(call) > 0 }

func (p *Past) bestLikeness(loop Call) (best float64) {
	const mostCompared = 16
	for _, i := range p.landmarks[:min(len(p.landmarks), mostCompared)] {
		if e := &p.entries[i]; e.Op == Checkpoint {
			best = max(best, e.likeness(loop))
		}
	}
	return best
}

// goBy deals with what is unused up to the next landmark. A deed is remembered, in case it has only been moved.
func (p *Past) goBy() {
	landmark := p.landmarks[0]
	for i := p.next; i <= landmark; i++ {
		e := &p.entries[i]
		if p.used[i] || e.has(passed) {
			continue
		}
		t := p.nature(e.Call)
		if p.used[i] = e.Op == Checkpoint || e.Status == Blocked || e.has(Vague|abandoned) || t.Reads || t.isThinned(); !p.used[i] {
			e.Flags |= passed
			p.passed[e.Call] = append(p.passed[e.Call], i)
		}
		if !p.used[i] && t.isStillWritten() {
			p.Moved = append(p.Moved, e.Call)
		} else if e.Call != (Call{}) {
			p.Removed = append(p.Removed, e.Call)
		}
	}
	if p.entries[landmark].Op == Checkpoint {
		p.EndLap()
	}
	p.next, p.landmarks, p.route = landmark+1, p.landmarks[1:], nil
	clear(p.lastRead)
}
