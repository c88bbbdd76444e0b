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
	byPlace  []*watcher // as of the last Update, by the place of their bodies in the crowd
	sounds   []lasting  // since the last Update

	awake []*watcher
	near  []nav.Neighbour
	seen  []sighting
	heard []string
}

// watcher is what one NPC has been told.
type watcher struct {
	who   npc.NPC // zero after a load, until it is looked up
	body  *nav.Body
	sees  []sighting
	hears []string
	room  [2]sighting // for the first of sees
}

type sighting struct {
	body *nav.Body // nil after a load, until it is looked up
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
	bodies := s.crowd.Bodies()
	s.byPlace = append(s.byPlace, make([]*watcher, max(len(bodies)-len(s.byPlace), 0))...)[:len(bodies)]
	// A tight pass of its own, in which the cache misses of many NPCs overlap.
	s.awake = s.awake[:0]
	for i, body := range bodies {
		w := s.byPlace[i]
		if w == nil || w.body != body || !w.who.Alive() {
			w = s.watcherOf(body)
		}
		if s.byPlace[i] = w; w != nil {
			if present++; !w.who.Frozen() && !body.Ghost() {
				s.awake = append(s.awake, w)
			}
		}
	}
	for _, w := range s.awake {
		s.look(w)
		s.listen(w, w.body.Position())
	}
	if s.sounds = s.sounds[:0]; present < len(s.watchers) {
		s.forgetTheAbsent()
	}
}

// watcherOf starts afresh for a newcomer, who may bring sightings from another level. A body that is no NPC's has none.
func (s *Senses) watcherOf(body *nav.Body) *watcher {
	who, isNPC := s.world.Find(body.Name())
	if !isNPC {
		return nil
	}
	w := s.watchers[who.Name()]
	if w == nil || w.who != who && w.who != (npc.NPC{}) {
		w = &watcher{}
		w.sees = w.room[:0]
		s.watchers[who.Name()] = w
		who.Unperceive(sees, npc.Any())
	}
	w.who, w.body = who, body
	for i := range w.sees {
		w.sees[i].body = s.crowd.Find(w.sees[i].name)
	}
	return w
}

func (s *Senses) forgetTheAbsent() {
	for _, name := range slices.Sorted(maps.Keys(s.watchers)) {
		if who, isNPC := s.world.Find(name); !isNPC || s.crowd.Find(name) == nil {
			s.withdraw(name, who)
		}
	}
}

// Release withdraws all that an NPC now senses. Call it before one departs for another level,
// or it goes on hearing what [Senses.Carry] gave it here.
func (s *Senses) Release(who npc.NPC) { s.withdraw(who.Name(), who) }

func (s *Senses) withdraw(name string, who npc.NPC) {
	if w := s.watchers[name]; w != nil {
		for _, seen := range w.sees {
			who.Unperceive(sees, npc.Text(seen.name))
		}
		for _, sound := range w.hears {
			who.Unperceive(sound)
		}
		w.body = nil
		delete(s.watchers, name)
	}
}
