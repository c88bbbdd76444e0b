package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/cooldown"
)

func (p *Plan) coolsDown() bool { return p.Once || p.Cooldown > 0 || p.CooldownEach > 0 }

// pause is how long after it began the plan is no option for any target.
func (p *Plan) pause() time.Duration {
	if p.Once {
		return never
	}
	return p.Cooldown
}

// cooldownKey takes [Any] for the cooldown that covers every target.
func cooldownKey(p *plan, target Value) cooldown.Key[Value] {
	return cooldown.Key[Value]{Plan: p.Name, Target: target}
}

// cooldownLeft returns how long it is until a plan is an option again for a target.
func (a *agent) cooldownLeft(p *plan, target Value) time.Duration {
	if a.scene == nil || !p.coolsDown() {
		return 0
	}
	store, now := &a.scene.cooldowns, a.world.now
	return max(store.Left(cooldownKey(p, Any()), now, p.pause()), store.Left(cooldownKey(p, target), now, p.CooldownEach))
}

func (a *agent) startCooldowns(p *plan, target Value) {
	store, now := &a.needScene().cooldowns, a.world.now
	a.unsettle(readsName(p.Name))
	if p.pause() > 0 {
		store.Start(cooldownKey(p, Any()), now, a.world.span(p.pause()))
	}
	if p.CooldownEach > 0 {
		store.Start(cooldownKey(p, target), now, a.world.span(p.CooldownEach))
	}
}

func (a *agent) wordCooldown(p *plan, target Value) string {
	if p.Once {
		return "it may be used only once, and has been"
	}
	return "its cooldown has " + roughly(a.cooldownLeft(p, target)) + " to run"
}

// roughly gives a time that is left, for people.
func roughly(d time.Duration) string { return max(d, 0).Round(time.Second / 10).String() }
