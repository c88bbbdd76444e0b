package npc

import (
	"fmt"
	"maps"
)

// conduct is what an intention has done, as far as that tells a plan which gets somewhere from one that only starts again.
// It serves a warning alone, so no save holds it.
type conduct uint8

const (
	selfCaused     conduct = 1 << iota // one of the NPC's own plans raised its event
	posted                             // a goal
	changedBeliefs                     // by believing or forgetting
	didSomething                       // that a plan which merely polls would not
	wasSetBack                         // a goal of it failed, or it was dropped
	isExcused                          // an action succeeded, it waited on purpose, or it has an error of its own
	finishedAction                     // one that lasts
)

var conductOf = [256]conduct{
	opPost: posted, opBelieve: changedBeliefs, opForget: changedBeliefs, opSet: changedBeliefs | didSomething,
	opPrint: didSomething, opSay: didSomething, opSpeak: didSomething, opNarrate: didSomething, opFeel: didSomething, opDwellOn: didSomething,
	opTell: didSomething, opUntell: didSomething, opBroadcast: didSomething, opRequest: didSomething,
	opDelegate: didSomething, opAsk: didSomething, opAskAll: didSomething,
	opWait: isExcused,
}

func (in *intention) excuseIf(actionSucceeded bool) {
	if actionSucceeded {
		in.conduct |= isExcused
	}
}

const (
	mostLaps   = 50 // in a row, before the warning
	longestLap = 4  // ticks: enough for a goal to be delegated, refused and posted again
)

// laps counts how often in a row each event has been started again to no purpose.
type laps struct {
	streaks map[lapKey]streak
	swept   uint64 // the tick
}

type lapKey struct {
	npc   uint64
	event string
}

type streak struct {
	count int
	tick  uint64
	args  Value
}

// lapCutShort is for a frame whose plan is dropped to be restarted or replaced.
func (in *intention) lapCutShort(f *frame) {
	in.countLap(f, nil, in.conduct&finishedAction == 0)
	in.conduct &^= finishedAction
}

// lapEnded is for an intention that one of the NPC's own plans began, and that may have begun the next.
func (in *intention) lapEnded() {
	c, f := in.conduct, &in.frames[0]
	idle := c&didSomething == 0 && (c&changedBeliefs == 0 || !f.isGoal())
	if fruitless := c&(isExcused|finishedAction) == 0 && (idle || c&wasSetBack != 0); fruitless || len(in.agent.world.laps.streaks) > 0 {
		in.countLap(f, f.args[:f.eventArgs], fruitless)
	}
}

func (in *intention) countLap(f *frame, args []Value, fruitless bool) {
	a, w := in.agent, in.agent.world
	l, key := &w.laps, lapKey{a.address(), f.name}
	if !fruitless || len(f.tried) == 0 {
		delete(l.streaks, key)
		return
	}
	if l.streaks == nil {
		l.streaks = map[lapKey]streak{}
	}
	if w.tick-l.swept > mostLaps {
		l.swept = w.tick
		maps.DeleteFunc(l.streaks, func(_ lapKey, s streak) bool { return w.tick-s.tick > longestLap })
	}
	s, same := l.streaks[key], List(args...)
	switch {
	case s.count == 0 || w.tick-s.tick > longestLap || s.args != same:
		s = streak{1, w.tick, same}
	case s.tick == w.tick:
		return
	default:
		s.count, s.tick = s.count+1, w.tick
	}
	l.streaks[key] = s
	if p := f.tried[len(f.tried)-1].plan; s.count == mostLaps {
		a.report(&Error{Position: p.At, Plan: p.Name, Warning: true, Message: fmt.Sprintf(
			"the plan has started again %d times in a row, tick after tick, without getting anywhere; make it wait, or give it a cooldown", mostLaps)})
	}
}
