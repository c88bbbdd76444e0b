package npc_test

import (
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
)

// A farce is a random library that mixes everything a plan can ask for. Its steps print what they are about to do, for a prompter to check.

var (
	farceGoals   = []string{"g0", "g1", "g2", "g3"}
	farceBeliefs = []string{"plain", "other", "single", "lasting", "passing"}
	farceCast    = []string{"Ada", "Bob", "Cy"}
	farceValues  = []npc.Value{bed, cot}
)

func oneOf[T any](random *rand.Rand, all []T) T { return all[random.IntN(len(all))] }

func seconds(random *rand.Rand, most int) time.Duration {
	return time.Duration(1+random.IntN(most)) * time.Second
}

func farce(random *rand.Rand) *npc.Library {
	var plans []npc.Plan
	for i := range 16 {
		plans = append(plans, farcePlan(random, fmt.Sprint("p", i), plans))
	}
	lib := library(plans...)
	lib.Beliefs = []npc.BeliefSpec{{Name: "single", Single: true}, {Name: "lasting", Lasts: seconds(random, 6)}, {Name: "passing", Passing: true}, {Name: "other", Trust: levels{"liking": 0}}}
	lib.Propensities = append(lib.Propensities, npc.Propensity{Name: "hunger", Kind: npc.Aspect, HalfLife: 3 * time.Second})
	lib.Lines = []npc.LineSet{{Name: "bark", Lines: []npc.Line{{Text: "a"}, {Text: "b"}, {Text: "c", Once: true}, {Text: "d", When: tossesHeads}}}}
	return lib
}

func tossesHeads(me *npc.Me) bool { return me.Random() < 0.5 }

func farcePlan(random *rand.Rand, name string, earlier []npc.Plan) npc.Plan {
	p := npc.Plan{
		Name: name, Priority: random.IntN(4), Cleanup: farceCleanup(random),
		Interrupted: oneOf(random, []npc.Interruption{npc.Resume, npc.Resume, npc.Restart, npc.Drop, npc.Redo}),
	}
	if random.IntN(2) == 0 {
		p.Label = name
	}
	switch random.IntN(13) {
	case 12:
		p.OnAsk = farceBeliefs[0]
	case 0, 1:
		p.OnBelief = oneOf(random, farceBeliefs)
	case 2:
		p.OnForget = oneOf(random, farceBeliefs)
	case 3:
		p.OnFailure = oneOf(random, farceGoals)
	case 4:
		p.OnLevel = npc.Threshold{Propensity: "fear", Level: 0.3, Below: random.IntN(2) == 0}
	default:
		p.Goal = oneOf(random, farceGoals)
	}
	pattern := func() npc.Fact {
		return npc.NewFact(oneOf(random, farceBeliefs[:4]), oneOf(random, []npc.Value{bed, npc.Any(), npc.Var("x"), npc.TriggerArg(0)}))
	}
	held := npc.NewFact(oneOf(random, farceBeliefs[:4]), npc.Any())
	for _, add := range []func(){
		func() { p.Focus = true }, func() { p.Latest = true }, func() { p.Weight = 3 }, func() { p.Timeout = seconds(random, 8) },
		func() { p.Needs = []npc.Fact{pattern()} }, func() { p.Needs = append(p.Needs, pattern()) }, func() { p.Unless = []npc.Fact{pattern()} },
		func() { p.Effects = levels{"fear": 0.4, "joy": 0.3 - 0.6*random.Float64()} },
		func() { p.Cooldown = seconds(random, 9) }, func() { p.CooldownEach = seconds(random, 9) },
		func() { p.When = func(me *npc.Me) bool { return !me.Believes(held.Name, bed) } },
		func() { p.Once = random.IntN(4) == 0 },
		func() {
			if random.IntN(2) == 0 {
				p.Opportunity = held
				p.Utilities = desire.Utilities{"hunger": {oneOf(random, []desire.Level{desire.Medium, desire.High}): 0}}
			} else {
				p.Keep = func(me *npc.Me) bool { return !me.Believes(held.Name, cot) }
			}
		},
	} {
		if random.IntN(5) == 0 {
			add()
		}
	}
	for _, rival := range earlier {
		if p.Goal != "" && rival.Goal == p.Goal && random.IntN(6) == 0 {
			p.Overrides = append(p.Overrides, rival.Name)
		}
	}
	steps := []step{func(me *npc.Me) {
		me.Print(fmt.Sprint("begins ", p.When == nil || p.When(me)))
		me.Print("with " + npc.List(me.Args()...).String())
	}}
	for range 1 + random.IntN(5) {
		steps = append(steps, say("steps"), farceStep(random))
	}
	p.Run = npc.Steps(steps...)
	return p
}

func farceCleanup(random *rand.Rand) func(*npc.Me, npc.Ending) {
	change := oneOf(random, append(farceChanges(random), make([]step, 20)...))
	return func(me *npc.Me, _ npc.Ending) {
		me.Print("cleans up")
		if change != nil {
			change(me)
		}
	}
}

// farceChanges are steps that do not wait.
func farceChanges(random *rand.Rand) []step {
	goal, belief, value, other := oneOf(random, farceGoals), oneOf(random, farceBeliefs), oneOf(random, farceValues), oneOf(random, farceCast)
	takes := func(me *npc.Me) {
		if thing := me.Claim(value, gate); thing.Bool() {
			me.Print("claims " + thing.Text())
		}
	}
	return []step{
		believe(belief, value), forget(belief, npc.Any()), forget(belief, value), feel("fear", 0.5), feel("hunger", 1), takes, takes, takes,
		func(me *npc.Me) { me.Set(belief, value) }, func(me *npc.Me) { me.Post(goal, value) }, func(me *npc.Me) { me.Drop(goal) },
		func(me *npc.Me) { me.Reward(0.3) }, func(me *npc.Me) { me.FeelTowards("liking", other, -0.1) },
		func(me *npc.Me) { me.Tell(other, belief, value) }, func(me *npc.Me) { me.Request(other, goal) },
		func(me *npc.Me) {
			me.Unclaim(value)
			me.Print("unclaims " + value.Text())
		},
	}
}

func farceStep(random *rand.Rand) step {
	goal, other := oneOf(random, farceGoals), oneOf(random, farceCast)
	return oneOf(random, append(farceChanges(random),
		walk("on"), walk("on"), walk("on"), do("nod"), do("hum"), wait(seconds(random, 4)), wait(seconds(random, 4)), sleep(0), fail("no"),
		speak("bark"), achieve(goal), try(goal), try(goal), (*npc.Me).Release, func(me *npc.Me) { me.Insist(goal) }, func(me *npc.Me) { me.Delegate(other, goal) },
		func(me *npc.Me) { me.Ask(other, farceBeliefs[0], bed) }, func(me *npc.Me) { me.AskAll(other, farceBeliefs[0], npc.Any()) },
	))
}

// meddle does what a game might before a tick, and returns the tickets that it was given.
func meddle(s *stage, random *rand.Rand) (tickets []string) {
	for range random.IntN(5) {
		name := oneOf(random, farceCast)
		who, found := s.Find(name)
		if !found {
			choose := npc.Choice{Pick: oneOf(random, []npc.Pick{npc.Best, npc.Weighted}), IntentionsPerTick: random.IntN(4) / 3, Learning: float64(random.IntN(2)) / 3}
			who = spawn(s.t, s.World, npc.Character{
				Name: name, Choose: choose, Beliefs: []npc.Fact{npc.NewFact("plain", bed), npc.NewFact("other", cot)}, Desires: &desire.Preferences{Weights: levels{"hunger": 1}},
			})
		}
		goal, belief, value := oneOf(random, farceGoals), oneOf(random, farceBeliefs), oneOf(random, farceValues)
		answerOffers(who, random)
		switch roll := random.IntN(64); {
		case !who.Alive():
		case roll >= 60:
			who.SetPlayed(name != "Ada" && roll > 60)
		case roll == 0:
			who.Remove()
		case roll > 55:
			who.Feel("hunger", 1)
		case roll < 5:
			who.Drop(goal)
		case roll < 35:
			oneOf(random, []func(string, ...npc.Value){who.Perceive, who.Unperceive, who.Glimpse, who.Believe, who.Forget, who.Set})(belief, value)
		case roll < 45:
			who.Post(goal)
		default:
			tickets = append(tickets, fmt.Sprint(who.ID(), "#", who.Delegate(goal, value)))
		}
	}
	return tickets
}

// answerOffers leaves some open.
func answerOffers(who npc.NPC, random *rand.Rand) {
	for _, offer := range who.Offers() {
		if roll := random.IntN(8); roll == 0 {
			who.Decline(offer.ID)
		} else if roll < 5 {
			who.Choose(offer.ID, random.IntN(len(offer.Options)))
		}
	}
}
