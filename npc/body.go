package npc

import "slices"

func (in *intention) wantsBody() bool {
	return !in.ended && (in.suspended || in.waiting == forBody || in.waiting == forRestart)
}

// claimBody takes the body for a body action if the intention need not queue for it.
func (in *intention) claimBody() bool {
	a := in.agent
	switch holder := a.body; {
	case holder == in:
		in.borrowed = false
		return true
	case holder == nil && slices.ContainsFunc(a.intentions, (*intention).wantsBody):
		return false
	case holder != nil && in.priority() <= holder.priority():
		return false
	case holder != nil:
		holder.loseBody()
	}
	a.body = in
	return true
}

func (in *intention) release() {
	if in.agent.body == in {
		in.agent.body, in.borrowed = nil, false
	}
}

// loseBody interrupts the holder in the way its first plan asks.
func (in *intention) loseBody() {
	in.release()
	mode := Resume
	if first := in.frames[0].plan; first != nil && first.Interrupted != "" {
		mode = first.Interrupted
	}
	if mode == Drop {
		in.abandon(EndDropped)
		return
	}
	in.busy = true
	in.announce(IntentionSuspended, "")
	if mode == Restart {
		in.unwindTo(0, EndDropped)
		in.endPlan(EndDropped)
		in.waiting = forRestart
	} else {
		in.suspended = true
		if in.activity != nil {
			in.stopWaiting()
			in.waiting = forBody
		}
	}
	in.settle()
}

// assignBody gives a free body to one who waits, or takes it from a holder
// whose priority has fallen below theirs.
func (a *agent) assignBody() {
	for !a.removed && slices.ContainsFunc(a.intentions, (*intention).wantsBody) {
		if holder := a.body; holder != nil {
			outranks := func(in *intention) bool { return in.wantsBody() && in.priority() > holder.priority() }
			if !slices.ContainsFunc(a.intentions, outranks) {
				return
			}
			holder.loseBody()
		}
		next := a.selectIntention((*intention).wantsBody)
		if next == nil {
			return
		}
		next.receiveBody()
	}
}

func (in *intention) receiveBody() {
	in.agent.body = in
	in.busy = true
	if in.suspended || in.waiting == forRestart {
		in.suspended = false
		in.announce(IntentionResumed, "")
	}
	switch {
	case in.interrupted():
	case in.waiting == forBody:
		in.waiting = forNothing
		in.startAction()
	case in.waiting == forRestart:
		in.restart()
	}
	in.settle()
}

// restart handles the intention's event afresh. It keeps the body only if it uses it at once.
func (in *intention) restart() {
	in.top().forgetAttempts()
	in.waiting, in.borrowed = forNothing, true
	in.run()
	if in.borrowed {
		in.release()
	}
}
