package paper

import "github.com/townsfolk/townsfolk/worldsim"

// Ending names how a night went, spelt as in the JSON of concert sim.
type Ending string

// The endings. Where several would fit, a night has the first.
const (
	Unfinished  Ending = "unfinished"   // the concert is yet to end
	Cancelled   Ending = "cancelled"    // it never began
	Panic       Ending = "panic"        // half the crowd left, and most of those ran in fright
	Rumour      Ending = "rumour"       // the same, and most feared to catch an illness
	Walkout     Ending = "walkout"      // the same, and most would not have the band play on
	Neglect     Ending = "neglect"      // someone fell before the crowd, and nobody helped for five minutes
	CalledOff   Ending = "called_off"   // it was not played to its end
	Split       Ending = "split"        // a musician refused to play, and the rest played
	Triumph     Ending = "triumph"      // half the crowd cheered someone whom the band had hailed
	Rescue      Ending = "rescue"       // someone fell before the crowd, and the concert went on
	ShortHanded Ending = "short_handed" // illness kept a musician from playing
	Quiet       Ending = "quiet"
)

const neglectedAfter = 5 * worldsim.Minute

// Ending names the night from what happened in it.
func (n Night) Ending() Ending {
	unaided, _ := n.Unaided()
	fall, _ := n.collapse()
	paused := fall.Audience > 0 || n.Has(string(worldsim.ConcertPaused))
	switch exodus := n.exodus(); {
	case n.Has(string(worldsim.ConcertCancelled)):
		return Cancelled
	case !n.Has(string(worldsim.ConcertEnded)):
		return Unfinished
	case exodus != "":
		return exodus
	case paused && unaided >= neglectedAfter:
		return Neglect
	case n.CutShort():
		return CalledOff
	case n.Has("walks_off"):
		return Split
	case n.Has("applauds") && 2*n.people("applauds", "") >= n.audience():
		return Triumph
	case paused:
		return Rescue
	case n.absentee() != "":
		return ShortHanded
	}
	return Quiet
}

// exodus returns why half the crowd left, or "" if fewer did.
func (n Night) exodus() (why Ending) {
	const fewest = 3 // two people going home are not a crowd
	if left := n.people("leaves", ""); left < fewest || 2*left < n.audience() {
		return ""
	}
	most := 0
	for _, ending := range []Ending{Panic, Rumour, Walkout} {
		if count := n.people("leaves", reasonToLeave(ending)); count > most {
			why, most = ending, count
		}
	}
	return why
}

// reasonToLeave is how the plans spell it in me:show("leaves", why).
func reasonToLeave(ending Ending) string {
	return map[Ending]string{Panic: "panic", Rumour: "rumour", Walkout: "protest"}[ending]
}

// CutShort reports whether the concert was cancelled, ended early, or was still paused at its end.
func (n Night) CutShort() bool {
	paused := false
	for _, d := range n.deeds {
		switch worldsim.Kind(d.What) {
		case worldsim.ConcertCancelled:
			return true
		case worldsim.ConcertPaused, worldsim.ConcertResumed:
			paused = d.What == string(worldsim.ConcertPaused)
		case worldsim.ConcertEnded:
			return paused || d.Time.OfDay() < worldsim.ConcertEnd
		}
	}
	return false
}

// absentee returns a musician whom illness kept from the stage, or "".
func (n Night) absentee() string {
	if d, found := n.First("pulls_out"); found {
		return d.Who
	}
	d, _ := n.firstWhere("collapsed", func(d worldsim.Deed) bool {
		r := n.town.Find(d.Who)
		return r != nil && r.Role() == worldsim.Musician && d.Time.OfDay() < worldsim.ConcertEnd
	})
	return d.Who
}
