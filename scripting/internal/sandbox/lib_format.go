package sandbox

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// directive is one % item of a format string.
type directive struct {
	flags     string
	width     int
	precision int // -1 if not given
	verb      byte
}

func (vm *VM) stringFormat(a Args) int {
	var out strings.Builder
	rest := a.Text(1)
	for argument := 2; ; {
		plain, after, found := strings.Cut(rest, "%")
		vm.write(&out, plain)
		if !found {
			return a.returnText(out.String())
		}
		if rest, found = strings.CutPrefix(after, "%"); found {
			vm.write(&out, "%")
			continue
		}
		if argument > a.Count() {
			a.bad(argument, "no value")
		}
		var d directive
		d, rest = vm.parseDirective(after)
		vm.Charge(4)
		vm.write(&out, d.format(a, argument))
		argument++
	}
}

func (vm *VM) parseDirective(s string) (d directive, rest string) {
	rest = strings.TrimLeft(s, "-+ #0")
	d.flags, d.precision = s[:len(s)-len(rest)], -1
	number := func() int {
		after := strings.TrimLeft(rest, "0123456789")
		digits := rest[:len(rest)-len(after)]
		if len(digits) > 2 {
			vm.Errorf("invalid format (width or precision too long)")
		}
		rest = after
		n, _ := strconv.Atoi(digits) // none means 0
		return n
	}
	d.width = number()
	if strings.HasPrefix(rest, ".") {
		rest = rest[1:]
		d.precision = number()
	}
	if rest == "" {
		vm.Errorf("invalid option '%%' to 'format'")
	}
	d.verb = rest[0]
	return d, rest[1:]
}

func (d directive) format(a Args, i int) string {
	switch d.verb {
	case 'd', 'i':
		return fmt.Sprintf(d.inGo('d'), wholePart(a.number(i)))
	case 'u', 'o', 'x', 'X':
		d.flags = strings.NewReplacer("+", "", " ", "").Replace(d.flags)
		verb := d.verb
		if verb == 'u' {
			verb = 'd'
		}
		return fmt.Sprintf(d.inGo(verb), uint64(wholePart(a.number(i))))
	case 'e', 'E', 'f', 'g', 'G':
		return d.formatFloat(a.number(i))
	case 'c':
		return d.pad(string([]byte{byte(a.integer(i))}))
	case 's':
		text := a.Text(i)
		if d.precision >= 0 {
			text = text[:min(d.precision, len(text))]
		}
		return d.pad(text)
	case 'q':
		return `"` + strings.NewReplacer(`"`, `\"`, `\`, `\\`, "\n", "\\\n", "\r", `\r`, "\x00", `\000`).Replace(a.Text(i)) + `"`
	}
	a.VM.Errorf("invalid option '%%%c' to 'format'", d.verb)
	return ""
}

// wholePart converts the same on every platform, even out of range.
func wholePart(n float64) int64 {
	if !(math.Abs(n) < math.MaxInt64) {
		return math.MinInt64
	}
	return int64(n)
}

func (d directive) formatFloat(n float64) string {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return d.pad(FormatNumber(n))
	}
	if d.precision < 0 {
		d.precision = 6
	}
	if n == 0 {
		n = 0 // without a sign, as tostring gives it
	}
	return fmt.Sprintf(d.inGo(d.verb), n)
}

func (d directive) inGo(verb byte) string {
	spec := "%" + d.flags
	if d.width > 0 {
		spec += strconv.Itoa(d.width)
	}
	if d.precision >= 0 {
		spec += "." + strconv.Itoa(d.precision)
	}
	return spec + string(rune(verb))
}

// pad counts bytes, as C does.
func (d directive) pad(text string) string {
	space := strings.Repeat(" ", max(d.width-len(text), 0))
	if strings.Contains(d.flags, "-") {
		return text + space
	}
	return space + text
}
