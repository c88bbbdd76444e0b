package compile

import (
	"strings"
	"testing"
)

func FuzzFile(f *testing.F) {
	for _, source := range []string{
		"local a, b = 1, 2 a, b = b, a",
		"local t = { 1, x = 2, [3] = ..., f() } t.x, t[1], g = t[1] .. 'a' .. 2, -t.x % 3",
		"for i = 1, 3 do for k, v in pairs(t) do if k then break end end end repeat local x = f() until x",
		"function a.b:c(...) local function d() return d(select('#', ...)) end return not a and b or #c ^ 2 end",
		"while a <= 0x1F do do return end end --[==[ ]==]",
	} {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		proto, fault := File("a.lua", source, &Sites{})
		if (proto == nil) == (fault == nil) || fault != nil && (fault.Line < 1 || strings.Contains(fault.Message, "cannot be compiled")) {
			t.Fatalf("got %v and %+v", proto != nil, fault)
		}
	})
}
