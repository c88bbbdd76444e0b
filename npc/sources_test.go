package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// gossiping has goals to tell, untell and broadcast the fact thief(Dee), and to say how it came.
func gossiping(declared ...npc.BeliefSpec) *npc.Library {
	dee := npc.Text("Dee")
	lib := library(
		npc.Plan{Name: "tell", Run: npc.Steps(func(me *npc.Me) { me.Tell(me.Arg(0).Text(), "thief", dee) })},
		npc.Plan{Name: "untell", Run: npc.Steps(func(me *npc.Me) { me.Untell(me.Arg(0).Text(), "thief", dee) })},
		npc.Plan{Name: "shout", Run: npc.Steps(func(me *npc.Me) { me.Broadcast("thief", dee) })},
		npc.Plan{Name: "recall", Run: npc.Steps(func(me *npc.Me) { me.Say(me.Source("thief", npc.Any()).String()) })},
	)
	lib.Beliefs = declared
	return lib
}

// pass has one NPC pursue a goal about another, with saves while its message is on the way and after.
func (s *stage) pass(from npc.NPC, goal string, to npc.NPC) {
	s.t.Helper()
	from.Post(goal, npc.Text(to.Name()))
	s.expectAcrossSaves(2)
}

func (s *stage) wantSource(who npc.NPC, want string) {
	s.t.Helper()
	who.Post("recall")
	s.expectAcrossSaves(1, fmt.Sprintf("%v %s: %s", s.Now().Seconds()+1, who.Name(), want))
}

func TestASourceIsOwnSeenOrToldInThatOrder(t *testing.T) {
	s := newStage(t, gossiping(npc.BeliefSpec{Name: "thief", Lasts: time.Minute}), npc.Options{})
	ada, bob, cy := s.add("Ada"), s.add("Bob"), s.add("Cy")
	s.wantSource(bob, "nil")
	s.pass(ada, "tell", bob)
	s.wantSource(bob, "{how = told, age = 1, teller = Ada, origin = Ada, hops = 1}")
	bob.Perceive("thief", npc.Text("Dee"))
	bob.Unperceive("thief", npc.Any())
	s.wantSource(bob, "{how = seen, age = 2}")
	s.pass(bob, "tell", cy)
	s.wantSource(cy, "{how = told, age = 1, teller = Bob, origin = Bob, hops = 1}")
	bob.Believe("thief", npc.Text("Dee"))
	s.wantSource(bob, "{how = own, age = 6}")
}

func TestEachTellerKeepsItsOwnTrail(t *testing.T) {
	s := newStage(t, gossiping(), npc.Options{})
	ada, bob, cy, di, ed := s.add("Ada"), s.add("Bob"), s.add("Cy"), s.add("Di"), s.add("Ed")
	s.pass(ada, "tell", bob)
	s.pass(ed, "tell", di)
	s.pass(bob, "shout", bob)
	s.pass(di, "tell", cy)
	var spread []string
	for _, b := range s.Spread("thief", npc.Any()) {
		spread = append(spread, fmt.Sprint(b.NPC.Name(), b.Belief.Trail, b.Belief.Origin, b.Belief.Age))
	}
	wantLog(t, spread, "Bob[Ada]Ada6s", "Di[Ed]Ed4s", "Ada[Bob Ada]Ada2s", "Cy[Bob Ada]Ada2s", "Ed[Bob Ada]Ada2s")
	s.pass(bob, "untell", cy)
	s.wantSource(cy, "{how = told, age = 5, teller = Di, origin = Ed, hops = 2}")
	s.pass(bob, "untell", di)
	s.wantSource(di, "{how = told, age = 10, teller = Ed, origin = Ed, hops = 1}")
}

func TestATaleThatComesBackToItsInventorStartsAfresh(t *testing.T) {
	s := newStage(t, gossiping(), npc.Options{})
	ada, bob, cy := s.add("Ada"), s.add("Bob"), s.add("Cy")
	s.pass(ada, "tell", bob)
	s.pass(bob, "tell", ada)
	s.pass(ada, "tell", cy)
	s.wantSource(cy, "{how = told, age = 1, teller = Ada, origin = Ada, hops = 1}")
}

func TestALongTrailKeepsItsOriginAndItsLatestTellers(t *testing.T) {
	s := newStage(t, gossiping(), npc.Options{})
	last := s.add("0")
	for i := 1; i <= 20; i++ {
		next := s.add(fmt.Sprint(i))
		s.pass(last, "tell", next)
		last.Remove()
		last = next
	}
	if b := last.Beliefs()[0]; fmt.Sprint(b.Trail, b.Origin, " ", b.Hops) != "[19 18 17 16 15 14 13 12]0 20" {
		t.Errorf("%#v", b)
	}
}

func TestAKeepSeesABeliefAge(t *testing.T) {
	isFresh := func(me *npc.Me) bool { return me.Source("noise").Entries()[1].Value.Number() < 3 }
	s := stageOf(t, npc.Plan{Name: "listen", OnBelief: "noise", Keep: isFresh, Run: npc.Steps(sleep(9)), Cleanup: tidy("listen")})
	s.add("Ada").Perceive("noise")
	s.expectAcrossSaves(5, "4 Ada: listen failed")
}

func TestADistrustedTellerIsNotBelievedAndReplacesNothing(t *testing.T) {
	lib := gossiping(npc.BeliefSpec{Name: "thief", Single: true, Trust: levels{"liking": 0.3}})
	s := newStage(t, lib, npc.Options{})
	ada, bob := s.add("Ada"), s.add("Bob")
	bob.Believe("thief", npc.Text("Zed"))
	bob.FeelTowards("liking", "Ada", 0.1)
	s.follow(npc.Noted)
	ada.Post("tell", npc.Text("Bob"))
	s.expect(2, "2 Bob: Noted thief(Dee) thief(Dee) is not believed from Ada: liking is 0.1, and must be at least 0.3 Ada")
	wantLog(t, []string{bob.Get("thief").Text()}, "Zed")
	bob.FeelTowards("liking", "Ada", 0.2)
	ada.Post("tell", npc.Text("Bob"))
	tick(s.World, 2)
	wantLog(t, []string{bob.Get("thief").Text()}, "Dee")
	bob.Perceive("thief", npc.Text("Cy"))
	tick(s.World, 1)
	wantLog(t, []string{bob.Get("thief").Text()}, "Cy")
}

func TestTrustTakesOnlyRelations(t *testing.T) {
	wantFaults(t, gossiping(npc.BeliefSpec{Name: "thief", Trust: levels{"joy": 0, "likng": 0, "liking": 2}}),
		`belief "thief": "joy" is a mood; trust takes relations, which are read towards the teller`,
		`belief "thief": trust.liking is 2; it must be from -1 to 1`,
		`belief "thief": unknown propensity "likng" in trust (did you mean "liking"?)`,
	)
}
