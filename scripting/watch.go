package scripting

import (
	"crypto/sha256"
	"io/fs"
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// Watcher reloads a world when its scripts are saved. It looks at the files a
// few times a second, so it works with any editor and needs no closing.
type Watcher struct {
	path    string
	options *Options
	library *Library

	looked       time.Time
	files        map[string]fileState
	loaded, seen map[string][sha256.Size]byte // the contents at the last load, and at the last look
}

type fileState struct {
	size     int64
	modified time.Time
	contents [sha256.Size]byte
}

// Watch is [LoadPath] with a watcher for later changes.
func Watch(path string, options *Options) (*Watcher, error) {
	w := &Watcher{path: path, options: options, files: map[string]fileState{}}
	w.loaded = w.look() // first, so that an edit during the load is not missed
	var err error
	if w.library, err = LoadPath(path, options); err != nil {
		return nil, err
	}
	if required := w.look(); len(required) > len(w.loaded) {
		w.loaded = required
	}
	return w, nil
}

// Library returns the latest scripts that loaded.
func (w *Watcher) Library() *Library { return w.library }

// Update is for every frame, between ticks. When a change has settled it calls
// [npc.World.Reload] and returns true, with the error if the old plans had to stay.
// It tells of each change once: reload any other worlds from [Watcher.Library].
func (w *Watcher) Update(world *npc.World) (edited bool, err error) {
	const interval = 200 * time.Millisecond
	if time.Since(w.looked) < interval {
		return false, nil
	}
	// An editor may rename, truncate and write; two looks alike mean that it has finished.
	before := w.seen
	w.looked, w.seen = time.Now(), w.look()
	if maps.Equal(w.seen, w.loaded) || before == nil || !maps.Equal(w.seen, before) {
		return false, nil
	}
	w.loaded = w.seen
	library, err := LoadPath(w.path, w.options)
	if err == nil {
		err = world.Reload(library)
	}
	if err == nil {
		w.library = library
	}
	return true, err
}

// look hashes the scripts that can be read.
func (w *Watcher) look() map[string][sha256.Size]byte {
	found := map[string][sha256.Size]byte{}
	f, fault := source.FolderAt(w.path)
	if fault != nil || f.Entries == nil && f.List() != nil {
		return found
	}
	names := f.Entries
	if w.library != nil {
		names = slices.AppendSeq(names, maps.Keys(w.library.program.Own().Scripts))
	}
	for _, name := range names {
		if info, err := f.Stat(name); err == nil {
			found[name] = w.contents(f, name, info)
		}
	}
	return found
}

func (w *Watcher) contents(f *source.Folder, name string, info fs.FileInfo) [sha256.Size]byte {
	// Some file systems keep times to two seconds, so a recent file is always read.
	const coarsest, mostRead = 3 * time.Second, 16 << 20
	known := w.files[name]
	if known.size != info.Size() || !known.modified.Equal(info.ModTime()) || time.Since(info.ModTime()).Abs() < coarsest {
		data, _ := f.Read(name, mostRead) // the load will say what is wrong
		known = fileState{info.Size(), info.ModTime(), sha256.Sum256(data)}
		w.files[name] = known
	}
	return known.contents
}
