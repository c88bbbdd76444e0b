package beliefs

import "hash/maphash"

// Key is a fact's name with its hash, which settles most comparisons.
type Key struct {
	name string
	hash uint64
}

// KeyOf hashes a name.
func KeyOf(name string) Key { return Key{name, Hash(name)} }

// Name returns the name that k was made from.
func (k Key) Name() string { return k.name }

// Hash returns the [Hash] of k's name.
func (k Key) Hash() uint64 { return k.hash }

// Hash is FNV-1a. Saves and random streams depend on it, so it must never change.
func Hash(name string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(name) {
		hash = (hash ^ uint64(name[i])) * 1099511628211
	}
	return hash
}

// Pattern matches the facts of one name that have as many arguments, each equal to its own.
type Pattern[V comparable] struct {
	Key
	Args []V
	// Any is the value that, among Args, matches any one argument.
	Any V

	lead sketch // of the first argument, or 0
}

// Prepare makes a pattern that is kept quicker to look for, among many facts of its name. Do not change it afterwards.
func (p *Pattern[V]) Prepare() {
	if len(p.Args) > 0 && p.Args[0] != p.Any {
		p.lead = sketchOf(p.Args)
	}
}

// sketch is a short hash of a first argument, and is never 0. It only rules facts out, so it may differ from run to run.
type sketch uint32

var sketchSeed = maphash.MakeSeed()

func sketchOf[V comparable](args []V) sketch {
	if len(args) == 0 {
		return 1
	}
	return sketch(maphash.Comparable(sketchSeed, args[0])) | 1
}

// Matches reports whether a fact of the pattern's name with these arguments fits it.
func (p *Pattern[V]) Matches(args []V) bool {
	wanted := p.Args
	if len(wanted) != len(args) {
		return false
	}
	for i := range wanted {
		if want := &wanted[i]; *want != args[i] && *want != p.Any {
			return false
		}
	}
	return true
}
