package levels_test

import (
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/levels"
)

const (
	trait = iota
	mood
	liking
	trust
)

var fades = []levels.Fade{trait: {}, mood: {Baseline: 0.2, HalfLife: time.Minute}, liking: {Baseline: -0.2, HalfLife: time.Hour}, trust: {}}

func want(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) < 1e-12) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func relations(s *levels.Store) (list string) {
	for id, other := range s.Relations() {
		list += fmt.Sprint(other, id, " ")
	}
	return list
}

func TestALevelFadesByHalfLivesFromWhenItWasSet(t *testing.T) {
	const start = time.Hour
	s := levels.New(fades, 0)
	want(t, "an unset mood", s.At(mood, fades[mood], start), 0.2)
	s.Set(trait, 0.7, start)
	s.Set(mood, 1, start)
	s.SetTowards(liking, "Bob", 0.6, start)
	want(t, "the mood at once", s.At(mood, fades[mood], start), 1)
	want(t, "the mood after two half-lives", s.At(mood, fades[mood], start+2*time.Minute), 0.4)
	want(t, "the trait", s.At(trait, fades[trait], 100*start), 0.7)
	want(t, "the liking for Bob", s.Towards(liking, "Bob", fades[liking], 2*start), 0.2)
	want(t, "the liking for a stranger", s.Towards(liking, "Cy", fades[liking], start), -0.2)
	want(t, "another relation to Bob", s.Towards(trust, "Bob", fades[trust], start), 0)
	s.Set(trust, -0.5, start)
	want(t, "a product", s.Product([]int{trust, trait}, []float64{1, 2}), 0.9)
}

func TestAShiftStartsFromTheFadedLevelAndIsClipped(t *testing.T) {
	s := levels.New(fades, 0)
	for i, c := range []struct {
		at                    time.Duration
		change, before, after float64
	}{{0, 5, 0.2, 1}, {0, 1, 1, 1}, {time.Minute, -0.1, 0.6, 0.5}, {2 * time.Minute, -5, 0.35, -1}} {
		version := s.Version()
		before, after := s.Shift(mood, c.change, fades[mood], c.at)
		want(t, fmt.Sprint("before shift ", i), before, c.before)
		want(t, fmt.Sprint("after shift ", i), after, c.after)
		if (s.Version() != version) != (c.before != c.after) {
			t.Errorf("shift %d took the version from %d to %d", i, version, s.Version())
		}
	}
	before, after := s.ShiftTowards(liking, "Bob", 0.5, fades[liking], time.Hour)
	want(t, "a new relation before", before, -0.2)
	want(t, "a new relation after", after, 0.3)
}

func TestRelationsAreKeptInOrderAndCounted(t *testing.T) {
	s := levels.New(fades, 0)
	for _, other := range []string{"Cy", "Ada", "Cy"} {
		s.SetTowards(trust, other, 1, 0)
	}
	s.SetTowards(liking, "Cy", 1, 0)
	if got := relations(&s); got != "Ada3 Cy2 Cy3 " {
		t.Error(got)
	}
	if !s.HasRoom(liking, "Ada", 4) || s.HasRoom(liking, "Ada", 3) || !s.HasRoom(trust, "Ada", 3) {
		t.Error("three relations leave room for a fourth only under a limit of four")
	}
}

func TestAdaptingKeepsEachLevelWhereItStands(t *testing.T) {
	s := levels.New(fades, 0)
	s.Set(mood, 1, 0)
	s.SetTowards(liking, "Bob", 1, 0)
	version, now := s.Version(), time.Hour
	moodBefore := s.At(mood, fades[mood], now)
	changed := []levels.Fade{trait: {}, mood: {}, liking: {HalfLife: time.Minute}, trust: {}, {Baseline: 0.9}}
	s.Adapt(fades, changed, now)
	want(t, "a mood that no longer fades", s.At(mood, changed[mood], 2*now), moodBefore)
	want(t, "a relation that fades faster", s.Towards(liking, "Bob", changed[liking], now+time.Minute), 0.2)
	want(t, "a new mood", s.At(4, changed[4], now), 0.9)
	if s.Version() == version {
		t.Error("the version did not change")
	}
}

func TestLevelsAreReadBackUnderOtherNumbers(t *testing.T) {
	const now = time.Minute
	s, saved := levels.New(fades, 0), wire.NewEncoder()
	s.Set(trait, -1, 0)
	s.Set(mood, 1, 0)
	s.SetTowards(liking, "Bob", 1, now)
	s.SetTowards(trust, "Bob", 0.5, now)
	s.Code(saved, []int{trait, mood, liking, trust}, now)
	read := func(ids []int, now time.Duration) (*levels.Store, bool) {
		loaded, c := levels.New(fades, now), wire.NewDecoder(string(saved.Bytes()))
		loaded.Code(c, ids, now)
		return &loaded, c.Finished()
	}
	swapped, ok := read([]int{mood, trait, trust, liking}, now)
	want(t, "the mood", swapped.At(trait, fades[mood], now), 0.6)
	want(t, "the liking", swapped.Towards(trust, "Bob", fades[liking], now), 1)
	fewer, fewerOK := read([]int{levels.Gone, mood, levels.Gone, trust}, now)
	want(t, "a trait that the save lacks", fewer.At(trait, fades[trait], now), 0)
	if !ok || !fewerOK || relations(swapped) != "Bob2 Bob3 " || relations(fewer) != "Bob3 " {
		t.Errorf("%v %v; relations %s and %s", ok, fewerOK, relations(swapped), relations(fewer))
	}
	if _, ok := read([]int{trait, mood, liking, trust}, now-1); ok {
		t.Error("a level that was set in the future was accepted")
	}
}

func TestALevelOutOfRangeIsRefused(t *testing.T) {
	for _, c := range []struct {
		value float64
		since time.Duration
	}{{1.01, 0}, {-1.01, 0}, {math.NaN(), 0}, {0, 1}, {0, math.MinInt64}} {
		s, saved := levels.New(fades, 0), wire.NewEncoder()
		s.Set(trait, c.value, c.since)
		s.Code(saved, []int{trait}, 0)
		reader := wire.NewDecoder(string(saved.Bytes()))
		s.Code(reader, []int{trait}, 0)
		if !reader.Broken() {
			t.Errorf("%+v was accepted", c)
		}
	}
}
