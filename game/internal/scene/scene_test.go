package scene

import (
	"flag"
	"fmt"
	"image"
	"log"
	"os"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/worldsim"
)

// inFrame runs the benchmarks inside a frame, where the graphics card can be waited for.
type inFrame struct {
	m      *testing.M
	status int
}

func (g *inFrame) Update() error              { g.status = g.m.Run(); return ebiten.Termination }
func (g *inFrame) Draw(*ebiten.Image)         {}
func (g *inFrame) Layout(_, _ int) (int, int) { return 1, 1 }

func TestMain(m *testing.M) {
	if flag.Parse(); flag.Lookup("test.bench").Value.String() == "" {
		os.Exit(m.Run())
	}
	g := &inFrame{m: m}
	if err := ebiten.RunGame(g); err != nil {
		log.Print("the drawing benchmarks are skipped without a display: ", err)
	}
	os.Exit(g.status)
}

func concertOf(t testing.TB, residents int) (*Scene, *worldsim.Town) {
	t.Helper()
	town, err := worldsim.New(&worldsim.Options{Seed: 1, Residents: residents})
	if err != nil {
		t.Fatal(err)
	}
	for town.Now().OfDay() < worldsim.ConcertStart+10*worldsim.Minute {
		town.Tick()
	}
	s, err := New(town)
	if err != nil {
		t.Fatal(err)
	}
	return s, town
}

func overTheStage(town *worldsim.Town, zoom float64) *Camera {
	camera := &Camera{Centre: Pixel(town.Stage()), Zoom: zoom, View: image.Rect(0, 0, 1280, 720)}
	camera.Pan(image.Pt(0, -200))
	return camera
}

func TestDrawingFollowsWhatIsVisible(t *testing.T) {
	s, town := concertOf(t, 1000)
	s.Draw(ebiten.NewImage(1280, 720), town, overTheStage(town, 2), 1)
	if len(s.Visible()) < 30 || len(s.Visible()) > 500 || s.Calls > 32 {
		t.Errorf("%d of 1000 residents were drawn, in %d calls", len(s.Visible()), s.Calls)
	}
}

func BenchmarkDraw(b *testing.B) {
	for _, residents := range []int{50, 1000, 10_000} {
		s, town := concertOf(b, residents)
		for _, zoom := range []float64{2, 0.5} {
			b.Run(fmt.Sprint(residents, " at zoom ", zoom), func(b *testing.B) {
				screen, camera := ebiten.NewImage(1280, 720), overTheStage(town, zoom)
				s.Draw(screen, town, camera, 1) // paints the map's chunks
				for b.Loop() {
					s.Draw(screen, town, camera, 1)
					b.StopTimer()
					screen.At(0, 0) // waits for the graphics card, whose time is its own
					b.StartTimer()
				}
				b.ReportMetric(float64(len(s.Visible())), "visible")
				b.ReportMetric(float64(s.Calls), "calls")
			})
		}
	}
}
