package routes

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/motion"
)

func gridOf(rows []string) *Grid {
	return NewGrid(len(rows[0]), len(rows), func(c image.Point) bool { return rows[c.Y][c.X] != '.' })
}

func readLines(t *testing.T, path string) []string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
}

func checkSteps(t *testing.T, g *Grid, route []image.Point) {
	t.Helper()
	for i := 1; i < len(route); i++ {
		a, b := route[i-1], route[i]
		if a.Add(direction(a, b)) != b || !g.Open(b) || !g.Open(image.Pt(a.X, b.Y)) || !g.Open(image.Pt(b.X, a.Y)) {
			t.Fatalf("the step from %v to %v is not allowed", a, b)
		}
	}
}

func TestRoutesAreAsShortAsTheMovingAIBenchmarks(t *testing.T) {
	dir, problems := testenv.Data(t, "movingai"), 0
	for _, name := range []string{"arena", "lak304d", "Berlin_0_256"} {
		g := gridOf(readLines(t, filepath.Join(dir, name+".map"))[4:])
		finder := NewFinder(g)
		for _, line := range readLines(t, filepath.Join(dir, name+".map.scen"))[1:] {
			var from, to image.Point
			var want float64
			if _, err := fmt.Sscan(strings.Join(strings.Fields(line)[4:], " "), &from.X, &from.Y, &to.X, &to.Y, &want); err != nil {
				t.Fatal(err)
			}
			route := finder.Find(from, to)
			if got := Length(route); math.Abs(got-want) > 0.001 {
				t.Errorf("%s, %v to %v: length %v, want %v", name, from, to, got, want)
			}
			checkSteps(t, g, route)
			problems++
		}
	}
	if problems != 1863 {
		t.Errorf("read %d problems, want 1863", problems)
	}
}

func TestNoRouteSqueezesBetweenCorners(t *testing.T) {
	finder := NewFinder(gridOf([]string{
		"..#.",
		"..#.",
		"##..",
	}))
	for _, to := range []image.Point{{2, 2}, {2, 0}, {9, 9}, {-1, 0}} {
		if route := finder.Find(image.Pt(0, 0), to); route != nil {
			t.Errorf("found %v", route)
		}
	}
}

func TestSmoothedRoutesAreShorterAndTouchNoWall(t *testing.T) {
	const size, radius = 30, 0.3
	random := rand.New(rand.NewPCG(1, 1))
	saved := 0.0
	for range 400 {
		g := NewGrid(size, size, func(image.Point) bool { return random.IntN(6) == 0 })
		from, to := image.Pt(random.IntN(size), random.IntN(size)), image.Pt(random.IntN(size), random.IntN(size))
		route := NewFinder(g).Find(from, to)
		if route == nil {
			continue
		}
		checkSteps(t, g, route)
		at, walked := Centre(from), 0.0
		for _, turn := range g.Smooth([]motion.Point{}, at, Centre(to), route, radius) {
			for walked += at.DistanceTo(turn); at != turn; at = at.Towards(turn, 0.02) {
				if !g.Fits(at, radius-1e-9) {
					t.Fatalf("%v is in a wall", at)
				}
			}
		}
		if at != Centre(to) || walked > Length(route)+1e-9 {
			t.Fatalf("walked %v to %v, by a route of %v to %v", walked, at, Length(route), to)
		}
		saved += Length(route) - walked
	}
	if saved < 1 {
		t.Errorf("smoothing saved %v in all", saved)
	}
}

func TestAFieldsRoutesAreSoundAndNearlyShortest(t *testing.T) {
	const size, reach = 160, 25
	random := rand.New(rand.NewPCG(1, 2))
	hub := image.Pt(size/2, size/2)
	g := NewGrid(size, size, func(c image.Point) bool { return c != hub && random.IntN(5) == 0 })
	finder := NewFinder(g)
	field := NewField(finder, hub, reach)
	for i := range 300 {
		from, to := image.Pt(random.IntN(size), random.IntN(size)), hub.Add(image.Pt(random.IntN(41)-20, random.IntN(41)-20))
		if i%2 == 0 {
			from, to = to, from
		}
		shortest := Length(finder.Find(from, to))
		route := field.Find(from, to)
		if (route != nil) != finder.Connected(from, to) || route != nil && (route[0] != from || route[len(route)-1] != to) {
			t.Fatalf("the route from %v to %v is %v", from, to, route)
		}
		if checkSteps(t, g, route); Length(route) > shortest+reach {
			t.Errorf("from %v to %v is %.1f, and the shortest way %.1f", from, to, Length(route), shortest)
		}
	}
}
