package nav_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

const frame = time.Second / 60

// twoRooms has a near door, and a far gap.
func twoRooms() *nav.Grid {
	g := gridOf(
		"....#....",
		".........",
		"....#....",
		"....#....",
		"....#....",
		"....#....",
		".........")
	must(0, g.AddDoor("near", 4, 1))
	return g
}

// stepUntilThere returns how far a body went, and fails if it entered a wall.
func stepUntilThere(t *testing.T, c *nav.Crowd, b *nav.Body, goal motion.Point, each func()) (walked float64, err error) {
	t.Helper()
	for b.Position() != goal && err == nil && walked < 99 {
		before := b.Position()
		err = b.Step(goal, 0.05)
		if c.Update(frame); !c.Grid().Fits(b.Position()) && c.Grid().Fits(before) {
			t.Fatalf("it walked into a wall at %v", b.Position())
		}
		walked += before.DistanceTo(b.Position())
		each()
	}
	return walked, err
}

func TestAWalkerHeedsDoorsAsTheyOpenAndShut(t *testing.T) {
	from, to, opened := middle(1, 1), middle(7, 1), false
	for name, c := range map[string]struct {
		shutAt      func(x, y float64) bool
		least, most float64
	}{
		"open":              {func(float64, float64) bool { return false }, 5.99, 6.01},
		"shut":              {func(float64, float64) bool { return true }, 12, 13},
		"shut in their way": {func(x, y float64) bool { return x > 3 || y > 1.6 }, 12.5, 14},
		"shut on them":      {func(x, _ float64) bool { return x > 4.6 }, 5.99, 6.1},
		"opened for them":   {func(_, y float64) bool { opened = opened || y > 2.5; return !opened }, 6.5, 8},
	} {
		crowd := nav.NewCrowd(twoRooms())
		body := crowd.Add("Ada", from)
		heed := func() { crowd.Grid().SetShut("near", c.shutAt(body.Position().X, body.Position().Y)) }
		heed()
		if walked, err := stepUntilThere(t, crowd, body, to, heed); err != nil || walked < c.least || walked > c.most {
			t.Errorf("%s: walked %.2f, %v", name, walked, err)
		}
	}
	g := twoRooms()
	must(0, g.AddDoor("near", 4, 6))
	if !g.SetShut("near", true) || g.SetShut("far", true) || !g.Shut("near") || g.Connected(from, to) || g.Sees(from, to) || g.AddDoor("far", 9, 0) == nil {
		t.Error("two doors of one name did not shut together")
	}
}

func TestTwoStreamsPassThroughOneGapAndNobodyEndsOnAnother(t *testing.T) {
	crowd := nav.NewCrowd(twoRooms())
	goals := map[*nav.Body]motion.Point{}
	for i := range 16 {
		x := 2 + 5*float64(i%2)
		goals[crowd.Add(fmt.Sprint(i), pt(x, 3))] = pt(9-x, 3)
	}
	for range 600 {
		for _, b := range crowd.Bodies() {
			if goal, walks := goals[b]; walks && (b.Step(goal, 0.05) != nil || b.Position() == goal) {
				delete(goals, b)
			}
		}
		crowd.Update(frame)
	}
	for i, b := range crowd.Bodies() {
		if near := crowd.Near(b.Position(), 0.4); len(near) != 1 || b.Position().X > 4 != (i%2 == 0) || !crowd.Grid().Fits(b.Position()) {
			t.Errorf("%s is at %v, among %d", b.Name(), b.Position(), len(near))
		}
	}
}

func TestAPushSlidesAlongWallsAndNeverThroughThem(t *testing.T) {
	crowd := nav.NewCrowd(must(nav.FromMap(mapOf(objects(`<object type="wall" x="0" y="0"><polyline points="0,100 128,36"/></object>`)), nil)))
	player := crowd.Add("player", pt(20, 20))
	for range 300 {
		player.Push(0, 1)
	}
	if at := player.Position(); at.X > 5 || at.Y < 85 {
		t.Errorf("pushed down a slope, it came to %v", at)
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		player.Push(random.NormFloat64()*40, random.NormFloat64()*40)
		player.Push(math.NaN(), 0)
		if at := player.Position(); !crowd.Grid().Fits(at) || at.Y > 100-at.X/2 {
			t.Fatalf("it came to %v", at)
		}
	}
}

func TestAHeadingTurnsNoFasterThanTheCrowdAllows(t *testing.T) {
	crowd := nav.NewCrowd(twoRooms())
	crowd.TurnSpeed = 90
	body := crowd.Add("Ada", pt(2, 2))
	body.Face(pt(9, 2))
	for _, want := range []motion.Point{pt(math.Sqrt2/2, math.Sqrt2/2), pt(1, 0), pt(1, 0)} {
		if crowd.Update(time.Second / 2); body.Heading().DistanceTo(want) > 1e-9 {
			t.Errorf("the heading is %v, want %v", body.Heading(), want)
		}
	}
}

func TestNearFindsExactlyThoseWhoAreNear(t *testing.T) {
	crowd, random := nav.NewCrowd(must(nav.NewGrid(20, 15, nil, &nav.Options{TileSize: 3}))), rand.New(rand.NewPCG(1, 1))
	anywhere := func() motion.Point { return pt(random.Float64()*80-10, random.Float64()*60-10) }
	for range 2000 {
		crowd.Add(fmt.Sprint(random.IntN(80)), anywhere()).SetGhost(random.IntN(9) == 0)
		crowd.Remove(fmt.Sprint(random.IntN(300)))
		p, radius, want := anywhere(), random.Float64()*30, 0
		for _, b := range crowd.Bodies() {
			if !b.Ghost() && b.Position().DistanceTo(p) <= radius {
				want++
			}
		}
		if got := crowd.Near(p, radius); len(got) != want || want > 1 && got[0].Distance > got[want-1].Distance {
			t.Fatalf("found %d within %v of %v, want %d", len(got), radius, p, want)
		}
	}
}

func TestALoadedCrowdGoesOnTheSame(t *testing.T) {
	whole, broken := nav.NewCrowd(twoRooms()), nav.NewCrowd(twoRooms())
	save := func(c *nav.Crowd) []byte {
		var data bytes.Buffer
		must(0, c.Save(&data))
		return data.Bytes()
	}
	for tick := range uint64(600) {
		for _, c := range []*nav.Crowd{whole, broken} {
			c.TurnSpeed = 200
			c.Grid().SetShut("near", tick/70%2 == 1)
			for i := range uint64(8) {
				errand := rand.New(rand.NewPCG(i, (tick+i*31)/150))
				if b := c.Find(fmt.Sprint(i)); b == nil {
					c.Add(fmt.Sprint(i), pt(1, 1))
				} else if errand.IntN(4) > 0 {
					_ = b.Step(pt(errand.Float64()*9, errand.Float64()*7), 0.06) // some goals are in walls
				}
			}
			c.Update(frame)
		}
		data := save(broken)
		if tick%2 == 0 {
			broken = nav.NewCrowd(twoRooms())
		}
		if must(0, broken.Load(bytes.NewReader(data))); !bytes.Equal(save(broken), save(whole)) {
			t.Fatalf("they differ at tick %d", tick)
		}
	}
	data, kept := save(whole), whole.Find("3")
	kept.Put(pt(1, 1))
	if err := whole.Load(bytes.NewReader(data[:len(data)-1])); !errors.Is(err, npc.ErrCutSave) || kept.Position() != pt(1, 1) {
		t.Error(err)
	}
	if must(0, whole.Load(bytes.NewReader(data))); whole.Find("3") != kept || kept.Position() == pt(1, 1) {
		t.Error("a load left a body behind")
	}
}

func TestPlansWalkToPlacesAndBodiesByName(t *testing.T) {
	level := mapOf(objects(`<object name="well" x="100" y="20"><point/></object><object type="wall" x="60" y="0"><polyline points="0,0 0,90"/></object>`))
	for statements, want := range map[string]string{
		`me:go_to("well") return me:where()`:                       "true\t100\t20",
		`me:go_to("player") return (me:where()) > 60`:              "true\ttrue",
		`me:go_to(50, 60) return math.floor(me:now())`:             "true\t2", // at her own speed
		`me:face("well") return me:where("player")`:                "true\t66\t20",
		`return #me:nearby(99)`:                                    "true\t0",
		`me:go_to("wel")`:                                          `nobody and nowhere is called "wel" (did you mean "well"?)`,
		`me:face("wel")`:                                           `did you mean "well"`,
		`me:go_to(60, 20)`:                                         "there is no way there: a body does not fit at 60, 20",
		`me:flee("player", 60) return select(2, me:where()) >= 20`: "true\ttrue",
	} {
		lib := must(scripting.Load(fstest.MapFS{"a.lua": {Data: fmt.Appendf(nil, `plan "p" { goal = "go", run = function(me) print(pcall(function() %s end)) end }`, statements)}}, nil))
		crowd := nav.NewCrowd(must(nav.FromMap(level, nil)))
		world, printed := must(npc.NewWorld(lib, &npc.Options{Actions: crowd.Actions(crowd.Mover(60))})), ""
		world.Listen(func(e npc.Event) { printed += e.Text }, npc.Printed)
		must(world.Spawn(npc.Character{Name: "Ada", Goals: []npc.Fact{{Name: "go"}}}))
		crowd.Add("Ada", pt(54, 20)).Speed = 20
		crowd.Add("player", pt(66, 20))
		for printed == "" && world.Now() < time.Minute {
			world.Update(frame)
			crowd.Update(frame)
		}
		if !strings.Contains(printed, want) {
			t.Errorf("%s: %q", statements, printed)
		}
	}
}

func TestADoorCanBeCutInAWallAndWhoeverItShutsOnStepsOut(t *testing.T) {
	g := gridOf(
		"..#..",
		"..#..")
	must(0, g.AddDoor("gate", 2, 1))
	crowd := nav.NewCrowd(g)
	idler, lamp := crowd.Add("idler", pt(2.6, 1.5)), crowd.Add("lamp", middle(2, 0))
	if at, _ := g.Place("gate"); !g.Connected(middle(0, 0), middle(4, 0)) || !g.Sees(middle(0, 1), middle(4, 1)) || at != middle(2, 1) {
		t.Fatal("the door is not open, or is at", at)
	}
	g.SetShut("gate", true)
	for range 20 {
		crowd.Update(frame)
	}
	if !g.Fits(idler.Position()) || idler.Position().X < 3 || lamp.Position() != middle(2, 0) {
		t.Errorf("the idler is at %v, and the lamp on the wall at %v", idler.Position(), lamp.Position())
	}
}
