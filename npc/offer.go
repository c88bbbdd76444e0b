package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/mail"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// offer is the selection for an intention's top frame, put to the game. It is open while the intention waits forChoice.
// Once it is closed the frame selects again, and the offer stays until then to say what the game decided.
type offer struct {
	id      uint64
	options []offered // the best first
	// random is the NPC's stream before the first weighing. Each later one starts from it, so that chance cannot make a menu flicker.
	random   pick.Stream
	asker    uint64 // the address of the NPC whose leaving withdraws it, or 0
	held     bool   // its belief or level was so when it was made, and so can change back
	volatile bool   // its options may change unannounced, so they are tested in every tick

	chosen   attempt
	declined bool
}

type offered struct {
	attempt
	score float64
}

// priority lets an intention that has no plan yet stand beside a focus that its options outrank.
func (o *offer) priority() int {
	if o.chosen.plan != nil {
		return o.chosen.plan.Priority
	}
	return slices.MaxFunc(o.options, func(a, b offered) int { return a.plan.Priority - b.plan.Priority }).plan.Priority
}

// isOffering holds for an offer that is open, and that nothing has overtaken since the NPC's last turn.
func (in *intention) isOffering() bool {
	return in.waiting == forChoice && in.state == blocked && in.lapse(in.offer) == "" &&
		!slices.ContainsFunc(in.offer.options, func(o offered) bool { return o.plan.Label == "" }) // after a patch
}

// hasStaleOffer holds if one needs reviewing.
func (a *agent) hasStaleOffer() bool {
	return !a.frozen && slices.ContainsFunc(a.intentions, func(in *intention) bool { return in.waiting == forChoice && (in.offer.volatile || !in.isOffering()) })
}

func (a *agent) hasOffer() bool {
	return slices.ContainsFunc(a.intentions, func(in *intention) bool { return in.waiting == forChoice })
}

// wakeToReviewOffers follows a change that their conditions may have read. A turn ends with a review anyway.
func (a *agent) wakeToReviewOffers() {
	if !a.inTurn && a.hasOffer() {
		a.wake()
	}
}

// newOffer notes what would make one pointless.
func (in *intention) newOffer(random pick.Stream) *offer {
	o, root := &offer{random: random}, &in.frames[0]
	if in.sender != "" && (root.isGoal() || root.trigger == onAsk || root == in.top()) {
		o.asker = nobody
		if asker := in.agent.world.byName[in.sender]; asker != nil {
			o.asker = asker.address()
		}
	}
	o.held = root == in.top() && !root.isGoal() && in.agent.isStillSo(root.asNote())
	return o
}

// nobody is the address of an asker who had left before the offer was made.
const nobody = theGame

func (f *frame) asNote() *note {
	return &note{Trigger: mail.Trigger(f.trigger), Name: f.name, Args: f.args[:f.eventArgs]}
}

// lapse returns why there is no longer any point in an offer, or "".
func (in *intention) lapse(o *offer) string {
	awaits := func(other *intention) bool { return other.waiting == forAnswer && other.question == in.asker.Number }
	switch asker := in.agent.world.living(o.asker); {
	case o.held && !in.agent.isStillSo(in.top().asNote()):
		return "no longer so"
	case o.asker == 0:
	case asker == nil:
		return in.sender + " is gone"
	case in.asker != mail.Ticket{} && !slices.ContainsFunc(asker.intentions, awaits):
		return in.sender + " has stopped waiting"
	}
	return ""
}

// openOffer comes last in a selection, because a listener may answer at once.
func (in *intention) openOffer() {
	a, f := in.agent, in.top()
	if in.interrupted() {
		return
	}
	a.serial++
	in.offer.id = a.serial
	in.request.name, in.request.args = f.name, append(in.request.args[:0], f.args...)
	if in.await(forChoice); a.played {
		in.announceOffer(Offered, in.offer.id, "")
	} else {
		in.resolve(succeeded()) // a listener has let it go meanwhile
	}
}

// reconsider closes an open offer, and has the frame select again.
func (in *intention) reconsider(why string) {
	in.resolve(succeeded())
	in.announceOffer(OfferEnded, in.offer.id, why)
}

func (in *intention) announceOffer(kind EventKind, id uint64, why string) {
	if a := in.agent; a.world.wants(kind) {
		a.emit(Event{Kind: kind, Intention: in.id, Depth: len(in.frames) - 1, Ticket: id, Fact: in.top().event(), Other: in.sender, Text: why})
	}
}

// reviewOffers ends a played NPC's turn. It only closes an offer: what follows from that is the next turn's work.
func (a *agent) reviewOffers() {
	for _, in := range a.intentions {
		if in.waiting == forChoice && !a.removed {
			in.hold(in.reviewOffer)
		}
	}
}

func (in *intention) reviewOffer() {
	why, o := in.lapse(in.offer), in.offer
	switch {
	case why != "":
	case in.isSetAside():
		why = "interrupted"
	default:
		fresh := in.weighForPlayer(in.top())
		if o.volatile = fresh.volatile; !o.refresh(fresh.labelled) {
			why = "the options have changed"
		}
	}
	if why != "" && in.waiting == forChoice {
		in.reconsider(why)
	}
}

// refresh reports whether the options are still the same ones, and if so takes their plans from a library that may be newer.
func (o *offer) refresh(fresh []offered) bool {
	plans := map[attemptKey]*plan{}
	for _, f := range fresh {
		plans[f.key()] = f.plan
	}
	if len(fresh) != len(o.options) || slices.ContainsFunc(o.options, func(old offered) bool { return plans[old.key()] == nil }) {
		return false
	}
	for i, old := range o.options {
		o.options[i].plan = plans[old.key()]
	}
	return true
}
