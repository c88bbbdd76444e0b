package npc

// Doing is what an NPC is chiefly about. It is zero for one who has nothing to do.
type Doing struct {
	Goal   string // or the belief, which began the intention
	Plan   string // the innermost
	Action string // "" if the plan is not in a lasting action
	Act    Act    // of that action, for its arguments and the time that it has taken
}

// Doing tells of the intention that has the body or, if none has, of the one with the highest
// priority that is not suspended. It allocates nothing: call it in every frame, to pick an animation.
func (n NPC) Doing() (doing Doing) {
	a := n.agent()
	if a == nil {
		return Doing{}
	}
	in := a.foremost()
	if in == nil {
		return Doing{}
	}
	doing.Goal = in.frames[0].name
	for i := range in.frames {
		if p := in.frames[i].plan; p != nil {
			doing.Plan = p.Name
		}
	}
	if t := in.activity; t != nil {
		doing.Action, doing.Act = in.request.name, Act{t, t.generation}
	}
	return doing
}

// foremost prefers, among equals, one that is in an action, and then the oldest.
func (a *agent) foremost() (best *intention) {
	if a.body.holder != nil {
		return a.body.holder
	}
	for _, in := range a.intentions {
		if in.state != ready && in.state != blocked || in.offer != nil && len(in.frames) == 1 {
			continue
		}
		if best == nil || in.priority() > best.priority() || in.priority() == best.priority() && in.activity != nil && best.activity == nil {
			best = in
		}
	}
	return best
}
