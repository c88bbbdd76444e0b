package compile

import "github.com/townsfolk/townsfolk/internal/durable"

// Site is a place in the source. Compiled code carries the index of a site
// where gopher-lua expects a line number, so an error can name its operands.
type Site struct {
	File string
	Line int
	// Operands are those of an operator; of an index, the table; of a call, the
	// function and then the receiver.
	Operands []Operand
	// Fields gives the line of each key in a call's table argument, by a path such as "effects.fear", and of each item, by its number.
	Fields map[string]int
	// Literals are a call's first two arguments, where they are strings written out.
	Literals  [2]string
	IsCall    bool
	Arguments int    // how many a call has, or -1 if its last may give several
	FirstName string // of a call's first argument, if it is a variable
	// Global is the name of a global that is read here or, if Assigned, written.
	Global   string
	Assigned bool
	Loop     *durable.Head // of the loop whose variables the function that is defined here holds
	Words    []string      // the methods, globals and short strings in a function that is defined here
}

// Method returns the name of the method that is called here with a colon, or "".
func (s *Site) Method() string {
	if s.IsCall && s.Operands[0].Kind == "method" {
		return s.Operands[0].Name
	}
	return ""
}

// Operand is how the source spells a value. It is zero for what has no name.
type Operand struct {
	Kind  string // "global", "local", "upvalue", "field" or "method"
	Name  string
	Owner string // the global that a field was read from
	Local string // or the local
}

// Sites are those of a set of files. The zero value is empty.
type Sites struct {
	list        []Site
	locals      map[string][]string
	texts       map[string]int
	assignments []Site
}

// At returns a site by the index that compiled code carries.
func (s *Sites) At(index int) Site {
	if index < 1 || index > len(s.list) {
		return Site{}
	}
	return s.list[index-1]
}

// All returns every site, in the order compiled.
func (s *Sites) All() []Site { return s.list }

// Mentions returns how often a string is written out in the files.
func (s *Sites) Mentions(text string) int { return s.texts[text] }

// Assignments returns each place that writes a global, as name or as _G.name, in the order compiled.
func (s *Sites) Assignments() []Site { return s.assignments }

func (s *Sites) noteAssignment(file string, line int, global string) {
	s.assignments = append(s.assignments, Site{File: file, Line: line, Global: global, Assigned: true})
}

func (s *Sites) mention(text string) {
	if s.texts == nil {
		s.texts = map[string]int{}
	}
	s.texts[text]++
}

// Locals returns the names of all the local variables in a file.
func (s *Sites) Locals(file string) []string { return s.locals[file] }

func (s *Sites) add(site Site) int {
	if site.File == "" {
		return 0
	}
	s.list = append(s.list, site)
	return len(s.list)
}

func (s *Sites) addLocal(file, name string) {
	if s.locals == nil {
		s.locals = map[string][]string{}
	}
	s.locals[file] = append(s.locals[file], name)
}
