package worldsim

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// Illness is the one input to a town: someone falls ill at some time.
type Illness struct {
	// Who is a name, "musicians" for all of them, or "musician" or "spectator"
	// for one picked by the seed, from those present if the concert is on.
	Who      string
	At       Time // one that is past happens in the next tick
	Critical bool
	Daily    bool
}

const (
	allMusicians = "musicians"
	spectator    = "spectator"
)

// Schedule adds an illness to come. Case does not matter in Who.
func (t *Town) Schedule(illness Illness) error {
	known := []string{allMusicians, Musician, spectator}
	for _, r := range t.residents {
		known = append(known, r.name)
	}
	i := slices.IndexFunc(known, func(name string) bool { return strings.EqualFold(name, illness.Who) })
	if i < 0 {
		return fmt.Errorf("no resident is called %.40q%s; give a name such as %s, or musicians, musician or spectator",
			illness.Who, suggest.Hint(illness.Who, known), t.residents[0].name)
	}
	illness.Who, illness.At = known[i], max(illness.At, t.now+1)
	t.illnesses = append(t.illnesses, illness)
	return nil
}

// Click is what the player does: in the next tick the resident falls ill or,
// if ill already, collapses. It returns the illness that it scheduled.
func (t *Town) Click(r *Resident) Illness {
	illness := Illness{Who: r.name, At: t.now + 1}
	illness.Critical = r.health != Well || slices.Contains(t.illnesses, illness)
	if !slices.Contains(t.illnesses, illness) {
		t.illnesses = append(t.illnesses, illness)
	}
	return illness
}

// Coming returns the health that the next tick will give a resident, so that a click shows even in a pause.
func (t *Town) Coming(r *Resident) Health {
	health := r.health
	for _, illness := range t.illnesses {
		if illness.Who == r.name && illness.At == t.now+1 {
			if health = max(health, Ill); illness.Critical {
				health = Collapsed
			}
		}
	}
	return health
}

// strike lets the illnesses that are due fall, in the order scheduled.
func (t *Town) strike() {
	for i := 0; i < len(t.illnesses); {
		illness := t.illnesses[i]
		switch {
		case illness.At > t.now:
			i++
			continue
		case illness.Daily:
			t.illnesses[i].At += Day
		default:
			t.illnesses = slices.Delete(t.illnesses, i, i+1)
		}
		for _, r := range t.victims(illness) {
			t.sicken(r, illness.Critical)
		}
	}
}

func (t *Town) victims(illness Illness) []*Resident {
	if r := t.Find(illness.Who); r != nil {
		return []*Resident{r}
	}
	group := slices.DeleteFunc(slices.Clone(t.residents), func(r *Resident) bool { return (r.role == Musician) == (illness.Who == spectator) })
	if illness.Who == allMusicians || len(group) == 0 {
		return group
	}
	// Each preference narrows the choice, unless it would leave nobody.
	for _, preferred := range []func(*Resident) bool{
		func(r *Resident) bool { return r.health == Well || illness.Critical && r.health == Ill },
		func(r *Resident) bool { return t.concert.phase != On && t.concert.phase != Paused || t.AtConcert(r) },
		func(r *Resident) bool { return r.role != Visitor && r.role != Doctor },
	} {
		if slices.ContainsFunc(group, preferred) {
			group = slices.DeleteFunc(group, func(r *Resident) bool { return !preferred(r) })
		}
	}
	return group[rand.New(rand.NewPCG(t.seed, uint64(t.now))).IntN(len(group)):][:1]
}
