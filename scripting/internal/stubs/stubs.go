// Package stubs describes the language to the Lua language server.
package stubs

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
	"github.com/townsfolk/townsfolk/scripting/internal/loader"
	"github.com/townsfolk/townsfolk/scripting/internal/luatest"
)

// Write returns definitions of the whole language, with a program's own actions, propensities and goals.
func Write(p *loader.Program) (string, error) {
	l, err := p.Declarations()
	if err != nil {
		return "", err
	}
	s := &writer{Loader: l}
	s.line("---@meta\n-- Written by townsfolk stubs.\n")
	s.aliases()
	s.object("Me", "me", "---@field name string", s.methodsOfMe())
	s.forms()
	s.placeholders()
	ofTest, ofSubject := luatest.Signatures()
	s.object("Test", "t", "", ofTest)
	s.object("Subject", "subject", "---@field name string", ofSubject)
	s.line("---Declares a test, in a file whose name ends in _test.lua.\n---@param name string\n---@param body fun(t: Test)\nfunction test(name, body) end")
	return s.text.String(), nil
}

type writer struct {
	*loader.Loader
	text strings.Builder
}

func (s *writer) line(format string, args ...any) { fmt.Fprintf(&s.text, format+"\n", args...) }

func (s *writer) aliases() {
	index := s.Names()
	union := func(names []string, otherwise string) string {
		quotes := make([]string, len(names))
		for i, name := range names {
			quotes[i] = plaintext.Quote(name)
		}
		slices.Sort(quotes)
		return cmp.Or(strings.Join(slices.Compact(quotes), "|"), otherwise)
	}
	feelings := slices.DeleteFunc(slices.Clone(index.Propensities), func(name string) bool { return slices.Contains(index.Traits, name) })
	s.line("---@class Wildcard\n---Matches any one argument in a pattern.\nANY = {}\n")
	s.line("---@alias Argument string|number|boolean\n---@alias Pattern Argument|Wildcard\n---@alias Fact string|Pattern[]")
	s.line("---@alias Duration number|string Seconds, or amounts of d, h, m, s and ms.")
	s.line("---@alias Propensity %s\n---@alias Feeling %s\n---@alias Goal %s\n", union(index.Propensities, ""), union(feelings, "string"), strings.TrimPrefix(union(index.Goals, "")+"|string", "|"))
	s.line("---@alias NetworkName %s\n---@alias LinesName %s\n", union(index.Networks, "string"), union(index.Lines, "string"))
	s.line("---@class Source\n---@field how \"own\"|\"seen\"|\"told\"\n---@field age number Seconds.\n---@field teller? string\n---@field origin? string\n---@field hops? integer\n")
	s.line("---@class Appraisal\n---@field degrees table<string,number>\n---@field [string] number Utility, satisfaction, trust, feeling, and each emotion.\n")
	for i, names := range [][]string{index.Propensities, feelings} {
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

func (s *writer) methodsOfMe() (all []bridge.Signature) {
	for _, m := range s.VisibleCalls() {
		all = append(all, m.Signature)
	}
	for _, action := range s.Actions {
		if isIdentifier(action.Name) {
			signature := bridge.ActionSignature(action.Name)
			signature.Doc = describeAction(action)
			all = append(all, signature)
		}
	}
	return all
}

func describeAction(action npc.ActionSpec) string {
	doc := "An action of the game, declared in " + plaintext.Quote(filepath.Base(action.At.File)) + "."
	if action.Body {
		doc += " It uses the body."
	}
	return doc
}

func (s *writer) object(class, receiver, fields string, methods []bridge.Signature) {
	s.line("%s\nlocal %s = {}\n", strings.TrimSpace("---@class "+class+"\n"+fields), receiver)
	for _, m := range methods {
		s.function(receiver+":", m)
	}
}

func (s *writer) function(prefix string, f bridge.Signature) {
	s.line("---%s", f.Doc)
	var names []string
	for _, p := range f.Params {
		mark := ""
		if p.Optional {
			mark = "?"
		}
		s.line("---@param %s%s %v", p.Name, mark, p.Type)
		names = append(names, p.Name)
	}
	if f.Results != "" {
		s.line("---@return %s", f.Results)
	}
	s.line("function %s%s(%s) end\n", prefix, f.Name, strings.Join(names, ", "))
}

func (s *writer) placeholders() {
	for _, p := range forms.Placeholders() {
		if _, displaced := s.Displaced[p.Name]; !displaced {
			s.function("", p.Signature)
		}
	}
}

func (s *writer) forms() {
	visible := s.VisibleForms()
	for _, class := range forms.Classes(visible) {
		s.line("---@class (exact) %s", class.Name)
		if class.Items != "" {
			s.line("---@field [integer] %s", class.Items)
		}
		for _, f := range class.Fields {
			s.line("---@field %s? %s %s", f.Name, f.LuaType, f.Doc)
		}
		s.line("")
	}
	for _, f := range visible {
		s.line("---%s\n---@param name string\n---@return fun(fields: %s)\nfunction %s(name) end\n", f.Doc, f.Class.Name, f.Kind)
	}
}
