package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/townsfolk/townsfolk/npc"
)

// Folder is one tree of scripts.
type Folder struct {
	Entries []string // the files to run; others run only if required
	Tests   []string
	Scripts map[string]*Script // those compiled so far, by their paths in the folder
	Broken  []string           // the text of the files that did not compile

	fsys    fs.FS  // nil once the set is closed
	root    string // put before a file's name in messages
	globals map[string]npc.Position
}

// FolderOf returns the folder of all the scripts in fsys.
func FolderOf(fsys fs.FS) *Folder { return &Folder{fsys: fsys} }

// FolderAt returns a folder on disk, or the one round a file that is then its only entry.
func FolderAt(path string) (*Folder, *npc.Error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, fileError(path, err)
	case info.IsDir():
		return &Folder{fsys: os.DirFS(path), root: path}, nil
	}
	dir, name := filepath.Split(path)
	return &Folder{fsys: os.DirFS(filepath.Join(dir, ".")), root: dir, Entries: []string{name}}, nil
}

// TestFolderAt is FolderAt with the tests that a path stands for: a folder's, a script's own beside it, or one test file.
func TestFolderAt(name string) (*Folder, *npc.Error) {
	f, fault := FolderAt(name)
	if fault != nil || f.Entries == nil {
		return f, fault
	}
	file := f.Entries[0]
	if !isTest(file) {
		beside := strings.TrimSuffix(file, path.Ext(file)) + "_test.lua"
		if _, err := fs.Stat(f.fsys, beside); err == nil {
			f.Tests = []string{beside}
		}
		return f, nil
	}
	f, fault = FolderAt(filepath.Dir(name))
	if fault == nil {
		fault = f.List()
		f.Entries, f.Tests = append([]string{}, f.Entries...), []string{file}
	}
	return f, fault
}

const maxScripts = 10_000

func (f *Folder) compileAll(set *Set) []*npc.Error {
	f.Scripts, f.globals = map[string]*Script{}, map[string]npc.Position{}
	if f.Entries == nil {
		if err := f.List(); err != nil {
			return []*npc.Error{err}
		}
	}
	var faults []*npc.Error
	for _, entry := range f.Entries {
		_, found := f.Compile(set, entry)
		faults = append(faults, found...)
	}
	return faults
}

// List finds the scripts and tests of a folder that has no entries yet.
func (f *Folder) List() *npc.Error {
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
			f.Tests = append(f.Tests, name)
		case !entry.IsDir() && strings.EqualFold(path.Ext(name), ".lua"):
			f.Entries = append(f.Entries, name)
			if len(f.Entries) > maxScripts {
				return fileError(f.shown("."), fmt.Errorf("the folder has more than the limit of %d scripts", maxScripts))
			}
		}
		return nil
	})
	if err == nil && len(f.Entries)+len(f.Tests) == 0 {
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

func (f *Folder) shown(name string) string {
	if f.root == "" {
		return name
	}
	return filepath.Join(f.root, filepath.FromSlash(name))
}

// Stat describes a file in the folder.
func (f *Folder) Stat(name string) (fs.FileInfo, error) { return fs.Stat(f.fsys, name) }
