package learning

import (
	"math"
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
)

func TestAnExpectationMovesByItsRateAndDriftsBackToExactlyOne(t *testing.T) {
	var s Store
	s.Learn("door", 0, 0.2, 0)
	if before, after := s.Learn("door", 0.5, 0.2, 0); math.Abs(before-0.8) > 1e-12 || math.Abs(after-0.74) > 1e-12 {
		t.Errorf("it goes from %v to %v", before, after)
	}
	if week, month := s.Of("door", halfLife), s.Of("door", 4*halfLife); math.Abs(week-0.895) > 1e-12 || month != 1 {
		t.Errorf("it is %v after a week, and %v after four", week, month)
	}
	for range 200 {
		s.PassOver("door", 0.2, 0)
	}
	if !s.Empty() {
		t.Errorf("it is still %v", s.Of("door", 0))
	}
}

func TestAnExpectationFromTheFutureIsRefused(t *testing.T) {
	var s Store
	s.Learn("door", 0, 0.5, 7)
	out := wire.NewEncoder()
	s.Code(out, 7, out.Text)
	sound, early := wire.NewDecoder(string(out.Bytes())), wire.NewDecoder(string(out.Bytes()))
	var loaded Store
	loaded.Code(sound, 7, sound.Text)
	if new(Store).Code(early, 6, early.Text); !sound.Finished() || loaded.Of("door", 7) != 0.5 || !early.Broken() {
		t.Errorf("it is loaded as %v, and refused: %v", loaded, early.Broken())
	}
}
