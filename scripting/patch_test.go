package scripting_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// shop is a game whose pay and give are instant, and whose walk takes ten seconds. It logs all that is finished or said.
type shop struct {
	*npc.World
	log []string
}

func newShop(t testing.TB, source string, limits npc.Limits) *shop {
	t.Helper()
	s := &shop{}
	logged := func(name string) func(npc.Act) {
		return func(a npc.Act) {
			words := []string{name}
			for _, arg := range a.Args() {
				words = append(words, arg.String())
			}
			s.log = append(s.log, strings.Join(words, " "))
			a.Done(a.Arg(0))
		}
	}
	lib, err := scripting.Load(folder("a.lua", source), nil)
	if err == nil {
		s.World, err = npc.NewWorld(lib, &npc.Options{Seed: 3, StandIns: true, Limits: limits, Actions: map[string]npc.Action{
			"pay": {Do: logged("pay")}, "give": {Do: logged("give")},
			"stock": {Query: true, Do: func(a npc.Act) {
				if a.Arg(0).Kind() == npc.KindBool {
					a.Reject("that is no ware")
				}
				a.Done(npc.List(npc.Text("egg")))
			}},
			"forge": {Body: true, Update: func(a npc.Act) {
				if a.Elapsed() >= 10*time.Second {
					logged("forge")(a)
				}
			}},
		}})
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	s.Listen(func(e npc.Event) {
		if e.Kind == npc.Faulted {
			s.log = append(s.log, "ERROR "+e.Err.Error())
		} else {
			s.log = append(s.log, "say "+e.Text)
		}
	}, npc.Said, npc.Printed, npc.Faulted)
	return s
}

func openShop(t testing.TB, source string) *shop {
	t.Helper()
	return newShop(t, source, npc.Limits{}).peopled(t)
}

func (s *shop) peopled(t testing.TB) *shop {
	t.Helper()
	for _, who := range s.Cast() {
		if _, err := s.Spawn(who); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func (s *shop) runFor(d time.Duration) *shop {
	rehearse.Run(s.World, s.Now()+d)
	return s
}

func (s *shop) save(t testing.TB) []byte { return (&rehearsal{World: s.World}).save(t) }

// patched loads the shop's save into a fresh world of other scripts, which carries on its log.
func (s *shop) patched(t testing.TB, source string) (*shop, []npc.Change) {
	t.Helper()
	other := newShop(t, source, npc.Limits{})
	changes, err := other.Load(bytes.NewReader(s.save(t)))
	if err != nil || len(other.log) > 0 {
		t.Fatal(err, other.log)
	}
	other.log = slices.Clone(s.log)
	return other, changes
}

// patchCase is a script whose first line says when to save, what to edit and how long to run on.
type patchCase struct {
	name, source, edited string
	before, after        time.Duration
	want                 []string
}

func eachPatchCase(t *testing.T, test func(*testing.T, patchCase)) {
	paths, err := filepath.Glob("testdata/patches/*.lua")
	if err != nil || len(paths) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, path := range paths {
		heading, source, _ := strings.Cut(string(read(t, path)), "\n")
		steps := regexp.MustCompile(`save at (\w+);(?: edit "(.*)" to "(.*)";)? run (\w+)`).FindStringSubmatch(heading)
		c := patchCase{name: strings.TrimSuffix(filepath.Base(path), ".lua"), source: source, edited: strings.Replace(source, steps[2], steps[3], 1)}
		c.before, _ = time.ParseDuration(steps[1])
		c.after, _ = time.ParseDuration(steps[4])
		c.want = expectedLines(source)
		t.Run(c.name, func(t *testing.T) { test(t, c) })
	}
}

func TestPatchCases(t *testing.T) {
	eachPatchCase(t, func(t *testing.T, c patchCase) {
		loaded, _ := openShop(t, c.source).runFor(c.before).patched(t, c.edited)
		if got := loaded.runFor(c.after).log; !slices.Equal(got, c.want) {
			t.Errorf("got  %q\nwant %q", got, c.want)
		}
	})
}

// The first release wrote these saves, at the time that each case gives, or after a minute if that is sooner.
func TestPatchCasesFromSavesOfVersion1(t *testing.T) {
	eachPatchCase(t, func(t *testing.T, c patchCase) {
		s := newShop(t, c.edited, npc.Limits{})
		if _, err := s.Load(bytes.NewReader(read(t, "testdata/v1/"+c.name+".save"))); err != nil {
			t.Fatal(err)
		}
		s.log = openShop(t, c.source).runFor(s.Now()).log
		runWithSaves(t, s, c.edited, time.Second)
		s, _ = s.runFor(c.before-s.Now()).patched(t, c.edited)
		if got := s.runFor(c.after).log; !slices.Equal(got, c.want) {
			t.Errorf("got  %q\nwant %q", got, c.want)
		}
	})
}

func TestAPlanOfVersion1ThatHasChangedBeyondKnowingIsPursuedAfresh(t *testing.T) {
	s := newShop(t, `plan "reward" { goal = "g", run = function(me) me:say("new") me:wait(1) end }`+` action "walk" { takes = 10 }`, npc.Limits{})
	changes, err := s.Load(bytes.NewReader(read(t, "testdata/v1/typo-ahead.save")))
	if !strings.Contains(fmt.Sprint(changes), "afresh: it has changed") || !slices.Equal(s.runFor(time.Minute).log, []string{"say new"}) {
		t.Error(changes, err, s.log)
	}
}

// kingdom takes the King's steps.
const kingdom = `
action "walk" { body = true, takes = "10s" }
mood "joy"
local function errand(me, place) me:give(place) me:wait(2) end
local function chop(me, wood, logs) local n = 0 while n < logs do n = n + 1 me:wait(2) me:give(wood, n) end end
local states = {}
function states.first(me) me:give("first") me:wait(2) return states.second end
function states.second(me) me:walk() me:give("second") end
plan "main" { goal = "main", needs = { "owes" }, effects = { joy = 0.25 }, run = function(me) %s end }
plan "fetch" { goal = "fetch", cleanup = function(me, why) me:say("fetch " .. why) end,
  run = function(me) me:give("list") me:walk("shop") me:give("milk") return "got" end }
plan "quick" { goal = "quick", run = function(me) me:give("nod") return "nodded" end }
character "King" { beliefs = { "owes" }, goals = { "main" } }
character "Smith" {}`

// Each is saved at five seconds, and says what follows the load.
func TestWhatEachKindOfPatchDoes(t *testing.T) {
	for name, c := range map[string]struct{ steps, old, new, want, told string }{
		"a step before one of its kind": {`me:give("sword") me:walk() me:say("bye")`, `me:give("sword")`, `me:give("receipt") me:give("sword")`,
			"give receipt, say bye", "new: give"},
		"a step removed before one of its kind": {`me:give("a") me:give("b") me:walk() me:give("c")`, `me:give("a")`, ``, "give c", "gone: give"},
		"the first of two equal steps removed":  {`me:pay(1) me:walk() me:pay(1)`, `me:pay(1) me:walk()`, `me:walk()`, "pay 1", "gone: pay"},
		"a step moved past the wait":            {`me:pay(1) me:walk() me:say("bye")`, `me:pay(1) me:walk()`, `me:walk() me:pay(1)`, "say bye", "not reached: pay"},
		"a step moved before the wait":          {`me:walk() me:pay(1) me:say("bye")`, `me:walk() me:pay(1)`, `me:pay(1) me:walk()`, "pay 1, say bye", "new: pay"},
		"two steps swapped":                     {`me:pay(1) me:give("a") me:walk() me:pay(2)`, `me:pay(1) me:give("a")`, `me:give("a") me:pay(1)`, "pay 2", ""},
		"every price changed":                   {`me:pay(100) me:pay(50) me:walk() me:pay(9)`, `me:pay(100) me:pay(50)`, `me:pay(50) me:pay(25)`, "pay 9", "changed: pay"},
		"an old answer":                         {`local paid = me:pay(1) me:walk() me:say(paid)`, `pay(1)`, `pay(2)`, "say 1", "changed: pay"},
		"a line reworded":                       {`me:say("Helo") me:walk() me:say("bye")`, `Helo`, `Hello`, "say bye", ""},
		"a line added":                          {`me:say("Hello") me:walk()`, `me:say("Hello")`, `me:say("Ahem") me:say("Hello")`, "say Ahem", "new: say"},
		"steps moved into a helper":             {`me:give("a") me:wait(2) me:walk() me:pay(1)`, `me:give("a") me:wait(2) me:walk`, `errand(me, "a") me:walk`, "pay 1", ""},
		"a helper called once more":             {`errand(me, "a") me:forge("x")`, `errand(me, "a")`, `errand(me, "b") errand(me, "a")`, "give b, forge x", "new: give, wait"},
		"an item added to a list": {`for _, x in ipairs({ "a", "b", "c" }) do me:give(x) me:wait(3) end`, `{ "a",`, `{ "z", "a",`,
			"give z, give c", "new: give, wait"},
		"a wait added":          {`me:pay(1) me:forge("x") me:pay(2)`, `me:pay(1)`, `me:pay(1) me:forge("y") me:give("z")`, "forge x, forge y, give z, pay 2", "new: forge, give"},
		"its arguments changed": {`me:forge("x") me:pay(2)`, `"x"`, `"y"`, "forge x, pay 2", "changed: forge"},
		"its action removed":    {`me:forge("x") me:give("a") me:forge("y")`, `me:forge("x")`, ``, "give a, forge y", "(gone: forge)"},
		"a stuck wait removed":  {`me:pay(1) me:wait_for("never") me:walk() me:pay(2)`, `me:wait_for("never")`, ``, "pay 2", `gone: wait_for "never"`},
		"every wait removed":    {`me:pay(1) me:walk() me:pay(2)`, `me:walk()`, ``, "pay 2", "(gone: walk)"},
		"its subgoal removed":   {`me:achieve("fetch") me:walk() me:pay(2)`, `me:achieve("fetch")`, ``, "say fetch dropped, pay 2", `gone: achieve "fetch"`},
		"a step above a subgoal": {`me:say(me:achieve("fetch"))`, `me:say(me:achieve`, `me:pay(1) me:achieve("quick") me:say(me:achieve`,
			"pay 1, give milk, say fetch done, give nod, say got", `new: pay, achieve "quick"`},
		"achieve becomes try": {`me:achieve("quick") me:achieve("fetch")`, `me:achieve("quick") me:achieve("fetch")`, `local a, b = me:try("quick") print(a, b, me:try("fetch"))`,
			"give milk, say fetch done, say true\tnodded\ttrue\tgot", `changed: try "quick", try "fetch"`},
		"try becomes achieve": {`me:try("quick") me:walk()`, `me:try("quick") me:walk()`, `local a = me:achieve("quick") me:walk() print(a)`, "say nodded", `changed: achieve "quick"`},
		"a step before a delegate": {`me:say(me:delegate("Smith", "fetch"))`, `me:say(me:delegate`, `me:wait(20) me:say(me:delegate`,
			"give milk, say fetch done, say got", "new: wait"},
		"a guess that hides a delegate": {`me:delegate("Smith", "fetch")`, `me:delegate(`, `if not me:ask("King", "owes") then return end me:delegate(`,
			"give milk, say fetch done", `new: ask "owes"; gone: delegate "fetch"`},
		"a wait like those round it":                 {`me:wait(3) local x = me:now() me:wait(3) me:pay(x)`, `me:wait(3)`, `me:wait(3) me:wait(3)`, "pay 3.1", "new: wait"},
		"its subgoal is dropped before what follows": {`me:achieve("fetch") me:pay(2)`, `me:achieve("fetch")`, ``, "say fetch dropped, pay 2", `gone: achieve "fetch"`},
		"a print reworded":                           {`print("Helo") me:walk()`, `Helo`, `Hello`, "", ""},
		"a new action that guards the old":           {`me:give("a") me:walk()`, `me:give("a") me:walk()`, `me:give("b") if me:pay(1) then me:give("a") me:walk() end`, "give b, pay 1", "new: give, pay"},
		"a read made twice": {`if me:believes("owes") then me:forget("owes") me:walk() me:pay(1) end`, `if me:believes`, `local _ = me:believes("owes") if me:believes`,
			"pay 1", `new: believes "owes"`},
		"a query added":                                   {`me:give("a") me:walk()`, `me:give("a")`, `for _, x in ipairs(me:stock()) do me:give(x) end me:give("a")`, "give egg", "new: stock"},
		"a query that a guess would upset":                {`me:give("a") me:give(me:stock(me:forge("x"))[1])`, `me:give("a")`, `me:give("b") me:give("a")`, "give b, forge x, give egg", "new: give"},
		"a step removed, where a guess leads to an error": {`me:wait(0) me:wait(9) me:pay(#me:forge("y"))`, `me:wait(0)`, ``, "forge y, pay 1", "gone: wait"},
		"a stuck wait removed, likewise":                  {`me:wait_for("never") me:pay(#me:forge("y"))`, `me:wait_for("never")`, ``, "forge y, pay 1", `gone: wait_for "never"`},
		"a line added and one reworded":                   {`me:say("Helo") me:walk() me:say("bye")`, `me:say("Helo")`, `me:say("Ahem") me:wait(1) me:say("Hello")`, "say bye", "new: wait"},
		"an error added":                                  {`me:pay(1) me:walk()`, `me:pay(1)`, `me:pay(1) error("oops")`, `ERROR a.lua:9: oops [King, plan "main"]`, `stops on the error "oops"`},
		"a keep added":                                    {`me:forget("owes") me:walk() me:pay(1)`, `effects =`, `keep = function(me) return me:believes("owes") end, effects =`, "", ""},
		"no edit to effects":                              {`me:walk() me:say(me:level("joy"))`, `me:walk()`, `me:pay(1) me:walk()`, "pay 1, say 0.25", "new: pay"},
		"a plan renamed":                                  {`me:achieve("fetch")`, `plan "fetch" {`, `plan "get" { formerly = "fetch",`, "give milk, say fetch done", ""},
		"a plan gone":                                     {`me:pay(1) me:achieve("fetch")`, `plan "fetch"`, `plan "get"`, "give list, give milk, say fetch done", "no longer in the library"},
		"a goal renamed":                                  {`me:achieve("quick") me:achieve("fetch")`, `"(fetch|quick)"([,)])`, `"${1}2"$2`, "give milk, say fetch done", `changed: achieve "quick2", achieve "fetch2"`},
		"a goal and its plan gone":                        {`me:pay(1) me:achieve("fetch")`, `"(fetch)"`, `"get"`, "give list, give milk, say fetch done", "no longer in the library"},
		"an action gone":                                  {`me:pay(1) me:walk() me:pay(2)`, `(walk)`, `stroll`, "pay 2", "gone: walk"},
		"an action made instant":                          {`me:pay(1) me:walk() me:pay(2)`, `body = true, takes = "10s"`, `returns = 1`, "pay 2", "walk"},

		"a goal renamed, whose result is used": {`local a = #me:achieve("quick") me:pay(a + #me:achieve("fetch"))`, `"(fetch|quick)"([,)])`, `"${1}2"$2`,
			"give milk, say fetch done, pay 9", `changed: achieve "quick2", achieve "fetch2"`},
		"an item added to a list that is used up": {`local todo = { "a", "b", "c" } while #todo > 0 do me:give(table.remove(todo, 1)) me:wait(3) end`, `"c" }`, `"c", "d" }`, "give c, give d", ""},
		"an item added to a list that grows":      {`local l = { 1 } while #l < 5 do l[#l + 1] = 0 me:wait(3) end me:give(unpack(l))`, `{ 1 }`, `{ 1, 2 }`, "give 1 0 2 0 0", ""},
		"an item taken from a list that grows":    {`local l = { 1, 2 } while #l < 5 do l[#l + 1] = 0 me:wait(3) end me:give(unpack(l))`, `{ 1, 2 }`, `{ 1 }`, "give 1 0 0 0 0", ""},
		"a step moved to the end of a lap": {`for n = 1, 2 do me:pay(n) me:wait(1) me:forge("b") end`, `me:pay(n) me:wait(1) me:forge("b")`, `me:wait(1) me:forge("b") me:pay(n)`,
			"forge b, forge b, pay 2", "not reached: pay"},
		"a step moved past a loop": {`me:give("a") local n = 0 while n < 4 do n = n + 1 me:wait(2) end me:pay(n)`, `me:give\("a"\) (.*) me:pay`, `$1 me:give("a") me:pay`, "pay 4", "not reached: give"},
		"two loops swapped": {`local a, b = 0, 0 while a < 2 do a = a + 1 me:pay(a) me:wait(0) end repeat b = b + 1 me:give(b) me:wait(0) until b == 2 me:walk() me:pay(a + b)`,
			`(while a .* end) (repeat .* == 2)`, `$2 $1`, "pay 4", ""},
		"a helper's loop run once more":    {`chop(me, "pine", 4)`, `chop(me, "pine"`, `chop(me, "oak", 2) chop(me, "pine"`, "give oak 1, give oak 2, give pine 3, give pine 4", "new: wait"},
		"a helper's loop run once less":    {`chop(me, "oak", 1) chop(me, "pine", 3)`, `chop(me, "oak", 1)`, ``, "give pine 2, give pine 3", "gone: a loop"},
		"a shared table of states renamed": {`local s = states.first while s do s = s(me) end`, `(states)`, `steps`, "give second", ""},
		"a step in a loop":                 {`local n = 0 while n < 4 do n = n + 1 me:wait(2) end`, `me:wait(2) end` + " end", `me:pay(n) me:wait(2) end end`, "pay 3, pay 4", "new: pay"},
		"a counter renamed":                {`local n = 0 repeat n = n + 1 me:pay(n) me:wait(2) until n == 4`, `\b(n)\b`, `laps`, "pay 4", ""},
		"a loop before the loop": {`local n = 0 while n < 4 do n = n + 1 me:pay(n) me:wait(2) end`, `local n = 0`, `for i = 1, 2 do me:pay(-i) end local n = 0`,
			"pay -1, pay -2, pay 4", "new: pay"},
		"a field added to a loop's table": {`local t = { n = 0 } while t.n < 4 do t.n = t.n + 1 me:pay(t.n * (t.by or 1)) me:wait(2) end`, `{ n = 0 }`, `{ by = 10, n = 0 }`,
			"pay 40", "changed: pay"},
		"a loop's variable gone": {`local n, m = 0, "" while n < 4 do n = n + 1 m = m .. n me:wait(2) end me:pay(n)`, `m = m .. n`, ``, "pay 4", "lost some of its variables"},
		"a finished loop removed": {`local n = 0 while n < 3 do n = n + 1 me:give(n) me:wait(0) end local k = 0 repeat k = k + 1 me:pay(k) me:wait(2) until k == 4`,
			`while n < 3 do n = n + 1 me:give(n) me:wait(0) end`, ``, "pay 4", "gone: a loop"},
	} {
		t.Run(name, func(t *testing.T) {
			source := fmt.Sprintf(kingdom, c.steps)
			helpers, plans, _ := strings.Cut(source, `plan "main"`)
			edited := helpers + `plan "main"` + strings.Replace(plans, c.old, c.new, 1)
			if edited == source {
				edited = regexp.MustCompile(c.old).ReplaceAllString(source, c.new)
			}
			saved := openShop(t, source).runFor(5 * time.Second)
			loaded, changes := saved.patched(t, edited)
			if told := fmt.Sprint(changes); edited == source || !strings.Contains(told, c.told) || c.told == "" && len(changes) > 0 {
				t.Errorf("it tells of %s", told)
			}
			if got := strings.Join(runWithSaves(t, loaded, edited, time.Minute).log[len(saved.log):], ", "); got != c.want || !loaded.Idle() {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

// runWithSaves runs a shop on. Beside it runs a twin that is saved and loaded whenever a plan may have moved, and must not differ.
func runWithSaves(t *testing.T, s *shop, source string, d time.Duration) *shop {
	t.Helper()
	twin, busy := s, true
	s.Listen(func(npc.Event) { busy = true })
	for end := s.Now() + d; !s.Idle() && s.Now() < end; {
		if busy || s.Now()%(3*time.Second) == 0 {
			var changes []npc.Change
			if twin, changes = twin.patched(t, source); len(changes) > 0 || twin.Digest() != s.Digest() {
				t.Fatalf("at %v, the twin differs: %v\n%q\n%q\n%s", s.Now(), changes, twin.log, s.log, source)
			}
		}
		busy = false
		s.Update(rehearse.Tick)
		twin.Update(rehearse.Tick)
	}
	if twin.Digest() != s.Digest() || !slices.Equal(twin.log, s.log) {
		t.Fatalf("the twin ended otherwise:\n%q\n%q\n%s", twin.log, s.log, source)
	}
	return s
}
