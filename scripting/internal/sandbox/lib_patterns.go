package sandbox

import (
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/scripting/internal/pattern"
)

type patternKey struct {
	source     string
	anchorable bool
}

type patternCache map[patternKey]*pattern.Pattern

const (
	maxCachedPatterns = 256
	longestPattern    = 4096
)

func (vm *VM) matcher(a Args, anchorable bool) *pattern.Matcher {
	subject, key := a.Text(1), patternKey{a.Text(2), anchorable}
	if len(key.source) > longestPattern {
		vm.Errorf("a pattern is longer than the limit of %d bytes", longestPattern)
	}
	vm.Charge(8 + len(key.source)) // cached or not, so that the cache cannot show in a budget
	parsed := vm.patterns[key]
	if parsed == nil {
		var err error
		if parsed, err = pattern.Parse(key.source, anchorable); err != nil {
			vm.Errorf("%s", err)
		}
		if vm.patterns == nil || len(vm.patterns) >= maxCachedPatterns {
			vm.patterns = patternCache{}
		}
		vm.patterns[key] = parsed
	}
	return parsed.On(subject, func(steps int) { vm.Charge(steps / 4) })
}

// captures returns those of the last match or, if the pattern has none, the whole of it.
func (vm *VM) captures(m *pattern.Matcher, start, end int) []lua.LValue {
	if len(m.Captures) == 0 {
		return []lua.LValue{vm.part(m.Subject, start, end)}
	}
	values := make([]lua.LValue, len(m.Captures))
	for i, c := range m.Captures {
		if c.End < 0 {
			values[i] = lua.LNumber(c.Start + 1)
		} else {
			values[i] = vm.part(m.Subject, c.Start, c.End)
		}
	}
	return values
}

func searchStart(a Args) int {
	from, _ := span(len(a.Text(1)), a.OptionalInt(3, 1), -1)
	return from
}

func (vm *VM) stringFind(a Args) int {
	subject, wanted, from := a.Text(1), a.Text(2), searchStart(a)
	if lua.LVAsBool(a.State.Get(4)) || !strings.ContainsAny(wanted, "^$*+?.([%-") {
		offset := strings.Index(subject[from:], wanted)
		if offset < 0 {
			vm.Charge((len(subject) - from) / bytesPerInstruction)
			return a.Return(lua.LNil)
		}
		vm.Charge((offset + len(wanted)) / bytesPerInstruction)
		return a.Return(lua.LNumber(from+offset+1), lua.LNumber(from+offset+len(wanted)))
	}
	m := vm.matcher(a, true)
	start, end, found := m.Find(from)
	if !found {
		return a.Return(lua.LNil)
	}
	n := a.Return(lua.LNumber(start+1), lua.LNumber(end))
	if len(m.Captures) > 0 {
		n += a.Return(vm.captures(m, start, end)...)
	}
	return n
}

func (vm *VM) stringMatch(a Args) int {
	m := vm.matcher(a, true)
	start, end, found := m.Find(searchStart(a))
	if !found {
		return a.Return(lua.LNil)
	}
	return a.Return(vm.captures(m, start, end)...)
}

func (vm *VM) stringGmatch(a Args) int {
	m, from, born := vm.matcher(a, false), 0, vm.sealed
	iterate := func(state *lua.LState) int {
		vm.mustBeYoung(born, "an iterator")
		start, end, found := m.Find(from)
		if !found {
			return 0
		}
		from = max(end, start+1)
		return Args{VM: vm, State: state}.Return(vm.captures(m, start, end)...)
	}
	// The subject is an upvalue only so that measuring memory finds it.
	return a.Return(a.State.NewClosure(iterate, a.State.Get(1)))
}

func (vm *VM) stringGsub(a Args) int {
	m, replacement := vm.matcher(a, true), a.State.Get(3)
	if kind := replacement.Type(); kind != lua.LTTable && kind != lua.LTFunction && !lua.LVCanConvToString(replacement) {
		a.bad(3, "string/function/table expected")
	}
	limit := a.OptionalInt(4, len(m.Subject)+1)
	var out strings.Builder
	count, copied := 0, 0
	for from := 0; count < limit && (count == 0 || !m.Anchored); count++ {
		start, end, found := m.Find(from)
		if !found {
			break
		}
		vm.write(&out, m.Subject[copied:start])
		vm.replace(a, &out, m.Subject[start:end], vm.captures(m, start, end))
		copied, from = end, max(end, start+1)
	}
	vm.write(&out, m.Subject[copied:])
	return a.Return(lua.LString(out.String()), lua.LNumber(count))
}

func (vm *VM) replace(a Args, out *strings.Builder, whole string, captures []lua.LValue) {
	var value lua.LValue
	switch replacement := a.State.Get(3).(type) {
	case *lua.LTable:
		value = a.State.GetTable(replacement, captures[0])
	case *lua.LFunction:
		value = vm.Call(a, replacement, captures...)
	default:
		vm.expand(out, a.Text(3), whole, captures)
		return
	}
	text, ok := asText(value)
	if lua.LVIsFalse(value) {
		text = whole
	} else if !ok {
		vm.Errorf("invalid replacement value (a %s)", value.Type())
	}
	vm.write(out, text)
}

// expand writes a replacement string, in which %1 stands for a capture.
func (vm *VM) expand(out *strings.Builder, template, whole string, captures []lua.LValue) {
	for {
		plain, rest, _ := strings.Cut(template, "%")
		vm.write(out, plain)
		if rest == "" {
			return
		}
		text := rest[:1]
		switch n := int(rest[0]) - '0'; {
		case n == 0:
			text = whole
		case n > 0 && n <= len(captures) && n <= 9:
			text, _ = asText(captures[n-1])
		case n > 0 && n <= 9:
			vm.Errorf("invalid capture index")
		}
		vm.write(out, text)
		template = rest[1:]
	}
}
