package senses

import (
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
)

// Senses gives percepts to the NPCs that have bodies in a crowd, and only when they change.
// An NPC perceives sees(name) while a body is in its view. When that ends it glimpses lost_sight(name, x, y), with where it last saw them.
// Ghosts are not seen, and neither they nor frozen NPCs sense anything new.
type Senses struct {
	// ConeOf returns an NPC's field of view. [New] sets it to give everyone the same.
	ConeOf func(who npc.NPC) Cone
	// Notices says whether an NPC takes any note of a body in its view. If nil, it notices all.
	Notices func(who npc.NPC, other *nav.Body) bool
	// MostSeen is how many an NPC sees at once, so that a throng does not flood it. Those whom it sees already come
	// first, and then the nearest. [New] sets it to 16.
	MostSeen int

	world    *npc.World
	crowd    *nav.Crowd
	watchers map[string]*watcher
	sounds   []lasting // since the last Update

	near  []nav.Neighbour
	seen  []sighting
	heard []string
}

// watcher is what one NPC has been told.
type watcher struct {
	who   npc.NPC // zero after a load, until it is looked up
	sees  []sighting
	hears []string
}

type sighting struct {
	name string
	at   motion.Point
}

// The names of the facts.
const (
	sees      = "sees"
	lostSight = "lost_sight"
)

// New makes the senses of a world's NPCs.
func New(world *npc.World, crowd *nav.Crowd, cone Cone) *Senses {
	return &Senses{ConeOf: func(npc.NPC) Cone { return cone }, MostSeen: 16, world: world, crowd: crowd, watchers: map[string]*watcher{}}
}

// Update has everyone look and listen. Call it between ticks: after each, or less often to save time.
func (s *Senses) Update() {
	present := 0
	for _, body := range s.crowd.Bodies() {
		who, isNPC := s.world.Find(body.Name())
		if !isNPC {
			continue
		}
		present++
		if w := s.watcherOf(who); !who.Frozen() && !body.Ghost {
			s.look(w, body)
			s.listen(w, body.Position())
		}
	}
	if s.sounds = s.sounds[:0]; present < len(s.watchers) {
		s.forgetTheAbsent()
	}
}

// watcherOf starts afresh for a newcomer whose name was used before.
func (s *Senses) watcherOf(who npc.NPC) *watcher {
	w := s.watchers[who.Name()]
	if w == nil || w.who != who && w.who != (npc.NPC{}) {
		w = &watcher{}
		s.watchers[who.Name()] = w
	}
	w.who = who
	return w
}

func (s *Senses) forgetTheAbsent() {
	for _, name := range slices.Sorted(maps.Keys(s.watchers)) {
		if who, isNPC := s.world.Find(name); !isNPC || s.crowd.Find(name) == nil {
			s.withdraw(name, who)
		}
	}
}

// Release withdraws all that an NPC now senses. Call it before one departs for another level.
func (s *Senses) Release(who npc.NPC) { s.withdraw(who.Name(), who) }

func (s *Senses) withdraw(name string, who npc.NPC) {
	if w := s.watchers[name]; w != nil {
		for _, seen := range w.sees {
			who.Unperceive(sees, npc.Text(seen.name))
		}
		for _, sound := range w.hears {
			who.Unperceive(sound)
		}
		delete(s.watchers, name)
	}
}

func (s *Senses) look(w *watcher, body *nav.Body) {
	cone, eye, now := s.ConeOf(w.who), body.Position(), s.seen[:0]
	s.near = append(s.near[:0], s.crowd.Near(eye, max(cone.Range, cone.Near))...) // Notices may ask the crowd too
	for _, wasSeen := range [...]bool{true, false} {
		for _, other := range s.near {
			if len(now) < s.MostSeen && other.Body != body && includes(w.sees, other.Name()) == wasSeen &&
				(s.Notices == nil || s.Notices(w.who, other.Body)) && cone.Sees(eye, body.Heading(), other.Position(), s.crowd.Grid()) {
				now = append(now, sighting{other.Name(), other.Position()})
			}
		}
	}
	s.seen = now
	for _, before := range w.sees {
		if !includes(now, before.name) {
			w.who.Unperceive(sees, npc.Text(before.name))
			w.who.Glimpse(lostSight, npc.Text(before.name), npc.Number(before.at.X), npc.Number(before.at.Y))
		}
	}
	for _, seen := range now {
		if !includes(w.sees, seen.name) {
			w.who.Perceive(sees, npc.Text(seen.name))
		}
	}
	w.sees = append(w.sees[:0], now...)
}

func includes(sightings []sighting, name string) bool {
	return slices.ContainsFunc(sightings, func(s sighting) bool { return s.name == name })
}
