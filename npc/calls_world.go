package npc

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// Now returns the simulated time.
func (me *Me) Now() time.Duration {
	// Two halves, because a float64 runs out of nanoseconds after 104 days.
	me.gate(&call{op: opNow}, nil, func() {
		now := me.agent.world.now
		me.reads |= readsVolatile
		me.give(Number(float64(now / time.Second)))
		me.give(Number(float64(now % time.Second)))
	})
	return time.Duration(me.result(0).Number())*time.Second + time.Duration(me.result(1).Number())
}

// Random returns the next number in [0, 1) from this NPC's own stream.
func (me *Me) Random() float64 {
	return me.gate(&call{op: opRandom}, nil, func() {
		me.reads |= readsVolatile
		me.drewFrom = me.agent.random
		me.give(Number(me.agent.random.Float()))
	}).Number()
}

// Wait blocks for d, and at least until the next tick.
func (me *Me) Wait(d time.Duration) {
	me.gate(&call{op: opWait, with: Number(float64(d))}, nil, func() {
		me.block(forTime, "")
		me.agent.world.setTimer(me.intention, d)
	})
}

// Release gives up the body and carries on.
func (me *Me) Release() { me.gate(&call{op: opRelease}, nil, func() { me.intention.release() }) }

// Do runs one of the game's actions, and blocks if it lasts or must wait for the body.
func (me *Me) Do(action string, args ...Value) {
	me.gate(&call{op: opDo, name: action}, args, func() { me.act(action) })
}

func (me *Me) act(name string) {
	in, w := me.intention, me.agent.world
	what := w.actions[name]
	if what != nil && !what.Query {
		me.agent.unsettle(readsGame)
	}
	switch {
	case what == nil:
		me.invalid(fmt.Sprintf("unknown action %q%s", name, suggest.Hint(name, slices.Collect(maps.Keys(w.actions)))))
	case !what.mayBlock():
		if what.Query || me.allowed(cleaning) {
			me.readVolatile(readsGame)
			me.actAtOnce(what)
		}
	case !me.allowed(acting):
	case what.Body && !in.claimBody():
		me.block(forBody, name)
	case !in.interrupted():
		me.stage(name)
		in.startAction()
		if in.waiting == forNothing {
			me.set(in.result)
		} else {
			me.status = Blocked
		}
	}
}

func (me *Me) actAtOnce(what *action) {
	fault := me.agent.doInstant(what, me.args, &me.outcome)
	me.intention.excuseIf(me.status == Running && !what.Query)
	if me.mode == acting && !me.isAhead() {
		me.intention.reportActionFault(fault)
	} else if fault != "" {
		me.invalid(fault)
	}
}
