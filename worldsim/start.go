package worldsim

import (
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// gatheringFrom is the time after which there would be no walking to the square before the music.
const gatheringFrom = ConcertStart - 30*Minute

// placeEveryone puts people in bed by night, in the streets by day, and in the square if the concert is at hand.
func (t *Town) placeEveryone() {
	const tilesForEach = 4
	room := 0
	if clock := t.now.OfDay(); clock >= gatheringFrom && clock < ConcertEnd {
		room = max(len(t.layout.Square.Floor)/tilesForEach, bandSize+1)
	}
	for _, r := range t.residents {
		switch hour := t.now.Hours(); {
		case r.index < room && r.role == Musician:
			t.place(r, r.workplace, r.post)
		case r.index < room:
			t.place(r, t.layout.Square, nil)
		case hour >= 8 && hour < 23:
			streets := t.layout.Find(r.home.District, layout.Street)
			t.place(r, streets[r.roll(len(streets))], nil)
		default:
			t.place(r, r.home, r.bed)
		}
	}
}

func (t *Town) place(r *Resident, place *layout.Place, spot *layout.Spot) {
	at := layout.Centre(t.freeCell(r, place.Floor))
	if spot != nil {
		at = spot.At
	}
	t.embody(r, at)
	if spot != nil && spot == r.bed {
		r.setPose(asleep)
	} else if place.Kind == layout.Gate {
		r.setPose(away)
	}
	t.claim(r, r.Position())
}
