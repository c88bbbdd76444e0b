package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/wording"
)

// Translation gives texts in another language. Package gettext reads one from a .po file.
type Translation interface {
	// Translate is given a [Phrase]'s context and text, with its placeholders unfilled. It reports false if it has none for them.
	Translate(context, text string) (string, bool)
}

// SetTranslation changes the language of all that is said, narrated and offered from now on; nil is that of the library.
// It is safe at any moment. Plans never see a translation and no save holds one, so it changes nothing that anyone does.
func (w *World) SetTranslation(t Translation) { w.options.Translation = t }

// Translation returns the one in use, or nil.
func (w *World) Translation() Translation { return w.options.Translation }

// filler gives a text's placeholders their values in one language.
type filler struct {
	translation Translation
	who         *agent
	args        []Value
	named       func(string) (string, bool) // any further placeholders
}

func (f filler) fill(context, text string) string {
	return wording.Fill(wording.Translate(f.translation, context, text, ""), func(name string) (string, bool) {
		index, isArgument := wording.ArgumentIndex(name)
		switch {
		case isArgument && index < len(f.args) && f.args[index].Kind() == KindNil:
			return "?", true // what a question asks for
		case isArgument && index < len(f.args):
			return f.word(f.args[index].String()), true
		case name == "who":
			return f.word(f.who.name), true
		case f.named != nil:
			value, known := f.named(name)
			return f.word(value), known
		}
		return "", false
	})
}

func (f filler) word(text string) string {
	return wording.TranslateArgument(f.translation, f.who.world.displayNameOf(text))
}

func (a *agent) filler(args []Value) filler {
	return filler{translation: a.world.Translation(), who: a, args: args}
}

// mayFill checks the arguments in me.args, and pays for the longest text that they could make.
func (me *Me) mayFill(text string) bool {
	longest := len(me.agent.name)
	for _, arg := range me.args {
		longest = max(longest, len(arg.Text()))
	}
	switch limit := me.agent.world.limits.FactSize; {
	case slices.ContainsFunc(me.args, func(v Value) bool { return v.Kind() == KindTable || v.Kind() == KindAny }):
		me.invalid("what fills a placeholder must be text, a number or a boolean")
	case longest > limit && longest > len(me.agent.name):
		me.halt("what fills a placeholder is over the limit of %d bytes", limit)
	default:
		me.Spend(speechCost + (len(text)+longest*len(wording.Placeholders(text)))/16)
	}
	return me.status == Running
}
