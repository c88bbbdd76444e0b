package worldsim

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/wire"
)

// Deed is an entry in a town's chronicle.
type Deed struct {
	Time Time
	// What is the kind of an [Event], "collapsed" or "came_round", or a name that a plan gave to me:show.
	What string
	Who  string
	// Whom and Detail are the first two further arguments of me:show, if they are text.
	Whom, Detail string
	// Audience is how many stood in the square, for a turn of the concert, and for a collapse there during it or in the hour before.
	Audience int
}

// Chronicle returns what has happened today and yesterday, oldest first. Its days begin at 04:00.
// A save keeps it. Do not change the slice.
func (t *Town) Chronicle() []Deed { return t.chronicle }

// Night returns the number of the day whose evening a moment belongs to, for days that begin at 04:00.
func (t Time) Night() int { return (t - newDay).Day() }

func (t *Town) chronicleEvent(e Event) {
	d := Deed{What: string(e.Kind), Who: e.Who, Whom: e.Whom}
	switch e.Kind {
	case FellIll:
		if e.Critical {
			d.What = "collapsed"
		}
		if e.Critical && t.concert.phase < Cancelled && t.now.OfDay() >= ConcertStart-Hour && t.AtConcert(t.Find(e.Who)) {
			d.Audience = t.audience()
		}
	case Recovered:
		if e.Critical {
			d.What = "came_round"
		}
	case ConcertStarted, ConcertPaused, ConcertResumed, ConcertCancelled, ConcertEnded:
		d.Audience = t.audience()
	case Witnessed, Helped:
	default:
		return
	}
	t.record(d)
}

// chronicleShown stops when the chronicle is full, so that a plan which shows without end costs no more room.
func (t *Town) chronicleShown(d Deed) {
	const least, forEachResident = 2000, 10
	if len(t.chronicle) < least+forEachResident*len(t.residents) {
		t.record(d)
	}
}

func (t *Town) record(d Deed) {
	d.Time = t.now
	t.chronicle = append(t.chronicle, d)
}

func (t *Town) turnThePage() {
	// A copy, since callers may hold the old slice.
	t.chronicle = slices.DeleteFunc(slices.Clone(t.chronicle), func(d Deed) bool { return d.Time.Night() < t.now.Night()-1 })
}

func (t *Town) codeChronicle(c *wire.Codec) {
	wire.Slice(c, &t.chronicle, func(d *Deed) {
		wire.Signed(c, &d.Time)
		for _, text := range []*string{&d.What, &d.Who, &d.Whom, &d.Detail} {
			c.Text(text)
		}
		wire.Below(c, &d.Audience, len(t.residents)+1)
		c.Require(d.Time >= t.start && d.Time <= t.now)
	})
}
