package source

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/npc"
)

// resolve finds what from requires: beside it first, then from the top. Both results are nil if there is none.
func (f *Folder) resolve(set *Set, from *Script, name string) (*Script, []*npc.Error) {
	name = strings.ReplaceAll(name, `\`, "/")
	if strings.EqualFold(path.Ext(name), ".lua") {
		name = name[:len(name)-len(".lua")]
	}
	for _, dir := range []string{path.Dir(from.path), "."} {
		for _, stem := range []string{name, strings.ReplaceAll(name, ".", "/")} {
			for _, extension := range []string{".lua", ".LUA", ".Lua"} {
				candidate := path.Join(dir, stem+extension)
				if s := f.Scripts[candidate]; s != nil {
					return s, nil
				}
				if f.fsys == nil || !fs.ValidPath(candidate) {
					continue
				}
				if info, err := fs.Stat(f.fsys, candidate); err == nil && !info.IsDir() {
					return f.Compile(set, candidate)
				}
			}
		}
	}
	return nil, nil
}

// ModuleNames lists what could be required.
func (f *Folder) ModuleNames() []string {
	names := slices.Collect(maps.Keys(f.Scripts))
	if f.fsys != nil {
		beside, _ := fs.Glob(f.fsys, "*.lua") // the pattern is well formed
		names = append(names, beside...)
	}
	for i, name := range names {
		names[i] = strings.TrimSuffix(name, path.Ext(name))
	}
	return names
}
