package tests

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

const whodunit = "../examples/whodunit"

// theft is who is who in one seed of the example.
type theft struct {
	thief, witness, scapegoat string
	liked                     bool // the thief is, on the whole
}

func readTheft(cast []npc.Character) (it theft) {
	for _, who := range cast {
		for _, secret := range who.Beliefs {
			if secret.Name == "framing" {
				it.thief, it.scapegoat = who.Name, secret.Args[0].Text()
			} else {
				it.witness = who.Name
			}
		}
	}
	liking := 0.0
	for _, who := range cast {
		liking += who.Relations["liking"][it.thief]
	}
	it.liked = liking > 0
	return it
}

func TestALikedLiarConvincesMoreAndEveryRumourTracesToItsOrigin(t *testing.T) {
	lib, err := scripting.LoadPath(whodunit, nil)
	e2e.Check(t, err)
	liars, convinced, relayed := map[bool]float64{}, map[bool]float64{}, 0
	for seed := range uint64(100) {
		before, err := rehearse.NewWorld(lib, seed)
		e2e.Check(t, err)
		rehearse.Run(before, time.Duration(20+seed)*time.Second) // while the tales are going round
		var saved bytes.Buffer
		e2e.Check(t, before.Save(&saved))
		world, err := npc.NewWorld(lib, &npc.Options{Seed: seed})
		e2e.Check(t, err)
		_, err = world.Load(&saved)
		e2e.Check(t, err)
		for world.Now() < 10*time.Minute {
			world.Update(time.Second)
		}
		it := readTheft(world.Cast())
		liars[it.liked]++
		for blamed, origin := range map[string]string{it.scapegoat: it.thief, it.thief: it.witness} {
			trails := map[string][]string{} // which must be each teller's own, with the teller before it
			for _, held := range world.Spread("thief", npc.Text(blamed)) {
				b, name := held.Belief, held.NPC.Name()
				if name == origin {
					continue
				}
				if trails[name] = b.Trail; b.Origin != origin || b.Hops != len(b.Trail) || b.Trail[b.Hops-1] != origin || !slices.Equal(b.Trail[1:], trails[b.Trail[0]]) {
					t.Errorf("seed %d: %s has %#v, which %s began", seed, name, b, origin)
				}
				if relayed += b.Hops - 1; origin == it.thief {
					convinced[it.liked]++
				}
			}
		}
	}
	liked, disliked := convinced[true]/liars[true], convinced[false]/liars[false]
	t.Logf("%v liked liars convince %.2f each, and %v disliked ones %.2f; tales were passed on %d times", liars[true], liked, liars[false], disliked, relayed)
	if !(liked >= 2*disliked) || disliked == 0 || relayed < 50 {
		t.Fail()
	}
}

func TestTheInspectorCanBePlayedToEitherEnd(t *testing.T) {
	endings := map[bool]int{}
	for accused := range 6 {
		input := "1\n1\n1\n1\n" + string(rune('1'+accused)) + "\n"
		r := e2e.Type(t, ".", input, "townsfolk", "run", "-play", "Inspector", "-seed", "3", whodunit)
		e2e.WantAll(t, r.Out, "  6. Question the Nanny\n", "  3. Question the Nanny\n", "invention.")
		endings[strings.Contains(r.Out, "The ladle is under the mattress.")]++
	}
	if r := e2e.Run(t, ".", "townsfolk", "check", "-speech", whodunit); endings[true] != 1 || r.Err != "" {
		t.Errorf("%d of six accusations find the ladle; check says %s", endings[true], r.Err)
	}
}
