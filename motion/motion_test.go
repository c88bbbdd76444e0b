package motion_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// field is a game whose entities are points, with a cliff at x = 100.
type field struct{}

func (field) Position(who npc.NPC) (motion.Point, bool) { return *who.Entity().(*motion.Point), true }

func (field) Step(who npc.NPC, goal motion.Point, distance float64) error {
	if goal.X > 100 {
		return errors.New("the cliff is in the way")
	}
	at := who.Entity().(*motion.Point)
	*at = at.Towards(goal, distance)
	return nil
}

// play runs Ada's and Bob's statements for a minute. They start at x = 90 and x = 87.
func play(ada, bob string, each func(*npc.World)) (printed string, where [2]*motion.Point) {
	source := fmt.Sprintf(`plan "a" { goal = "Ada", run = function(me) print(pcall(function() %s end)) end }
		plan "b" { goal = "Bob", run = function(me) %s end }`, ada, bob)
	lib, err := scripting.Load(fstest.MapFS{"plans.lua": {Data: []byte(source)}}, nil)
	if err != nil {
		log.Fatal(err)
	}
	m := motion.Mover{Space: field{}, Speed: 2}
	world, err := npc.NewWorld(lib, &npc.Options{Actions: map[string]npc.Action{
		"go_to": m.WalkTo(), "follow": m.Follow(), "flee": m.Flee(), "nearby": m.Nearby(),
	}})
	where = [2]*motion.Point{{X: 90}, {X: 87}}
	for i := 0; i < 2 && err == nil; i++ {
		name := []string{"Ada", "Bob"}[i]
		_, err = world.Spawn(npc.Character{Name: name, Entity: where[i], Goals: []npc.Fact{npc.NewFact(name)}})
	}
	if err != nil {
		log.Fatal(err)
	}
	world.Listen(func(e npc.Event) { printed += e.Text }, npc.Printed, npc.Faulted)
	for world.Now() < time.Minute {
		world.Update(time.Second / 10)
		each(world)
	}
	return printed, where
}

func TestTheActions(t *testing.T) {
	for _, c := range []struct {
		ada, bob, want string
		least, most    float64 // between the two at the end
	}{
		{`me:go_to(87, 4) return math.floor(me:now())`, ``, "true\t2", 3.9, 4.1},
		{`me:go_to("Bob")`, `me:go_to(80, 0)`, "true", 0, 1},
		{`me:go_to("Bob")`, `me:go_to(-500, 0)`, "false\tcould not catch up with Bob", 10, 200},
		{`me:go_to(200, 0)`, ``, "false\tthe cliff is in the way", 3, 3},
		{`me:go_to(0 / 0, 0)`, ``, "x and y must be finite", 3, 3},
		{`me:go_to("Cy")`, ``, "false\tnobody and nowhere is called \"Cy\"", 3, 3},
		{`me:follow("Bob", "50s") return math.floor(me:now())`, `me:go_to(80, 10) me:wait(9) me:go_to(70, 0)`, "true\t50", 0.5, 1},
		{`me:follow("Bob", "soon")`, ``, "is not a duration", 3, 3},
		{`me:flee("Bob", 30)`, ``, "true", 30, 31}, // she must turn aside from the cliff
		{`me:flee("Bob")`, ``, "and a distance above 0", 3, 3},
		{`me:flee("Ada", 5)`, ``, "another's name", 3, 3},
		{`me:go_to("3", "4")`, ``, "a name, or x and y", 3, 3},
		{`return #me:nearby(2.9), me:nearby(3)[1]`, ``, "true\t0\tBob", 3, 3},
	} {
		printed, where := play(c.ada, c.bob, func(*npc.World) {})
		if gap := where[0].DistanceTo(*where[1]); !strings.Contains(printed, c.want) || gap < c.least || gap > c.most {
			t.Errorf("%s: printed %q, and ended %.2f apart", c.ada, printed, gap)
		}
	}
}

func TestRemovingTheTargetFailsTheAction(t *testing.T) {
	for _, call := range []string{`me:go_to("Bob")`, `me:follow("Bob")`, `me:flee("Bob", 9)`} {
		printed, _ := play(call, ``, func(world *npc.World) {
			if bob, _ := world.Find("Bob"); world.Now() == time.Second/2 {
				bob.Remove()
			}
		})
		if printed != "false\tnobody is called \"Bob\"" {
			t.Errorf("%s: %q", call, printed)
		}
	}
}

func TestAMoverThatCouldNeverMoveAnyoneIsReported(t *testing.T) {
	for _, m := range []motion.Mover{{Speed: 1}, {Space: field{}}, {Space: field{}, Speed: -1}, {Space: field{}, Speed: math.NaN()}} {
		walk := npc.Steps(func(me *npc.Me) { me.Do("go_to", npc.Number(3), npc.Number(0)) })
		world, err := npc.NewWorld(&npc.Library{Plans: []npc.Plan{{Name: "walk", Goal: "walk", Run: walk}}},
			&npc.Options{Actions: map[string]npc.Action{"go_to": m.WalkTo()}})
		if err == nil {
			_, err = world.Spawn(npc.Character{Name: "Ada", Entity: &motion.Point{}, Goals: []npc.Fact{{Name: "walk"}}})
		}
		if err != nil {
			t.Fatal(err)
		}
		world.Listen(func(npc.Event) {}, npc.Faulted)
		world.Update(time.Second)
		if got := fmt.Sprint(world.Errors()); !strings.Contains(got, "needs a Space, and a finite Speed") {
			t.Errorf("%+v gave %s", m, got)
		}
	}
}
