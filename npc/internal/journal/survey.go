package journal

import "maps"

// Survey is the calls that new code would make from here on, found by running it ahead on the old answers and on guesses.
type Survey struct {
	past     *Past
	landmark int
	first    Call
	calls    []Call
	room     int
	unmet    int  // entries before the landmark that no call has been the same as
	sure     bool // it has seen enough to say that a call is no longer made

	unused  map[Call][]int
	ofName  map[Call][]int
	renamed map[Call][]int
	echoes  map[Call]*Entry
	sample  map[Call]*Entry // an answer of the right form, by name
}

const (
	// mostNewCalls is how far a survey runs past the calls that it could be looking for, since the code may never end.
	mostNewCalls = 256
	// mostSurveys bounds the work for one run. After so many, each call is judged alone.
	mostSurveys = 32
)

func (p *Past) survey(first Call, look func(*Survey)) *Survey {
	s := &Survey{past: p, landmark: p.landmarks[0], first: first, sure: true}
	if p.surveys++; p.surveys <= mostSurveys {
		s.index()
		look(s)
	}
	if len(s.calls) == 0 {
		s.calls, s.sure = []Call{first}, false
	}
	return s
}

func (s *Survey) index() {
	p := s.past
	s.unused, s.ofName, s.echoes = map[Call][]int{}, map[Call][]int{}, maps.Clone(p.lastRead)
	s.sample, s.renamed = map[Call]*Entry{}, map[Call][]int{}
	for i := range p.entries {
		if e := &p.entries[i]; e.Status == Succeeded && e.Op != Checkpoint && !e.has(abandoned|Vague) && !p.nature(e.Call).Reads {
			s.sample[p.named(e.Call)] = e
		}
	}
	s.room = 2*(s.landmark-p.next) + mostNewCalls
	for i := p.next; i <= s.landmark; i++ {
		if e := &p.entries[i]; !p.used[i] && e.Status != Blocked && e.Op != Checkpoint {
			s.unused[e.Call] = append(s.unused[e.Call], i)
			if i < s.landmark {
				s.unmet++
			}
			s.ofName[p.named(e.Call)] = append(s.ofName[p.named(e.Call)], i)
			if p.nature(e.Call).Gone {
				s.renamed[p.nameless(e.Call)] = append(s.renamed[p.nameless(e.Call)], i)
			}
		}
	}
}

// See notes a call, and returns the entry that is likeliest to answer it, or nil. If more is false, the code must stop.
func (s *Survey) See(call Call) (likely *Entry, more bool) {
	p := s.past
	if len(s.calls) == 0 && call != s.first || !p.counts(call) {
		return nil, call.Op == Checkpoint // a loop that the real run has entered already
	}
	s.calls = append(s.calls, call)
	s.shorten(call)
	if len(s.calls) > s.room {
		return nil, false
	}
	same, alike := pop(s.unused, call), pop(s.ofName, p.named(call))
	if alike < 0 {
		alike = pop(s.ofName, p.family(call)) // a vague entry has no name
	}
	if alike < 0 {
		alike = pop(s.renamed, p.nameless(call))
	}
	switch {
	case same >= 0:
		if likely = &p.entries[same]; same < s.landmark {
			s.unmet--
		}
	case s.echoes[call] != nil:
		return s.echoes[call], true
	case alike >= 0:
		likely = &p.entries[alike]
	default:
		likely = s.sample[p.named(call)]
	}
	if !p.nature(call).Reads {
		clear(s.echoes)
	} else if likely != nil && !likely.has(drawn) {
		s.echoes[call] = likely
	}
	return likely, true
}

// shorten ends the survey early once every entry is accounted for and the landmark is in sight.
func (s *Survey) shorten(call Call) {
	const toBeSure = 32 // calls after a loop that is only like the landmark
	switch landmark := &s.past.entries[s.landmark]; {
	case s.unmet > 0 || landmark.has(Vague|abandoned):
	case landmark.Call == call && (call.Op != Checkpoint || len(s.calls) == 1):
		s.room = 0
	case landmark.Op == Checkpoint && call.Op == Checkpoint && landmark.startsAs(call) && landmark.shape().Likeness(call.shape()) > muchAlike:
		s.room = min(s.room, len(s.calls)+toBeSure)
	}
}

// Doubt says that the code met an error, which a wrong guess may have caused.
func (s *Survey) Doubt() { s.sure = false }

func pop[K comparable](queues map[K][]int, key K) int {
	queue := queues[key]
	if len(queue) == 0 {
		return -1
	}
	queues[key] = queue[1:]
	return queue[0]
}
