package npc

import "slices"

// body is the one thing that an NPC's intentions cannot share.
type body struct {
	holder *intention
	// unused: it was handed to an intention so that it could restart, and that has started no body action since.
	unused bool
}

func (in *intention) wantsBody() bool {
	return (in.isSetAside() || in.waiting == forBody) && in.aside == notAside
}

func (in *intention) hasBody() bool { return in.agent.body.holder == in }

// claimBody takes the body for a body action if the intention need not queue for it.
func (in *intention) claimBody() bool {
	a := in.agent
	switch holder := a.body.holder; {
	case holder == in:
	case holder == nil && slices.ContainsFunc(a.intentions, (*intention).wantsBody):
		return false
	case holder != nil && in.priority() <= holder.priority():
		return false
	case holder != nil:
		holder.loseBody()
	}
	a.body = body{holder: in}
	return true
}

func (in *intention) release() {
	if in.hasBody() {
		in.agent.body = body{}
	}
}

// loseBody interrupts the intention in the way that its plans ask.
func (in *intention) loseBody() {
	in.release()
	switch mode, index := in.interruption(); mode {
	case Drop:
		in.abandon(EndDropped)
	case Restart, Redo:
		in.hold(func() { in.dropToRestart(index) })
	default:
		in.hold(in.suspend)
	}
}

// interruption is that of the innermost plan that is to be redone, or else of the first.
func (in *intention) interruption() (mode Interruption, index int) {
	for i := range slices.Backward(in.frames) {
		if p := in.frames[i].plan; p != nil && (p.Interrupted == Redo || i == 0) {
			return p.Interrupted, i
		}
	}
	return Resume, 0
}

func (in *intention) dropToRestart(index int) {
	in.announce(IntentionSuspended, "")
	if p := in.frames[index].plan; p.Interrupted == Redo {
		in.note("%q was interrupted, and is to be done again", p.Name)
	}
	in.lapCutShort(&in.frames[index])
	in.unwindTo(index, EndDropped)
	in.endPlan(EndDropped)
	in.request.name, in.request.args = "", in.request.args[:0] // a save would hold them
	in.become(restarting)
}

func (in *intention) suspend() {
	in.announce(IntentionSuspended, "")
	in.become(suspended)
	if in.activity != nil {
		in.stopWaiting()
		in.await(forBody)
	}
}

// assignBody gives a free body to one who waits, or takes it from a holder
// whose priority has fallen below theirs.
func (a *agent) assignBody() {
	for !a.removed && slices.ContainsFunc(a.intentions, (*intention).wantsBody) {
		if holder := a.body.holder; holder != nil {
			outranks := func(in *intention) bool { return in.wantsBody() && in.priority() > holder.priority() }
			if !slices.ContainsFunc(a.intentions, outranks) {
				return
			}
			holder.loseBody()
		}
		next := a.selectIntention(a.intentions, (*intention).wantsBody)
		if next == nil {
			return
		}
		next.receiveBody()
	}
}

// receiveBody lets an intention that restarts keep the body only if it uses it at once.
func (in *intention) receiveBody() {
	a, restarts := in.agent, in.state == restarting
	a.body = body{holder: in, unused: restarts}
	in.resume()
	if restarts && in.state == ready && !in.interrupted() {
		in.run()
		if a.body.unused {
			in.release()
		}
	}
}

// resume lets the intention go on from where it was interrupted.
func (in *intention) resume() {
	in.hold(func() {
		switch in.state {
		case suspended:
			in.carryOn()
			in.announce(IntentionResumed, "")
		case restarting:
			in.announce(IntentionResumed, "")
		}
		switch {
		case in.interrupted():
		case in.state == restarting:
			in.top().forgetAttempts()
			in.become(ready)
		case in.waiting == forBody:
			in.await(forNothing)
			in.startAction()
		}
	})
}
