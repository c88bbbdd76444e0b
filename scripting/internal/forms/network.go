package forms

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/appraisal"
)

var networkClass = newClass("Network",
	field("states", states, func(n *npc.Network) *map[string]appraisal.State { return &n.States },
		"What may be so. The network's utility is the sum of each one's utility times its degree."),
	field("actions", moves, func(n *npc.Network) *map[string]appraisal.Action { return &n.Actions },
		"What either party may do to the states. There may be 1,000."),
	field("trust", trust, whole[npc.Network],
		"A number from 0 to 1; a propensity, stretched from [-1, 1]; or another network. The default is 1."),
	field("trust_curve", either("smoothstep", "linear", linear), func(n *npc.Network) *func(float64) float64 { return &n.TrustCurve },
		"How this network's satisfaction becomes trust: by `\"smoothstep\"`, the default, or `\"linear\"`."),
	field("layers", byName[string]("Propensity", nested(layerClass)), func(n *npc.Network) *map[string]appraisal.Layer { return &n.Layers },
		"Each layer is named for a propensity, and is multiplied by the NPC's level in it. Make a trait for each culture and faith."),
	field("settle", either("once", "repeated", true), func(n *npc.Network) *bool { return &n.Repeat },
		"The actions are applied `\"once\"`, the default, or `\"repeated\"`."),
	field("emotions", emotions, func(n *npc.Network) *[]appraisal.Emotion { return &n.Emotions },
		"A number is a new weight, as in `fear = -2`; `false` removes an emotion; and a table is a new kind."),
	field("moods", byName[string]("string", effects), func(n *npc.Network) *map[string]map[string]float64 { return &n.Moods },
		"What each emotion adds to moods, as in `hope = { joy = 0.5 }`, times its share of all that is at stake."),
)

func readNetwork(t *Table) func(*Declared) {
	n := npc.Network{Name: t.Name, At: t.At, Emotions: append(appraisal.DefaultEmotions(), appraisal.ProspectEmotions()...)}
	networkClass.read(t, &n)
	return func(d *Declared) { d.Networks = append(d.Networks, n) }
}

var layerClass = newClass("Layer",
	field("states", states, func(l *appraisal.Layer) *map[string]appraisal.State { return &l.States },
		"Their degrees and utilities are added to those of the network's states of the same names."),
	field("actions", moves, func(l *appraisal.Layer) *map[string]appraisal.Action { return &l.Actions },
		"Their effects and promises are added to those of the network's actions of the same names."),
)

var stateClass = newClass("State",
	field("degree", number, func(s *appraisal.State) *float64 { return &s.Degree },
		"How far it is believed, from 0 to 1."),
	field("utility", number, func(s *appraisal.State) *float64 { return &s.Utility },
		"What it is worth, on any scale. It is negative for what is feared."),
)

var moveClass = newClass("Move",
	field("effects", amounts, func(a *appraisal.Action) *map[string]float64 { return &a.Effects },
		"What it adds at once to the degree of each state."),
	field("promises", amounts, func(a *appraisal.Action) *map[string]float64 { return &a.Promises },
		"What it is said to add. These are scaled by trust."),
	field("own", boolean, func(a *appraisal.Action) *bool { return &a.Own },
		"It is the NPC's own action, and not the other party's."),
	field("needs", names, func(a *appraisal.Action) *[]string { return &a.Needs },
		"The states that an own action depends on."),
)

var emotionClass = newClass("Emotion",
	field("weight", number, func(e *appraisal.Emotion) *float64 { return &e.Weight },
		"How it counts in the feeling."),
	field("desirable", boolean, func(e *appraisal.Emotion) *bool { return &e.Desirable },
		"It is about states of positive utility, and not negative."),
	field("from", number, func(e *appraisal.Emotion) *float64 { return &e.From },
		"The least degree that it covers."),
	field("below", number, func(e *appraisal.Emotion) *float64 { return &e.Below },
		"It covers degrees under this. Without it, it covers all the rest."),
	field("ruled_out", boolean, func(e *appraisal.Emotion) *bool { return &e.RuledOut },
		"It is about states that have settled at 0, and takes their prospect for their degree, as relief does."),
)

var (
	states = byName[string]("string", nested(stateClass))
	moves  = byName[string]("string", nested(moveClass))

	trust = kind[npc.Network]{luaType: "number|NetworkName|Propensity", words: "number or name", read: func(t *Table, field string, n *npc.Network) {
		if trust, fixed := t.get(field).(lua.LNumber); fixed {
			n.Distrust = 1 - float64(trust)
		} else {
			text.read(t, field, &n.TrustFrom)
		}
	}}

	emotions = kind[[]appraisal.Emotion]{
		luaType: "table<string,number|false|Emotion>", words: "table by name", class: emotionClass.Class,
		read: func(t *Table, field string, into *[]appraisal.Emotion) {
			if inner := t.nested(field); inner != nil {
				for _, name := range inner.names() {
					*into = changeEmotion(inner, name, *into)
				}
				inner.rejectList()
			}
		},
	}
)

func linear(satisfaction float64) float64 { return satisfaction }

func changeEmotion(t *Table, name string, all []appraisal.Emotion) []appraisal.Emotion {
	i := slices.IndexFunc(all, func(e appraisal.Emotion) bool { return e.Name == name })
	if weight, isWeight := t.get(name).(lua.LNumber); isWeight && i >= 0 {
		all[i].Weight = float64(weight)
		return all
	}
	if i >= 0 {
		all = slices.Delete(all, i, i+1)
	}
	if t.get(name) == lua.LFalse {
		return all
	}
	const aboveEveryDegree = 2
	emotion := appraisal.Emotion{Name: name, Below: aboveEveryDegree}
	nested(emotionClass).read(t, name, &emotion)
	return append(all, emotion)
}
