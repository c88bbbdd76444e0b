package main

import (
	"strings"
	"testing"

	gopher "github.com/yuin/gopher-lua"
)

// floor is the least that a workload's Lua can cost: bare gopher-lua, one
// pooled coroutine, and host functions that do nothing but give a fixed answer.
type floor struct {
	main, thread *gopher.LState
	driver       *gopher.LFunction
	me           gopher.LValue
	bodies       []gopher.LValue
	hostCalls    int
}

const floorDriver = `
local yield = coroutine.yield
return function(f, me, argument)
  while true do f, me, argument = yield(f(me, argument)) end
end, `

func newFloor(t testing.TB, bodies []string) *floor {
	f := &floor{main: gopher.NewState()}
	if err := f.main.DoString(floorDriver + strings.Join(bodies, ", ")); err != nil {
		t.Fatal(err)
	}
	f.driver = f.main.CheckFunction(1)
	for i := range bodies {
		f.bodies = append(f.bodies, f.main.Get(i+2))
	}
	f.main.SetTop(0)
	f.thread, _ = f.main.NewThread()
	me := f.main.NewTable()
	answers := map[string]gopher.LValue{
		"get": gopher.LNumber(1), "believes": gopher.LTrue, "set": nil, "post": nil, "achieve": nil, "step": nil, "request": nil,
	}
	for name, answer := range answers {
		me.RawSetString(name, f.main.NewFunction(func(state *gopher.LState) int {
			if f.hostCalls++; answer == nil {
				return 0
			}
			state.Push(answer)
			return 1
		}))
	}
	f.me = me
	return f
}

func (f *floor) unit(t testing.TB) {
	for _, body := range f.bodies {
		if state, err, _ := f.main.Resume(f.thread, f.driver, body, f.me, gopher.LNumber(1)); state != gopher.ResumeYield {
			t.Fatal(err)
		}
	}
}

func BenchmarkFloor(b *testing.B) {
	for _, w := range workloads() {
		if w.floor == nil {
			continue
		}
		b.Run(w.name, func(b *testing.B) {
			f := newFloor(b, w.floor)
			for b.Loop() {
				f.unit(b)
			}
			if want := b.N * strings.Count(strings.Join(w.floor, " "), "me:"); f.hostCalls != want {
				b.Fatalf("the host was called %d times, want %d", f.hostCalls, want)
			}
		})
	}
}
