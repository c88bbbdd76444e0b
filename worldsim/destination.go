package worldsim

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

type cell = image.Point

// mistakef makes an error that is the script's fault, and so is reported.
func mistakef(format string, args ...any) error {
	return &npc.Error{Message: fmt.Sprintf(format, args...)}
}

// destination turns the arguments of me:go_to into a free point, and claims it.
func (t *Town) destination(who npc.NPC, args []npc.Value) (motion.Point, error) {
	r := residentOf(who)
	args = append(args, make([]npc.Value, 3)...)
	point, err := t.resolve(r, args[0].Text(), args[1].Text(), args[2].Number())
	if err == nil {
		t.claim(r, point)
	}
	return point, err
}

func (t *Town) resolve(r *Resident, target, detail string, distance float64) (motion.Point, error) {
	switch other := t.Find(detail); {
	case target == "near":
		if other == nil || !(distance > 0 && distance <= sightRadius) {
			return r.Position(), mistakef(`"near" needs a resident's name and a distance of up to %d`, sightRadius)
		}
		if other.pose == away {
			return r.Position(), errors.New(other.name + " is out of town")
		}
		return t.pointNear(r, other, distance), nil
	case target == layout.Home && other != nil:
		return t.pointIn(r, other.home, "")
	case target == "bed" && r.bed != nil:
		return r.bed.At, nil
	case target == "work" && r.post != nil:
		return r.post.At, nil
	case target == "work" && r.role == Musician && r.workplace.Holds(r.Position(), 0): // one more than there are stands for
		return r.Position(), nil
	}
	place, err := t.placeFor(r, target)
	if err != nil {
		return r.Position(), err
	}
	return t.pointIn(r, place, detail)
}

// placeFor finds r's own place of a kind: the one they are in, or else any in their district.
func (t *Town) placeFor(r *Resident, kind string) (*layout.Place, error) {
	switch kind {
	case layout.Home, "bed":
		return r.home, nil
	case "work":
		return r.workplace, nil
	}
	if _, known := slices.BinarySearch(t.layout.Kinds, kind); !known {
		return nil, mistakef("nobody and nowhere is called %q%s", kind, suggest.Hint(kind, t.layout.Kinds))
	}
	places := t.layout.Find(r.home.District, kind)
	if i := slices.IndexFunc(places, func(p *layout.Place) bool { return p.Holds(r.Position(), 0) }); i >= 0 {
		return places[i], nil
	}
	return places[(r.index+int(t.now/Hour))%len(places)], nil
}

// pointIn picks a spot of a kind, a part of the audience, or anywhere on the floor.
func (t *Town) pointIn(r *Resident, place *layout.Place, detail string) (motion.Point, error) {
	floor := place.Floor
	if len(floor) == 0 {
		return r.Position(), errors.New("there is no way there")
	}
	switch n := len(floor); detail {
	case "":
	case "front":
		floor = floor[:1+n/7]
	case "middle":
		floor = floor[n/7 : max(n/2, n/7+1)]
	case "back":
		floor = floor[n/2 : max(n*6/7, n/2+1)]
	default:
		if _, known := slices.BinarySearch(t.layout.Kinds, detail); !known {
			return r.Position(), mistakef("no spot is called %q%s", detail, suggest.Hint(detail, append([]string{"front", "middle", "back"}, t.layout.Kinds...)))
		}
		if spot := t.freeSpot(r, place.Spots[detail]); spot != nil {
			return spot.At, nil
		}
	}
	// Whoever asks again for what they have keeps it; only "anywhere" is always somewhere new.
	if detail != "" && r.claimed && slices.Contains(floor, layout.CellOf(r.claim)) {
		return r.claim, nil
	}
	return t.offCentre(r, t.freeCell(r, floor)), nil
}

func (t *Town) freeSpot(r *Resident, spots []*layout.Spot) *layout.Spot {
	if i := slices.IndexFunc(spots, func(s *layout.Spot) bool { return r.claimed && s.At == r.claim }); i >= 0 {
		return spots[i]
	}
	for i, first := 0, r.roll(len(spots)+1); i < len(spots); i++ {
		if s := spots[(first+i)%len(spots)]; t.claims[layout.CellOf(s.At)] == nil {
			return s
		}
	}
	return nil
}

// freeCell looks at a few cells and takes the least crowded, which spreads an audience out.
func (t *Town) freeCell(r *Resident, floor []cell) cell {
	const looks = 6
	best, least := floor[0], math.MaxInt
	for range looks {
		c, crowding := floor[r.roll(len(floor))], 0
		for _, offset := range []cell{{Y: 1}, {Y: -1}, {X: 1}, {X: -1}} {
			if t.claims[c.Add(offset)] != nil {
				crowding++
			}
		}
		if t.claims[c] != nil {
			crowding += 10
		}
		if crowding < least {
			best, least = c, crowding
		}
	}
	return best
}

// offCentre keeps a crowd from standing in rows.
func (t *Town) offCentre(r *Resident, c cell) motion.Point {
	p := layout.Centre(c)
	if off := (motion.Point{X: p.X + float64(r.roll(31)-15)/100, Y: p.Y + float64(r.roll(31)-15)/100}); t.layout.Walls.Clear(p, off) {
		return off
	}
	return p
}

// pointNear finds free ground about that far from another and in their sight, on r's side if it can.
func (t *Town) pointNear(r, other *Resident, distance float64) motion.Point {
	const directions = 16
	side := math.Atan2(r.Position().Y-other.Position().Y, r.Position().X-other.Position().X)
	for i := range 2 * directions {
		sin, cos := math.Sincos(side + float64((i+1)/2*(1-i%2*2))*2*math.Pi/directions)
		reach := distance + float64(i/directions)
		p := motion.Point{X: other.Position().X + cos*reach, Y: other.Position().Y + sin*reach}
		if holder := t.claims[layout.CellOf(p)]; (holder == nil || holder == r) &&
			t.layout.Walls.Sees(p, other.Position()) && t.layout.Walls.Connected(p, r.Position()) {
			return p
		}
	}
	return r.Position()
}

func (t *Town) claim(r *Resident, p motion.Point) {
	t.unclaim(r)
	r.claimed, r.claim = true, p
	if c := layout.CellOf(p); t.claims[c] == nil {
		t.claims[c] = r
	}
}

func (t *Town) unclaim(r *Resident) {
	if c := layout.CellOf(r.claim); r.claimed && t.claims[c] == r {
		delete(t.claims, c)
	}
	r.claimed = false
}

func (t *Town) arrive(r *Resident) {
	if spot := t.layout.SpotAt(r.Position()); spot != nil {
		r.facing = Facing(max(slices.Index([]string{"down", "up", "right", "left"}, spot.Facing), 0))
	}
	r.setPose(standing)
}
