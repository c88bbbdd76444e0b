// Package origin tells the scripts that a game has built in from those added to them.
package origin

import "strings"

// BuiltIn stands before the names of the files in scripting.Options.Extend.
const BuiltIn = "(built in)"

// IsBuiltIn reports whether a position's file is one of those.
func IsBuiltIn(file string) bool { return strings.HasPrefix(file, BuiltIn) }
