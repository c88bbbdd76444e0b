package beliefs

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/internal/hearsay"
)

// Source is one support of a fact: the character itself, perception, or a teller.
type Source struct {
	own    bool
	teller string
	trail  *hearsay.Trail
}

// Own is the character itself.
func Own() Source { return Source{own: true} }

// From is a teller, or perception if the name is empty.
func From(teller string) Source { return Source{teller: teller} }

// Heard is a teller who may have had the fact from others.
func Heard(teller string, trail *hearsay.Trail) Source { return Source{teller: teller, trail: trail} }

// IsOwn reports whether s is [Own].
func (s Source) IsOwn() bool { return s.own }

// Teller returns the teller's name, or "" for another source.
func (s Source) Teller() string { return s.teller }

func (f *fact[V]) unsupported() bool {
	return !f.own && !f.perceived && !f.remembered && len(f.toldBy()) == 0
}

func (f *fact[V]) toldBy() []string {
	if f.more == nil {
		return nil
	}
	return f.more.tellers
}

func (f *fact[V]) setMore(tellers []string, until time.Duration) {
	switch {
	case len(tellers) == 0 && until == 0:
		f.more = nil
	case f.more == nil:
		f.more = &more{tellers: tellers, until: until}
	default:
		f.more.tellers, f.more.until = tellers, until
	}
}

func (f *fact[V]) setTellers(tellers []string) { f.setMore(tellers, f.until()) }

func (f *fact[V]) supportedBy(source Source) bool {
	switch {
	case source.own:
		return f.own
	case source.teller != "":
		return slices.Contains(f.toldBy(), source.teller)
	}
	return f.perceived
}

func (f *fact[V]) setSupport(source Source, supported bool) {
	switch {
	case source.own:
		f.own = supported
	case source.teller == "":
		f.perceived = supported
	case !supported:
		f.dropTeller(slices.Index(f.toldBy(), source.teller))
	case !f.supportedBy(source):
		f.setTellers(append(f.toldBy(), source.teller))
		f.setTrail(len(f.toldBy())-1, source.trail)
	}
}

func (f *fact[V]) dropTeller(i int) {
	if i < 0 {
		return
	}
	if i < len(f.more.trails) {
		f.more.trails = slices.Delete(f.more.trails, i, i+1)
	}
	f.setTellers(slices.Delete(f.toldBy(), i, i+1))
}

func (f *fact[V]) trail(teller int) *hearsay.Trail {
	if f.more == nil || teller >= len(f.more.trails) {
		return nil
	}
	return f.more.trails[teller]
}

// setTrail is for the latest teller.
func (f *fact[V]) setTrail(teller int, trail *hearsay.Trail) {
	if trail != nil {
		f.more.trails = append(append(f.more.trails, make([]*hearsay.Trail, teller-len(f.more.trails))...), trail)
	}
}

// Onward returns the trail that goes with telling a fact: nil, unless it is held by hearsay alone.
func (s *Store[V]) Onward(name string, args []V) *hearsay.Trail {
	for i := range s.facts {
		if f := &s.facts[i]; f.more != nil && !f.own && !f.perceived && !f.remembered && f.key.name == name && slices.Equal(f.args, args) && len(f.more.tellers) > 0 {
			return f.trail(0).Onward(f.more.tellers[0])
		}
	}
	return nil
}
