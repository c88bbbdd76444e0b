package npc

import "slices"

// replaces reports whether picking the top plan drops an older intention.
func (in *intention) replaces(older *intention) bool {
	p := in.top().plan
	return p.Latest && older.id < in.id && older.state != ended &&
		slices.ContainsFunc(older.frames[0].tried, func(try attempt) bool { return try.plan.Name == p.Name })
}

func (in *intention) dropOlder() {
	for _, older := range in.agent.intentions {
		if in.interrupted() || !in.replaces(older) {
			continue
		}
		older.note("%q for %v is dropped for a later one", in.top().plan.Name, older.frames[0].event())
		if older.pending != nil {
			older.hold(func() { older.discard(EndDropped) })
		} else {
			older.lapCutShort(&older.frames[0])
			older.conduct &^= selfCaused // its end is no second lap
			older.abandon(EndDropped)
		}
	}
}
