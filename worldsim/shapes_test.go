package worldsim

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

func townWith(objects string) *maps.Map {
	source := strings.Replace(string(must(os.ReadFile("../maps/town.tmx"))), `name="places">`, `name="places">`+objects, 1)
	return must(maps.LoadFS(fstest.MapFS{"town.tmx": {Data: []byte(source)}, "town.tsx": {Data: must(os.ReadFile("../maps/town.tsx"))}}, "town.tmx"))
}

func TestAPlaceKeepsItsShape(t *testing.T) {
	town := newTown(t, Options{Residents: 6, Map: townWith(`<object type="wedge" x="400" y="352"><polygon points="0,0 97,0 0,97"/></object>
		<object type="lane" x="408" y="360"><polyline points="0,0 64,0 64,64"/></object>`)})
	wedge, lane := town.layout.Find(town.layout.Districts[0], "wedge")[0], town.layout.Find(town.layout.Districts[0], "lane")[0]
	for _, c := range wedge.Floor {
		if c.X-25+c.Y-22 > 5 {
			t.Errorf("%v is on the wedge's floor", c)
		}
	}
	corner, inside := motion.Point{X: 30.5, Y: 27.5}, motion.Point{X: 26.5, Y: 24.5}
	if len(wedge.Floor) < 15 || wedge.Holds(corner, 0) || !wedge.Holds(corner, 4) || !wedge.Holds(inside, 0) || lane.Holds(inside, 0) || len(lane.Floor) < 6 {
		t.Errorf("the wedge has %v, and the lane %v", wedge.Floor, lane.Floor)
	}
}

func TestAnEveningGoesOnRoundWallsOfAnyShape(t *testing.T) {
	m := townWith(`<object type="wall" x="420" y="380" width="70" height="30" rotation="25"><ellipse/></object>
		<object type="wall" x="530" y="370"><polyline points="0,0 40,20 50,70"/></object>`)
	// The save is from before the walls were drawn.
	before := newTown(t, Options{Seed: 1}, Illness{Who: "spectator", At: at(20, 30), Critical: true})
	runTo(before, at(20, 10))
	town := newTown(t, Options{Map: m})
	if changes := must(town.Load(bytes.NewReader(saved(t, before)))); len(changes) != 1 || !strings.Contains(changes[0].What, "edited") {
		t.Error(changes)
	}
	events := recordEvents(town)
	for town.Now() < at(23, 0) {
		town.Tick()
		for _, r := range town.residents {
			if !town.layout.Walls.Fits(r.Position()) {
				t.Fatalf("at %v, %s is in a wall at %v", town.Now(), r.name, layout.CellOf(r.Position()))
			}
		}
	}
	if len(ofKind(*events, Helped)) == 0 || len(ofKind(*events, Stuck, Faulted)) > 0 {
		t.Errorf("%+v", ofKind(*events, Helped, Stuck, Faulted))
	}
}
