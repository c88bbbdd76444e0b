package senses

import (
	"slices"

	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
)

// look tells an NPC of those who have left its view, and then of those who have come into it.
func (s *Senses) look(w *watcher) {
	now := s.inView(w)
	for _, before := range w.sees {
		if !includes(now, before.body) {
			w.who.Unperceive(sees, npc.Text(before.name))
			w.who.Glimpse(lostSight, npc.Text(before.name), npc.Number(before.at.X), npc.Number(before.at.Y))
		}
	}
	for i := range now {
		if seen := &now[i]; seen.name == "" {
			seen.name = seen.body.Name()
			w.who.Perceive(sees, npc.Text(seen.name))
		}
	}
	w.sees = append(w.sees[:0], now...)
}

// inView gives no name to those who are new.
func (s *Senses) inView(w *watcher) []sighting {
	cone, eye := s.ConeOf(w.who), w.body.Position()
	s.near, s.seen = s.near[:0], s.seen[:0]
	for _, other := range s.crowd.Near(eye, max(cone.Range, cone.Near)) {
		if other.Body != w.body && cone.Sees(eye, w.body.Heading(), other.At, nil) {
			s.near = append(s.near, other) // a copy, since Notices may ask the crowd too
		}
	}
	for _, wasSeen := range [...]bool{true, false} {
		for _, other := range s.near {
			i := slices.IndexFunc(w.sees, func(seen sighting) bool { return seen.body == other.Body })
			if len(s.seen) >= s.MostSeen || i >= 0 != wasSeen || s.Notices != nil && !s.Notices(w.who, other.Body) || !s.crowd.Grid().Sees(eye, other.At) {
				continue
			}
			if s.seen = append(s.seen, sighting{body: other.Body, at: other.At}); wasSeen {
				s.seen[len(s.seen)-1].name = w.sees[i].name
			}
		}
	}
	return s.seen
}

func includes(sightings []sighting, body *nav.Body) bool {
	return slices.ContainsFunc(sightings, func(s sighting) bool { return s.body == body })
}
