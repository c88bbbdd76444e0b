package worldsim

import (
	"github.com/townsfolk/townsfolk/npc"
)

// Kind is the kind of an [Event], spelt as in the JSON of concert sim.
type Kind string

// The kinds of event, with the fields that they set.
const (
	FellIll          Kind = "fell_ill"  // Who, Critical
	Recovered        Kind = "recovered" // Who; Critical if they came round from a collapse, and are still ill
	Witnessed        Kind = "witnessed" // Who, Whom
	Reacted          Kind = "reacted"   // Who, Whom, Plan
	Helped           Kind = "helped"    // Who, Whom
	ConcertStarted   Kind = "concert_started"
	ConcertPaused    Kind = "concert_paused"
	ConcertResumed   Kind = "concert_resumed"
	ConcertCancelled Kind = "concert_cancelled"
	ConcertEnded     Kind = "concert_ended"
	Stuck            Kind = "stuck"  // Who
	Loaded           Kind = "loaded" // the town has just become that of a save
	Faulted          Kind = "error"  // Who, Message; each error comes once
)

// Event is something that happened in the town. What happens in minds is told by [Town.Minds].
type Event struct {
	Time      Time
	Kind      Kind
	Who, Whom string
	Plan      string
	Critical  bool
	Message   string
}

// Listen calls hear with each later event.
func (t *Town) Listen(hear func(Event)) { t.listeners = append(t.listeners, hear) }

func (t *Town) emit(e Event) {
	e.Time = t.now
	t.chronicleEvent(e)
	for _, hear := range t.listeners {
		hear(e)
	}
}

func (t *Town) watchMinds() {
	t.minds.Listen(func(e npc.Event) { t.emit(Event{Kind: Faulted, Who: e.Name, Message: e.Err.Error()}) }, npc.Faulted)
	t.minds.Listen(t.noteReaction, npc.IntentionStarted)
}

func (t *Town) noteReaction(e npc.Event) {
	if e.Fact.Name != "collapsed" || len(e.Fact.Args) != 1 {
		return
	}
	if patient := t.Find(e.Fact.Args[0].Text()); patient != nil {
		if s := residentOf(e.NPC).sightingOf(patient); s != nil && !s.reacted {
			s.reacted = true
			t.emit(Event{Kind: Reacted, Who: e.Name, Whom: patient.name, Plan: e.Plan})
		}
	}
}
