package appraisal

import (
	"slices"
	"strings"
)

// feeds reports whether a must happen before b. An action may use up what it needs, but not bring it about.
func feeds(a, b *action) bool {
	return slices.ContainsFunc(a.effects, func(e effect) bool { return slices.Contains(b.needs, e.state) && (a != b || e.amount > 0) })
}

// order sorts the own actions into stages, or names a circle among them.
func (b *builder) order() {
	var own []*action
	for i := range b.actions {
		if a := &b.actions[i]; a.own {
			own = append(own, a)
		} else {
			b.others = append(b.others, *a)
		}
	}
	before := map[*action][]*action{}
	for _, later := range own {
		for _, earlier := range own {
			if feeds(earlier, later) {
				before[later] = append(before[later], earlier)
			}
		}
	}
	placed := map[*action]bool{}
	waitsFor := func(a *action) int {
		return slices.IndexFunc(before[a], func(earlier *action) bool { return !placed[earlier] })
	}
	for len(own) > 0 {
		ready := slices.DeleteFunc(slices.Clone(own), func(a *action) bool { return waitsFor(a) >= 0 })
		if len(ready) == 0 {
			b.nameCircle(own[0], func(a *action) *action { return before[a][waitsFor(a)] })
			return
		}
		stage := make([]action, len(ready))
		for i, a := range ready {
			stage[i], placed[a] = *a, true
		}
		b.own, own = append(b.own, stage), slices.DeleteFunc(own, func(a *action) bool { return placed[a] })
	}
}

func (b *builder) nameCircle(a *action, earlier func(*action) *action) {
	var path []string
	for ; !slices.Contains(path, a.name); a = earlier(a) {
		path = append(path, a.name)
	}
	circle := append(path[slices.Index(path, a.name):], a.name)
	b.fault(a.field+".needs", "the preconditions form a cycle: %s", strings.Join(circle, " needs what is affected by "))
}
