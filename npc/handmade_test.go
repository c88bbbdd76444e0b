package npc_test

import (
	"bytes"
	"cmp"
	"errors"
	"testing"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc"
)

// handmade is a save of format 1, written out apart from the package's own coder so that it can hold what that never writes.
type handmade struct {
	now       int64
	slots     int
	npcs      []madeNPC
	freeSlots []int
	extra     string
}

type madeNPC struct {
	name       string
	slot       int
	share      float64
	belief     string // the one argument of a belief, as it is encoded
	intentions []madeIntention
}

type madeIntention struct {
	suspended, hasBody bool
	waiting, status    int
	due                int64 // 0: it has no timer
	frames             []madeFrame
}

type madeFrame struct {
	eventArgs, tried, step         int
	running, begun, awaited, stale bool
	name                           string // of its goal and its plan; default "nap"
}

// What an intention waits for.
const (
	forNothing = iota
	forSubgoal
	forTime
	forFact
	forAnswer
	_
	forBody
	forRestart
)

// pack writes each field in the way that its type is written.
func pack(w *wire.Writer, fields ...any) {
	for _, field := range fields {
		switch v := field.(type) {
		case int:
			w.Count(v)
		case int64:
			w.Int(v)
		case float64:
			w.Float(v)
		case bool:
			w.Bool(v)
		case string:
			w.Text(v)
		}
	}
}

func (h handmade) seal(t *testing.T) *bytes.Buffer {
	t.Helper()
	w, sealed := &wire.Writer{}, &bytes.Buffer{}
	pack(w, 1, h.now, 5, 2, 0, 0, 0, 0, h.slots)
	for range h.slots {
		pack(w, 1)
	}
	pack(w, len(h.npcs))
	for i, n := range h.npcs {
		pack(w, n.name, n.slot, i+1, 9, false, false, 0, 0, int64(0), int64(0), "pcg:sixteen bytes...")
		pack(w, "dot", "best", "mean", 1.0, 0.1, 1.0, 1.0, 1.0, int64(0), true, "", 0.5, 1, "hunger", n.share, 0, 1, "fact", 1)
		*w = append(*w, n.belief...)
		pack(w, true, false, 0, 0, 0, len(n.intentions))
		for id, in := range n.intentions {
			in.pack(w, id+1)
		}
		pack(w, 0)
	}
	pack(w, len(h.freeSlots))
	for _, slot := range h.freeSlots {
		pack(w, slot)
	}
	if err := envelope.Write(sealed, envelope.Minds, 1, append(*w, h.extra...)); err != nil {
		t.Fatal(err)
	}
	return sealed
}

func (in madeIntention) pack(w *wire.Writer, id int) {
	pack(w, id, "", 0, 0, int64(0), in.suspended, in.hasBody, in.waiting)
	switch in.waiting {
	case forNothing:
		pack(w, in.status, "", 0)
	case forAnswer:
		pack(w, "nod", 0, 1)
	default:
		pack(w, "nod", 0)
	}
	pack(w, in.due != 0)
	if in.due != 0 {
		pack(w, in.due)
	}
	pack(w, len(in.frames))
	for _, f := range in.frames {
		name := cmp.Or(f.name, "nap")
		pack(w, 0, name, 0, f.eventArgs, false, "", false, f.tried)
		for range f.tried {
			pack(w, name, 0)
		}
		pack(w, f.running)
		if f.running {
			pack(w, "2", f.begun, f.step, false, f.awaited, "", 0, f.stale)
		}
	}
}

// soundSave has Ada asleep in a subgoal, and Bob with intentions in each other state.
func soundSave() handmade {
	asleep := func() madeFrame { return madeFrame{tried: 1, step: 1, running: true, begun: true, stale: true} }
	const yes = "\x01\x01"
	return handmade{now: 1e9, slots: 4, freeSlots: []int{3, 1}, npcs: []madeNPC{
		{name: "Ada", share: 1, belief: yes, intentions: []madeIntention{{hasBody: true, waiting: forTime, due: 3e9, frames: []madeFrame{asleep(), asleep()}}}},
		{name: "Bob", slot: 2, belief: yes, intentions: []madeIntention{
			{frames: []madeFrame{{tried: 1, running: true}}},
			{suspended: true, waiting: forBody, frames: []madeFrame{asleep()}},
			{waiting: forRestart, frames: []madeFrame{{tried: 1}}},
			{waiting: forFact, frames: []madeFrame{{name: "lurk", tried: 1, running: true, awaited: true}}},
		}},
	}}
}

func napper(t *testing.T) *stage {
	t.Helper()
	return stageOf(t, npc.Plan{Name: "nap", Run: npc.Steps(sleep(9), say("wakes"))}, npc.Plan{Name: "lurk", Opportunity: fact("nod")})
}

func TestASaveOfFormat1IsReadAsItIsDescribed(t *testing.T) {
	s := napper(t)
	load(t, s.World, soundSave().seal(t).Bytes())
	s.expect(12, "2 Bob: nods", "3 Ada: wakes", "3 Ada: wakes", "3 Bob: wakes", "11 Bob: wakes", "12 Bob: wakes")
	if cy := s.add("Cy"); cy.ID() != 1<<32|1 || !s.NPCs()[0].Believes("fact", npc.Bool(true)) {
		t.Errorf("Cy is %x, and Ada believes %q", cy.ID(), held(s.NPCs()[0]))
	}
}

func nestedTables(depth int) string {
	value := wire.Writer{0}
	for range depth {
		outer := wire.Writer{byte(npc.KindTable)}
		outer.Text("\x00" + string(value))
		value = outer
	}
	return string(value)
}

func TestASaveThatBreaksAnInvariantIsRefusedAsDamaged(t *testing.T) {
	ada := func(h *handmade) *madeIntention { return &h.npcs[0].intentions[0] }
	bob := func(h *handmade, i int) *madeIntention { return &h.npcs[1].intentions[i] }
	for name, spoil := range map[string]func(*handmade){
		"a negative clock":          func(h *handmade) { h.now = -1 },
		"bytes left over":           func(h *handmade) { h.extra = "x" },
		"no name":                   func(h *handmade) { h.npcs[0].name = "" },
		"a name twice":              func(h *handmade) { h.npcs[1].name = "Ada" },
		"a slot twice":              func(h *handmade) { h.npcs[1].slot = 0 },
		"no such slot":              func(h *handmade) { h.npcs[1].slot = 4 },
		"a free slot in use":        func(h *handmade) { h.freeSlots[0] = 2 },
		"a slot freed twice":        func(h *handmade) { h.freeSlots[0] = 1 },
		"no such free slot":         func(h *handmade) { h.freeSlots[0] = 4 },
		"a weight over 1":           func(h *handmade) { h.npcs[0].share = 1.1 },
		"a negative weight":         func(h *handmade) { h.npcs[0].share = -0.1 },
		"no such kind of value":     func(h *handmade) { h.npcs[0].belief = "\x06" },
		"a damaged key":             func(h *handmade) { h.npcs[0].belief = "\x03\x04\x03\x01\x09\x00" },
		"a table with a key only":   func(h *handmade) { h.npcs[0].belief = "\x03\x01\x00" },
		"tables nested too deep":    func(h *handmade) { h.npcs[0].belief = nestedTables(1001) },
		"no frames":                 func(h *handmade) { ada(h).frames = nil },
		"a wait for a subgoal":      func(h *handmade) { ada(h).waiting, ada(h).due = forSubgoal, 0 },
		"no such wait":              func(h *handmade) { ada(h).waiting, ada(h).due = forRestart+1, 0 },
		"a timer in the past":       func(h *handmade) { ada(h).due = -1 },
		"a timer on an answer":      func(h *handmade) { ada(h).waiting = forAnswer },
		"a suspended holder":        func(h *handmade) { ada(h).suspended = true },
		"two holders":               func(h *handmade) { bob(h, 0).hasBody, bob(h, 3).hasBody = true, true },
		"a caller that never ran":   func(h *handmade) { ada(h).frames[0].begun = false },
		"a wait that never began":   func(h *handmade) { ada(h).frames[1].begun = false },
		"a fact never waited for":   func(h *handmade) { bob(h, 3).frames[0].awaited = false },
		"a timed opportunity":       func(h *handmade) { bob(h, 3).waiting = forTime },
		"a plan that was not tried": func(h *handmade) { ada(h).frames[0].tried = 0 },
		"arguments that it lacks":   func(h *handmade) { ada(h).frames[0].eventArgs = 1 },
		"a blocked result":          func(h *handmade) { bob(h, 0).status = int(npc.Blocked) },
		"a halted result":           func(h *handmade) { bob(h, 0).status = int(npc.Halted) },
		"a restart with a plan":     func(h *handmade) { bob(h, 2).frames[0].running = true },
		"a restart with the body":   func(h *handmade) { bob(h, 2).hasBody = true },
		"a suspended restart":       func(h *handmade) { bob(h, 2).suspended = true },
	} {
		h := soundSave()
		spoil(&h)
		if _, err := napper(t).Load(h.seal(t)); !errors.Is(err, npc.ErrDamagedSave) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatIsOnlyOddInASaveIsAccepted(t *testing.T) {
	h := soundSave()
	h.npcs[0].belief, h.npcs[0].intentions[0].frames[1].step, h.npcs[1].intentions[0].status = nestedTables(1000), 3, int(npc.Failed)
	s := napper(t)
	load(t, s.World, h.seal(t).Bytes())
	s.expect(2, "2 Bob: nods", "3 Ada: wakes", "3 Bob: wakes")
}
