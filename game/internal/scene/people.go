package scene

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/sprites"
	"github.com/townsfolk/townsfolk/worldsim"
)

// FigureHeight is how far a head is above the feet, in town pixels.
const FigureHeight = 21

// Feet returns where a resident touches the ground, in town pixels.
func Feet(r *worldsim.Resident) image.Point {
	p := Pixel(r.Position())
	return image.Pt(int(math.Round(p.X)), int(math.Round(p.Y))+4)
}

func (s *Scene) findVisible(town *worldsim.Town, area image.Rectangle) {
	s.visible, area = s.visible[:0], area.Inset(-2*FigureHeight)
	for _, r := range town.Residents() {
		if Feet(r).In(area) && r.Pose() != "away" {
			s.visible = append(s.visible, r)
		}
	}
	slices.SortFunc(s.visible, func(a, b *worldsim.Resident) int {
		return cmp.Or(cmp.Compare(depth(a), depth(b)), a.Index()-b.Index())
	})
}

// depth brings a patient forward, so that those kneeling beside them do not hide them.
func depth(r *worldsim.Resident) float64 {
	if r.Health() == worldsim.Collapsed {
		return r.Position().Y + 0.6
	}
	return r.Position().Y
}

// Visible returns those who were drawn last, from the back to the front.
func (s *Scene) Visible() []*worldsim.Resident { return s.visible }

// Pick returns the resident drawn nearest to a town pixel and within reach of it, or nil.
func (s *Scene) Pick(at motion.Point, slack float64) *worldsim.Resident {
	const halfWidth, halfHeight = 6, FigureHeight / 2.0
	var picked *worldsim.Resident
	nearest := 1.0
	for _, r := range s.visible {
		feet, width, height := Feet(r), halfWidth+slack, halfHeight+slack
		middle := float64(feet.Y) - halfHeight
		if r.Pose() == "lie" {
			width, height, middle = height, width, float64(feet.Y)-halfWidth
		}
		if distance := math.Hypot((at.X-float64(feet.X))/width, (at.Y-middle)/height); distance <= nearest {
			picked, nearest = r, distance
		}
	}
	return picked
}

// outfit is the colours of a resident's layers.
type outfit struct {
	skin, hair, shirt, trousers tint
	hairStyle                   int
}

func outfitOf(r *worldsim.Resident, health worldsim.Health) outfit {
	looks := r.Looks()
	pick := func(choices ...tint) tint {
		chosen := choices[looks%uint64(len(choices))]
		looks /= uint64(len(choices))
		return chosen
	}
	// Neighbours in the list never share both a shirt and a hair style.
	shirts := [...]tint{0xe8504a, 0x4a90e8, 0xf8c040, 0x58c070, 0xb870e0, 0xf88838, 0x40c8c8, 0xf878b0, 0x9ad048, 0x6868e0, 0xb83c68}
	o := outfit{
		skin:      pick(0xffdcbc, 0xf8c8a0, 0xe0a878, 0xb87c54, 0x8c5a3c),
		hair:      pick(0x48384c, 0x7c4c30, 0xb87034, 0xf4cc68, 0xe86030, 0x48384c, 0x986cc0, 0x5c8cb8),
		trousers:  pick(0x40507c, 0x6c4c3c, 0x48485c, 0x487060),
		shirt:     shirts[r.Index()%len(shirts)],
		hairStyle: r.Index() % sprites.HairStyles,
	}
	switch r.Role() {
	case worldsim.Visitor:
		o.skin, o.hair = pick(0xd8d4d8, 0xc4c0c8, 0xa8a4b0), pick(0x78747c, 0x9894a0, 0x5c5864)
		o.shirt, o.trousers = pick(0xa4a4b0, 0x8c8c98, 0xb8b8c0), 0x686874
	case worldsim.Doctor:
		o.shirt, o.trousers = plain, 0xb8e0dc
	case "retired":
		o.hair = 0xf0f0f8
	}
	if health != worldsim.Well {
		o.skin = o.skin.mixed(0x88d878, 0.6)
	}
	return o
}

// poseOf chooses a resident's pose and frame. Frames follow the town's clock, so a pause stills them.
func poseOf(town *worldsim.Town, r *worldsim.Resident, health worldsim.Health) (pose string, frame int) {
	pose, period := r.Pose(), 30
	switch {
	case health == worldsim.Collapsed:
		pose = "lie"
	case pose == "walk":
		period = 8
	case pose == "dance" || pose == "clap" || pose == "wave" || pose == "cower":
		period = 15
	case pose == "stand" && health == worldsim.Ill:
		pose = "ill"
	case pose == "play":
		if pose, period = [...]string{"guitar", "drum", "flute", "fiddle"}[r.Index()%4], 15; !Sounding(town, r) {
			return pose, 0
		}
	}
	return pose, (int(town.Now()%worldsim.Day) + r.Index()*7) / period
}

// Sounding reports whether a resident is making music: in the concert, or at practice.
func Sounding(town *worldsim.Town, r *worldsim.Resident) bool {
	return r.Pose() == "play" && (town.Concert() == worldsim.On || town.Now().OfDay() < worldsim.ConcertStart-worldsim.Hour)
}

func (s *Scene) drawPeople(canvas *ebiten.Image, town *worldsim.Town, corner image.Point) {
	shadow, ring := sprites.Icon("shadow"), sprites.Icon("ring")
	for _, r := range s.visible {
		under := Feet(r).Sub(corner).Sub(shadow.Size().Div(2))
		if r.Pose() != "sleep" {
			s.batch.add(shadow, under, plain)
		}
		switch r {
		case s.Selected:
			s.batch.add(ring, under, 0xf6c74a)
		case s.Hovered:
			s.batch.add(ring, under, plain)
		}
	}
	for _, r := range s.visible {
		health := town.Coming(r)
		pose, frame := poseOf(town, r, health)
		o := outfitOf(r, health)
		figure, at := sprites.Person(pose, sprites.Facing(r.Facing()), frame, o.hairStyle), Feet(r).Sub(corner).Sub(sprites.Feet())
		s.batch.add(figure.Skin, at, o.skin)
		s.batch.add(figure.Trousers, at, o.trousers)
		s.batch.add(figure.Shirt, at, o.shirt)
		s.batch.add(figure.Hair, at, o.hair)
		s.batch.add(figure.Details, at, plain)
	}
	s.batch.flush(canvas, s.sheet, nil)
	s.Calls++
}
