package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/cooldown"
	"github.com/townsfolk/townsfolk/npc/internal/learning"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
	"github.com/townsfolk/townsfolk/npc/internal/voice"
)

// scene is what only some NPCs need. It stands apart from agent so that the rest do not pay for it.
// Having an empty one is the same as having none.
type scene struct {
	cooldowns         cooldown.Store[Value]
	focus             focusState
	expectations      learning.Store
	spoken            voice.Memory
	claims            []claim // oldest first
	expiring          bool    // a belief may be due to expire
	kind, displayName string
	frozenAt          time.Duration
	fadeCheck, alarm  schedule.Timer[*agent]
}

func (a *agent) needScene() *scene {
	if a.scene == nil {
		a.scene = &scene{}
	}
	return a.scene
}

func (s *scene) isEmpty() bool {
	return s.cooldowns.Empty() && len(s.claims) == 0 && !s.focus.possible && s.spoken.Empty() && s.expectations.Empty() &&
		s.kind == "" && s.displayName == ""
}

// meetLibrary fits the NPC to the library, when either of them is new.
func (a *agent) meetLibrary() {
	a.conform()
	if c := a.world.catalog; a.scene != nil && len(c.renamed) > 0 {
		a.scene.cooldowns.Rename(c.presentName)
		a.scene.expectations.Rename(c.presentName)
	}
	a.checkFadeBy(a.nextFadeCheck())
	a.wakeIfDesireIsLost()
	a.setAlarm()
}

// closeScene is for an NPC that is leaving.
func (a *agent) closeScene() {
	if s := a.scene; s != nil {
		a.world.alarms.Clear(&s.alarm)
		a.world.fadeChecks.Clear(&s.fadeCheck)
	}
}
