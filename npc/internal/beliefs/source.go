package beliefs

import (
	"slices"
	"time"
)

// Source is one support of a fact: the character itself, perception, or a teller.
type Source struct {
	own    bool
	teller string
}

// Own is the character itself.
func Own() Source { return Source{own: true} }

// From is a teller, or perception if the name is empty.
func From(teller string) Source { return Source{teller: teller} }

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
		f.more = &more{tellers, until}
	default:
		*f.more = more{tellers, until}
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
		f.setTellers(slices.DeleteFunc(f.toldBy(), func(teller string) bool { return teller == source.teller }))
	case !f.supportedBy(source):
		f.setTellers(append(f.toldBy(), source.teller))
	}
}
