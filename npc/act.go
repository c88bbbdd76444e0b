package npc

import (
	"fmt"
	"slices"
	"time"
)

// Act is a handle to one started [Action]. The game may keep it and end the
// action later, say when an animation finishes. Once the action is over the
// handle is stale: its methods do nothing and return zero values.
type Act struct {
	activity   *activity
	generation uint64
}

func (a Act) current() bool { return a.activity != nil && a.activity.generation == a.generation }

// Active reports whether the action has yet to end or be cancelled.
func (a Act) Active() bool { return a.current() && a.activity.open }

// NPC returns who is acting.
func (a Act) NPC() NPC {
	if !a.current() {
		return NPC{}
	}
	return a.activity.agent.handle
}

// Args returns a copy of the plan's arguments.
func (a Act) Args() []Value {
	if !a.current() {
		return nil
	}
	return slices.Clone(a.activity.args)
}

// Arg returns an argument, counting from 0, or nil if there are fewer.
func (a Act) Arg(i int) Value {
	if !a.current() {
		return Value{}
	}
	return valueAt(a.activity.args, i)
}

// Elapsed returns the simulated time since the action started.
func (a Act) Elapsed() time.Duration {
	if !a.current() {
		return 0
	}
	return a.activity.agent.planTime() - a.activity.started
}

// Delta returns the length of the current tick.
func (a Act) Delta() time.Duration {
	if !a.current() {
		return 0
	}
	return a.activity.agent.world.step
}

// Done ends the action and gives results to the plan.
func (a Act) Done(results ...Value) {
	if a.Active() {
		a.activity.end(succeeded(results...))
	}
}

// DoneIn makes a lasting action succeed after d, unless it ends sooner.
func (a Act) DoneIn(d time.Duration) {
	if a.Active() && a.activity.intention != nil {
		a.activity.agent.world.setTimer(a.activity.intention, d)
	}
}

// Fail ends the action and fails the plan that called it.
func (a Act) Fail(reason string) {
	if a.Active() {
		a.activity.end(failed(reason))
	}
}

// Reject is Fail for the plan's own mistake, such as a bad argument: it is also
// reported as an [Error], with the script's file and line.
func (a Act) Reject(reason string) {
	if !a.Active() {
		return
	}
	t := a.activity
	reason = fmt.Sprintf("action %q: %s", t.action.name, reason)
	if t.intention == nil {
		t.mistake = reason
	} else {
		t.intention.reportActionFault(reason)
	}
	a.Fail(reason)
}

// Set keeps a piece of the action's progress, as data that belongs to the world.
func (a Act) Set(name string, value Value) {
	if !a.current() {
		return
	}
	t := a.activity
	if i := t.findProgress(name); i >= 0 {
		t.progress[i].Value = value
	} else {
		t.progress = append(t.progress, Entry{Text(name), value})
	}
}

// Get returns what Set kept, or nil.
func (a Act) Get(name string) Value {
	if a.current() {
		if i := a.activity.findProgress(name); i >= 0 {
			return a.activity.progress[i].Value
		}
	}
	return Value{}
}

func (t *activity) findProgress(name string) int {
	for i := range t.progress {
		if t.progress[i].Key.text == name {
			return i
		}
	}
	return -1
}

func valueAt(values []Value, i int) Value {
	if i < 0 || i >= len(values) {
		return Value{}
	}
	return values[i]
}
