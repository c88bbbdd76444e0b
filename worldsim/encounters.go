package worldsim

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
)

// lookAround lets r notice the people beside them: their moods, and someone to greet.
func (t *Town) lookAround(r *Resident) {
	r.fear, r.joy = r.mind.Level("fear"), r.mind.Level("joy")
	pause := 9 * Minute
	if r.role == Visitor {
		pause = 30 * Minute
	}
	sociable, impressionable := t.now-r.met[0].at >= pause && !t.isAlarmed(r), t.now >= r.nextMood
	if !sociable && !impressionable {
		return
	}
	near := t.inSight(r, talkingRadius)
	if impressionable {
		t.noticeMood(r, near)
	}
	if sociable {
		t.noticeSomeone(r, near)
	}
}

// isAlarmed holds while r has seen someone fall who is still down, or is at a concert that has stopped for one.
func (t *Town) isAlarmed(r *Resident) bool {
	return len(r.watching) > 0 || t.concert.emergency && t.AtConcert(r)
}

// noticeMood passes on only a mood that is stronger than r's own, so that a crowd cannot feed on itself.
func (t *Town) noticeMood(r *Resident, near []neighbour) {
	const showing, stronger = 0.4, 0.25
	r.nextMood = t.now + Minute
	for _, other := range near {
		switch {
		case !other.awake():
			continue
		case other.fear >= showing && other.fear >= r.fear+stronger:
			r.mind.Glimpse("looks_afraid", npc.Text(other.name))
		case other.joy >= showing && other.joy >= r.joy+stronger && !t.isAlarmed(r):
			r.mind.Glimpse("looks_happy", npc.Text(other.name))
		default:
			continue
		}
		r.nextMood = t.now + 8*Minute
		return
	}
}

// noticeSomeone picks whoever stands out most: the ill, then the coloured, then the nearest.
func (t *Town) noticeSomeone(r *Resident, near []neighbour) {
	const again = 50 * Minute
	var chosen *Resident
	most := 0
	for _, other := range near {
		lately := func(m meeting) bool { return m.who == other.index && t.now-m.at < again }
		salience := 1
		if other.health == Ill {
			salience = 3
		} else if other.role != Visitor {
			salience = 2
		}
		if salience > most && other.awake() && other.pose != playing && !slices.ContainsFunc(r.met[:], lately) {
			chosen, most = other.Resident, salience
		}
	}
	if chosen == nil || r.pose == playing {
		return
	}
	r.met = [...]meeting{{chosen.index, t.now}, r.met[0], r.met[1]}
	if chosen.health == Ill {
		r.mind.Glimpse("looks_ill", npc.Text(chosen.name))
	} else {
		r.mind.Glimpse("meets", npc.Text(chosen.name))
	}
}
