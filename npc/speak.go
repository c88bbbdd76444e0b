package npc

import (
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
	"github.com/townsfolk/townsfolk/npc/internal/voice"
)

// Say adds a [Said] event. The cleanup of a plan that a focus is holding back says nothing.
func (me *Me) Say(text string) {
	me.gate(&call{op: opSay, with: Text(text)}, nil, func() {
		if me.intention.aside == notAside {
			me.utter(Event{Kind: Said, Text: wording.Translate(me.agent.world.Translation(), "", text, "")})
		}
	})
}

// Speak says one line of a [LineSet] and returns its text, untranslated, or "" if none fits.
// Of those that fit it takes one that neither this NPC nor anyone else has said lately.
// A line does not fit if it has a placeholder for an argument that is nil.
func (me *Me) Speak(set string, args ...Value) string {
	return me.gate(&call{op: opSpeak, name: set}, args, func() {
		sets := me.agent.world.catalog.lines
		switch lines := sets[set]; {
		case lines == nil:
			me.invalid(fmt.Sprintf("unknown lines %q%s", set, suggest.Hint(set, slices.Collect(maps.Keys(sets)))))
		case me.mayFill("") && me.intention.aside == notAside:
			me.give(me.sayLine(me.pickLine(set, lines)))
		case me.status == Running:
			me.give(Value{})
		}
	}).Text()
}

// Narrate adds a [Printed] event that is meant for the player, and so is translated. It has the placeholders of a [Line].
func (me *Me) Narrate(text string, args ...Value) {
	me.gate(&call{op: opNarrate, with: Text(text)}, args, func() {
		if used := wording.ArgumentsUsed(text); used > len(me.args) {
			me.invalid(fmt.Sprintf("nothing is given for {%d}", used))
		} else if me.mayFill(text) {
			me.utter(Event{Kind: Printed, Text: me.agent.filler(me.args).fill("", text)})
		}
	})
}

// Print adds a [Printed] event, which is not translated. Conditions may call it.
func (me *Me) Print(text string) {
	me.gate(&call{op: opPrint, with: Text(text)}, nil, func() { me.utter(Event{Kind: Printed, Text: text}) })
}

func (me *Me) utter(e Event) {
	e.Intention, e.Plan = me.intention.id, me.frame.plan.Name
	me.agent.emit(e)
}

// pickLine returns nil if none fits. The NPC's own stream is put by meanwhile, so that no line's condition can draw on it.
func (me *Me) pickLine(set string, lines []*line) *line {
	a, w := me.agent, me.agent.world
	own := a.random
	a.random = pick.NewStream(^w.seed, beliefs.Hash(a.name)+w.spoken.Count())
	defer func() { a.random = own }()
	roll, said := a.random.Float(), &a.needScene().spoken
	var fitting []*line
	for _, l := range lines {
		if me.Spend(1); me.status != Running || me.intention.interrupted() {
			return nil
		}
		if usedUp := l.Once && said.Has(l.id); !usedUp && me.canFill(l) && me.isSuitedBy(l) && me.meetsCondition(l) {
			fitting = append(fitting, l)
		}
	}
	if w.wants(Noted) {
		me.intention.note("%d of the %d lines of %q can be said", len(fitting), len(lines), set)
	}
	if fitting == nil || me.intention.interrupted() {
		return nil
	}
	return voice.Pick(fitting, func(l *line) string { return l.id }, said, &w.spoken, roll)
}

// canFill only warns of an argument that is missing, since a slip in a line must not fail a plan.
func (me *Me) canFill(l *line) bool {
	for _, index := range l.uses {
		if index >= len(me.args) {
			me.agent.report(&Error{Position: l.At, Plan: me.frame.plan.Name, Warning: true, Message: fmt.Sprintf(
				"%.60q is left out, because speak was given nothing for {%d}", l.Text, index+1)})
		}
		if valueAt(me.args, index).Kind() == KindNil {
			return false
		}
	}
	return true
}

func (me *Me) isSuitedBy(l *line) bool {
	a := me.agent
	return len(l.suits) == 0 || a.chooser.compatibility(a.levelsOf(l.annotated, valueAt(me.args, 0)), l.suits) >= pick.Neutral-rounding
}

func (me *Me) meetsCondition(l *line) (holds bool) {
	if l.When == nil {
		return true
	}
	asked := me.intention.enter(me.frame, reading)
	asked.speaker = me
	asked.protect(func() { holds = l.When(asked) })
	holds = holds && asked.status == Running
	asked.reportFault()
	me.Spend(asked.spent())
	asked.discard()
	return holds
}

// sayLine returns the text as the library has it: what a plan learns must not depend on the language.
func (me *Me) sayLine(l *line) Value {
	if l == nil || me.status != Running || !me.mayFill(l.Text) {
		return Value{}
	}
	a := me.agent
	a.scene.spoken.Note(l.id)
	a.world.spoken.Note(l.id)
	text := filler{who: a, args: me.args}.fill("", l.Text)
	shown := text
	if a.world.Translation() != nil {
		shown = a.filler(me.args).fill(l.ID, l.Text)
	}
	me.utter(Event{Kind: Said, Text: shown, Line: l.id})
	return Text(text)
}
