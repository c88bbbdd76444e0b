package forms

import (
	"fmt"
	"strconv"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
)

var lineClass = newClass("Line",
	field("propensities", levels, func(l *npc.Line) *map[string]float64 { return &l.Propensities },
		"Whom it suits. It fits if its compatibility is at least 0.5. A relation is read towards the first argument."),
	field("when", condition, func(l *npc.Line) *func(*npc.Me) bool { return &l.When },
		"Any further condition, which is given the arguments of `me:speak`. It may only read."),
	field("once", boolean, func(l *npc.Line) *bool { return &l.Once },
		"Each NPC says it at most once."),
	field("id", text, func(l *npc.Line) *string { return &l.ID },
		"Its name for a recorded voice, and in saves. The default is made of the set's name and the text, so it changes only with those."),
).listing("string", readLineText)

var linesClass = &Class{Name: "Lines", Items: "string|" + lineClass.Name, ItemClass: lineClass.Class}

func readLines(t *Table) func(*Declared) {
	set := npc.LineSet{Name: t.Name, At: t.At}
	for _, name := range t.names() {
		t.Report(name, `%s belongs to one line; put it in braces with the text, as in { "Hello.", %[1]s = ... }`, name)
	}
	for i := range t.entries.Len() {
		t.runtime.VM.Charge(1)
		number := strconv.Itoa(i + 1)
		line := npc.Line{At: t.PositionOf(number)}
		switch item := t.entries.RawGetInt(i + 1).(type) {
		case lua.LString:
			line.Text = string(item)
		case *lua.LTable:
			lineClass.read(&Table{Declaration: t.Declaration, runtime: t.runtime, entries: item, item: number + ".", faults: t.faults}, &line)
		default:
			t.Report(number, "a line is a string, or a table that begins with one, not %s", t.runtime.Describe(item))
			line.Text = "?" + number // so that it is not also reported as empty
		}
		set.Lines = append(set.Lines, line)
	}
	return func(d *Declared) { d.Lines = append(d.Lines, set) }
}

func readLineText(t *Table, item lua.LValue, line *npc.Line) {
	text, isText := item.(lua.LString)
	switch {
	case line.Text != "":
		t.Report("", "a line has one text; put %s in a line of its own", t.runtime.Describe(item))
	case !isText:
		t.Report("", "a line begins with its text, not %s", t.runtime.Describe(item))
		line.Text = "?" + t.item
	default:
		line.Text = string(text)
	}
}

var wordsClass = newClass[[]npc.Phrase]("Words").listing("string", func(t *Table, item lua.LValue, words *[]npc.Phrase) {
	word, isText := item.(lua.LString)
	if !isText {
		t.Report("", "a word is a string, not %s", t.runtime.Describe(item))
	}
	note := fmt.Sprintf("One of the words %q, which are put in the place of placeholders.", t.Name)
	*words = append(*words, npc.Phrase{Context: wording.Argument, Text: string(word), Note: note, At: t.At})
})

func readWords(t *Table) func(*Declared) {
	var words []npc.Phrase
	wordsClass.read(t, &words)
	return func(d *Declared) { d.Words = append(d.Words, words...) }
}
