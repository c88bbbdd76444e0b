package timeline

import (
	"math/rand/v2"
	"testing"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/worldsim"
)

func begin(t *testing.T, residents int) (*Timeline, *worldsim.Town) {
	t.Helper()
	town, err := worldsim.New(&worldsim.Options{Seed: 1, Residents: residents})
	if err != nil {
		t.Fatal(err)
	}
	line, err := New(town)
	if err != nil {
		t.Fatal(err)
	}
	return line, town
}

func (l *Timeline) mustTick(t *testing.T) {
	t.Helper()
	if err := l.Tick(); err != nil {
		t.Fatal(err)
	}
}

func (l *Timeline) mustSeek(t *testing.T, moment worldsim.Time) {
	t.Helper()
	if arrived, err := l.Seek(moment, func() bool { return true }); !arrived || err != nil {
		t.Fatal(arrived, err)
	}
}

func TestSeekingGivesEachMomentAsItWasLivedAcrossBranches(t *testing.T) {
	line, town := begin(t, 10)
	random := rand.New(rand.NewPCG(1, 1))
	lived := map[worldsim.Time]string{town.Now(): town.Digest()}
	for range 12 {
		for range random.IntN(900) {
			// Some clicks fall in the very tick of a save, and some come in pairs.
			for random.IntN(200) == 0 || town.Now()%(5*worldsim.Minute) == 0 && random.IntN(2) == 0 {
				line.Make(replay.Move{Verb: replay.Click, Who: town.Residents()[random.IntN(10)].Name()})
			}
			line.mustTick(t)
			lived[town.Now()] = town.Digest()
		}
		for range 6 {
			start, end := line.Span()
			moment := end - worldsim.Time(random.IntN(int(end-start)+1))/2
			if line.mustSeek(t, moment); town.Digest() != lived[moment] {
				t.Fatalf("%v is not as it was", moment)
			}
		}
	}
	if len(line.Moves()) == 0 {
		t.Error("nobody was clicked")
	}
}

func TestALongPastStaysBoundedAndWithinReach(t *testing.T) {
	line, town := begin(t, 4)
	early, digest := town.Now()+7*worldsim.Minute+3, ""
	for range 3 * worldsim.Day {
		if line.mustTick(t); town.Now() == early {
			digest = town.Digest()
		}
	}
	for i := 1; i < len(line.saves); i++ {
		if gap := line.saves[i].at - line.saves[i-1].at; len(line.saves) > mostSaves || gap > 4*worldsim.Hour {
			t.Fatalf("%d saves, with a gap of %v", len(line.saves), gap)
		}
	}
	if line.mustSeek(t, early); town.Digest() != digest {
		t.Error("the early moment is not as it was")
	}
}
