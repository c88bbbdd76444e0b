package scene

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/sprites"
	"github.com/townsfolk/townsfolk/worldsim"
)

// signOf names the icon over a resident's head, or returns "".
func signOf(town *worldsim.Town, r *worldsim.Resident, emergency, sampled bool) string {
	switch health := town.Coming(r); {
	case health == worldsim.Collapsed:
		return "critical"
	case health == worldsim.Ill:
		return "ill"
	case r.Pose() == "sleep":
		return "asleep"
	case r.Pose() == "kneel" && town.Concert() == worldsim.Paused:
		return "heart"
	case Sounding(town, r):
		return "note"
	}
	mind := r.NPC()
	if shown := sampled && !emergency || mind.Believes("collapsed", npc.Any()); !shown {
		return ""
	}
	joy, pride := mind.Level("joy"), mind.Level("pride")
	if emergency {
		joy, pride = min(joy, 0), 0
	}
	sign, strongest := "", 0.4
	// Joy is so common at a concert that it needs more to show.
	for _, mood := range [...]struct {
		sign  string
		level float64
	}{{"fear", mind.Level("fear")}, {"anger", mind.Level("anger")}, {"gloom", -joy}, {"joy", joy - 0.3}, {"pride", pride - 0.1}} {
		if mood.level > strongest {
			sign, strongest = mood.sign, mood.level
		}
	}
	return sign
}

// drawSigns comes after the lighting, so that signs show at night.
func (s *Scene) drawSigns(canvas *ebiten.Image, town *worldsim.Town, corner image.Point) {
	// With a patient in view only the witnesses show a mood, and no glad one. Of a great crowd only a sample do.
	const mostMoods = 60
	emergency := slices.ContainsFunc(s.visible, func(r *worldsim.Resident) bool { return r.Health() == worldsim.Collapsed })
	oneIn := 1 + len(s.visible)/mostMoods
	for _, r := range s.visible {
		sign := signOf(town, r, emergency, r.Index()%oneIn == 0)
		if sign == "" {
			continue
		}
		icon := sprites.Icon(sign)
		at := Feet(r).Sub(corner).Sub(image.Pt(icon.Dx()/2, FigureHeight+icon.Dy()-2))
		switch age := int(town.Now()%worldsim.Day) + r.Index()*23; sign {
		case "note", "asleep":
			at = at.Add(image.Pt(7+age/30%2, 6-age/10%9))
		case "critical":
			at.Y += 7 + age/20%2
		}
		s.batch.add(icon, at, plain)
	}
	s.batch.flush(canvas, s.sheet, nil)
	s.Calls++
}
