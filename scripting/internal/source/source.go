// Package source finds, decodes and compiles a library's Lua files. It runs none of them.
package source

import (
	"io/fs"

	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// Set is all the scripts of a library. Once it is closed it never changes, so worlds can share it.
type Set struct {
	Limits  Limits
	Sites   compile.Sites
	Folders []*Folder // in the order loaded: any that are built in, then the user's own
}

// NewSet puts the scripts of builtIn, if that is not nil, before those of own.
func NewSet(builtIn fs.FS, own *Folder, limits Limits) *Set {
	set := &Set{Limits: limits.withDefaults()}
	if builtIn != nil {
		set.Folders = append(set.Folders, &Folder{fsys: builtIn, root: origin.BuiltIn})
	}
	if own != nil {
		set.Folders = append(set.Folders, own)
	}
	return set
}

// Own returns the user's folder.
func (s *Set) Own() *Folder { return s.Folders[len(s.Folders)-1] }

// Compile reads every file that is to run, and returns all their faults.
func (s *Set) Compile() (faults []*npc.Error) {
	for _, f := range s.Folders {
		faults = append(faults, f.compileAll(s)...)
	}
	return faults
}

// Close stops reading files: from now on require finds only what has been compiled.
func (s *Set) Close() {
	for _, f := range s.Folders {
		f.fsys = nil
	}
}

// Resolve finds what a script requires: in its own folder and then, for a script that adds to
// another folder's, in that one. Both results are nil if there is no such file.
func (s *Set) Resolve(from *Script, name string) (found *Script, faults []*npc.Error) {
	found, faults = from.Folder.resolve(s, from, name)
	for i := 0; found == nil && faults == nil && i < len(s.Folders); i++ {
		found, faults = s.Folders[i].resolve(s, from, name)
	}
	return found, faults
}

// Limits are those of package scripting, which describes them.
type Limits struct {
	SourceSize, StringSize, TableSize, Memory, CallDepth, LoadInstructions int
}

func (l Limits) withDefaults() Limits {
	orDefault := func(limit, fallback int) int {
		if limit <= 0 {
			return fallback
		}
		return limit
	}
	return Limits{
		SourceSize:       orDefault(l.SourceSize, 1<<20),
		StringSize:       orDefault(l.StringSize, 1<<20),
		TableSize:        orDefault(l.TableSize, 200_000),
		Memory:           orDefault(l.Memory, 16<<20),
		CallDepth:        orDefault(l.CallDepth, 500),
		LoadInstructions: orDefault(l.LoadInstructions, 10_000_000),
	}
}
