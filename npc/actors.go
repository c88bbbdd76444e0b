package npc

import (
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// isTaken reports whether the NPC believes that the one it appraises has taken an action.
// A fact whose first argument names someone counts only towards them. With nobody in view, any counts.
func (a *agent) isTaken(action, target string) bool {
	return a.beliefs.AnyNamed(action, func(args []Value, namedSomeone bool) bool {
		actor := valueAt(args, 0).Text()
		return target == "" || actor == target || !namedSomeone && !a.world.isSomeone(actor)
	})
}

func (w *World) isSomeone(name string) bool {
	return w.byName[name] != nil || w.catalog.inCast[name]
}

// indexActors serves only libraries whose networks have actions of another party.
func (c *catalog) indexActors() {
	c.appraised, c.inCast = map[string]bool{}, map[string]bool{}
	for _, n := range c.networks {
		for _, action := range n.offers {
			c.appraised[action] = true
			c.appraisedReads |= readsName(action)
		}
	}
	if len(c.appraised) == 0 {
		return
	}
	for _, who := range c.cast {
		c.inCast[who.Name] = true
	}
}

// noteActor marks a new fact that names an NPC, so that it does not come to count for everyone when they leave.
func (a *agent) noteActor(key beliefs.Key, args []Value) {
	if a.world.catalog.appraised[key.Name()] && a.world.byName[valueAt(args, 0).Text()] != nil {
		a.beliefs.MarkAsNamingSomeone(key, args)
	}
}
