// Package forms is the one table of declarations and their fields. Each entry has a name, a type,
// its place in package npc's structs, and a description; the loader, check, the stubs and the reference follow from them.
package forms

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
)

// Form is one kind of declaration, as in `plan "name" { ... }`.
type Form struct {
	Kind       string
	Doc        string // whole sentences, in Markdown
	Class      *Class
	NeedsTable bool
	// Read reports the table's faults, and returns the way to add the declaration once all are known.
	Read func(*Table) (add func(*Declared))
}

// Declared is what the scripts have declared.
type Declared struct {
	npc.Library
	Externals []string
	Words     []npc.Phrase
	published bool // the published aspects have been added
}

// All returns every form, in the order of the reference.
func All() []Form {
	return []Form{
		{
			Kind: "plan", Class: planClass.Class, NeedsTable: true, Read: readPlan,
			Doc: "Declares a way to respond to an event. Each plan has a name of its own.",
		},
		{
			Kind: "character", Class: characterClass.Class, Read: readCharacter,
			Doc: "Declares who someone is at the start.",
		},
		{
			Kind: "kind", Class: kindClass.Class, Read: readKind,
			Doc: "Declares what many characters have in common, such as all guards.",
		},
		{
			Kind: "trait", Class: traitClass.Class, Read: readPropensity(npc.Trait, traitClass),
			Doc: "Declares a propensity that never changes. `openness`, `conscientiousness`, `extraversion`, `agreeableness` and `neuroticism` are built in.",
		},
		{
			Kind: "mood", Class: moodClass.Class, Read: readPropensity(npc.Mood, moodClass),
			Doc: "Declares a propensity that plans can shift, and that drifts back to its baseline.",
		},
		{
			Kind: "relation", Class: relationClass.Class, Read: readPropensity(npc.Relation, relationClass),
			Doc: "Declares a mood that is held separately towards each other person.",
		},
		{
			Kind: "action", Class: actionClass.Class, Read: readAction,
			Doc: "Describes an action of the game, which plans call as `me:name(...)`. One that is registered in Go needs this only for the tools.",
		},
		{
			Kind: "external", Class: externalClass.Class, Read: readExternal,
			Doc: "Names a belief or a goal that the game supplies. It only informs `townsfolk check`.",
		},
		{
			Kind: "belief", Class: beliefClass.Class, Read: readBelief,
			Doc: "Declares a belief's arguments, and how it is kept. A belief needs no declaration.",
		},
		{
			Kind: "lines", Class: linesClass, NeedsTable: true, Read: readLines,
			Doc: "Declares the ways of saying one thing, among which `me:speak` picks.",
		},
		{
			Kind: "words", Class: wordsClass.Class, NeedsTable: true, Read: readWords,
			Doc: "Lists words that reach placeholders by way of beliefs or the game, such as the names of things. It only informs `townsfolk lines`.",
		},
		{
			Kind: "aspect", Class: aspectClass.Class, Read: readPropensity(npc.Aspect, aspectClass),
			Doc: "Declares a part of the body's state, or of the desire that comes of it.",
		},
		{
			Kind: "aspects", Class: aspectsClass.Class, Read: readAspects,
			Doc: "With the name `\"published\"`, declares the aspects of the published model of desires.",
		},
		{
			Kind: "network", Class: networkClass.Class, NeedsTable: true, Read: readNetwork,
			Doc: "Declares states and actions to appraise.",
		},
	}
}

// Reserved reports whether a form was in the first release. The list must never grow:
// a released script may have a global of any other name, and a later form gives way to it.
func Reserved(kind string) bool {
	return slices.Contains([]string{"action", "aspect", "aspects", "character", "external", "mood", "network", "plan", "relation", "trait"}, kind)
}

// Classes returns those of some forms and of a test's stand-in, each followed by those inside it.
func Classes(forms []Form) (all []*Class) {
	var add func(*Class)
	add = func(c *Class) {
		if c != nil && !slices.Contains(all, c) {
			all = append(all, c)
			add(c.ItemClass)
			for _, f := range c.Fields {
				add(f.Class)
			}
		}
	}
	for _, form := range forms {
		add(form.Class)
	}
	add(standInClass.Class)
	return all
}
