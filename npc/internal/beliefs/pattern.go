package beliefs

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
