package npc

import "slices"

// finishLoading does what a load must leave to the next tick, when the game has its entities back.
func (w *World) finishLoading() {
	for _, in := range w.loaded {
		if in.state != ended && !in.agent.removed {
			in.hold(in.finishLoading)
		}
	}
	w.loaded = nil
}

func (in *intention) needsFinishing() bool {
	return in.activity != nil || in.lacksAction() || slices.ContainsFunc(in.frames, func(f frame) bool { return f.lost })
}

func (in *intention) finishLoading() {
	lost := slices.IndexFunc(in.frames, func(f frame) bool { return f.lost })
	switch t := in.activity; {
	case lost >= 0:
		in.pursueAfresh(lost)
	case in.lacksAction():
		in.giveUpAction()
	case t == nil:
	case t.unstarted:
		t.startAgain()
	case t.action.Restore != nil:
		t.drive(t.action.Restore)
	case t.action.Update == nil && !in.timer.IsSet():
		t.drive(t.action.Start)
	}
}

func (in *intention) pursueAfresh(index int) {
	in.unwindTo(index, EndDropped)
	in.endPlan(EndDropped)
	in.top().forgetAttempts()
	in.agent.wake()
}

// giveUpAction lets a plan go on without an action that is gone or no longer lasts.
// A routine makes the call again if it still has it. [Steps] cannot, so for them the action is done here.
func (in *intention) giveUpAction() {
	in.stopWaiting()
	if in.top().past == nil && in.agent.world.actions[in.request.name] != nil && !in.interrupted() {
		in.startAction()
	}
	in.agent.wake()
}
