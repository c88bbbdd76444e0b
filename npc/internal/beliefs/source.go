package beliefs

import "slices"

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

// support is all the sources of one fact.
type support struct {
	tellers        *[]string // most facts have none, and a pointer is a third the size; never empty
	own, perceived bool
}

func (s *support) none() bool { return !s.own && !s.perceived && s.tellers == nil }

func (s *support) toldBy() []string {
	if s.tellers == nil {
		return nil
	}
	return *s.tellers
}

func (s *support) setTellers(tellers []string) {
	s.tellers = nil
	if len(tellers) > 0 {
		kept := tellers // declared here, so that only this case allocates
		s.tellers = &kept
	}
}

func (s *support) includes(source Source) bool {
	switch {
	case source.own:
		return s.own
	case source.teller != "":
		return slices.Contains(s.toldBy(), source.teller)
	}
	return s.perceived
}

func (s *support) set(source Source, supported bool) {
	switch {
	case source.own:
		s.own = supported
	case source.teller == "":
		s.perceived = supported
	case !supported:
		s.setTellers(slices.DeleteFunc(s.toldBy(), func(teller string) bool { return teller == source.teller }))
	case !s.includes(source):
		s.setTellers(append(s.toldBy(), source.teller))
	}
}
