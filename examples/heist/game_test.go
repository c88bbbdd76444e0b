package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// night is a game without a window, and the plans that were chosen in it.
type night struct {
	*game
	t    *testing.T
	told []string
}

func newNight(t *testing.T, seed uint64) *night {
	n := &night{game: newGame(seed), t: t}
	n.world.Listen(func(e npc.Event) {
		switch e.Kind {
		case npc.Faulted:
			t.Errorf("seed %d: %v", seed, e.Err)
		case npc.Said:
			n.told = append(n.told, fmt.Sprintf("%.1f %s says %q", e.Time.Seconds(), e.Name, e.Text))
		default:
			n.told = append(n.told, fmt.Sprintf("%.1f %s: %s", e.Time.Seconds(), e.Name, e.Plan))
		}
	}, npc.Faulted, npc.Said, npc.PlanChosen)
	return n
}

// until plays for at most so many seconds.
func (n *night) until(seconds float64, done func() bool) bool {
	for i := 0; i < int(seconds*60) && !done() && !n.isOver(); i++ {
		n.play(controls{})
	}
	return done()
}

func (n *night) wait(seconds float64) { n.until(seconds, func() bool { return false }) }

func (n *night) chose(who, plan string) func() bool {
	return func() bool {
		return slices.ContainsFunc(n.told, func(line string) bool { return strings.HasSuffix(line, " "+who+": "+plan) })
	}
}

func (n *night) expect(seconds float64, who, plan string) {
	n.t.Helper()
	if !n.until(seconds, n.chose(who, plan)) {
		n.t.Fatalf("%s did not %s:\n%s", who, plan, strings.Join(n.told, "\n"))
	}
}

// only leaves everyone else frozen.
func (n *night) only(names ...string) {
	for _, name := range people[1:] {
		if n.mind(name).Thaw(); !slices.Contains(names, name) {
			n.mind(name).Freeze()
		}
	}
}

func (n *night) visit(thing string) {
	n.sendTo(n.whereIs(thing))
	n.until(30, func() bool { return !n.errand.pending })
}

func (n *night) say(label string) {
	n.t.Helper()
	you := n.mind(thief)
	if n.visit(shopkeeper); !n.until(2, func() bool { return len(you.Offers()) > 0 }) {
		n.t.Fatalf("she does not talk:\n%s", strings.Join(n.told, "\n"))
	}
	offer := you.Offers()[0]
	if !you.Choose(offer.ID, slices.IndexFunc(offer.Options, func(o npc.Option) bool { return o.Label == label })) {
		n.t.Fatalf("%q is not among %+v", label, offer.Options)
	}
	n.wait(1.5)
}

func (n *night) saved() []byte {
	var data bytes.Buffer
	must(0, n.save(&data))
	return data.Bytes()
}

func loaded(t *testing.T, data []byte) *night {
	n := newNight(t, 0)
	must(0, n.load(bytes.NewReader(data)))
	return n
}

func (n *night) standBefore(guard string, distance float64) {
	b := n.crowd.Find(guard)
	n.thief.Put(point{X: b.Position().X + b.Heading().X*distance, Y: b.Position().Y + b.Heading().Y*distance})
}

func TestThePlansHaveNoFindings(t *testing.T) {
	if findings := scripting.CheckFS(must(fs.Sub(files, "plans")), &scripting.Options{Translatable: true}); len(findings) > 0 {
		t.Error(findings)
	}
}

func TestACustomerIsLeftAloneAndEveryGuardKeepsMoving(t *testing.T) {
	for seed := range uint64(3) {
		n := newNight(t, seed)
		n.thief.Put(n.place("customer"))
		n.wait(120)
		for _, guard := range guards {
			watches := slices.DeleteFunc(slices.Clone(n.told), func(line string) bool { return !strings.Contains(line, guard+": ") })
			if suspicion, _, _ := n.temper(guard); len(watches) < 10 || suspicion > 0 || n.isOver() {
				t.Errorf("seed %d: %q", seed, watches)
			}
		}
	}
}

func TestEachGuardChasesLosesAndSearchesInTheirOwnWay(t *testing.T) {
	for guard, plans := range map[string][2]string{
		"Bruno": {"puff along behind", "have a quick look"},
		"Vera":  {"give chase", "search high and low"},
		"Pip":   {"cry for help", "creep up and call out"},
	} {
		const nights = 10
		inCharacter := 0
		for seed := range uint64(nights) {
			n := newNight(t, seed)
			n.only(guard)
			n.crowd.Find(guard).Put(point{X: 440, Y: 128})
			n.until(9, func() bool {
				if !n.isHunted() {
					n.standBefore(guard, 30)
				}
				return n.isHunted()
			})
			n.expect(0.1, guard, "peer")
			n.thief.Put(n.place("urn 1"))
			n.thief.SetGhost(true)
			if !n.until(9, func() bool { _, searching, _ := n.temper(guard); return searching }) {
				t.Fatal(strings.Join(n.told, "\n"))
			}
			if n.chose(guard, plans[0])() && n.chose(guard, plans[1])() {
				inCharacter++
			}
			if n.wait(30); n.isHunted() || n.mind(guard).Doing().Goal != "patrol" {
				t.Errorf("%s is not back on the round:\n%s", guard, strings.Join(n.told, "\n"))
			}
		}
		if inCharacter < nights*6/10 {
			t.Errorf("%s was in character on %d nights of %d", guard, inCharacter, nights)
		}
	}
}

func TestAGuardWhoKnowsTellsTheOthers(t *testing.T) {
	n := newNight(t, 1)
	n.mind("Vera").Believe("wanted")
	n.expect(240, "Pip", "take the warning")
	if source := n.mind("Pip").Beliefs(); !slices.ContainsFunc(source, func(b npc.Belief) bool { return b.Name == "wanted" && slices.Contains(b.Tellers, "Vera") }) {
		t.Errorf("%+v", source)
	}
}

func TestAWhistleBringsAGuardThroughTheLockedDoor(t *testing.T) {
	n := newNight(t, 1)
	n.only("Pip")
	if n.visit(door); !n.grid.Shut(door) || !strings.Contains(n.remark, "locked") {
		t.Fatal(n.remark)
	}
	n.crowd.Find("Pip").Put(point{X: 350, Y: 150})
	n.play(controls{whistle: true})
	if !n.until(12, func() bool { return !n.grid.Shut(door) }) {
		t.Error(strings.Join(n.told, "\n"))
	}
}

func TestOdileRemembersBeingRobbed(t *testing.T) {
	n := newNight(t, 1)
	n.only(shopkeeper)
	n.visit(key)
	n.expect(5, shopkeeper, "catch them in the act")
	n.visit("urn 4")
	n.wait(300)
	n = loaded(t, n.saved())
	n.visit(shopkeeper)
	n.expect(1, shopkeeper, "refuse a thief")
	n.expect(9, shopkeeper, "know the thief again")
}

func TestOdileSuspectsWhoeverSentHerAwayUnlessTheyAreKind(t *testing.T) {
	for _, kind := range []bool{false, true} {
		n := newNight(t, 1)
		n.only(shopkeeper)
		n.say("Ask to see the clock")
		n.visit(key)
		n.visit("urn 4")
		if n.expect(20, shopkeeper, "miss the key"); kind {
			n.say("How dreadful!")
		}
		if n.wait(30); n.mind(shopkeeper).Believes("wanted") == kind {
			t.Errorf("kind %v:\n%s", kind, strings.Join(n.told, "\n"))
		}
	}
}

func TestOdileAccusesWhoeverIsStillByTheCushion(t *testing.T) {
	n := newNight(t, 1)
	n.only(shopkeeper)
	n.say("Ask to see the clock")
	n.visit(key)
	if !n.until(14, func() bool { return n.mind(shopkeeper).Believes("wanted") }) {
		t.Error(strings.Join(n.told, "\n"))
	}
}

func TestAGuardShutsADoorThatTheThiefLeftOpen(t *testing.T) {
	n := newNight(t, 1)
	n.only("Vera")
	n.use(key)
	n.use(door)
	if n.expect(120, "Vera", "shut the door"); !n.until(9, func() bool { return n.grid.Shut(door) }) {
		t.Error(strings.Join(n.told, "\n"))
	}
}

// A player who loads whenever they are caught, and tries again a little later.
func TestAPatientPlayerWinsOnAnyNight(t *testing.T) {
	retried := 0
	for seed := range uint64(12) {
		n := newNight(t, seed)
		for _, thing := range []string{key + "," + door + ",urn 1", "urn 2", ruby + ",urn 2", exit} {
			before, pause := n.saved(), 0.0
			for ; pause < 60; pause += 1.5 {
				n = loaded(t, before)
				if n.wait(pause); !n.has(key) {
					n.say("Ask to see the clock")
				}
				for stop := range strings.SplitSeq(thing, ",") {
					if stop == exit && n.grid.Shut(door) {
						n.visit(door)
					}
					n.visit(stop)
				}
				if n.escaped || thing != exit && n.isHidden() && n.until(40, n.isCalm) && !n.isOver() {
					break
				}
				retried++
			}
			if pause >= 60 {
				t.Fatalf("seed %d: there is no getting to the %s:\n%s", seed, thing, strings.Join(n.told, "\n"))
			}
		}
	}
	if retried < 6 {
		t.Errorf("a player who heeds no cone had to try again only %d times", retried)
	}
}

func TestRandomPlayMeetsNoFaultAndALoadChangesNothing(t *testing.T) {
	for seed := range uint64(12) {
		random, whole := rand.New(rand.NewPCG(seed, 1)), newNight(t, seed)
		whole.setDoor(seed%2 == 0)
		for range 25 {
			broken, things := loaded(t, whole.saved()), whole.things()
			broken.frames = whole.frames
			thing, c := things[random.IntN(len(things))], controls{run: random.IntN(3) == 0, whistle: random.IntN(6) == 0}
			for _, n := range []*night{whole, broken} {
				n.sendTo(n.whereIs(thing))
				for i := range 300 {
					if n.play(controls{run: c.run, whistle: c.whistle && i == 0}); i%100 == 0 {
						for _, offer := range n.mind(thief).Offers() {
							n.mind(thief).Choose(offer.ID, int(seed+offer.ID)%len(offer.Options))
						}
					}
				}
			}
			if whole.world.Digest() != broken.world.Digest() || whole.thief.Position() != broken.thief.Position() {
				t.Fatalf("seed %d: a load changed the night:\n%s", seed, strings.Join(broken.told, "\n"))
			}
			if whole.isOver() {
				break
			}
		}
	}
}
