package story

import "github.com/townsfolk/townsfolk/internal/wording"

// Pronouns are how a story refers to someone. The zero value is [They].
type Pronouns struct{ They, Them, Their, Are string }

// She returns she, her, her.
func She() Pronouns { return Pronouns{"she", "her", "her", "is"} }

// He returns he, him, his.
func He() Pronouns { return Pronouns{"he", "him", "his", "is"} }

// They returns they, them, their.
func They() Pronouns { return Pronouns{"they", "them", "their", "are"} }

func (p Pronouns) orDefault() Pronouns {
	if p == (Pronouns{}) {
		return They()
	}
	return p
}

// subject tells several people from one who is called they, as most languages do.
type subject struct {
	Pronouns
	many bool
}

func several() subject { return subject{They(), true} }

func (s subject) name() string {
	if s.many {
		return wording.Many
	}
	return s.They
}

func (s subject) byPlaceholder() [4][2]string {
	return [...][2]string{{"they", s.They}, {"them", s.Them}, {"their", s.Their}, {"are", s.Are}}
}

func (s subject) contextOf(placeholder string) string {
	return wording.Story + ": " + placeholder + ", for " + s.name()
}
