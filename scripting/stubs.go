package scripting

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/npc"
)

// Stubs returns definitions for the Lua language server: the whole API, with
// the library's own actions, propensities and goals. On a nil library, the API alone.
func (l *Library) Stubs() (string, error) {
	if l == nil {
		l = &Library{limits: Limits{}.withDefaults()}
	}
	r, err := newRuntime(l, trialHost())
	if err != nil {
		return "", err
	}
	s := &stubWriter{declarer: newDeclarer(r)}
	s.runFiles()
	s.check(trialHost().Limits)
	s.line("---@meta\n-- Written by townsfolk stubs.\n")
	s.aliases()
	s.class("Me", "me", "---@field name string", s.allMethods())
	s.forms()
	s.class("Test", "t", "", describeAll(testMethods()))
	s.class("Subject", "subject", "---@field name string", describeAll(subjectMethods()))
	s.line("---Declares a test, in a file whose name ends in _test.lua.\n---@param name string\n---@param body fun(t: Test)\nfunction test(name, body) end")
	return s.text.String(), nil
}

type stubWriter struct {
	*declarer
	text strings.Builder
}

func (s *stubWriter) line(format string, args ...any) { fmt.Fprintf(&s.text, format+"\n", args...) }

// quoted keeps a name on its line.
func quoted(name string) string { return strconv.Quote(plaintext.ForTerminal(name)) }

func (s *stubWriter) aliases() {
	index := s.indexLibrary()
	union := func(names []string, otherwise string) string {
		quotes := make([]string, len(names))
		for i, name := range names {
			quotes[i] = quoted(name)
		}
		slices.Sort(quotes)
		return cmp.Or(strings.Join(slices.Compact(quotes), "|"), otherwise)
	}
	feelings := slices.DeleteFunc(slices.Clone(index.propensities), func(name string) bool { return slices.Contains(index.traits, name) })
	s.line("---@class Wildcard\n---Matches any one argument in a pattern.\nANY = {}\n")
	s.line("---@alias Argument string|number|boolean\n---@alias Pattern Argument|Wildcard\n---@alias Fact string|Pattern[]")
	s.line("---@alias Duration number|string Seconds, or amounts of d, h, m, s and ms.")
	s.line("---@alias Propensity %s\n---@alias Feeling %s\n---@alias Goal %s\n", union(index.propensities, ""), union(feelings, "string"), strings.TrimPrefix(union(index.goals, "")+"|string", "|"))
	s.line("---@alias NetworkName %s\n", union(index.networks, "string"))
	s.line("---@class Appraisal\n---@field degrees table<string,number>\n---@field [string] number Utility, satisfaction, trust, feeling, and each emotion.\n")
	for i, names := range [][]string{index.propensities, feelings} {
		s.line("---@class %s", [...]string{"Levels", "Effects"}[i])
		for _, name := range names {
			if isIdentifier(name) {
				s.line("---@field %s? number From -1 to 1.", name)
			}
		}
		s.line("")
	}
}

var identifier = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)

func isIdentifier(name string) bool {
	const keywords = " and break do else elseif end false for function if in local nil not or repeat return then true until while "
	return identifier.MatchString(name) && !strings.Contains(keywords, " "+name+" ")
}

func (s *stubWriter) allMethods() []method {
	all := methods()
	for _, action := range s.library.Actions {
		if isIdentifier(action.Name) {
			all = append(all, method{name: action.Name, signature: "(...: any): any", doc: describeAction(action)})
		}
	}
	return all
}

func describeAction(action npc.ActionSpec) string {
	doc := "An action of the game, declared in " + quoted(filepath.Base(action.At.File)) + "."
	if action.Body {
		doc += " It uses the body."
	}
	return doc
}

// class writes methods from their signatures, such as "(name: string, who?: string): number".
func (s *stubWriter) class(name, receiver, fields string, methods []method) {
	s.line("%s\nlocal %s = {}\n", strings.TrimSpace("---@class "+name+"\n"+fields), receiver)
	for _, m := range methods {
		parameters, results, _ := strings.Cut(m.signature[1:], ")")
		s.line("---%s", m.doc)
		var names []string
		for parameter := range strings.SplitSeq(parameters, ", ") {
			if name, kind, given := strings.Cut(parameter, ": "); given {
				s.line("---@param %s %s", name, kind)
				names = append(names, strings.TrimSuffix(name, "?"))
			}
		}
		if results != "" {
			s.line("---@return %s", results[len(": "):])
		}
		s.line("function %s:%s(%s) end\n", receiver, m.name, strings.Join(names, ", "))
	}
}

// forms learns each declaration's fields by reading an empty one.
func (s *stubWriter) forms() {
	for _, f := range forms() {
		class := strings.ToUpper(f.kind[:1]) + f.kind[1:]
		s.fields(class, func(empty *fields) { f.read(s.declarer, empty) })
		s.line("---%s\n---@param name string\n---@return fun(fields: %s)\nfunction %s(name) end\n", f.doc, class, f.kind)
	}
	for _, part := range nestedForms() {
		s.fields(part.kind, func(empty *fields) { part.read(s.declarer, empty) })
	}
}

func (s *stubWriter) fields(class string, read func(*fields)) {
	empty := s.fieldsOf(&declaration{}, "", s.vm.NewTable(0, 0))
	read(empty)
	s.line("---@class (exact) %s", class)
	for i, field := range empty.known {
		if slices.Index(empty.known, field) == i {
			s.line("---@field %s? %s", field, cmp.Or(fieldDocs()[class+"."+field], fieldDocs()[field]))
		}
	}
	s.line("")
}
