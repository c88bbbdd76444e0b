package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/luatest"
)

// marked is a marker, as in <!-- generated table: Mood Relation -->, with the rows that follow it.
var marked = regexp.MustCompile(`(?m)^(<!-- generated table: ([\w ]+) -->)\r?\n(?:\r?\n(?:\|.*\n)+)?`)

// refresh rewrites the table after each marker in a page, and returns the names that the markers gave.
func refresh(page string) (fresh string, names []string, err error) {
	all := tables()
	fresh = marked.ReplaceAllStringFunc(page, func(old string) string {
		match := marked.FindStringSubmatch(old)
		var rows []string
		for name := range strings.FieldsSeq(match[2]) {
			if all[name] == nil {
				err = errors.Join(err, fmt.Errorf("there is no table %q", name))
			}
			names = append(names, name)
			// Tables that share a marker share the rows that they have in common.
			rows = append(rows, slices.DeleteFunc(slices.Clone(all[name]), func(row string) bool { return slices.Contains(rows, row) })...)
		}
		return match[1] + "\n\n" + strings.Join(rows, "")
	})
	return fresh, names, err
}

// tables gives the rows of each, by its name.
func tables() map[string][]string {
	var ofMe []bridge.Signature
	for _, m := range calls.All() {
		ofMe = append(ofMe, m.Signature)
	}
	ofTest, ofSubject := luatest.Signatures()
	all := map[string][]string{
		"declarations": formRows(),
		"me":           callRows("me", ofMe), "t": callRows("t", ofTest), "subject": callRows("subject", ofSubject),
	}
	for _, class := range forms.Classes(forms.All()) {
		if len(class.Fields) > 0 {
			all[class.Name] = fieldRows(class)
		}
	}
	all["commonPlan"], all["Plan"] = partition(all["Plan"], `^(goal|on_belief|run|propensities|effects|needs|unless|when|priority)\b`)
	all["commonMe"], all["me"] = partition(all["me"], `^me:(say|wait|believe|forget|believes|set|get|level|feel|achieve|post|tell|request)\(`)
	all["CharacterKind"], _ = partition(all["CharacterKind"], `^(propensities|count)\b`) // the rest are a character's
	return all
}

// partition sets the rows that a beginner needs apart from the rest, by their first cells. Each part keeps the heading.
func partition(rows []string, common string) (first, rest []string) {
	isCommon, head := regexp.MustCompile(common), len(heading())
	first, rest = slices.Clone(rows[:head]), slices.Clone(rows[:head])
	for _, row := range rows[head:] {
		if isCommon.MatchString(strings.TrimPrefix(row, "| `")) {
			first = append(first, row)
		} else {
			rest = append(rest, row)
		}
	}
	return first, rest
}

func row(cells ...string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

func heading(cells ...string) []string {
	return []string{row(cells...), row(slices.Repeat([]string{"---"}, len(cells))...)}
}

func formRows() []string {
	rows := heading("form", "meaning")
	for _, f := range forms.All() {
		spelling := f.Kind + ` "name"`
		if len(f.Class.Fields) > 0 || f.NeedsTable {
			spelling += " { ... }"
		}
		rows = append(rows, row("`"+spelling+"`", f.Doc))
	}
	return rows
}

func fieldRows(class *forms.Class) []string {
	rows := heading("field", "type", "meaning")
	for _, f := range class.Fields {
		rows = append(rows, row("`"+f.Name+"`", f.Words, f.Doc))
	}
	return rows
}

func callRows(receiver string, signatures []bridge.Signature) []string {
	rows := heading("call", "meaning")
	for _, s := range signatures {
		params := make([]string, len(s.Params))
		for i, p := range s.Params {
			params[i] = p.Name
			if p.Optional {
				params[i] = "[" + p.Name + "]"
			}
		}
		rows = append(rows, row(fmt.Sprintf("`%s:%s(%s)`", receiver, s.Name, strings.Join(params, ", ")), s.Doc))
	}
	return rows
}
