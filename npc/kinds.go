package npc

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// CharacterKind is what many characters have in common. Its Name is for [Character.Kind].
type CharacterKind struct {
	Character
	// Ranges gives the propensities that are drawn for each one, evenly. A draw depends only on
	// the world's seed, the NPC's name and the propensity.
	Ranges map[string]Range
	// Count is how many of the kind [World.Cast] lists, as "guard 1" and so on.
	Count int
}

// Range is the least and the most that a level may be.
type Range struct{ Low, High float64 }

const (
	mostCounted        = 100_000 // in all of a library's kinds
	longestDisplayName = 200     // bytes
)

// Kind returns [Character.Kind].
func (n NPC) Kind() string {
	if a := n.agent(); a != nil && a.scene != nil {
		return a.scene.kind
	}
	return ""
}

// DisplayName returns what a player should see the NPC called: [Character.DisplayName], or else its name, translated.
func (n NPC) DisplayName() string {
	if a := n.agent(); a != nil {
		return a.filler(nil).word(a.name)
	}
	return ""
}

func (a *agent) displayName() string {
	if a.scene == nil {
		return a.name
	}
	return cmp.Or(a.scene.displayName, a.name)
}

// displayNameOf leaves any text that names nobody as it is.
func (w *World) displayNameOf(name string) string {
	if a := w.byName[name]; a != nil {
		return a.displayName()
	}
	return name
}

func (k *CharacterKind) nameOf(number int) string { return fmt.Sprint(k.Name, " ", number) }

// counted lists those that kinds add to the cast, yet to be filled in.
func counted(kinds []CharacterKind) (cast []Character) {
	for _, k := range kinds {
		for i := range min(k.Count, mostCounted-len(cast)) {
			cast = append(cast, Character{Name: k.nameOf(i + 1), Kind: k.Name, At: k.At})
		}
	}
	return cast
}

// freeName never gives the name of one who has left, since others may remember them by it.
func (w *World) freeName(k *CharacterKind) (name string, number int) {
	for number = max(w.numbered[k.Name], k.Count) + 1; w.byName[k.nameOf(number)] != nil; {
		number++
	}
	return k.nameOf(number), number
}

func (w *World) noteNumber(kind string, number int) {
	if w.numbered == nil {
		w.numbered = map[string]int{}
	}
	w.numbered[kind] = number
}

// fillIn returns a copy of who with all that it leaves to its kind. Doing so twice changes nothing.
func (w *World) fillIn(who Character) Character {
	k := w.catalog.kinds[who.Kind]
	if who = who.clone(); k == nil {
		return who
	}
	common := k.clone()
	for name, r := range k.Ranges {
		stream := pick.NewStream(w.seed, beliefs.Hash(who.Name+"\x00"+name))
		common.Propensities[name] = r.Low + stream.Float()*(r.High-r.Low)
	}
	who.Propensities, who.Relations = overlaid(common.Propensities, who.Propensities), overlaid(common.Relations, who.Relations)
	for relation, levels := range k.Relations {
		who.Relations[relation] = overlaid(levels, who.Relations[relation])
	}
	who.Beliefs, who.Goals = joined(common.Beliefs, who.Beliefs), joined(common.Goals, who.Goals)
	who.Choose, who.Desires = cmp.Or(who.Choose, common.Choose), cmp.Or(who.Desires, common.Desires)
	who.DisplayName, who.Played = cmp.Or(who.DisplayName, common.DisplayName), who.Played || common.Played
	return who
}

func overlaid[V any](under, over map[string]V) map[string]V {
	all := maps.Collect(maps.All(under))
	maps.Copy(all, over)
	return all
}

func joined(common, own []Fact) []Fact {
	return append(common, slices.DeleteFunc(own, func(f Fact) bool {
		return slices.ContainsFunc(common, func(g Fact) bool { return f.Name == g.Name && slices.Equal(f.Args, g.Args) })
	})...)
}
