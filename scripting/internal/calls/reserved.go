package calls

import (
	"slices"
	"strings"
)

// reserved are the members that me had in the first release. The list must never grow:
// a released game may have an action of any other name, and a later call gives way to it.
const reserved = `name achieve all appraise ask ask_all believe believes broadcast delegate drop dwell_on fail failure feel
	forget get level now post random release request say sender set tell try untell utility wait wait_for`

// Reserved reports whether an action may not have that name.
func Reserved(name string) bool { return slices.Contains(reservedNames, name) }

var reservedNames = strings.Fields(reserved)
