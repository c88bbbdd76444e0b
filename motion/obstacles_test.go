package motion_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// yard is a game whose only rule is how a step goes.
type yard func(from, goal motion.Point, distance float64) motion.Point

func (yard) Position(who npc.NPC) (motion.Point, bool) { return *who.Entity().(*motion.Point), true }

func (step yard) Step(who npc.NPC, goal motion.Point, distance float64) error {
	at := who.Entity().(*motion.Point)
	*at = step(*at, goal, distance)
	return nil
}

var lawn = yard(motion.Point.Towards)

// errand runs Ada's statements from 0, 0 at sixty frames a second, for up to five minutes.
func errand(t *testing.T, m motion.Mover, statements string, each func(seconds float64)) (printed string, at motion.Point, frames int) {
	t.Helper()
	source := fmt.Sprintf(`plan "a" { goal = "go", run = function(me) print(pcall(function() %s end)) end }`, statements)
	lib, err := scripting.Load(fstest.MapFS{"plans.lua": {Data: []byte(source)}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	world, err := npc.NewWorld(lib, &npc.Options{Actions: map[string]npc.Action{"go_to": m.WalkTo(), "follow": m.Follow(), "flee": m.Flee()}})
	if err == nil {
		_, err = world.Spawn(npc.Character{Name: "Ada", Entity: &at, Goals: []npc.Fact{{Name: "go"}}})
	}
	if err != nil {
		t.Fatal(err)
	}
	world.Listen(func(e npc.Event) { printed += e.Text }, npc.Printed, npc.Faulted)
	for frames = -1; printed == "" && frames < 5*60*60; frames++ {
		if world.Update(time.Second / 60); each != nil {
			each(world.Now().Seconds())
		}
	}
	return printed, at, frames
}

func TestAWalkEndsAtItsGoalAndTakesItsOwnTime(t *testing.T) {
	for _, c := range []struct {
		call   string
		own    float64
		frames int
	}{
		{`me:go_to(100, 0)`, 0, 20},
		{`me:go_to(100, 0)`, 100, 60},
		{`me:go_to(100, 0)`, 7000, 1},
		{`me:go_to(100, 0)`, math.NaN(), 20},
		{`me:go_to(100, 0, { speed = 10 })`, 100, 600},
		{`me:go_to(100, 0, { pace = 2 })`, 100, 30},
		{`me:go_to(100, 0, { pace = 0.5 })`, 0, 40},
	} {
		m := motion.Mover{Space: lawn, Speed: 300, SpeedOf: func(npc.NPC) float64 { return c.own }}
		if printed, at, frames := errand(t, m, c.call, nil); printed != "true" || at != (motion.Point{X: 100}) || frames != c.frames {
			t.Errorf("%s at %v: %q, at %v after %d frames", c.call, c.own, printed, at, frames)
		}
	}
	for call, want := range map[string]string{
		`me:go_to(1, 0, { speed = 0 })`: "above 0", `me:go_to(1, 0, { pace = "fast" })`: "above 0", `me:go_to(1, 0, { sped = 3 })`: `did you mean "speed"`,
	} {
		if printed, _, _ := errand(t, motion.Mover{Space: lawn, Speed: 1}, call, nil); !strings.Contains(printed, want) {
			t.Errorf("%s: %q", call, printed)
		}
	}
}

// crate stops all at x = 50, and lets them slide along it.
func crate(from, goal motion.Point, distance float64) motion.Point {
	to := from.Towards(goal, distance)
	return motion.Point{X: min(to.X, 50), Y: to.Y}
}

// detour leads a long way from the goal, and back along the other side of a thin wall at x = 5.
func detour(from, goal motion.Point, distance float64) motion.Point {
	switch {
	case from.X > 5:
		return from.Towards(goal, distance)
	case from.Y < 3000:
		return motion.Point{X: from.X, Y: from.Y + distance}
	}
	return motion.Point{X: 6, Y: from.Y}
}

func TestAWalkThatGetsNowhereFailsAndOneThatGetsSomewhereDoesNot(t *testing.T) {
	bounce := func(from, goal motion.Point, distance float64) motion.Point {
		if from.X > 50 {
			return motion.Point{X: from.X - 2*distance, Y: from.Y}
		}
		return from.Towards(goal, distance)
	}
	mud := func(from, goal motion.Point, distance float64) motion.Point { return from.Towards(goal, distance/60) }
	whole := func(from, goal motion.Point, distance float64) motion.Point {
		to := from.Towards(goal, distance)
		return motion.Point{X: math.Round(to.X), Y: math.Round(to.Y)}
	}
	const stuck = "false\tAda is stuck"
	for name, c := range map[string]struct {
		space      yard
		call, want string
	}{
		"sliding":          {crate, `me:go_to(100, 30)`, stuck},
		"sliding, to them": {crate, `me:go_to("player")`, stuck},
		"bouncing":         {bounce, `me:go_to(100, 0)`, stuck},
		"a detour":         {detour, `me:go_to(10, 0)`, "true"},
		"a detour to them": {detour, `me:go_to("player")`, "true"},
		"mud":              {mud, `me:go_to(100, 0)`, "true"},
		"whole numbers":    {whole, `me:go_to(20.4, 0)`, "true"},
		"fleeing":          {crate, `me:go_to(20, 0) me:flee("dog", 200)`, "true"},
	} {
		reported := 0
		m := motion.Mover{Space: c.space, Speed: 60, Reach: 2, Stuck: func(npc.NPC) { reported++ }, Target: func(name string) (motion.Point, bool) {
			return map[string]motion.Point{"player": {X: 100, Y: 30}}[name], true
		}}
		printed, at, frames := errand(t, m, c.call, nil)
		if printed != c.want || c.want == stuck && (frames > 30*60 || reported != 1) {
			t.Errorf("%s: %q at %v after %d frames", name, printed, at, frames)
		}
	}
}

func TestAWalkToSomeoneDoesNotEndBeyondAWall(t *testing.T) {
	m := motion.Mover{
		Space: yard(detour), Speed: 600, Reach: 20, Target: func(string) (motion.Point, bool) { return motion.Point{X: 10}, true },
		Clear: func(a, b motion.Point) bool { return a.X > 5 == (b.X > 5) },
	}
	for _, call := range []string{`me:go_to("player")`, `me:follow("player", "20s")`} {
		if printed, at, _ := errand(t, m, call, nil); printed != "true" || at.X <= 5 || at.Y > 20 {
			t.Errorf("%s: %q at %v", call, printed, at)
		}
	}
}

func TestATargetThatIsNoNPCIsFollowedAndFled(t *testing.T) {
	for call, c := range map[string]struct {
		want        string
		least, most float64
	}{
		`me:go_to("player")`:                         {"true", 0, 2},
		`me:go_to("player", { speed = 5 })`:          {"false\tcould not catch up with player", 30, 99},
		`me:follow("player", "9s")`:                  {"true", 0, 3},
		`me:follow("player", "4s", { pace = 0.25 })`: {"true", 20, 30},
		`me:follow("player", { pace = 2 })`:          {"false\tnobody is called \"player\"", 0, 3},
		`me:flee("player", 100)`:                     {"true", 100, 101},
		`me:go_to("nobody", { pace = 2 })`:           {"false\tnobody and nowhere is called \"nobody\"", 0, 99},
	} {
		player, here := motion.Point{X: 30}, true
		m := motion.Mover{Space: lawn, Speed: 30, Reach: 2, Target: func(name string) (motion.Point, bool) { return player, name == "player" && here }}
		printed, at, _ := errand(t, m, call, func(seconds float64) { player.Y, here = 10*seconds, seconds < 20 })
		if gap := at.DistanceTo(player); printed != c.want || gap < c.least || gap > c.most {
			t.Errorf("%s: %q, and ended %.1f apart", call, printed, gap)
		}
	}
}
