// Package paper sifts a night's chronicle for how it ended and who mattered, and sets that as a front page.
// It only names what has happened: nothing here has any effect on a town.
package paper

import (
	"cmp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/worldsim"
)

// Night is what happened from 04:00 on one day until 04:00 on the next, or until now.
type Night struct {
	Day   int
	town  *worldsim.Town
	deeds []worldsim.Deed
}

// Of returns the night of a day, which must be today or yesterday.
func Of(town *worldsim.Town, day int) Night {
	return Night{day, town, slices.DeleteFunc(slices.Clone(town.Chronicle()), func(d worldsim.Deed) bool { return d.Time.Night() != day })}
}

// Latest returns the last night on which the concert began or was cancelled, or else tonight.
func Latest(town *worldsim.Town) Night {
	for _, d := range slices.Backward(town.Chronicle()) {
		if strings.HasPrefix(d.What, "concert_") {
			return Of(town, d.Time.Night())
		}
	}
	return Of(town, town.Now().Night())
}

// First returns the first deed of a kind.
func (n Night) First(what string) (worldsim.Deed, bool) {
	return n.firstWhere(what, func(worldsim.Deed) bool { return true })
}

func (n Night) firstWhere(what string, fits func(worldsim.Deed) bool) (worldsim.Deed, bool) {
	for _, d := range n.deeds {
		if d.What == what && fits(d) {
			return d, true
		}
	}
	return worldsim.Deed{}, false
}

// Has reports whether there was a deed of a kind.
func (n Night) Has(what string) bool {
	_, found := n.First(what)
	return found
}

// people counts those who did a deed. With a whom, it counts only the deeds that have it.
func (n Night) people(what, whom string) int {
	names := map[string]bool{}
	for _, d := range n.deeds {
		if d.What == what && (whom == "" || d.Whom == whom) {
			names[d.Who] = true
		}
	}
	return len(names)
}

// Clicks counts how many it would take to bring about the night's illnesses.
func (n Night) Clicks() (count int) {
	ill := map[string]bool{}
	for _, d := range n.deeds {
		if d.What == "collapsed" && !ill[d.Who] {
			count++
		}
		if d.What == "collapsed" || d.What == string(worldsim.FellIll) {
			count, ill[d.Who] = count+1, true
		}
	}
	return count
}

// collapse returns the first before the concert's crowd, or else the first of all.
func (n Night) collapse() (worldsim.Deed, bool) {
	if d, found := n.firstWhere("collapsed", func(d worldsim.Deed) bool { return d.Audience > 0 }); found {
		return d, true
	}
	return n.First("collapsed")
}

// Patient returns whose illness the night was about, or "".
func (n Night) Patient() string {
	fall, _ := n.collapse()
	illness, _ := n.First(string(worldsim.FellIll))
	return cmp.Or(fall.Who, illness.Who)
}

// firstAid returns the first help that was given after a collapse.
func (n Night) firstAid(fall worldsim.Deed) (worldsim.Deed, bool) {
	return n.firstWhere(string(worldsim.Helped), func(d worldsim.Deed) bool { return d.Whom == fall.Who && d.Time >= fall.Time })
}

// Unaided returns how long the night's patient lay before anyone helped, or before they came round by themselves.
// It is false if nobody collapsed.
func (n Night) Unaided() (worldsim.Time, bool) {
	fall, fell := n.collapse()
	if !fell {
		return 0, false
	}
	if aid, helped := n.firstAid(fall); helped {
		return aid.Time - fall.Time, true
	}
	if up, cameRound := n.firstWhere("came_round", func(d worldsim.Deed) bool { return d.Who == fall.Who && d.Time >= fall.Time }); cameRound {
		return up.Time - fall.Time, true
	}
	return n.town.Now() - fall.Time, true
}

// audience is the most that were counted in the square.
func (n Night) audience() (most int) {
	for _, d := range n.deeds {
		most = max(most, d.Audience)
	}
	return most
}

// Theft is how far a theft was followed up.
type Theft string

// The ends of a theft. Each but the first is a night on which something was stolen.
const (
	NoTheft   Theft = "none"
	Unnoticed Theft = "unnoticed"
	Misblamed Theft = "misblamed" // only the innocent were accused
	Escaped   Theft = "escaped"   // the thief was accused, and kept it
	OwnedUp   Theft = "owned_up"
	Caught    Theft = "caught"
)

// Theft says what became of the night's theft.
func (n Night) Theft() Theft {
	theft, stolen := n.First("steals")
	switch {
	case !stolen:
		return NoTheft
	case n.Has("catches"):
		return Caught
	case n.Has("gives_back"):
		return OwnedUp
	case n.people("accuses", theft.Who) > 0:
		return Escaped
	case n.Has("accuses"):
		return Misblamed
	}
	return Unnoticed
}
