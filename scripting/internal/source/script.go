package source

import (
	"fmt"
	"io"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// Script is one compiled file.
type Script struct {
	Folder *Folder
	Name   string // as shown
	Text   string
	Proto  *lua.FunctionProto
	path   string // within the folder
	// globals gives the first place at which it assigns each.
	globals map[string]npc.Position
}

// OwnGlobal returns where the script, or any in its folder other than a test, assigns a global of that name.
func (s *Script) OwnGlobal(name string) (at npc.Position, assigned bool) {
	at, assigned = s.Folder.globals[name]
	if !assigned {
		at, assigned = s.globals[name]
	}
	return at, assigned
}

func noteGlobals(into map[string]npc.Position, assignments []compile.Site) {
	for _, site := range assignments {
		if _, known := into[site.Global]; !known {
			into[site.Global] = PositionOf(site)
		}
	}
}

// Compile reads one file. It may give a script despite its faults, if it could mend them to look for more.
func (f *Folder) Compile(set *Set, name string) (*Script, []*npc.Error) {
	s := &Script{Folder: f, Name: f.shown(name), path: name, globals: map[string]npc.Position{}}
	data, err := f.Read(name, set.Limits.SourceSize)
	if err != nil {
		return nil, []*npc.Error{fileError(s.Name, err)}
	}
	source, notText := plaintext.Decode(data)
	if notText != nil {
		f.Broken = append(f.Broken, string(data))
		return nil, []*npc.Error{{Position: npc.Position{File: s.Name, Line: notText.Line, Column: notText.Column}, Message: notText.Message}}
	}
	var faults []*npc.Error
	var found []*compile.Error
	earlier := len(set.Sites.Assignments())
	s.Proto, found = compile.Mending(s.Name, source, &set.Sites)
	for _, fault := range found {
		faults = append(faults, &npc.Error{Position: npc.Position{File: s.Name, Line: fault.Line, Column: fault.Column}, Message: fault.Message})
	}
	s.Text = source
	if s.Proto == nil {
		f.Broken = append(f.Broken, source)
		return nil, faults
	}
	f.Scripts[name] = s
	noteGlobals(s.globals, set.Sites.Assignments()[earlier:])
	if !isTest(name) {
		noteGlobals(f.globals, set.Sites.Assignments()[earlier:])
	}
	return s, faults
}

// Read returns a file of at most limit bytes.
func (f *Folder) Read(name string, limit int) ([]byte, error) {
	file, err := f.fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(file, int64(limit)+1))
	if len(data) > limit {
		return nil, fmt.Errorf("the file is larger than the limit of %d bytes", limit)
	}
	return data, err
}
