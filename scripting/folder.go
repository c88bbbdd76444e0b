package scripting

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// folder is one tree of scripts.
type folder struct {
	fsys    fs.FS    // nil once loading is over
	root    string   // put before a file's name in messages
	entries []string // the files to run; others run only if required
	tests   []string
	scripts map[string]*script
	broken  []string // the sources of the files that did not compile or finish
}

type script struct {
	folder *folder
	path   string // within the folder
	name   string // as shown
	source string
	proto  *lua.FunctionProto
}

const maxScripts = 10_000

func (f *folder) compileAll(l *Library) []*npc.Error {
	f.scripts = map[string]*script{}
	if f.entries == nil {
		if err := f.list(); err != nil {
			return []*npc.Error{err}
		}
	}
	var faults []*npc.Error
	for _, entry := range f.entries {
		_, found := f.compile(l, entry)
		faults = append(faults, found...)
	}
	return faults
}

func (f *folder) list() *npc.Error {
	if f.fsys == nil {
		return &npc.Error{Message: "there is no folder to load scripts from"}
	}
	err := fs.WalkDir(f.fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return fileError(f.shown(name), err)
		case name != "." && isLitter(entry.Name()):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && isTest(name):
			f.tests = append(f.tests, name)
		case !entry.IsDir() && strings.EqualFold(path.Ext(name), ".lua"):
			if f.entries = append(f.entries, name); len(f.entries) > maxScripts {
				return fileError(f.shown("."), fmt.Errorf("the folder has more than the limit of %d scripts", maxScripts))
			}
		}
		return nil
	})
	if err == nil && len(f.entries)+len(f.tests) == 0 {
		return fileError(f.shown("."), errors.New("the folder has no .lua files"))
	}
	var fault *npc.Error
	errors.As(err, &fault) // the walk gives no other kind
	return fault
}

func isTest(name string) bool { return strings.HasSuffix(strings.ToLower(name), "_test.lua") }

// isLitter recognises hidden files and what editors and archivers leave behind.
func isLitter(name string) bool {
	return strings.ContainsAny(name[:1], ".#~") || name == "__MACOSX" || name == "node_modules"
}

func (f *folder) shown(name string) string {
	if f.root == "" {
		return name
	}
	return filepath.Join(f.root, filepath.FromSlash(name))
}

// compile may give a script despite its faults, if it could mend them to look for more.
func (f *folder) compile(l *Library, name string) (*script, []*npc.Error) {
	s := &script{folder: f, path: name, name: f.shown(name)}
	data, err := readAtMost(f.fsys, name, l.limits.SourceSize)
	if err != nil {
		return nil, []*npc.Error{fileError(s.name, err)}
	}
	source, notText := plaintext.Decode(data)
	if notText != nil {
		f.broken = append(f.broken, string(data))
		return nil, []*npc.Error{{Position: npc.Position{File: s.name, Line: notText.Line, Column: notText.Column}, Message: notText.Message}}
	}
	var faults []*npc.Error
	var found []*compile.Error
	s.proto, found = compile.Mending(s.name, source, &l.sites)
	for _, fault := range found {
		faults = append(faults, &npc.Error{Position: npc.Position{File: s.name, Line: fault.Line, Column: fault.Column}, Message: fault.Message})
	}
	if s.source = source; s.proto == nil {
		f.broken = append(f.broken, source)
		return nil, faults
	}
	f.scripts[name] = s
	return s, faults
}

func readAtMost(fsys fs.FS, name string, limit int) ([]byte, error) {
	file, err := fsys.Open(name)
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

// resolve finds what from requires: beside it first, then from the top. Both results are nil if there is none.
func (f *folder) resolve(l *Library, from *script, name string) (*script, []*npc.Error) {
	name = strings.ReplaceAll(name, `\`, "/")
	if strings.EqualFold(path.Ext(name), ".lua") {
		name = name[:len(name)-len(".lua")]
	}
	for _, dir := range []string{path.Dir(from.path), "."} {
		for _, stem := range []string{name, strings.ReplaceAll(name, ".", "/")} {
			for _, extension := range []string{".lua", ".LUA", ".Lua"} {
				candidate := path.Join(dir, stem+extension)
				if s := f.scripts[candidate]; s != nil {
					return s, nil
				}
				if f.fsys == nil || !fs.ValidPath(candidate) {
					continue
				}
				if info, err := fs.Stat(f.fsys, candidate); err == nil && !info.IsDir() {
					return f.compile(l, candidate)
				}
			}
		}
	}
	return nil, nil
}

// moduleNames lists what could be required.
func (f *folder) moduleNames() []string {
	names := slices.Collect(maps.Keys(f.scripts))
	if f.fsys != nil {
		beside, _ := fs.Glob(f.fsys, "*.lua") // the pattern is well formed
		names = append(names, beside...)
	}
	for i, name := range names {
		names[i] = strings.TrimSuffix(name, path.Ext(name))
	}
	return names
}

func joinSorted(faults []*npc.Error) error {
	slices.SortStableFunc(faults, func(a, b *npc.Error) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	const most = 100
	joined := make([]error, 0, most+1)
	for _, fault := range faults[:min(len(faults), most)] {
		joined = append(joined, fault)
	}
	if len(faults) > most {
		joined = append(joined, &npc.Error{Message: fmt.Sprintf("and %d more faults", len(faults)-most)})
	}
	return errors.Join(joined...)
}
