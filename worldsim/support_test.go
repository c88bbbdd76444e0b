package worldsim

import (
	"slices"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

var (
	sharedPlans = sync.OnceValues(builtInPlans)
	sharedMap   = sync.OnceValues(maps.Town)
)

// at is a time on the first day, or later for an hour past 23.
func at(hour, minute Time) Time { return Day + hour*Hour + minute*Minute }

// newTown makes a town in which any error, and anyone stuck, fails the test.
func newTown(t testing.TB, options Options, illnesses ...Illness) *Town {
	t.Helper()
	if options.Plans == nil {
		options.Plans = must(sharedPlans())
	}
	if options.Map == nil {
		options.Map = must(sharedMap())
	}
	town, err := New(&options)
	if err != nil {
		t.Fatal(err)
	}
	for _, illness := range illnesses {
		if err := town.Schedule(illness); err != nil {
			t.Fatal(err)
		}
	}
	town.Listen(func(e Event) {
		if e.Kind == Stuck || e.Kind == Faulted {
			t.Errorf("seed %d: %+v", options.Seed, e)
		}
	})
	return town
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func script(source string) npc.Source {
	return must(scripting.Load(fstest.MapFS{"test.lua": {Data: []byte(source)}}, nil))
}

func runTo(town *Town, end Time) {
	for town.Now() < end {
		town.Tick()
	}
}

func recordEvents(town *Town) *[]Event {
	var events []Event
	town.Listen(func(e Event) { events = append(events, e) })
	return &events
}

func ofKind(events []Event, kinds ...Kind) []Event {
	return slices.DeleteFunc(slices.Clone(events), func(e Event) bool { return !slices.Contains(kinds, e.Kind) })
}

// seeds scales a count down, unless the run is full.
func seeds(count uint64) uint64 { return testenv.Sweep(max(count/10, 1), count) }
