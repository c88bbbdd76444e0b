package compile

import (
	"errors"
	"strconv"
	"strings"
)

// ParseNumber reads a decimal or hexadecimal number, with space around it, as Lua 5.1 does.
func ParseNumber(s string) (float64, bool) {
	s = strings.Trim(s, " \t\n\v\f\r")
	digits := strings.ToLower(strings.TrimLeft(s, "+-"))
	if strings.Contains(s, "_") {
		return 0, false // Go allows them between digits
	}
	if strings.HasPrefix(digits, "0x") && !strings.Contains(digits, "p") {
		s += "p0" // Go insists on an exponent
	}
	value, err := strconv.ParseFloat(s, 64)
	return value, err == nil || errors.Is(err, strconv.ErrRange)
}
