package npc

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// Depart writes the NPC's whole mind, for [World.Admit], and takes it out of its world. Call it between ticks.
// Its actions are cancelled and whoever waits for it fails, as with [NPC.Remove]; but its plans are not ended,
// so no cleanup runs. On an error it stays.
func (n NPC) Depart(to io.Writer) error {
	if !n.Alive() {
		return errors.New("npc: only a living NPC can depart")
	}
	w, a := n.world, n.agent()
	if w.depth > 0 {
		return errMidTick
	}
	if a.frozen { // brings its plans' clock up to the world's, so that no deadline is in the past
		a.thaw()
		a.freeze()
	}
	s := &coder{Codec: wire.NewEncoder(), world: w, version: saveVersion, whole: true}
	s.codeTraveller(a)
	if err := envelope.Write(to, envelope.Traveller, saveVersion, s.Bytes()); err != nil {
		return err
	}
	n.change((*agent).depart)
	return nil
}

// depart leaves the game's tickets unanswered, since they will be answered where it goes.
func (a *agent) depart() {
	a.remove()
	a.eachTicket(func(t *mail.Ticket) {
		if t.Asker == theGame {
			*t = mail.Ticket{}
		}
	})
	for _, in := range a.intentions {
		if in.state == ended {
			continue
		}
		in.hold(in.stopWaiting)
		for i := range in.frames {
			if f := &in.frames[i]; f.routine != nil {
				f.routine.Close()
				f.routine = nil
			}
		}
		a.answer(in.asker, a.cutShort(EndRemoved))
		in.become(ended)
		in.release()
	}
	a.letGo(func(claim) bool { return true })
}

func (a *agent) eachTicket(visit func(*mail.Ticket)) {
	for _, in := range a.intentions {
		visit(&in.asker)
	}
	a.mail.Each(func(n *note) { visit(&n.Ticket) })
	for i := 0; a.scene != nil && i < len(a.scene.focus.waiting); i++ {
		visit(&a.scene.focus.waiting[i].Ticket)
	}
}

// Admit adds the NPC that [NPC.Depart] wrote, in this world or another, with entity as its [NPC.Entity].
// It reads no further than the end of that data. Call it between ticks. On an error, such as a name that is taken,
// the world is as it was, so keep the data until it succeeds. One with a name such as "guard 1" takes the next free number instead.
//
// No time has passed for the NPC. Its plans continue as after [World.Load], and the result is the same. But an action
// that the game runs begins again, as after an interruption, and a call that waited for another NPC's answer fails.
func (w *World) Admit(from io.Reader, entity any) (NPC, []Change, error) {
	if w.depth > 0 {
		return NPC{}, nil, errMidTick
	}
	payload, version, err := envelope.Read(from, envelope.Traveller, saveVersion)
	if err != nil {
		return NPC{}, nil, err
	}
	s, a := &coder{Codec: wire.NewDecoder(payload), world: w, version: version, whole: true}, &agent{world: w, entity: entity}
	if s.codeTraveller(a); s.fault != nil || !s.Finished() {
		return NPC{}, nil, cmp.Or(s.fault, ErrDamagedSave)
	}
	if taken := a.name; w.byName[taken] != nil {
		if !a.takeNextNumber() {
			return NPC{}, nil, &Error{Message: fmt.Sprintf("there is already an NPC named %q", taken)}
		}
		s.changes = append(s.changes, Change{What: fmt.Sprintf("%q is taken, so the newcomer is now %q", taken, a.name)})
	}
	w.depth++
	defer w.leave()
	w.enrol(a)
	s.changes = append(s.changes, a.claimAgain()...)
	for _, loaded := range s.intentions {
		s.changes = append(s.changes, loaded.rebuildAll()...)
		loaded.leaveActionBehind()
		w.enlist(loaded)
	}
	a.cutOldTies()
	a.wake()
	a.arrive()
	return a.handle, s.changes, nil
}

// takeNextNumber renames one whose name is only its kind and a number, since every world gives out the same ones.
func (a *agent) takeNextNumber() bool {
	if a.scene == nil || a.world.catalog.kinds[a.scene.kind] == nil {
		return false
	}
	k := a.world.catalog.kinds[a.scene.kind]
	number, err := strconv.Atoi(strings.TrimPrefix(a.name, k.Name+" "))
	if err != nil || a.name != k.nameOf(number) {
		return false
	}
	a.name, number = a.world.freeName(k)
	a.world.noteNumber(k.Name, number)
	return true
}

// codeTraveller reads the NPC's times onto this world's clock.
func (s *coder) codeTraveller(a *agent) {
	departed, interval := s.world.now, a.seat.Interval()
	wire.Signed(s.Codec, &departed)
	wire.Signed(s.Codec, &interval)
	s.Require(s.version >= 2 && departed >= 0)
	s.now, s.Shift, s.numberOf = s.world.now, s.world.now-max(departed, 0), map[string]int{}
	a.seat.SetInterval(interval)
	s.codePropensities()
	s.Text(&a.name)
	s.Require(a.name != "")
	s.Uint(&a.serial)
	s.codeMind(a)
}

// cutOldTies forgets who waited for the NPC, and ends its own waits for others. An answer that it has been sent comes first.
func (a *agent) cutOldTies() {
	a.mail.MakeDue()
	a.eachTicket(func(t *mail.Ticket) {
		if t.Asker != theGame && t.Asker != 0 {
			*t = mail.Ticket{}
		}
	})
	for _, in := range a.intentions {
		if in.offer != nil && in.offer.asker != 0 {
			in.offer.asker = nobody
		}
		if in.waiting == forAnswer {
			a.deliver(mail.Refused, a.name+" has left", nil, "", mail.Ticket{Number: in.question})
		}
	}
}

func (a *agent) claimAgain() (lost []Change) {
	if a.scene == nil {
		return nil
	}
	a.scene.claims = slices.DeleteFunc(a.scene.claims, func(c claim) bool {
		if a.world.claims.Take(c.thing, a.name) {
			return false
		}
		in := a.intentions[slices.IndexFunc(a.intentions, func(in *intention) bool { return in.id == c.intention })]
		what := fmt.Sprintf("continues without its claim on %v, which %s holds", c.thing, a.world.claims.Holder(c.thing))
		lost = append(lost, Change{NPC: a.name, Plan: in.frames[c.depth].plan.Name, What: what})
		return true
	})
	return lost
}

// leaveActionBehind keeps only an action that is nothing but a length of time.
func (in *loadedIntention) leaveActionBehind() {
	t, w := in.activity, in.agent.world
	if t == nil {
		return
	}
	w.started++
	t.number = w.started
	if what := w.actions[in.request.name]; what != nil && (what.Start != nil || what.Update != nil) {
		t.unstarted, t.progress, in.timed = true, nil, false
	}
}

// startAgain begins an action that its NPC left behind in another world.
func (t *activity) startAgain() {
	t.unstarted, t.started = false, t.agent.planTime()
	if t.action.Takes > 0 {
		t.agent.world.setTimer(t.intention, t.action.Takes)
	}
	t.drive(t.action.Start)
}
