package scripting

import (
	"io/fs"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/loader"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
	"github.com/townsfolk/townsfolk/scripting/internal/speech"
	"github.com/townsfolk/townsfolk/scripting/internal/stubs"
)

// Library is a checked set of scripts, to pass to [npc.NewWorld]. It never
// changes, and any number of worlds can share it, in any goroutines.
type Library struct {
	_       [0]func() // keeps it from being comparable, which would be a promise
	program *loader.Program
}

// Load reads every .lua file in fsys and its subfolders, in name order. It
// skips hidden files, editors' backups, and tests, whose names end in _test.lua. The error holds an [*npc.Error] for
// each fault found. options may be nil.
func Load(fsys fs.FS, options *Options) (*Library, error) {
	return load(options, source.FolderOf(fsys))
}

// LoadPath is [Load] for a folder on disk, or for one file with those it requires.
func LoadPath(path string, options *Options) (*Library, error) {
	own, fault := source.FolderAt(path)
	if fault != nil {
		return nil, fault
	}
	return load(options, own)
}

func load(options *Options, own *source.Folder) (*Library, error) {
	program := newProgram(options, own)
	if _, err := program.Prepare(); err != nil {
		return nil, err
	}
	program.Close()
	return &Library{program: program}, nil
}

func newProgram(options *Options, own *source.Folder) *loader.Program {
	if options == nil {
		options = &Options{}
	}
	return loader.NewProgram(source.NewSet(options.Extend, own, source.Limits(options.Limits)), options.Base)
}

// Open runs the scripts in a new Lua state. [npc.NewWorld] calls it.
func (l *Library) Open(host npc.Host) (*npc.Library, error) {
	if l == nil || l.program == nil {
		return nil, errNoLibrary()
	}
	return l.program.Open(host)
}

// Stubs returns definitions for the Lua language server: the whole API, with
// the library's own actions, propensities and goals. On a nil library, the API alone.
func (l *Library) Stubs() (string, error) {
	if l == nil || l.program == nil {
		return stubs.Write(newProgram(nil, nil))
	}
	return stubs.Write(l.program)
}

// Phrases returns all that there is to translate, in the order of files and lines: what
// [npc.Library.Phrases] gives, and the texts in the code that reach me:say and me:narrate.
func (l *Library) Phrases() ([]npc.Phrase, error) {
	if l == nil || l.program == nil {
		return nil, errNoLibrary()
	}
	return speech.Phrases(l.program)
}

func errNoLibrary() error {
	return &npc.Error{Message: "scripting: there is no library; make one with Load, and check its error"}
}
