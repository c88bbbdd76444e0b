package npc

import (
	"cmp"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// reads is a rough set of what a condition looked at: it may hold too much, never too little.
type reads uint64

const (
	// readsVolatile is for what changes unannounced: the clock, a decaying mood, the game.
	readsVolatile reads = 1 << 63
	readsLevels   reads = 1 << 62
)

// readsBelief picks one of the other 62 bits. Saves hold them, so it must never change.
func readsBelief(key beliefs.Key) reads { return 1 << (key.Hash() & 0xffff * 62 >> 16) }

// verdict is what came of testing a condition.
type verdict struct {
	holds bool
	reads reads
	fault string
}

// test runs a condition of the frame's plan. One that has an error does not hold.
func (in *intention) test(f *frame, condition func(*Me) bool) verdict {
	me := in.enter(f, reading)
	holds := false
	me.protect(func() { holds = condition(me) })
	v := verdict{holds && me.status == Running, me.reads, me.reportFault()}
	me.exit()
	return v
}

// disturb marks the keeps that may have read what has just changed.
func (a *agent) disturb(changed reads) {
	for _, in := range a.intentions {
		for i := range in.frames {
			if f := &in.frames[i]; f.reads&changed != 0 {
				f.stale = true
				if !a.inTurn {
					a.wake()
				}
			}
		}
	}
}

func (in *intention) keepsDue() bool {
	for i := range in.frames {
		if f := &in.frames[i]; f.stale || f.reads&readsVolatile != 0 {
			return true
		}
	}
	return false
}

// testKeeps fails the outermost plan whose keep no longer holds.
func (in *intention) testKeeps(volatileToo bool) {
	for i := 0; i < len(in.frames); i++ { //nolint:intrange // a failure shortens the stack
		if f := &in.frames[i]; f.stale || volatileToo && f.reads&readsVolatile != 0 {
			in.testKeep(i)
		}
	}
}

func (in *intention) testKeep(index int) {
	in.hold(func() {
		f := &in.frames[index]
		f.stale = false
		v := in.test(f, f.plan.Keep)
		f.reads = v.reads
		if !v.holds && !in.interrupted() {
			in.failPlan(index, cmp.Or(v.fault, "keep is false"))
		}
	})
}
