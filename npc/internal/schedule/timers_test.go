package schedule_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

func TestTimersComeDueSoonestFirstHoweverTheyAreMovedAndCleared(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 5))
	var timers schedule.Timers[int]
	var owned [20]schedule.Timer[int]
	due := map[int]time.Duration{}
	for now := range time.Duration(500) {
		for range 4 {
			if i := random.IntN(len(owned)); random.IntN(3) == 0 {
				timers.Clear(&owned[i])
				delete(due, i)
			} else {
				due[i] = now + time.Duration(random.IntN(15))
				timers.Set(&owned[i], i, due[i])
			}
		}
		for timers.AnyDue(now) {
			i := timers.TakeSoonest()
			if at, set := due[i]; !set || at != now || owned[i].Due() != now {
				t.Fatalf("at %d timer %d came due; it was set for %d: %v", now, i, at, set)
			}
			delete(due, i)
		}
		for i := range owned {
			if at, set := due[i]; owned[i].IsSet() != set || set && at <= now || timers.Len() != len(due) {
				t.Fatalf("at %d timer %d of %d is wrong; want %v", now, i, timers.Len(), maps.Clone(due))
			}
		}
	}
}

func TestTheFarFutureDoesNotOverflow(t *testing.T) {
	if schedule.After(2, 3) != 5 || schedule.After(2, math.MaxInt64-1) != math.MaxInt64 {
		t.Error(schedule.After(2, 3), schedule.After(2, math.MaxInt64-1))
	}
}
