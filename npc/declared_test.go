package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func declaring(specs []npc.BeliefSpec, plans ...npc.Plan) *npc.Library {
	lib := library(append(plans,
		npc.Plan{Name: "gain", OnBelief: "at", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint("gains ", me.Args())) })},
		npc.Plan{Name: "lose", OnForget: "at", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint("loses ", me.Args())) })},
		npc.Plan{Name: "tell", Run: npc.Steps(func(me *npc.Me) { me.Tell("Ada", "at", me.Args()...) })},
		npc.Plan{Name: "untell", Run: npc.Steps(func(me *npc.Me) { me.Untell("Ada", "at", me.Args()...) })},
		npc.Plan{Name: "set", Run: npc.Steps(func(me *npc.Me) { me.Set("at", me.Args()...) })},
	)...)
	lib.Beliefs = specs
	return lib
}

// watching has the belief "at" declared so, and Ada and Bob.
func watching(t *testing.T, spec npc.BeliefSpec, plans ...npc.Plan) (s *stage, ada, bob npc.NPC) {
	t.Helper()
	spec.Name = "at"
	s = newStage(t, declaring([]npc.BeliefSpec{spec}, plans...), npc.Options{})
	return s, s.add("Ada"), s.add("Bob")
}

var gate, well, thief = npc.Text("gate"), npc.Text("well"), npc.Text("thief")

func TestASingleBeliefKeepsTheNewestForEachKeyWhateverItsSource(t *testing.T) {
	s, ada, bob := watching(t, npc.BeliefSpec{Single: true})
	ada.Perceive("at", thief, gate)
	ada.Perceive("at", cot, gate)
	bob.Post("tell", thief, well)
	s.expect(2, "1 Ada: gains [thief gate]", "1 Ada: gains [cot gate]", "2 Ada: loses [thief gate]", "2 Ada: gains [thief well]")
	ada.Believe("at", thief, well)
	ada.Unperceive("at", thief, gate)
	bob.Post("untell", thief, well)
	s.expect(3)
	ada.Believe("at", thief, gate)
	s.expect(1, "6 Ada: loses [thief well]", "6 Ada: gains [thief gate]")
}

func TestABeliefLastsFromWhenItWasLastGiven(t *testing.T) {
	for name, give := range map[string]func(ada, bob npc.NPC){
		"believed": func(ada, _ npc.NPC) {
			tick(ada.World(), 2)
			ada.Believe("at", gate)
		},
		"set": func(ada, _ npc.NPC) {
			tick(ada.World(), 1)
			ada.Post("set", gate)
			tick(ada.World(), 1)
		},
		"told": func(_, bob npc.NPC) {
			bob.Post("tell", gate)
			tick(bob.World(), 2)
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, ada, bob := watching(t, npc.BeliefSpec{Lasts: 5 * time.Second})
			give(ada, bob)
			give(ada, bob)
			s.log = nil
			load(t, s.World, save(t, s.World))
			if left := ada.Beliefs()[0].TimeLeft; left != 5*time.Second {
				t.Errorf("%v is left", left)
			}
			s.wantIdle(false)
			s.expect(9, "9 Ada: loses [gate]")
			s.wantIdle(true)
		})
	}
}

func TestAPerceptLastsFromWhenItIsWithdrawn(t *testing.T) {
	s, ada, bob := watching(t, npc.BeliefSpec{Lasts: 3 * time.Second})
	ada.Perceive("at", gate)
	bob.Post("tell", gate)
	s.expect(9, "1 Ada: gains [gate]")
	s.wantIdle(true)
	ada.Unperceive("at", npc.Any())
	bob.Post("untell", gate)
	s.expect(2)
	ada.Perceive("at", gate)
	ada.Unperceive("at", gate)
	s.expect(1)
	ada.Unperceive("at", gate)
	load(t, s.World, save(t, s.World))
	s.expect(9, "15 Ada: loses [gate]")
}

func TestAPassingBeliefTriggersEachTimeAndIsNeverHeld(t *testing.T) {
	s, ada, bob := watching(t, npc.BeliefSpec{Passing: true},
		npc.Plan{Name: "listen", Run: npc.Steps(func(me *npc.Me) { me.WaitFor(npc.Forever, "at", well) }, say("heard it"))})
	ada.Post("listen")
	ada.Perceive("at", gate)
	ada.Perceive("at", gate)
	ada.Believe("at", gate)
	ada.Post("set", gate)
	bob.Post("tell", well)
	s.expect(1, "1 Ada: gains [gate]", "1 Ada: gains [gate]", "1 Ada: gains [gate]")
	s.expect(1, "2 Ada: heard it", "2 Ada: gains [gate]", "2 Ada: gains [well]")
	if held := ada.Beliefs(); held != nil {
		t.Error(held)
	}
}

func TestABeliefIsHeldToItsArguments(t *testing.T) {
	s, ada, bob := watching(t, npc.BeliefSpec{Params: []npc.Param{{Name: "who"}, {Name: "distance", Kind: npc.KindNumber}}})
	ada.Perceive("at", thief)
	ada.Post("set", thief, gate)
	bob.Post("tell")
	ada.Believe("at", npc.Bool(true), npc.Number(3))
	s.expect(1, "0 Ada: ERROR at(thief) does not fit the belief as it is declared, at(who, distance)",
		`1 Ada: ERROR the distance of "at" must be a number, not a string`, "1 Ada: gains [true 3]",
		"1 Bob: ERROR at does not fit the belief as it is declared, at(who, distance)")
}

func TestReplacingABeliefNeedsNoRoom(t *testing.T) {
	s := newStage(t, declaring([]npc.BeliefSpec{{Name: "at", Single: true}, {Name: "bang", Passing: true}},
		npc.Plan{Name: "move", Run: npc.Steps(believe("at", well), believe("bang"), believe("more"))}), npc.Options{Limits: npc.Limits{Beliefs: 1}})
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: []npc.Fact{fact("at", "gate")}, Goals: goals("move")})
	s.expect(1, "1 Ada: ERROR Ada already has the limit of 1 beliefs")
	if ada.Get("at") != well {
		t.Error(ada.Beliefs())
	}
}

func TestWhatIsBelievedComesUnderNewDeclarations(t *testing.T) {
	declared := declaring([]npc.BeliefSpec{{Name: "at", Single: true, Lasts: 2 * time.Second}, {Name: "bang", Passing: true}})
	who := npc.Character{Name: "Ada", Beliefs: []npc.Fact{fact("at", "gate"), fact("at", "well"), fact("bang")}}
	for name, arrive := range map[string]func(old *stage) *stage{
		"by a reload": func(old *stage) *stage {
			old.reload(declared)
			return old
		},
		"by a load": func(old *stage) *stage {
			s := newStage(t, declared, npc.Options{})
			load(t, s.World, save(t, old.World))
			return s
		},
		"at the start": func(*stage) *stage {
			s := newStage(t, declared, npc.Options{})
			spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: who.Beliefs[:2]})
			return s
		},
	} {
		old := newStage(t, declaring(nil), npc.Options{})
		spawn(t, old.World, who)
		s := arrive(old)
		s.expect(5, "2 Ada: loses [well]")
		if left := s.NPCs()[0].Beliefs(); left != nil {
			t.Error(name, left)
		}
	}
}

func TestABeliefThatNoLongerLastsStaysIfItHasASource(t *testing.T) {
	s, ada, _ := watching(t, npc.BeliefSpec{Lasts: 3 * time.Second})
	ada.Believe("at", well)
	ada.Perceive("at", gate)
	ada.Unperceive("at", gate)
	s.expect(1, "1 Ada: gains [well]", "1 Ada: gains [gate]")
	s.reload(declaring(nil))
	s.expect(9)
	if ada.Believes("at", gate) || !ada.Believes("at", well) {
		t.Error(ada.Beliefs())
	}
}

func TestAFaultyBeliefIsRefused(t *testing.T) {
	lib := declaring([]npc.BeliefSpec{
		{Name: "a", Passing: true, Single: true}, {Name: "b", Lasts: -1, Params: []npc.Param{{}, {Name: "x", Kind: npc.KindTable}}}, {Name: "c", Passing: true}, {Name: "c", Passing: true},
	})
	lib.Characters = []npc.Character{{Name: "Ada", Beliefs: goals("b", "c")}}
	wantFaults(t, lib,
		`belief "a": a passing belief is never held, so it cannot be single, or last`,
		`belief "b": lasts is negative`, `belief "b": argument 1 has no name`, `belief "b": x cannot be of the kind table`,
		`belief "c": the name is already declared`,
		`character "Ada": in beliefs, b does not fit the belief as it is declared, b(, x)`, `character "Ada": in beliefs, "c" is passing, so it is never held`)
}
