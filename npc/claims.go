package npc

import (
	"fmt"
	"slices"
)

// claim is a plan's hold on a thing. The plan is known by its intention and its place there.
type claim struct {
	thing     Value
	intention uint64
	depth     int
}

// Claim takes the first of the things that nobody else holds, and returns it, or nil. A thing is
// text, a number or a boolean. It is held until this plan ends in any way, or until [Me.Unclaim].
func (me *Me) Claim(things ...Value) Value {
	return me.gate(&call{op: opClaim}, things, func() {
		a, in := me.agent, me.intention
		held := len(a.needScene().claims)
		for i := 0; i < len(me.args) && me.validThing(me.args[i]); i++ {
			me.Spend(1)
		}
		free := slices.IndexFunc(me.args, func(thing Value) bool {
			holder := a.world.claims.Holder(thing)
			return holder == "" || holder == a.name
		})
		me.Spend(held / 16)
		switch {
		case me.status != Running:
		case free < 0:
			in.noteRefusal(me.args)
			me.give(Value{})
		case held >= a.world.limits.Beliefs:
			me.halt("%s already has the limit of %d claims", a.name, a.world.limits.Beliefs)
		default:
			a.take(claim{me.args[free], in.id, in.depthOf(me.frame)})
			me.give(me.args[free])
			in.note("%q claims %v", me.frame.plan.Name, me.args[free])
		}
	})
}

// Unclaim lets go of a thing, whichever of this NPC's plans claimed it. If none did, it does nothing.
func (me *Me) Unclaim(thing Value) {
	me.gate(&call{op: opUnclaim, with: thing}, nil, func() {
		if me.validThing(thing) {
			me.agent.letGo(func(c claim) bool { return c.thing == thing })
		}
	})
}

// Holder returns who holds a thing, or "".
func (me *Me) Holder(thing Value) string {
	return me.gate(&call{op: opHolder, with: thing}, nil, func() {
		if !me.validThing(thing) {
			return
		}
		me.readVolatile(readsGame)
		if holder := me.agent.world.claims.Holder(thing); holder != "" {
			me.give(Text(holder))
		} else {
			me.give(Value{})
		}
	}).Text()
}

// Claim makes a thing the holder's until [World.Unclaim], and reports whether it could: nobody else may
// hold it. The holder is any name, such as "player". If it is an NPC's, that NPC's plans may claim the thing too.
func (w *World) Claim(thing Value, holder string) bool {
	problem := thingProblem(thing, &w.limits)
	if problem == "" && holder == "" {
		problem = "a claim needs the name of its holder"
	}
	if problem != "" {
		w.report(&Error{Message: problem}, nil)
	}
	return problem == "" && w.claims.Reserve(thing, holder)
}

// Unclaim ends the game's claim on a thing. It leaves those of plans alone.
func (w *World) Unclaim(thing Value) { w.claims.Unreserve(thing) }

// Holder returns who holds a thing, or "".
func (w *World) Holder(thing Value) string { return w.claims.Holder(thing) }

func (me *Me) validThing(thing Value) bool {
	return me.accept(thingProblem(thing, &me.agent.world.limits))
}

func thingProblem(thing Value, limits *Limits) string {
	if what := forbiddenArgument(&thing, asFact); what != "" {
		return "the thing is " + what
	}
	if len(thing.text) > limits.FactSize {
		return fmt.Sprintf("a thing of %d bytes is over the limit of %d", len(thing.text), limits.FactSize)
	}
	return ""
}

func (in *intention) noteRefusal(things []Value) {
	if len(things) > 0 {
		in.note("%q finds nothing free to claim: %s holds %v", in.top().plan.Name, in.agent.world.claims.Holder(things[0]), things[0])
	}
}

// take is for a thing that nobody else holds.
func (a *agent) take(c claim) {
	if !slices.Contains(a.scene.claims, c) {
		a.world.claims.Take(c.thing, a.name)
		a.scene.claims = append(a.scene.claims, c)
		a.unsettle(readsGame)
	}
}

func (a *agent) letGo(which func(claim) bool) {
	if a.scene == nil {
		return
	}
	a.scene.claims = slices.DeleteFunc(a.scene.claims, func(c claim) bool {
		if !which(c) {
			return false
		}
		a.world.claims.Release(c.thing)
		a.unsettle(readsGame)
		return true
	})
}

// letGoAll ends the claims of the top plan.
func (in *intention) letGoAll() {
	in.agent.letGo(func(c claim) bool { return c.intention == in.id && c.depth == len(in.frames)-1 })
}

// claimed lists what the intention's plans hold.
func (in *intention) claimed() (things []Value) {
	for i := 0; in.agent.scene != nil && i < len(in.agent.scene.claims); i++ {
		if c := in.agent.scene.claims[i]; c.intention == in.id && !slices.Contains(things, c.thing) {
			things = append(things, c.thing)
		}
	}
	return things
}
