package beliefs

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/schedule"
)

// Rule is how the facts of one name are kept. The zero value keeps them all, for as long as they have a source.
type Rule struct {
	// Single keeps only the newest of those that differ in nothing but their last argument.
	Single bool
	// Lasts, if not zero, is how long one is kept after it was last given. One that is perceived does not expire.
	Lasts time.Duration
	// Passing keeps none.
	Passing bool
}

func (f *fact[V]) until() time.Duration {
	if f.more == nil {
		return 0
	}
	return f.more.until
}

// expiry is when the fact will be forgotten if nothing changes, or 0.
func (f *fact[V]) expiry() time.Duration {
	if f.perceived {
		return 0
	}
	return f.until()
}

// Give is Believe under a rule, which must not be a passing one.
func (s *Store[V]) Give(key Key, args []V, by Source, rule Rule, now time.Duration, observe Observer[V]) {
	if rule.Single {
		s.supersede(key, args, by, observe)
	}
	s.Believe(key, args, by, now, observe)
	for i := 0; rule.Lasts > 0 && i < len(s.facts); i++ {
		if f := &s.facts[i]; f.key == key && slices.Equal(f.args, args) {
			f.setMore(f.toldBy(), schedule.After(now, rule.Lasts))
		}
	}
}

// Remember withdraws perception from every match that has it, and keeps that fact until a time.
func (s *Store[V]) Remember(p *Pattern[V], until time.Duration) {
	for i := s.find(0, p); i >= 0; i = s.find(i+1, p) {
		if f := &s.facts[i]; f.perceived {
			f.perceived, f.remembered = false, true
			f.setMore(f.toldBy(), until)
		}
	}
}

// NextExpiry returns when a fact will next be forgotten, or 0 if none will.
func (s *Store[V]) NextExpiry() (next time.Duration) {
	for i := range s.facts {
		if expiry := s.facts[i].expiry(); expiry != 0 && (next == 0 || expiry < next) {
			next = expiry
		}
	}
	return next
}

// Expire forgets the facts whose time has come, as perception would.
func (s *Store[V]) Expire(now time.Duration, observe Observer[V]) {
	for i := 0; i < len(s.facts); {
		if expiry := s.facts[i].expiry(); expiry != 0 && expiry <= now {
			s.erase(i, From(""), observe)
		} else {
			i++
		}
	}
}

// Conform brings the facts under rules that may be new, with no observer. It reports whether any was removed.
func (s *Store[V]) Conform(ruleOf func(name string) Rule, now time.Duration) (removed bool) {
	for i := range slices.Backward(s.facts) {
		f := &s.facts[i]
		rule, until := ruleOf(f.key.name), f.until()
		if latest := schedule.After(now, rule.Lasts); rule.Lasts == 0 {
			until, f.remembered = 0, false
		} else if until == 0 || until > latest {
			until = latest
		}
		f.setMore(f.toldBy(), until)
		superseded := rule.Single && slices.ContainsFunc(s.facts[i+1:], func(newer fact[V]) bool { return newer.sharesKeys(f.key.name, f.args) })
		if rule.Passing || superseded || f.unsupported() {
			s.erase(i, Own(), func(Key, []V, bool, Source) {})
			removed = true
		}
	}
	return removed
}
