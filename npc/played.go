package npc

import (
	"cmp"
	"slices"

	"github.com/townsfolk/townsfolk/internal/wording"
)

// Offer is a choice that waits for the game. It does not change while it is open:
// if its options do, it ends and another takes its place.
type Offer struct {
	ID     uint64 // unique within the NPC, and kept by a save
	Fact   Fact   // the goal, the belief or the threshold
	Sender string // who caused it, if anyone
	// Options are those with a label, the best suited first. Each has its Label, translated and
	// filled in, and its Plan, Story, Target, Values and Score.
	Options []Option
}

// Played reports whether the game makes the NPC's choices.
func (n NPC) Played() bool {
	a := n.agent()
	return a != nil && a.played
}

// SetPlayed takes an NPC over, or lets it go; see [Character.Played]. The plans that it is running go on.
// One that is let go decides its open offers itself, in its next turn.
func (n NPC) SetPlayed(played bool) {
	n.change(func(a *agent) {
		if a.played == played {
			return
		}
		a.played = played
		a.world.listPlayers()
		for _, in := range a.intentions {
			if in.waiting == forChoice && !a.played {
				in.reconsider("let go")
			}
		}
	})
}

// SetReflexes says whether the NPC, while it is played, reacts by temperament to the events
// that have no option with a label. By default it ignores them. A save keeps this.
func (n NPC) SetReflexes(on bool) { n.change(func(a *agent) { a.reflexes = on }) }

// Offers returns those that are open, oldest first. With none it allocates nothing, so it can be called in every frame.
func (n NPC) Offers() (offers []Offer) {
	if a := n.agent(); a != nil && a.played && !a.removed {
		for _, in := range a.intentions {
			if in.isOffering() {
				offers = append(offers, in.describeOffer())
			}
		}
	}
	return offers
}

// Choose takes one of an offer's options, counting from 0, and the plan runs in the NPC's next turn. If by then
// it no longer fits, the rest are offered again. For an offer that is no longer open it does nothing, and returns false.
func (n NPC) Choose(offer uint64, option int) (taken bool) {
	n.change(func(a *agent) {
		if in := a.offering(offer); in != nil && option >= 0 && option < len(in.offer.options) {
			taken, in.offer.chosen = true, in.offer.options[option].attempt
			in.reconsider("chosen")
		}
	})
	return taken
}

// Decline takes none of an offer's options. Its goal fails, without failure plans, with the reason "declined".
// For an offer that is no longer open it does nothing, and returns false.
func (n NPC) Decline(offer uint64) (taken bool) {
	n.change(func(a *agent) {
		if in := a.offering(offer); in != nil {
			taken, in.offer.declined = true, true
			in.reconsider("declined")
		}
	})
	return taken
}

func (a *agent) offering(id uint64) *intention {
	if i := slices.IndexFunc(a.intentions, func(in *intention) bool { return in.isOffering() && in.offer.id == id }); i >= 0 {
		return a.intentions[i]
	}
	return nil
}

func (in *intention) describeOffer() Offer {
	f := in.top()
	shown := Offer{ID: in.offer.id, Fact: f.event(), Sender: in.sender}
	for _, o := range in.offer.options {
		option := Option{Plan: o.plan.Name, Story: o.plan.story(), Values: o.appendValues(nil), Score: o.score}
		option.Target = cmp.Or(o.firstValue(), f.eventTarget())
		words := in.agent.filler(slices.Concat(shown.Fact.Args, option.Values))
		someone, target := wording.Translate(words.translation, wording.Story, "someone", ""), ""
		if option.Target.Kind() != KindNil {
			target = option.Target.String()
		}
		words.named = wording.Named("target", cmp.Or(target, someone), "sender", cmp.Or(in.sender, someone))
		option.Label = words.fill("", o.plan.Label)
		shown.Options = append(shown.Options, option)
	}
	return shown
}

// listPlayers keeps them in the order of the roster, so that a loaded world wakes them in the same order.
func (w *World) listPlayers() {
	w.players = nil
	for _, a := range w.roster {
		if a.played && !a.removed {
			w.players = append(w.players, a)
		}
	}
}

// wakeForStaleOffers looks in every tick, since an offer can lapse by what others do, or by a level's fading.
func (w *World) wakeForStaleOffers() {
	for _, a := range w.players {
		if a.hasStaleOffer() {
			a.wake()
		}
	}
}
