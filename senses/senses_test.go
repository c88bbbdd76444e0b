package senses_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/senses"
)

const frame = time.Second / 60

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func pt(x, y float64) motion.Point { return motion.Point{X: x, Y: y} }

func library(source string) *scripting.Library {
	return must(scripting.Load(fstest.MapFS{"a.lua": {Data: []byte(source)}}, nil))
}

type level struct {
	world *npc.World
	crowd *nav.Crowd
	*senses.Senses
	log []string
}

func newLevel(lib npc.Source, grid *nav.Grid, cone senses.Cone) *level {
	l := &level{crowd: nav.NewCrowd(grid)}
	l.world = must(npc.NewWorld(lib, &npc.Options{Actions: l.crowd.Actions(l.crowd.Mover(3))}))
	l.Senses = senses.New(l.world, l.crowd, cone)
	l.world.Listen(func(e npc.Event) { l.log = append(l.log, e.Name+" "+strings.ReplaceAll(e.Text, "\t", " ")) }, npc.Printed)
	return l
}

func (l *level) spawn(name string, at motion.Point, goals ...npc.Fact) npc.NPC {
	l.crowd.Add(name, at)
	return must(l.world.Spawn(npc.Character{Name: name, Goals: goals}))
}

func (l *level) run(ticks int) {
	for range ticks {
		l.Update()
		l.world.Update(frame)
		l.crowd.Update(frame)
	}
}

func (l *level) want(t *testing.T, want ...string) {
	t.Helper()
	if l.run(5); !slices.Equal(l.log, want) {
		t.Errorf("got %q, want %q", l.log, want)
	}
	l.log = nil
}

// crossesTile clips a line to a tile, which is not how nav does it.
func crossesTile(a, b motion.Point, x, y int) bool {
	enter, leave := 0.0, 1.0
	for _, axis := range [][3]float64{{a.X, b.X, float64(x)}, {a.Y, b.Y, float64(y)}} {
		first, second := (axis[2]-axis[0])/(axis[1]-axis[0]), (axis[2]+1-axis[0])/(axis[1]-axis[0])
		enter, leave = max(enter, min(first, second)), min(leave, max(first, second))
	}
	return enter <= leave
}

// isInCone goes by angles, where a Cone goes by dot products.
func isInCone(cone senses.Cone, own *nav.Body, p motion.Point) bool {
	eye, heading := own.Position(), own.Heading()
	off := math.Abs(math.Remainder(math.Atan2(p.Y-eye.Y, p.X-eye.X)-math.Atan2(heading.Y, heading.X), 2*math.Pi)) * 180 / math.Pi
	return eye.DistanceTo(p) <= cone.Near || eye.DistanceTo(p) <= cone.Range && off <= cone.Angle/2
}

func TestConesAgreeWithLookingAtEveryoneAndEveryTile(t *testing.T) {
	const size = 24
	tally := map[[2]bool]int{}
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 1))
		var walls [size * size]bool
		for i := range walls {
			walls[i] = random.IntN(9) == 0
		}
		cone := senses.Cone{Range: 2 + random.Float64()*12, Angle: 10 + random.Float64()*350, Near: random.Float64() * 2}
		l := newLevel(&npc.Library{}, must(nav.NewGrid(size, size, nil, &nav.Options{Opaque: func(x, y int) bool { return walls[y*size+x] }})), cone)
		l.MostSeen = 99
		for round := range 3 {
			for i := range 40 {
				if round == 0 {
					l.spawn(fmt.Sprint(i), pt(0, 0))
				}
				l.crowd.Add(fmt.Sprint(i), pt(random.Float64()*size, random.Float64()*size)).Face(pt(random.Float64()*size, random.Float64()*size))
			}
			l.Update()
			l.world.Update(frame)
			for _, who := range l.world.NPCs() {
				for _, other := range l.crowd.Bodies() {
					own := l.crowd.Find(who.Name())
					inCone, walled := other != own && isInCone(cone, own, other.Position()), false
					for i := 0; inCone && i < len(walls); i++ {
						walled = walled || walls[i] && crossesTile(own.Position(), other.Position(), i%size, i/size)
					}
					if tally[[2]bool{inCone, walled}]++; who.Believes("sees", npc.Text(other.Name())) != (inCone && !walled) {
						t.Fatalf("seed %d: from %v, %v is in the cone: %v, and behind a wall: %v", seed, own.Position(), other.Position(), inCone, walled)
					}
				}
			}
		}
	}
	if seen, hidden := tally[[2]bool{true, false}], tally[[2]bool{true, true}]; seen < 1000 || hidden < 1000 {
		t.Errorf("only %d were seen, and %d hidden", seen, hidden)
	}
}

const reporter = `
for _, name in ipairs { "sees", "lost_sight", "bang", "music" } do
  plan(name) { on_belief = name, run = function(me, ...) print(name, ...) end }
end
plan "quiet" { on_forget = "music", run = function() print("quiet") end }`

// corridor has a wall across it at x = 10.
func corridor() *nav.Grid {
	return must(nav.NewGrid(20, 9, func(x, _ int) bool { return x == 10 }, nil))
}

func TestAPerceptComesOnlyWhenSomethingChanges(t *testing.T) {
	l := newLevel(library(reporter), corridor(), senses.Cone{Range: 5, Angle: 90})
	ada, player := l.spawn("Ada", pt(5, 1)), l.crowd.Add("player", pt(5, 8))
	l.want(t)
	player.Put(pt(5, 4))
	l.want(t, "Ada sees player")
	if player.Put(pt(6, 4)); !l.world.Idle() {
		t.Error("she is woken though nothing has changed")
	}
	l.want(t)

	var save bytes.Buffer
	must(0, l.world.Save(&save))
	must(0, l.Save(&save))
	player.SetGhost(true)
	l.want(t, "Ada lost_sight player 6 4")
	must(l.world.Load(&save))
	must(0, l.Load(&save))
	player.SetGhost(false)
	l.want(t)

	ada.Freeze()
	l.crowd.Remove("player")
	l.want(t)
	ada.Thaw()
	l.want(t, "Ada lost_sight player 6 4")

	l.Notices, l.MostSeen = func(_ npc.NPC, other *nav.Body) bool { return other.Name() != "mouse" }, 1
	l.crowd.Add("mouse", pt(5, 2))
	l.crowd.Add("far", pt(5, 5))
	l.want(t, "Ada sees far")
	l.crowd.Add("near", pt(5, 3))
	l.want(t)
	l.crowd.Remove("Ada")
	if l.want(t); ada.Believes("sees", npc.Any()) {
		t.Error("she sees without a body")
	}
}

func TestASoundCarriesLessFarThroughAWall(t *testing.T) {
	l := newLevel(library(reporter), corridor(), senses.Cone{})
	for name, x := range map[string]float64{"near": 2, "far": 0.5, "next door": 11.5, "far next door": 13} {
		l.spawn(name, pt(x, 4))
	}
	sound := senses.Sound{Radius: 7, ThroughWalls: 0.6}
	l.Noise(pt(8, 4), sound, "bang", npc.Text("vase"))
	l.run(1)
	slices.Sort(l.log)
	l.want(t, "near bang 8 4 vase", "next door bang 8 4 vase")
	for range 9 {
		l.Carry(pt(18, 4), senses.Sound{Radius: 6}, "music")
		l.run(1)
	}
	l.want(t, "far next door music", "far next door quiet")
}

func TestAnOutlineStopsAtWalls(t *testing.T) {
	cone, eye := senses.Cone{Range: 4, Angle: 120}, pt(7, 4.5)
	outline := cone.Outline(eye, pt(2, 0), corridor())
	for _, p := range outline[1:] {
		if atWall, atRange := math.Abs(p.X-10) < 0.02, math.Abs(eye.DistanceTo(p)-4) < 1e-9; p.X > 10 || !atWall && !atRange {
			t.Fatalf("it reaches %v", p)
		}
	}
	if first := outline[1]; outline[0] != eye || first.DistanceTo(pt(9, 4.5-math.Sqrt(12))) > 1e-9 {
		t.Errorf("it begins %v", outline[:2])
	}
}

func TestTwoGamesRunInTwoGoroutines(t *testing.T) {
	lib := library(`plan "roam" { goal = "roam", run = function(me) pcall(me.go_to, me, me:random(1, 15), me:random(1, 15)) me:wait(0.1) me:post("roam") end }` + reporter)
	m := must(maps.LoadFS(fstest.MapFS{"m.tmx": {Data: []byte(`<map width="16" height="16" tilewidth="1" tileheight="1"><objectgroup>
		<object type="wall" x="3" y="3" width="6" height="3" rotation="20"><ellipse/></object>
		<object type="wall" x="9" y="8"><polygon points="0,0 4,0 4,5 2,1 0,5"/></object>
		<object type="door" x="1" y="10" width="5" height="0.5"/></objectgroup></map>`)}}, "m.tmx"))
	var games sync.WaitGroup
	var stories [2]string
	for i := range stories {
		games.Go(func() {
			grid := must(nav.FromMap(m, nil))
			l := newLevel(lib, grid, senses.Cone{Range: 6, Angle: 90})
			for n := range 12 {
				l.spawn(fmt.Sprint(n), pt(14, 1), npc.Fact{Name: "roam"})
			}
			for lap := range 10 {
				grid.SetShut("door", lap%2 == 0)
				l.Noise(pt(8, 8), senses.Sound{Radius: 5}, "bang")
				l.run(60)
			}
			stories[i] = strings.Join(l.log, "\n")
		})
	}
	if games.Wait(); stories[0] != stories[1] || strings.Count(stories[0], "lost_sight") < 20 {
		t.Errorf("they told\n%s\nand\n%s", stories[0], stories[1])
	}
}

func TestWhatWasSeenOnAnotherLevelIsForgottenUnasked(t *testing.T) {
	from, to := newLevel(library(reporter), corridor(), senses.Cone{Range: 5}), newLevel(library(reporter), corridor(), senses.Cone{Range: 5})
	ada := from.spawn("Ada", pt(2, 2))
	from.crowd.Add("rat", pt(2, 4))
	from.want(t, "Ada sees rat")
	var mind bytes.Buffer
	must(0, ada.Depart(&mind))
	if _, _, err := to.world.Admit(&mind, nil); err != nil {
		t.Fatal(err)
	}
	to.crowd.Add("Ada", pt(2, 2))
	to.want(t)
	to.crowd.Add("rat", pt(2, 4))
	to.want(t, "Ada sees rat")
}
