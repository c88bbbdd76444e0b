package scripting_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

var patches = flag.Uint64("patches", testenv.Sweep[uint64](60, 400), "how many generated plans to save, edit and load")

// step is a statement of a generated plan. In its text, # is its own number, $ its constant and @ the laps of the loops round it.
type step struct {
	id, constant int
	text         string
	body         []*step // for the %s in a loop, a branch or a subgoal's plan
}

// saga is a main plan with subgoals and a helper, in which each deed says which step made it, and in which lap.
type saga struct {
	random *rand.Rand
	steps  []*step
	made   int
	typo   int    // changes every line
	suffix string // of the names of locals and plans
}

var (
	deeds  = []string{`me:pay($, "#@")`, `me:give("#@", $)`, `me:forge("#@", $)`, `me:forge("#@", $):upper()`, `gift(me, "#@", $)`, `me:say("#@ line~")`}
	pauses = []string{`me:wait($)`, `me:wait_for("rain", $)`}
	reads  = []string{`me:believes("x")`, `me:get("count")`, `me:now()`, `me:stock($)`, `me:level("openness")`, `me:all("count", ANY)`}
	others = []string{`me:set("count", $)`, `me:believe("x")`, `me:forget("x")`}
	blocks = []string{
		`for i#^ = 1, 2 do local lap = lap .. "." .. i#^ %s end`,
		`for _, i#^ in ipairs({ 1, 2, 3 }) do local lap = lap .. "." .. i#^ %s end`,
		`do local n#^ = 0 while n#^ < 3 do n#^ = n#^ + 1 local lap = lap .. "." .. n#^ %s end end`,
		`do local t#^ = {} repeat table.insert(t#^, true) local lap = lap .. "." .. table.getn(t#^) %s until t#^[2] end`,
		`if me:random() < 0.7 then %s end`,
		`pcall(function() %s end)`,
		`me:achieve("goal#", lap)`, `me:try("goal#", lap)`, `me:delegate("Smith", "goal#", lap)`,
	}
)

func (s *saga) newStep(kinds ...[]string) *step {
	s.made++
	kind := kinds[s.random.IntN(len(kinds))]
	return &step{id: s.made, constant: 1 + s.random.IntN(3), text: kind[s.random.IntN(len(kind))]}
}

func (s *saga) newSteps(depth int) (steps []*step) {
	for range 2 + s.random.IntN(3) {
		next := s.newStep(deeds, deeds, pauses, reads, others)
		if depth > 0 && s.random.IntN(3) == 0 {
			next = s.newStep(blocks)
			next.body = s.newSteps(depth - 1)
		}
		steps = append(steps, next)
	}
	return steps
}

func (s *saga) source() string {
	var plans []string
	var write func([]*step) string
	write = func(steps []*step) (code string) {
		for _, st := range steps {
			text := strings.NewReplacer(`@"`, `" .. lap`, "@ ", `" .. lap .. " `, "#", fmt.Sprint(st.id), "$", fmt.Sprint(st.constant),
				"~", strings.Repeat("!", s.typo), "^", s.suffix).Replace(st.text)
			if strings.Contains(text, "%s") {
				text = fmt.Sprintf(text, write(st.body))
			} else if st.body != nil {
				body := write(st.body)
				plans = append(plans, s.plan(fmt.Sprint("goal", st.id), body))
			}
			code += "\n" + text + ";"
		}
		return code
	}
	main := s.plan("main", write(s.steps))
	return "local function gift(me, ...) me:give(...) end\n" + strings.Join(plans, "") + main +
		`character "King" { goals = { { "main", "" } } } character "Smith" {}`
}

func (s *saga) plan(goal, body string) string {
	formerly := ""
	if s.suffix != "" {
		formerly = fmt.Sprintf("formerly = %q,", goal)
	}
	return fmt.Sprintf("plan %q { %s goal = %q, run = function(me, lap) %s\nend }\n", goal+s.suffix, formerly, goal, body)
}

func (s *saga) lists() []*[]*step {
	lists := []*[]*step{&s.steps}
	for i := 0; i < len(lists); i++ { //nolint:intrange // it grows
		for _, st := range *lists[i] {
			if st.body != nil {
				lists = append(lists, &st.body)
			}
		}
	}
	return lists
}

// edit makes one change, and returns the step that it is to, if any.
func (s *saga) edit() (kind string, changed *step) {
	lists := s.lists()
	list := lists[s.random.IntN(len(lists))]
	at := s.random.IntN(len(*list))
	switch s.random.IntN(7) {
	case 0:
		s.typo++
		return "text", nil
	case 1:
		s.suffix += "_"
		return "rename", nil
	case 2:
		(*list)[at].constant += 3
		return "constant", (*list)[at]
	case 3, 4:
		changed = s.newStep(deeds, deeds, pauses, reads)
		*list = slices.Insert(*list, at+s.random.IntN(2), changed)
		return "add", changed
	}
	if changed = (*list)[at]; changed.body != nil || len(*list) == 1 {
		return "none", nil
	}
	*list = slices.Delete(*list, at, at+1)
	return "remove", changed
}

// deedsIn gives the step and lap of each line of a log, sorted, but for those of one step.
func deedsIn(log []string, except *step) (deeds []string) {
	for _, line := range log {
		deed := regexp.MustCompile(`^(?:pay \d+|\w+) ((\d+)[\d.]*)`).FindStringSubmatch(line)
		if deed == nil {
			deeds = append(deeds, line, line) // an error, which must not pass
		} else if except == nil || deed[2] != fmt.Sprint(except.id) {
			deeds = append(deeds, deed[1])
		}
	}
	slices.Sort(deeds)
	return deeds
}

func TestNoPatchRepeatsOrLosesADeed(t *testing.T) {
	for seed := range *patches {
		s := &saga{random: rand.New(rand.NewPCG(seed, 16))}
		s.steps = s.newSteps(2)
		old := s.source()
		whole := openShop(t, old).runFor(time.Hour)
		saved := openShop(t, old).runFor(time.Duration(s.random.Int64N(int64(whole.Now()))))

		unedited, changes := saved.patched(t, old)
		if unedited.runFor(time.Hour); len(changes) > 0 || unedited.Digest() != whole.Digest() || !slices.Equal(unedited.log, whole.log) {
			t.Fatalf("seed %d, with no edit: %v\n%s", seed, changes, old)
		}

		// After one edit all that was to do is done, but for the step itself. After several, it can be unclear which that is.
		added, altered := map[string]bool{}, map[string]bool{}
		for edits := 1; edits <= 3; edits++ {
			kind, changed := s.edit()
			if changed != nil {
				call, _, _ := strings.Cut(strings.Replace(changed.text, "gift", "me:give", 1), "(")
				if added[call], altered[call] = added[call] || kind == "add", altered[call] || kind != "add"; added[call] && altered[call] {
					break // nothing tells which is the new one, as docs/saves.md warns
				}
			}
			if kind == "constant" {
				changed = nil
			}
			loaded, changes := saved.patched(t, s.source())
			if edits == 1+int(seed%3) {
				runWithSaves(t, loaded, s.source(), 15*time.Second)
			}
			loaded.runFor(time.Hour)
			all := deedsIn(loaded.log, nil)
			repeats := len(slices.Compact(slices.Clone(all))) < len(all)
			loses := edits == 1 && !slices.Equal(deedsIn(loaded.log, changed), deedsIn(whole.log, changed))
			if repeats || loses || !loaded.Idle() || strings.Contains(fmt.Sprint(changes), "afresh") {
				t.Errorf("seed %d, edit %d (%s), saved at %v: repeats %v, loses %v; %v\n%q\n%q\n%s\n\n%s",
					seed, edits, kind, saved.Now(), repeats, loses, changes, saved.log, loaded.log[len(saved.log):], old, s.source())
				break
			}
		}
	}
}
