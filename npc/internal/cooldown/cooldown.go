// Package cooldown remembers which plans one character has used, for as long as that keeps them from being used again.
// V is the type of a target.
package cooldown

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// Key names a plan, and the target that it was used on.
type Key[V comparable] struct {
	Plan   string
	Target V
}

// use keeps both ends, so that a library which shortens a cooldown shortens those under way.
type use struct {
	began, until time.Duration
	number       uint64 // in the order made, which is that of a save
}

// Store is one character's cooldowns. The zero value is empty.
// When it drops those that are over cannot be told from outside, so a save need not hold that.
type Store[V comparable] struct {
	uses    map[Key[V]]use
	made    uint64
	sweepAt int
}

// Empty reports whether it holds none, even of those that are over.
func (s *Store[V]) Empty() bool { return len(s.uses) == 0 }

// Start begins a cooldown. One that is under way, from another library, is not cut short by it.
func (s *Store[V]) Start(key Key[V], now, length time.Duration) {
	if len(s.uses) >= s.sweepAt {
		maps.DeleteFunc(s.uses, func(_ Key[V], u use) bool { return u.until <= now })
		s.sweepAt = 2*len(s.uses) + 8
	}
	s.put(key, use{began: now, until: max(s.uses[key].until, schedule.After(now, length))})
}

func (s *Store[V]) put(key Key[V], u use) {
	if s.uses == nil {
		s.uses = map[Key[V]]use{}
	}
	s.made++
	u.number = s.made
	s.uses[key] = u
}

// Rename moves each cooldown to its plan's present name. Where two meet, the later one stays.
func (s *Store[V]) Rename(presentName func(plan string) string) {
	for key, u := range s.uses {
		if moved := (Key[V]{presentName(key.Plan), key.Target}); moved != key {
			delete(s.uses, key)
			if u.number > s.uses[moved].number {
				s.uses[moved] = u
			}
		}
	}
}

// Left returns how long a cooldown has yet to run, if it lasts no longer than length.
func (s *Store[V]) Left(key Key[V], now, length time.Duration) time.Duration {
	u, used := s.uses[key]
	if !used {
		return 0
	}
	return max(min(u.until, schedule.After(u.began, length))-now, 0)
}

// Code writes those that are under way, or reads into an empty store, with codeTarget for each target.
func (s *Store[V]) Code(c *wire.Codec, now time.Duration, codeTarget func(*V)) {
	var keys []Key[V]
	for key, u := range s.uses {
		if u.until > now {
			keys = append(keys, key)
		}
	}
	slices.SortFunc(keys, func(a, b Key[V]) int { return cmp.Compare(s.uses[a].number, s.uses[b].number) })
	wire.Slice(c, &keys, func(key *Key[V]) {
		u := s.uses[*key]
		c.Text(&key.Plan)
		codeTarget(&key.Target)
		c.Moment(&u.began)
		c.Moment(&u.until)
		c.Require(u.began <= now && u.until > now)
		if c.Reading() {
			s.put(*key, u)
		}
	})
}
