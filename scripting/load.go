package scripting

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// Library is a checked set of scripts, to pass to [npc.NewWorld]. It never
// changes, and any number of worlds can share it, in any goroutines.
type Library struct {
	base    npc.Library
	limits  Limits
	sites   compile.Sites
	folders []*folder
}

// Load reads every .lua file in fsys and its subfolders, in name order. It
// skips hidden files, editors' backups, and tests, whose names end in _test.lua. The error holds an [*npc.Error] for
// each fault found. options may be nil.
func Load(fsys fs.FS, options *Options) (*Library, error) {
	return load(options, &folder{fsys: fsys})
}

// LoadPath is [Load] for a folder on disk, or for one file with those it requires.
func LoadPath(path string, options *Options) (*Library, error) {
	f, fault := folderAt(path)
	if fault != nil {
		return nil, fault
	}
	return load(options, f)
}

func folderAt(path string) (*folder, *npc.Error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, fileError(path, err)
	case info.IsDir():
		return &folder{fsys: os.DirFS(path), root: path}, nil
	}
	dir, name := filepath.Split(path)
	return &folder{fsys: os.DirFS(filepath.Join(dir, ".")), root: dir, entries: []string{name}}, nil
}

func newLibrary(options *Options, own *folder) *Library {
	if options == nil {
		options = &Options{}
	}
	l := &Library{limits: options.Limits.withDefaults(), folders: []*folder{own}}
	if options.Base != nil {
		l.base = *options.Base
	}
	if options.Extend != nil {
		l.folders = []*folder{{fsys: options.Extend, root: origin.BuiltIn}, own}
	}
	return l
}

func (l *Library) own() *folder { return l.folders[len(l.folders)-1] }

// trialHost is for a run that only looks for faults in declarations. A world's limits are not known yet.
func trialHost() npc.Host {
	return npc.Host{Limits: npc.Limits{Beliefs: math.MaxInt, Intentions: math.MaxInt, FactSize: math.MaxInt}}
}

func load(options *Options, own *folder) (*Library, error) {
	l := newLibrary(options, own)
	var faults []*npc.Error
	for _, f := range l.folders {
		faults = append(faults, f.compileAll(l)...)
	}
	if len(faults) > 0 {
		return nil, joinSorted(faults)
	}
	if _, err := l.Open(trialHost()); err != nil {
		return nil, err
	}
	for _, f := range l.folders {
		f.fsys = nil
	}
	return l, nil
}

// Open runs the scripts in a new Lua state. [npc.NewWorld] calls it.
func (l *Library) Open(host npc.Host) (*npc.Library, error) {
	if l == nil || len(l.folders) == 0 {
		return nil, &npc.Error{Message: "scripting: there is no library; make one with Load, and check its error"}
	}
	r, err := newRuntime(l, host)
	if err != nil {
		return nil, err
	}
	d := newDeclarer(r)
	if d.runFiles() {
		d.check(host.Limits)
	}
	if len(d.faults) > 0 {
		return nil, joinSorted(d.faults)
	}
	r.seal(d.functions, d.library.Actions)
	return &d.library, nil
}

// fileError words a failure to read without the system call's name.
func fileError(name string, err error) *npc.Error {
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		err = pathError.Err
	}
	return &npc.Error{Position: npc.Position{File: name}, Message: strings.TrimSuffix(err.Error(), ".")}
}
