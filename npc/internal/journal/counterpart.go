package journal

// What a call is worth as evidence that the code has got as far as a landmark. A call that no entry accounts for counts against.
const (
	sameCall    = 12.0 // these three are for the landmark itself
	sameSubject = 9.0
	sameName    = 6.0
	inItsPlace  = 4.0 // an old deed, which would otherwise count as moved
	weakSign    = 2.5 // a read, or a call of which the patch has removed some
	mayBeAdded  = -0.75
	notAdded    = -3.0 // the patch has added nothing to the plan
)

// muchAlike is the likeness of two loops of one kind that share many of their calls.
const muchAlike = 0.65

// counterpart returns which of the surveyed calls is the landmark, or -1. It is the one that makes the patch the smallest.
func (p *Past) counterpart(s *Survey, before []int) int {
	landmark := &p.entries[s.landmark]
	account := p.newAccount(before, landmark.has(Vague))
	best, bestScore, score, scoreWithout := -1, 0.0, 0.0, 0.0
	for i, call := range s.calls {
		if fit, fits := p.fit(landmark, call); fits && (s.sure || account.isDue(landmark, call)) && (best < 0 || score+fit > bestScore) {
			best, bestScore = i, score+fit
		}
		score += account.settle(call)
		scoreWithout = max(scoreWithout, score)
	}
	if p.nature(landmark.Call).isThinned() && scoreWithout > bestScore {
		return -1
	}
	return best
}

// fit scores a call as a landmark's counterpart.
func (p *Past) fit(landmark *Entry, call Call) (score float64, fits bool) {
	was, is := p.nature(landmark.Call), p.nature(call)
	switch {
	case was.Family != is.Family || landmark.has(abandoned):
		return 0, false
	case landmark.Op == Checkpoint && landmark.Call == call:
		return 2*sameCall + 1, true
	case landmark.Op == Checkpoint:
		likeness := landmark.likeness(call)
		return 2 * sameCall * likeness, likeness > 0.8*p.bestLikeness(call) // or it is a later one
	case landmark.has(Vague):
		return 0, landmark.Name == call.Name || landmark.Name == "" && is.Blocks
	case p.same(landmark.Call) == p.same(call):
		return sameCall, true
	case p.subject(landmark.Call) == p.subject(call):
		return sameSubject, true
	case landmark.Name == call.Name:
		return sameName, !was.isThinned()
	}
	return sameName, was.Gone && landmark.Args == call.Args
}

// account counts the entries that no call has accounted for yet.
type account struct {
	past                  *Past
	key                   func(Call) Call
	exact, alike, renamed map[Call]int
	loose                 map[Call]int // calls that have an entry only by its name
}

func (p *Past) newAccount(entries []int, vague bool) *account {
	a := &account{past: p, key: p.named, exact: map[Call]int{}, alike: map[Call]int{}, renamed: map[Call]int{}, loose: map[Call]int{}}
	if vague {
		a.key = p.family
	}
	for _, i := range entries {
		call := p.entries[i].Call
		a.exact[p.same(call)]++
		a.alike[a.key(call)]++
		if p.nature(call).Gone {
			a.renamed[p.nameless(call)]++
		}
	}
	return a
}

// isDue reports whether a call is neither an earlier one of its name nor an added one.
// A survey that met an error may have stopped before the right one.
func (a *account) isDue(landmark *Entry, call Call) bool {
	p, t := a.past, a.past.nature(call)
	if call.Op != Checkpoint && call.Name != landmark.Name && p.nature(landmark.Call).Gone && !landmark.has(Vague) {
		return a.renamed[p.nameless(call)] <= 0
	}
	if call.Op == Checkpoint {
		return landmark.shape().Likeness(call.shape()) > muchAlike
	}
	if p.subject(call) == p.subject(landmark.Call) {
		return a.exact[p.same(call)] <= 0 || t.isThinned()
	}
	return a.alike[a.key(call)] <= 0 && !t.isThickened()
}

// settle returns what one more call is worth.
func (a *account) settle(call Call) float64 {
	p, key, t := a.past, a.key(call), a.past.nature(call)
	exactly, byName, regained := inItsPlace, inItsPlace*3/4, sameCall-sameName
	if t.Reads || t.isThinned() {
		exactly, byName, regained = weakSign, weakSign/2, weakSign/2
	}
	isExact, isAlike := take(a.exact, p.same(call)), take(a.alike, key)
	switch {
	case isExact && isAlike:
		return exactly
	case isExact && take(a.loose, key): // so that earlier call was a new one after all
		return regained + p.costOfNew(t)
	case isAlike:
		a.loose[key]++
		return byName
	case take(a.renamed, p.nameless(call)):
		return byName
	}
	return p.costOfNew(t)
}

func (p *Past) costOfNew(t traits) float64 {
	switch {
	case t.isThickened():
		return -0.01 // only to prefer the earlier of two places
	case t.before == 0 || len(p.patch.New) > len(p.patch.Old):
		return mayBeAdded
	}
	return notAdded
}

func take(counts map[Call]int, key Call) bool {
	if counts[key] <= 0 {
		return false
	}
	counts[key]--
	return true
}
