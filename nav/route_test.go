package nav_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func pt(x, y float64) motion.Point { return motion.Point{X: x, Y: y} }

func middle(x, y int) motion.Point { return pt(float64(x)+0.5, float64(y)+0.5) }

func gridOf(rows ...string) *nav.Grid {
	return must(nav.NewGrid(len(rows[0]), len(rows), func(x, y int) bool { return rows[y][x] != '.' }, nil))
}

func readLines(path string) []string {
	return strings.FieldsFunc(string(must(os.ReadFile(path))), func(r rune) bool { return r == '\n' || r == '\r' })
}

// walk returns a route's length, and fails if a body that follows it would touch a wall.
func walk(t *testing.T, g *nav.Grid, from motion.Point, route []motion.Point) (length float64) {
	t.Helper()
	for _, turn := range route {
		leg := from.DistanceTo(turn)
		for length += leg; from != turn; from = from.Towards(turn, min(leg/8, 0.25)) {
			if !g.Fits(from) {
				t.Fatalf("%v, on the way to %v, is in a wall", from, turn)
			}
		}
	}
	return length
}

func TestPathsAreAsShortAsTheMovingAIBenchmarks(t *testing.T) {
	dir, problems := testenv.Data(t, "movingai"), 0
	for _, name := range []string{"arena", "lak304d", "Berlin_0_256"} {
		g := gridOf(readLines(filepath.Join(dir, name+".map"))[4:]...)
		for _, line := range readLines(filepath.Join(dir, name+".map.scen"))[1:] {
			var x1, y1, x2, y2 int
			var want float64
			must(fmt.Sscan(strings.Join(strings.Fields(line)[4:], " "), &x1, &y1, &x2, &y2, &want))
			from, to := middle(x1, y1), middle(x2, y2)
			path, route := walk(t, g, from, g.Path(from, to)), walk(t, g, from, g.Route(from, to))
			if math.Abs(path-want) > 0.001 || route > path+1e-9 || route < from.DistanceTo(to)-1e-9 {
				t.Errorf("%s, %v to %v: the path is %v and the route %v, want %v", name, from, to, path, route, want)
			}
			problems++
		}
	}
	if problems != 1863 {
		t.Errorf("read %d problems, want 1863", problems)
	}
}

func TestNoRouteSqueezesBetweenCornersOrLeavesTheGrid(t *testing.T) {
	g := gridOf(
		"..#.",
		"..#.",
		"##..")
	for _, to := range []motion.Point{middle(2, 2), middle(2, 0), pt(9, 9), pt(-1, 0), pt(1e300, 1), pt(math.NaN(), 1), pt(1, math.Inf(-1))} {
		if route := g.Route(middle(0, 0), to); route != nil || g.Connected(to, middle(0, 0)) || g.Sees(middle(0, 0), to) {
			t.Errorf("found %v to %v", route, to)
		}
	}
}

func TestRoutesForAnySizeOfBodyTouchNoWall(t *testing.T) {
	const size, tile = 30, 2
	random := rand.New(rand.NewPCG(1, 1))
	for _, radius := range []float64{0.1, 0.6, 1, 1.7} {
		saved := 0.0
		for range 150 {
			g := must(nav.NewGrid(size, size, func(int, int) bool { return random.IntN(10) == 0 }, &nav.Options{TileSize: tile, Radius: radius}))
			from, _ := g.Nearest(pt(random.Float64()*size*tile, random.Float64()*size*tile))
			to, _ := g.Nearest(pt(random.Float64()*size*tile, random.Float64()*size*tile))
			if route := g.Route(from, to); route != nil && route[len(route)-1] != to {
				t.Fatalf("the route to %v is %v", to, route)
			} else if route != nil {
				saved += walk(t, g, from, append(g.Path(from, to), to)) - walk(t, g, from, route)
			}
		}
		if saved < 100 {
			t.Errorf("with a radius of %v, straightening saved %v in all", radius, saved)
		}
	}
}

func TestABodyPassesOnlyGapsAsWideAsItself(t *testing.T) {
	for radius, narrowest := range map[float64]int{0.3: 1, 0.5: 1, 0.6: 2, 0.8: 2, 1.3: 3} {
		for gap := range 4 {
			g := must(nav.NewGrid(11, 11, func(x, y int) bool { return x == 5 && (y < 3 || y >= 3+gap) }, &nav.Options{Radius: radius}))
			if got := g.Route(pt(2, 9), pt(9, 9)) != nil; got != (gap >= narrowest) {
				t.Errorf("a radius of %v and a gap of %d: %v", radius, gap, got)
			}
		}
	}
}

func TestPathsByWayOfAHubAreSoundAndNearlyShortest(t *testing.T) {
	const size, reach = 160, 25
	blocked := func(x, y int) bool { return rand.New(rand.NewPCG(uint64(x), uint64(y))).IntN(5) == 0 }
	plain, hubbed := must(nav.NewGrid(size, size, blocked, nil)), must(nav.NewGrid(size, size, blocked, nil))
	hubbed.SetHub(middle(size/2, size/2), reach)
	random, longer := rand.New(rand.NewPCG(1, 2)), 0
	for i := range 300 {
		from, to := middle(random.IntN(size), random.IntN(size)), middle(size/2+random.IntN(41)-20, size/2+random.IntN(41)-20)
		if i%2 == 0 {
			from, to = to, from
		}
		path := hubbed.Path(from, to)
		if (path != nil) != plain.Connected(from, to) || path != nil && (path[0] != from || path[len(path)-1] != to) {
			t.Fatalf("the path from %v to %v is %v", from, to, path)
		}
		if excess := walk(t, plain, from, path) - walk(t, plain, from, plain.Path(from, to)); excess > reach {
			t.Errorf("from %v to %v is %.1f longer than it need be", from, to, excess)
		} else if excess > 1e-6 {
			longer++
		}
	}
	if longer == 0 {
		t.Error("the hub was never used")
	}
}

func TestABadGridIsRefused(t *testing.T) {
	for want, c := range map[string]struct {
		side int
		nav.Options
	}{
		"from 1 to":      {0, nav.Options{}},
		"limit of 4096":  {1 << 30, nav.Options{}},
		"size of a tile": {9, nav.Options{TileSize: math.NaN()}},
		"radius is -1":   {9, nav.Options{Radius: -1}},
		"radius is 16":   {9, nav.Options{Radius: 16}},
	} {
		if _, err := nav.NewGrid(c.side, c.side, nil, &c.Options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}
