package npc

import "fmt"

// state is where an intention is in its life. Only become changes it.
type state uint8

const (
	starting   state = iota // its first plan is being selected, or is a pending pick
	ready                   // it runs in its NPC's turn
	blocked                 // intention.waiting says on what
	suspended               // it lost the body, and stays still until it has it back, even if its wait ends
	restarting              // it lost the body and its top plan, and handles that plan's event afresh when it has the body back
	ended                   // it stays in its NPC's list until the sweep
)

func (s state) String() string {
	return nameOf(int(s), "starting ready blocked suspended restarting ended")
}

// transitions gives the states that may follow each, as bits. docs/architecture.md says what causes each.
var transitions = [...]uint8{
	starting:   1<<ready | 1<<ended,
	ready:      1<<blocked | 1<<suspended | 1<<restarting | 1<<ended,
	blocked:    1<<ready | 1<<suspended,
	suspended:  1<<ready | 1<<blocked | 1<<ended,
	restarting: 1<<ready | 1<<suspended,
	ended:      0,
}

func (in *intention) become(next state) {
	if transitions[in.state]&(1<<next) == 0 && next != in.state {
		in.reportTransition(next)
	}
	in.state = next
}

// reportTransition tells of a fault in this package without stopping the game.
func (in *intention) reportTransition(next state) {
	in.agent.report(&Error{Message: fmt.Sprintf("a fault in package npc: an intention went from %v to %v", in.state, next)})
}

// waitKind is what an intention is blocked on. Saves hold these numbers.
type waitKind uint8

const (
	forNothing waitKind = iota
	forSubgoal          // only between a plan's call and the start of the subgoal
	forTime
	forFact
	forAnswer
	forAction
	forBody    // to start, or start again, the action in request
	forRestart // only in a save, which spells the state restarting so
	forChange  // of any belief, to pursue the top frame's goal afresh
	forChoice  // of the game, among the options of intention.offer
	waitKindCount
)

// await sets what the intention waits for. That decides between ready and blocked, but ends no suspension.
func (in *intention) await(what waitKind) {
	in.waiting = what
	if in.isSetAside() {
		in.become(suspended)
	} else {
		in.carryOn()
	}
}

func (in *intention) isSetAside() bool { return in.state == suspended || in.state == restarting }

func (in *intention) carryOn() {
	if in.waiting == forNothing {
		in.become(ready)
	} else {
		in.become(blocked)
	}
}

// resolve ends the wait with the blocked call's outcome.
func (in *intention) resolve(result outcome) {
	in.agent.timers().Clear(&in.timer)
	in.await(forNothing)
	in.result.set(result)
	in.agent.wake()
}

// stopWaiting gives up whatever the intention is blocked on.
func (in *intention) stopWaiting() {
	waited, o := in.waiting, in.offer
	in.agent.timers().Clear(&in.timer)
	in.await(forNothing)
	in.result.set(succeeded())
	in.offer = nil
	switch {
	case in.activity != nil:
		in.activity.cancel()
	case waited == forChoice:
		in.announceOffer(OfferEnded, o.id, "dropped")
	}
}

// guard keeps an intention from being ended under its own feet. Only hold and deferDrop change it.
type guard uint8

const (
	free guard = iota
	held
	heldAndDropped
)

// hold runs work that changes the intention and may reach a plan, an action or a listener. Any of
// those can drop it, so a drop is put off until work returns. Holds of one intention never nest.
func (in *intention) hold(work func()) {
	in.guard = held
	work()
	dropped := in.guard == heldAndDropped
	in.guard = free
	if dropped && !in.agent.removed { // a removal ends it later, and as removed
		in.abandon(EndDropped)
	}
}

// deferDrop reports whether the intention is held, and if so has hold drop it.
func (in *intention) deferDrop() bool {
	if in.guard != free {
		in.guard = heldAndDropped
	}
	return in.guard != free
}

// interrupted reports whether work under hold should stop, because the intention was dropped or its NPC removed.
func (in *intention) interrupted() bool { return in.guard == heldAndDropped || in.agent.removed }
