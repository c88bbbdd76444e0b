package scripting_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

func (s *shop) tick(step, d time.Duration) {
	for end := s.Now() + d; s.Now() < end; {
		s.Update(step)
	}
}

// size is that of a save before it is compressed.
func (s *shop) size(t *testing.T) int {
	t.Helper()
	payload, _, err := envelope.Read(bytes.NewReader(s.save(t)), envelope.Minds, 2)
	if err != nil {
		t.Fatal(err)
	}
	return len(payload)
}

// wantExact loads the shop's save, and runs both on.
func (s *shop) wantExact(t *testing.T, source string, step, d time.Duration) {
	t.Helper()
	loaded, changes := s.patched(t, source)
	s.tick(step, d)
	loaded.tick(step, d)
	if len(changes) > 0 || loaded.Digest() != s.Digest() || !slices.Equal(loaded.log, s.log) {
		t.Fatalf("at %v: %v\ngot  %.500q\nwant %.500q\n%s", s.Now(), changes, loaded.log, s.log, source)
	}
}

func TestGuardsContinueExactlyFromSavesOfConstantSize(t *testing.T) {
	for name, c := range map[string]struct {
		steps      string
		step, span time.Duration
	}{
		"polling": {`local looks = 0 while not me:believes("thief") do looks = looks + 1 if me:random() < 1e-4 then me:say(looks) end me:wait(0) end`,
			time.Second / 60, testenv.Sweep(10*time.Minute, 24*time.Hour)},
		"a round": {`local rounds = 0 while true do for _, post in ipairs({ "gate", "wall", "keep" }) do me:forge(post, rounds) me:wait(me:random(60)) end rounds = rounds + 1 end`,
			time.Second, testenv.Sweep(24*time.Hour, 30*24*time.Hour)},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source := inPlan(`me:pay(1) ` + c.steps)
			s := openShop(t, source)
			for range 10 {
				s.tick(c.step, c.span/10)
				if size := s.size(t); size > 600 || len(s.Errors()) > 0 {
					t.Fatalf("at %v a save has %d bytes: %v", s.Now(), size, s.Errors())
				}
				s.wantExact(t, source, c.step, 2000*c.step)
			}
			if len(s.log) < 3 {
				t.Errorf("too little happened: %q", s.log)
			}
		})
	}
}

const loopLibrary = `
local route = { { name = "gate" }, { name = "wall" }, { name = "keep" } }
MOODS = { calm = { next = "wary" }, wary = { next = "calm" } }
local states = {}
function states.rest(me) me:wait(0) return states.work end
function states.work(me) me:wait(0) me:give("work") return states.rest end
local function tally(me, book) while true do book.n = book.n + 1 me:give(book.n) me:wait(0) if book.n % 300 == 0 then return end end end
local Counter = {} Counter.__index = Counter
function Counter:add() self.n = (self.n or 0) + 1 return self.n end
`

func TestEveryOrdinaryLoopContinuesInLittleRoom(t *testing.T) {
	for name, steps := range map[string]string{
		"while":                   `local n = 0 while true do n = n + me:random(9) me:give(n, me:now()) me:wait(0) end`,
		"repeat":                  `local n = 0 repeat local m = n + 1 n = m me:give(m, me:now()) me:wait(0) until m < 0`,
		"numeric for":             `for i = 1, math.huge do me:give(i) me:wait(0) end`,
		"a fractional step":       `for x = 1e3, -1e3, -0.1 do me:give(("%.17g"):format(x)) x = 0 me:wait(0) end`,
		"an iterator":             `for _, _ in function(_, i) return i + 1, 0 end, nil, 0 do me:give(me:now()) me:wait(0) end`,
		"an iterator with state":  `local function count() local n = 0 return function() n = n + 1 return n end end for n in count() do me:give(n) me:wait(0) end`,
		"a caller's table":        `local book = { n = 0 } local alias = { book } while true do tally(me, book) me:pay(alias[1].n) end`,
		"a closure's variable":    `local n = 0 local function bump() n = n + 1 return n end while true do me:give(bump()) me:wait(0) end`,
		"an upvalue":              `local n = 0 pcall(function() while n < 700 do n = n + 1 me:give(n) me:wait(0) end end) me:pay(n) me:wait(1e3)`,
		"varargs":                 `local t = { 0 } local function f(...) for i = 1, 700 do (...)[1] = i me:give(i) me:wait(0) end end f(t) me:wait(5) me:pay(t[1]) me:wait(1e3)`,
		"a window":                `local last = {} while true do table.insert(last, me:random(99)) if #last > 4 then table.remove(last, 1) end me:give(unpack(last)) me:wait(0) end`,
		"the order of keys":       `local t = {} while true do local k = "k" .. me:random(5) t[k] = not t[k] or nil t[2.5] = 1 me:give(next(t)) me:wait(0) end`,
		"tables swapped":          `local a, b = { 0 }, { 5 } local first = a while true do a, b = b, a a[1] = a[1] + 1 me:give(first[1], a == first) me:wait(0) end`,
		"new tables that share":   `local p, q while true do if p then me:give(p.n, p == q.p, p.me == p) end p = { n = me:now() } p.me, q = p, { p = p } me:wait(0) end`,
		"a shared table":          `local at, seen = nil, {} while true do me:give(at and at.name, seen[at]) at = route[me:random(3)] seen[at] = (seen[at] or 0) + 1 me:wait(0) end`,
		"a global's table":        `local m = MOODS.calm while true do me:give(m.next, me:now()) m = MOODS[m.next] me:wait(0) end`,
		"a state machine":         `local state = states.rest while true do state = state(me) me:now() end`,
		"an object":               `local c while true do c = c or setmetatable({}, Counter) me:give(c:add()) me:wait(0) end`,
		"a metatable's own state": `local t = setmetatable({}, { __index = { n = 0 } }) while true do getmetatable(t).__index.n = t.n + 1 me:give(t.n) me:wait(0) end`,
		"a table that is a key":   `local t = { [{ n = 0 }] = true } while true do local key = next(t) key.n = key.n + 1 me:give(key.n) me:wait(0) end`,
		"odd values":              `local z, nan, any = 0, 0, 0 while true do me:give(tostring(1 / z), nan ~= nan, any == ANY, me:now()) z, nan, any = 1 / -math.huge, 0 / 0, ANY me:wait(0) end`,
		"loops that call nothing first": `local function each(t) for _, x in ipairs(t) do me:give(x, me:now()) me:wait(0) end end local t = {} for i = 1, 999 do t[i] = i end
			each({}) each({}) each(t) me:wait(1e3)`,
		"its own coroutines": `while true do for x in coroutine.wrap(function() for i = 1, 2 do coroutine.yield(me:random(9)) end end) do me:give(x) end me:wait(0) end`,
		"no waits":           `local sum = 0 for i = 1, 20000 do sum = sum + me:random() end while true do me:wait(1) me:give(sum) end`,
	} {
		t.Run(name, func(t *testing.T) {
			source := loopLibrary + inPlan(steps)
			s := newShop(t, source, npc.Limits{JournalSize: 4000}).peopled(t)
			for range 16 {
				s.tick(rehearse.Tick, 3700*time.Millisecond)
				loaded := newShop(t, source, npc.Limits{JournalSize: 4000})
				changes, err := loaded.Load(bytes.NewReader(s.save(t)))
				s.log = nil
				s.tick(rehearse.Tick, 2*time.Second)
				loaded.tick(rehearse.Tick, 2*time.Second)
				if err != nil || len(changes) > 0 || len(s.Errors()) > 0 || !slices.Equal(loaded.log, s.log) || loaded.Digest() != s.Digest() || s.size(t) > 1500 {
					t.Fatalf("at %v, with %d bytes: %v %v %v\ngot  %q\nwant %q", s.Now(), s.size(t), err, changes, s.Errors(), loaded.log, s.log)
				}
			}
		})
	}
}

func TestRepeatedAnswersAndDrawsTakeNextToNoRoomOutsideAnyLoop(t *testing.T) {
	source := inPlan(`local function watch(sum) me:believes("thief") me:wait(0) me:believes("thief") me:wait(0)
		if sum > 4999 then me:give(sum) else return watch(sum + me:random()) end end watch(0)`)
	s := openShop(t, source)
	if s.tick(rehearse.Tick, 30*time.Minute); s.size(t) > 1200 {
		t.Errorf("a save has %d bytes", s.size(t))
	}
	if s.wantExact(t, source, rehearse.Tick, 10*time.Minute); len(s.log) != 1 {
		t.Errorf("%q", s.log)
	}
}

func TestAJournalThatMustBeGivenUpWarnsThenWithTheLine(t *testing.T) {
	const lap = "\nme:now() me:wait(0) "
	for steps, want := range map[string]string{
		"local f\nwhile true do f = function() end" + lap + "end":                                                        "a.lua:3: warning: .*the variable 'f' keeps a function that it has made",
		"local t = {}\nwhile true do t[#t + 1] = 'growing'" + lap + "end":                                                "a.lua:3: warning: .*takes more than 1000 bytes",
		"local c = coroutine.wrap(function() while true do coroutine.yield() end end)\nrepeat c()" + lap + "until false": "a.lua:3: warning: .*a coroutine",
		"\nwhile true do tostring({})" + lap + "end":                                                                     "a.lua:3: warning: .*into text",
		"local function f()" + lap + "return f() end f()":                                                                "a.lua:3: warning: .*repeat with while",
	} {
		source := inPlan(steps)
		s := newShop(t, source, npc.Limits{JournalSize: 2000}).peopled(t).runFor(time.Minute)
		_, changes := s.patched(t, source)
		if len(s.log) != 1 || !regexp.MustCompile(want).MatchString(s.log[0]) || s.size(t) > 400 || !strings.Contains(fmt.Sprint(changes), "afresh") {
			t.Errorf("%s\n%q\n%v", steps, s.log, changes)
		}
	}
	if s := newShop(t, inPlan(`me:wait(0) for w in ("x"):rep(500):gmatch(".") do me:pay(me:random(), w) me:forget("x", me:random()) end`), npc.Limits{JournalSize: 2000}).peopled(t); len(s.runFor(time.Minute).Errors()) > 0 {
		t.Errorf("a plan that ended before any save could hold it was warned of: %v", s.Errors())
	}
}

func TestALoadThatTakesAJournalPastItsLimitSaysSo(t *testing.T) {
	long := strings.Repeat("me:now() ", 8)
	for saved, want := range map[string]string{long: "has now done more than its journal holds", "": "a.lua:2: warning: the plan has done more"} {
		s := newShop(t, inPlan(long+`me:wait(9)`), npc.Limits{JournalSize: 100})
		changes, err := s.Load(bytes.NewReader(openShop(t, inPlan(saved+`me:wait(9)`)).runFor(time.Second).save(t)))
		wantAll(t, fmt.Sprint(changes, err, s.runFor(time.Second).log), want)
	}
}

func TestWatchingALoopLeavesItEndless(t *testing.T) {
	for _, loop := range []string{
		`while true do for _ = 1, 0 do f() end end`, `while true do for _ in next, {} do f() end end`, `repeat while no do f() end until no`,
		`while me do repeat if no then f() end until me end`, `local function g() while no do f() end return g() end g()`,
	} {
		for _, in := range []func(string) string{inPlan, inCondition} {
			r := start(t, folder("a.lua", in("local no, f = false, print "+loop)))
			r.finish()
			wantAll(t, r.reports(), "is this an endless loop?")
		}
	}
}

// The programs that are compared with Lua itself change locals, tables and closures in every way. Here they are the bodies of loops.
func TestGeneratedProgramsContinueFromAnyLap(t *testing.T) {
	for seed := range *programs {
		source := inPlan("local function pause() me:wait(0) end " + loopingProgram(seed))
		s := openShop(t, source)
		for !s.Idle() && s.Now() < 3*time.Second {
			s.tick(rehearse.Tick, 3*rehearse.Tick)
			s.wantExact(t, source, rehearse.Tick, 4*rehearse.Tick)
		}
	}
}
