package npc

import "github.com/townsfolk/townsfolk/npc/internal/beliefs"

// reads is a rough set of what a condition looked at: it may hold too much, never too little.
type reads uint64

const (
	// readsVolatile is for what changes unannounced: the clock, a decaying mood, the game.
	readsVolatile reads = 1 << 63
	readsLevels   reads = 1 << 62 // any of them
	// readsGame is for what the NPC's own actions and claims may change. It shares its bit with some names.
	readsGame     reads = 1 << 61
	readsAnything       = ^reads(0)
)

// readsBelief picks one of the lower 62 bits. Saves hold them, so it must never change.
func readsBelief(key beliefs.Key) reads { return 1 << (key.Hash() & 0xffff * 62 >> 16) }

// readsName gives a bit to anything else that has a name: a level, or a plan's cooldown.
func readsName(name string) reads { return readsBelief(beliefs.KeyOf(name)) }

// reads is what a condition depends on if it reads the propensity.
func (p *Propensity) reads() reads {
	if len(p.From) > 0 {
		return readsLevels
	}
	return readsName(p.Name)
}

// readVolatile has a keep tested in every tick, and a pick tested again only after one of these changes.
func (me *Me) readVolatile(changes reads) {
	me.reads |= readsVolatile
	me.grounds |= changes
}

// disturb marks the keeps and the picks that may have read what has just changed.
func (a *agent) disturb(changed reads) {
	for _, in := range a.intentions {
		in.changed |= changed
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

// unsettle is disturb for what no keep need be told of.
func (a *agent) unsettle(changed reads) {
	for _, in := range a.intentions {
		in.changed |= changed
	}
}
