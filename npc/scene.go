package npc

import (
	"github.com/townsfolk/townsfolk/npc/internal/cooldown"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// scene is what only some NPCs need. It stands apart from agent so that the rest do not pay for it.
// Having an empty one is the same as having none.
type scene struct {
	cooldowns cooldown.Store[Value]
	claims    []claim // oldest first
	expiring  bool    // a belief may be due to expire
	alarm     schedule.Timer[*agent]
}

func (a *agent) needScene() *scene {
	if a.scene == nil {
		a.scene = &scene{}
	}
	return a.scene
}

func (s *scene) isEmpty() bool { return s.cooldowns.Empty() && len(s.claims) == 0 }

// tendScene follows anything that has changed the NPC.
func (a *agent) tendScene() {
	if a.scene != nil {
		a.setAlarm()
	}
}
