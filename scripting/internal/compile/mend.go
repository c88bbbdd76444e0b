package compile

import (
	"regexp"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// Mending is [File], but after a slip from another language it goes on to find
// the faults that follow. If there are any faults, the code is only fit for checking.
func Mending(name, source string, sites *Sites) (*lua.FunctionProto, []*Error) {
	const mostFaults = 20
	var faults []*Error
	for len(faults) < mostFaults {
		proto, fault := File(name, source, sites)
		if fault == nil {
			return proto, faults
		}
		faults = append(faults, fault)
		lines := strings.Split(source, "\n")
		if fault.Column == 0 || fault.Line > len(lines) || mend(lines[fault.Line-1]) == lines[fault.Line-1] {
			break
		}
		lines[fault.Line-1] = mend(lines[fault.Line-1])
		source = strings.Join(lines, "\n")
	}
	return nil, faults
}

var slashComment = regexp.MustCompile(`(^|\s)//\s*\pL+(\s+\pL|$)|^\s*//`)

func mend(line string) string {
	if found := slashComment.FindStringIndex(line); found != nil {
		line = line[:found[0]]
	}
	return strings.NewReplacer("!=", "~=", "+=", "=", "-=", "=", "*=", "=", "/=", "=", "..=", "=", "//", "/", "&&", " and ", "||", " or ").Replace(line)
}
