package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func returns(text string) step { return func(me *npc.Me) { me.Return(npc.Text(text)) } }

// haggling has Bob put a question to whoever is called You, and say what comes of it.
func haggling(more ...npc.Plan) *npc.Library {
	return library(append([]npc.Plan{
		{Name: "sell", Run: npc.Steps(func(me *npc.Me) { me.Delegate("You", "buy", npc.Text("egg")) }, sayResults)},
		{Name: "sulk", OnFailure: "sell", Run: npc.Steps(sayFailure)},
		{Name: "refuse", Goal: "buy", Label: "Tell {sender} no", Propensities: levels{"agreeableness": -1}, Run: npc.Steps(say("No."), returns("no"))},
		{Name: "pay", Goal: "buy", Label: "Buy the {1}", Propensities: levels{"agreeableness": 1}, Effects: levels{"joy": 0.5}, Run: npc.Steps(say("Yes."), returns("yes"))},
		{Name: "steal", Goal: "buy", Label: "Steal it", Needs: goals("unwatched")},
		{Name: "dither", Goal: "buy", Run: npc.Steps(say("Um."))},
	}, more...)...)
}

func (s *stage) addPlayer(goalNames ...string) npc.NPC {
	s.t.Helper()
	return spawn(s.t, s.World, npc.Character{Name: "You", Played: true, Propensities: levels{"agreeableness": 0.8}, Goals: goals(goalNames...)})
}

// wantOffer checks that there is one, with these labels.
func wantOffer(t *testing.T, who npc.NPC, labels ...string) uint64 {
	t.Helper()
	offers := who.Offers()
	if len(offers) != 1 {
		t.Fatalf("the offers are %+v, want one of %q", offers, labels)
	}
	var got []string
	for _, o := range offers[0].Options {
		got = append(got, o.Label)
	}
	wantLog(t, got, labels...)
	return offers[0].ID
}

func wantTooLate(t *testing.T, who npc.NPC, offer uint64) {
	t.Helper()
	before := who.World().Digest()
	if who.Choose(offer, 0) || who.Decline(offer) || who.World().Digest() != before {
		t.Errorf("offer %d could still be answered", offer)
	}
}

func openHaggling(t *testing.T, more ...npc.Plan) (s *stage, you, bob npc.NPC, offer uint64) {
	t.Helper()
	s = newStage(t, haggling(more...), npc.Options{})
	you, bob = s.addPlayer(), s.add("Bob", "sell")
	s.expect(3)
	return s, you, bob, wantOffer(t, you, "Buy the egg", "Tell Bob no")
}

func TestThePlayersPickRunsAsAnyPlanWould(t *testing.T) {
	s, you, _, offer := openHaggling(t)
	s.KeepDecisions(1)
	s.wantIdle(true)
	if you.Choose(offer, 2) || you.Choose(offer, -1) || you.Choose(offer+1, 0) || !you.Choose(offer, 1) {
		t.Fatal("only options 0 and 1 of that offer can be chosen")
	}
	wantTooLate(t, you, offer)
	s.expect(2, "4 You: No.", "5 Bob: [no]")
	if d := you.Inspect().Decisions[0]; !d.Played || d.Options[d.Chosen].Plan != "refuse" || you.Level("joy") != 0 {
		t.Errorf("joy is %v after %v", you.Level("joy"), d)
	}
}

func TestAnOfferIsSavedOpenOrAnswered(t *testing.T) {
	s, you, _, offer := openHaggling(t)
	open := save(t, s.World)
	fresh := newStage(t, haggling(), npc.Options{})
	load(t, fresh.World, open)
	you = fresh.ByID(you.ID())
	if wantOffer(t, you, "Buy the egg", "Tell Bob no") != offer || !you.Choose(offer, 0) {
		t.Fatal("the offer is not the one that was saved")
	}
	fresh.expectAcrossSaves(2, "4 You: Yes.", "5 Bob: [yes]")
	wantClose(t, "joy", you.Level("joy"), 0.5)
	wantTooLate(t, you, offer)
}

func TestAnOfferFollowsAPatch(t *testing.T) {
	patched := haggling()
	patched.Plans[2].Name = "decline" // and so is another plan
	for _, patch := range []func(*stage) *stage{
		func(s *stage) *stage { s.reload(patched); return s },
		func(s *stage) *stage {
			fresh := newStage(t, patched, npc.Options{})
			load(t, fresh.World, save(t, s.World))
			return fresh
		},
	} {
		s, you, _, old := openHaggling(t)
		s = patch(s)
		s.expect(2)
		you = s.ByID(you.ID())
		wantTooLate(t, you, old)
		you.Choose(wantOffer(t, you, "Buy the egg", "Tell Bob no"), 1)
		s.expect(2, "6 You: No.", "7 Bob: [no]")
	}
}

func TestAnOfferIsWithdrawnWhenNobodyWaitsForIt(t *testing.T) {
	for why, leave := range map[string]func(bob npc.NPC){
		"Bob is gone":             npc.NPC.Remove,
		"Bob has stopped waiting": func(bob npc.NPC) { bob.Drop("sell") },
	} {
		s, you, bob, offer := openHaggling(t)
		s.follow(npc.OfferEnded)
		leave(bob)
		wantTooLate(t, you, offer)
		s.expectAcrossSaves(3, "4 You: OfferEnded buy(egg) "+why+" Bob")
		if mind := you.Inspect(); len(mind.Intentions)+len(you.Offers()) > 0 {
			t.Errorf("%+v", mind)
		}
	}
}

func TestAnAskersTimeoutEndsTheOffer(t *testing.T) {
	lib := haggling()
	lib.Plans[0].Timeout = 4 * time.Second
	s := newStage(t, lib, npc.Options{})
	you := s.addPlayer()
	s.add("Bob", "sell")
	s.expect(4)
	offer := wantOffer(t, you, "Buy the egg", "Tell Bob no")
	s.expect(1, "5 Bob: timeout")
	wantTooLate(t, you, offer)
}

func TestDecliningFailsTheAsker(t *testing.T) {
	s, you, _, offer := openHaggling(t, npc.Plan{Name: "apologise", OnFailure: "buy", Run: npc.Steps(say("Sorry."))})
	you.Decline(offer)
	wantTooLate(t, you, offer)
	s.expectAcrossSaves(2, "5 Bob: declined")
}

func TestAnOfferKeepsUpWithItsConditions(t *testing.T) {
	s, you, _, first := openHaggling(t)
	you.Believe("raining")
	s.expect(2)
	if wantOffer(t, you, "Buy the egg", "Tell Bob no") != first {
		t.Error("the same options became another offer")
	}
	you.Believe("unwatched")
	s.expect(2)
	wantTooLate(t, you, first)
	you.Choose(wantOffer(t, you, "Buy the egg", "Steal it", "Tell Bob no"), 1)
	you.Forget("unwatched")
	s.follow(npc.Noted)
	s.expect(1, `8 You: Noted buy(egg) "steal" was chosen, but no longer fits Bob`)
	wantOffer(t, you, "Buy the egg", "Tell Bob no")
}

func TestAnOfferKeepsUpWithWhatChangesUnannounced(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "flee", Goal: "act", Label: "Flee", When: func(me *npc.Me) bool { return me.Level("fear") > 0.1 }},
		npc.Plan{Name: "shout", Goal: "act", Label: "Shout", Cooldown: 8 * time.Second},
		npc.Plan{Name: "stay", Goal: "act", Label: "Stay"},
	)
	you := s.addPlayer("act")
	s.expect(1)
	you.Choose(wantOffer(t, you, "Shout", "Stay"), 0)
	s.expect(1)
	you.Feel("fear", 1)
	you.Post("act")
	s.expect(1)
	wantOffer(t, you, "Flee", "Stay")
	s.expectAcrossSaves(5)
	wantOffer(t, you, "Stay")
	s.expectAcrossSaves(4)
	wantOffer(t, you, "Shout", "Stay")
}

func TestALabelThatCannotBeFilledIsWarnedOf(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "wave", Label: "Wave at {target} with {1}"})
	you := s.addPlayer("wave")
	s.expect(1, "1 You: ERROR the event has no argument for the label's {1}")
	wantOffer(t, you, "Wave at someone with {1}")
}

func TestChanceDoesNotMakeAnOfferFlicker(t *testing.T) {
	plans := []npc.Plan{{Name: "fidget", Run: npc.Steps(func(me *npc.Me) { me.Random() }, post("fidget"))}}
	for i := range 8 {
		plans = append(plans, npc.Plan{Name: fmt.Sprint(i), Goal: "pick", Label: "x", When: tossesHeads})
	}
	s := stageOf(t, plans...)
	s.addPlayer("pick", "fidget")
	offered := record(s.World, npc.Offered)
	s.expectAcrossSaves(20)
	if len(*offered) != 1 {
		t.Errorf("it was offered %d times", len(*offered))
	}
}

func TestAPlayedCharacterDoesNotReactButAnswersQuestions(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "panic", OnBelief: "fire", Run: npc.Steps(say("Run!"))},
		npc.Plan{Name: "jump", OnLevel: npc.Threshold{Propensity: "joy", Level: 0.1}, Run: npc.Steps(say("Whee!"))},
		npc.Plan{Name: "dance", Run: npc.Steps(say("La la."))},
		npc.Plan{Name: "boss", Run: npc.Steps(
			func(me *npc.Me) { me.Broadcast("fire") }, func(me *npc.Me) { me.Ask("You", "fire") }, sayResults,
			func(me *npc.Me) { me.Delegate("You", "dance") },
		)},
		npc.Plan{Name: "sulk", OnFailure: "boss", Run: npc.Steps(sayFailure)},
	)
	you := s.addPlayer()
	s.add("Ada")
	s.add("Bob", "boss")
	you.Feel("joy", 1)
	s.expect(6, "2 Ada: Run!", "3 Bob: [{}]", "5 Bob: no plan")
	you.Post("dance")
	s.expect(1, "7 You: La la.")
}

func TestOnlyLabelledSubgoalsAreOfferedAndAFailureOffersTheRest(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "visit", Run: npc.Steps(achieve("arrive"), achieve("enter"), say("in"))},
		npc.Plan{Name: "arrive", Run: npc.Steps(say("here"))},
		npc.Plan{Name: "try a door", Goal: "enter", Label: "Try the {target} door", ForEach: npc.NewFact("door", npc.Any()), Run: npc.Steps(sayArgs, fail("locked"))},
		npc.Plan{Name: "knock", OnFailure: "enter", Run: npc.Steps(say("knock"))},
	)
	you := s.addPlayer("visit")
	you.Believe("door", npc.Text("front"))
	you.Believe("door", npc.Text("back"))
	s.expect(1, "1 You: here")
	you.Choose(wantOffer(t, you, "Try the front door", "Try the back door"), 1)
	s.expectAcrossSaves(1, "2 You: [back]")
	you.Choose(wantOffer(t, you, "Try the front door"), 0)
	s.expectAcrossSaves(1, "3 You: [front]", "3 You: knock", "3 You: in")
}

func TestAFailedReactionFallsBackOnNoUnlabelledOne(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "help", OnBelief: "fire", Label: "Help", Run: npc.Steps(say("Coming!"), fail("too hot"))},
		npc.Plan{Name: "panic", OnBelief: "fire", Run: npc.Steps(say("Run!"))},
	)
	you := s.addPlayer()
	you.Perceive("fire")
	s.expect(1)
	you.Choose(wantOffer(t, you, "Help"), 0)
	s.expect(3, "2 You: Coming!")
}

func TestAReactionIsOfferedOnceAndOnlyWhileItIsSo(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "help", OnBelief: "fire", Label: "Help"})
	you := s.addPlayer()
	you.Perceive("fire")
	s.expect(1)
	offer := wantOffer(t, you, "Help")
	you.Forget("fire")
	wantTooLate(t, you, offer)
	for range 5 {
		s.expect(2)
		you.Glimpse("fire")
	}
	s.expect(3)
	wantOffer(t, you, "Help")
}

func TestAnOfferLastsAsLongAsItsTellerUntilAPlanHasBegun(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "warn", Run: npc.Steps(func(me *npc.Me) { me.Tell("You", "fire") })},
		npc.Plan{Name: "help", OnBelief: "fire", Label: "Help", Run: npc.Steps(achieve("fetch"))},
		npc.Plan{Name: "fetch", Label: "Fetch water"},
	)
	lib := &npc.Library{Plans: s.Plans(), Beliefs: []npc.BeliefSpec{{Name: "fire", Passing: true}}}
	s.reload(lib)
	you, bob, cy := s.addPlayer(), s.add("Bob", "warn"), s.add("Cy", "warn")
	s.expect(2)
	if offers := you.Offers(); len(offers) != 2 {
		t.Fatalf("two tellers make the offers %+v", offers)
	}
	bob.Remove()
	you.Choose(wantOffer(t, you, "Help"), 0)
	s.expect(1)
	cy.Remove()
	s.expect(1)
	wantOffer(t, you, "Fetch water")
	if bob.Played() || bob.Offers() != nil || bob.Choose(1, 0) {
		t.Error("a stale handle is played")
	}
}

func TestAnOptionThatIsUsedUpKeepsNobodyAwake(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "boast", Goal: "talk", Label: "Boast", Once: true}, npc.Plan{Name: "nod", Goal: "talk", Label: "Nod"})
	you := s.addPlayer("talk")
	s.expect(1)
	you.Choose(wantOffer(t, you, "Boast", "Nod"), 0)
	s.expect(1)
	you.Post("talk")
	s.expect(1)
	wantOffer(t, you, "Nod")
	s.wantIdle(true)
}

func TestAnyoneCanBeTakenOverAndLetGo(t *testing.T) {
	s := newStage(t, haggling(npc.Plan{Name: "stroll", Run: npc.Steps(walk("on"), say("there"))}), npc.Options{})
	you := spawn(t, s.World, npc.Character{Name: "You", Propensities: levels{"agreeableness": -1}, Goals: goals("stroll")})
	s.add("Bob", "sell")
	s.expect(1, "1 You: walks(on)")
	you.SetPlayed(true)
	s.expectAcrossSaves(3, "4 You: there")
	offer := wantOffer(t, you, "Tell Bob no", "Buy the egg")
	you.SetPlayed(false)
	wantTooLate(t, you, offer)
	s.expectAcrossSaves(2, "5 You: No.", "6 Bob: [no]")
}

func TestAListenerMayAnswerAtOnce(t *testing.T) {
	s := newStage(t, haggling(), npc.Options{})
	s.Listen(func(e npc.Event) { e.NPC.Choose(e.Ticket, 0) }, npc.Offered)
	s.addPlayer()
	s.add("Bob", "sell")
	s.expect(3, "2 You: Yes.", "3 Bob: [yes]")
}

func TestAFocusPutsAnOfferOffUnlessItsOptionsOutrankIt(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "pray", Focus: true, Priority: 1, Run: npc.Steps(sleep(3))},
		npc.Plan{Name: "chat", Label: "Chat"},
		npc.Plan{Name: "duck", Label: "Duck", Priority: 2, Run: npc.Steps(say("ducks"))},
	)
	you := s.addPlayer("chat")
	s.expect(1)
	early := wantOffer(t, you, "Chat")
	you.Post("pray")
	you.Post("duck")
	s.expect(1)
	wantTooLate(t, you, early)
	you.Choose(wantOffer(t, you, "Duck"), 0)
	s.expectAcrossSaves(4, "3 You: ducks")
	wantOffer(t, you, "Chat")
}

func TestAskingForOffersAllocatesNothingWhileThereAreNone(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "nap", Run: npc.Steps(sleep(9))})
	you := s.addPlayer("nap")
	s.expect(1)
	if n := testing.AllocsPerRun(10, func() { you.Offers() }); n > 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestWithReflexesAPlayedNPCReactsToWhatOffersItNothing(t *testing.T) {
	s := newStage(t, haggling(npc.Plan{Name: "flinch", OnBelief: "bang", Run: npc.Steps(say("Ah!"))}), npc.Options{})
	you := s.addPlayer()
	you.Glimpse("bang")
	s.expect(2)
	you.SetReflexes(true)
	load(t, s.World, save(t, s.World))
	you, _ = s.Find("You")
	s.add("Bob", "sell")
	s.expect(3)
	wantOffer(t, you, "Buy the egg", "Tell Bob no")
	said := record(s.World, npc.Said)
	you.Glimpse("bang")
	if tick(s.World, 1); len(*said) != 1 || (*said)[0].Text != "Ah!" {
		t.Errorf("it said %+v", *said)
	}
}
