package npc

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
)

// Belief is a fact and what supports it.
type Belief struct {
	Fact
	Own, Perceived bool
	Tellers        []string
	TimeLeft       time.Duration // until it is forgotten, or 0 if it does not expire
	Age            time.Duration // since it began to hold

	// How is "own", "seen" or "told", the first of them that is so. A percept that lasts is still "seen".
	How string
	// These are for what is only told, and follow the first of its Tellers. Telling what one has only heard keeps its origin.
	Origin string
	Hops   int      // how often it has been told on its way, from 1
	Trail  []string // that teller, the one whom they had it from, and so on; of a long way, the latest eight
}

func (w *World) describeBelief(b beliefs.Belief[Value]) Belief {
	shown := Belief{Fact: Fact{b.Name, b.Args}, Own: b.Own, Perceived: b.Perceived, Tellers: b.Tellers, Age: w.now - b.Since}
	if b.Until != 0 {
		shown.TimeLeft = timeLeft(w.now, b.Until)
	}
	switch {
	case b.Own:
		shown.How = "own"
	case b.Perceived || b.Remembered || len(b.Tellers) == 0:
		shown.How = "seen"
	default:
		shown.How, shown.Origin, shown.Hops, shown.Trail = "told", b.Trail.Origin(b.Tellers[0]), b.Trail.Hops(), b.Trail.Tellers(b.Tellers[0])
	}
	return shown
}

// Source tells how the oldest match came, or returns nil if there is none. The table has
// how and age, in seconds, and for hearsay teller, origin and hops; see [Belief].
func (me *Me) Source(name string, pattern ...Value) Value {
	return me.gate(&call{op: opSource, name: name}, pattern, func() {
		if !me.valid(name, me.args, asPattern) {
			return
		}
		source := Value{}
		for held := range me.agent.beliefs.Matches(patternOf(me.read(name), me.args)) {
			me.reads |= readsVolatile // it ages, and gains sources
			source = me.agent.world.describeBelief(held).sourceTable()
			break
		}
		me.give(source)
	})
}

func (b Belief) sourceTable() Value {
	entries := []Entry{{Text("how"), Text(b.How)}, {Text("age"), Number(b.Age.Seconds())}}
	if b.Hops > 0 {
		entries = append(entries, Entry{Text("teller"), Text(b.Trail[0])}, Entry{Text("origin"), Text(b.Origin)}, Entry{Text("hops"), Number(float64(b.Hops))})
	}
	return Table(entries...)
}

// Believer is one NPC's hold on a fact.
type Believer struct {
	NPC    NPC
	Belief Belief
}

// Spread returns all who believe a fact that matches, in the order in which they came to, with whom each had it from.
// A liar is the [Belief.Origin] of a tale, and is among its believers only if it has been told back to them.
func (w *World) Spread(name string, pattern ...Value) (all []Believer) {
	for _, who := range w.NPCs() {
		for held := range who.agent().beliefs.Matches(patternOf(beliefs.KeyOf(name), pattern)) {
			all = append(all, Believer{who, w.describeBelief(held)})
		}
	}
	slices.SortStableFunc(all, func(a, b Believer) int {
		return cmp.Or(cmp.Compare(b.Belief.Age, a.Belief.Age), a.Belief.Hops-b.Belief.Hops)
	})
	return all
}

// trailOf is for telling the fact in me.args. A tale that has come back to its inventor starts afresh.
func (me *Me) trailOf(name string) *hearsay.Trail {
	if a, trail := me.agent, me.agent.beliefs.Onward(name, me.args); trail.Origin(a.name) != a.name {
		return trail
	}
	return nil
}

// hearTold believes what a trusted teller says.
func (a *agent) hearTold(n *note) {
	declared := a.world.catalog.belief(n.Name)
	if declared == nil || declared.Trust == nil || n.Sender == a.name || a.trusts(n, declared.Trust) {
		a.believe(n.Name, n.Args, beliefs.Heard(n.Sender, n.Trail))
	}
}

// trusts says why not, if anyone listens.
func (a *agent) trusts(n *note, least map[string]float64) bool {
	level := func(relation string) float64 { return a.level(a.world.catalog.propensityID[relation], n.Sender) }
	lacking := ""
	for relation := range least {
		if level(relation) < least[relation]-rounding && (lacking == "" || relation < lacking) {
			lacking = relation
		}
	}
	if told := (Fact{n.Name, n.Args}); lacking != "" && a.world.wants(Noted) {
		a.emit(Event{Kind: Noted, Fact: told.clone(), Other: n.Sender, Text: fmt.Sprintf(
			"%v is not believed from %s: %s is %.4g, and must be at least %g", told, n.Sender, lacking, level(lacking), least[lacking])})
	}
	return lacking == ""
}

func (c *checker) trust(least map[string]float64) {
	for _, name := range slices.Sorted(maps.Keys(least)) {
		if kind, known := c.level("trust", name, least[name]); known && kind != Relation {
			c.fault("trust."+name, "%q is a %s; trust takes relations, which are read towards the teller", name, kind)
		}
	}
}
