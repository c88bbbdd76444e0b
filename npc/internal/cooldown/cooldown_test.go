package cooldown

import (
	"math"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
)

func TestACooldownRunsForTheShorterOfItsOldLengthAndItsNew(t *testing.T) {
	var s Store[string]
	joke := Key[string]{"joke", "Bob"}
	s.Start(joke, 10, 20)
	for _, c := range [][3]time.Duration{{10, 20, 20}, {29, 20, 1}, {30, 20, 0}, {12, 5, 3}, {16, 5, 0}, {12, math.MaxInt64, 18}} {
		if got := s.Left(joke, c[0], c[1]); got != c[2] {
			t.Errorf("at %d, of %d: %d is left, want %d", c[0], c[1], got, c[2])
		}
	}
	s.Start(joke, 11, 1)
	if left := s.Left(joke, 20, 20); left != 10 {
		t.Errorf("%d is left after a shorter one began", left)
	}
	if left := s.Left(Key[string]{"joke", "Cy"}, 0, 20); left != 0 {
		t.Errorf("%d is left for another target", left)
	}
}

func TestThoseThatAreOverTakeNoRoom(t *testing.T) {
	var s Store[int]
	s.Start(Key[int]{"once", 0}, 0, math.MaxInt64)
	for now := range 10_000 {
		s.Start(Key[int]{"greet", now}, time.Duration(now), 5)
	}
	if len(s.uses) > 30 || s.Left(Key[int]{"once", 0}, 10_000, math.MaxInt64) == 0 {
		t.Errorf("%d are kept", len(s.uses))
	}
}

func TestASaveHoldsThoseUnderWayInTheOrderBegun(t *testing.T) {
	var s, loaded Store[string]
	for i, target := range []string{"over", "c", "a", "d", "b", "a"} {
		s.Start(Key[string]{"greet", target}, time.Duration(i), 5)
	}
	out, order := wire.NewEncoder(), ""
	s.Code(out, 5, out.Text)
	in := wire.NewDecoder(string(out.Bytes()))
	loaded.Code(in, 5, func(target *string) {
		in.Text(target)
		order += *target
	})
	if left := loaded.Left(Key[string]{"greet", "d"}, 5, 5); !in.Finished() || order != "cdba" || left != 3 {
		t.Errorf("read %q, with %d left", order, left)
	}
}
