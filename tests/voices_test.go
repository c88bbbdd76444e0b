package tests

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

const office, spanish = "../examples/office", "../examples/office/es.po"

func TestTheOfficeUnplayedIsAsItWasReleased(t *testing.T) {
	if got := e2e.Succeed(t, ".", "townsfolk", "run", office); got != e2e.Succeed(t, ".", "townsfolk", "run", "testdata/released/examples/office") {
		t.Error(got)
	}
}

func TestTheOfficeInSpanishHasNoLineInEnglishAndTheSameChoices(t *testing.T) {
	english, translated := e2e.Succeed(t, ".", "townsfolk", "run", office), e2e.Succeed(t, ".", "townsfolk", "run", "-lang", spanish, office)
	for line := range strings.Lines(english) {
		if line != "\n" && strings.Contains(translated, line) {
			t.Errorf("not translated: %s", line)
		}
	}
	e2e.WantAll(t, translated, "Reparto 4. Las siete", "    (Alice sigue escribiendo)\n[Alice 1] Uno corto, gracias.")
	decisions := func(args ...string) string {
		output := e2e.Succeed(t, ".", "townsfolk", append([]string{"run", "-explain", office}, args...)...)
		return strings.Join(regexp.MustCompile(`(?m)^(\d.*: goal|  >) .*`).FindAllString(output, -1), "\n")
	}
	if want := decisions(); len(want) < 1000 || decisions("-lang", spanish) != want || decisions("-lang", "pseudo") != want {
		t.Error("the choices differ")
	}
	if r := e2e.Run(t, ".", "townsfolk", "check", "-lang", spanish, office); r.Err != "" || r.Status != 0 {
		t.Errorf("%+v", r)
	}
}

func TestAlwaysTakingTheFirstOptionPlaysAsTheCharacterWould(t *testing.T) {
	menu := regexp.MustCompile(`\n(  \d\. .*\n)+\n`)
	unplayed := e2e.Succeed(t, ".", "townsfolk", "run", office)
	for _, name := range []string{"Alice 1", "Alice 2", "Alice 3", "Alice 4", "Bob 4"} {
		r := e2e.Type(t, ".", strings.Repeat("1\n", 10), "townsfolk", "run", "-play", name, office)
		if r.Status != 0 || len(menu.FindAllString(r.Out, -1)) < 6 || menu.ReplaceAllString(r.Out, "") != unplayed {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestPlayingInTheTerminal(t *testing.T) {
	for _, c := range []struct{ input, flags, out, notes string }{
		{"4\r\n1\n", "-with|Bob 2", "  4. Jump out of your skin\n\n    (Alice jumps", "the input has ended"},
		{"9\n-1\nfour\n\n 1. \nq\n", "-with|bob 2|-lang|" + spanish, "  1. Lanzarle una pulla\n", strings.Repeat("Type a number from 0 to 4, or q.\n> ", 4)},
		{"0\n", "-with|Bob 2", "Cast 2.", "failed at morning(2, Bob 2): declined"},
		{"1\nq\n", "-with|Bob 2|-explain", "the offer for greet has ended: chosen\n\n10m0.2s Alice 2: goal greet: the player chose", "You are Alice 2."},
		{strings.Repeat("1", 1<<20), "", "Cast 1.", "too long"},
	} {
		args := append([]string{"run", "-play", "Alice 2", office}, strings.FieldsFunc(c.flags, func(r rune) bool { return r == '|' })...)
		r := e2e.Type(t, ".", c.input, "townsfolk", args...)
		e2e.WantAll(t, r.Out, c.out)
		e2e.WantAll(t, r.Err, c.notes)
		if r.Status != 0 || c.flags != "" && strings.Contains(r.Out, "Cast 1.") {
			t.Errorf("%.20q: %+v", c.input, r)
		}
	}
}

func TestTheCommandsSayWhatIsAmissWithPlayersAndLanguages(t *testing.T) {
	dir := e2e.Folder(t,
		"a.lua", `lines "hi" { "Hello, {1}." }
plan "wave" { goal = "g", label = "Wave", run = function(me) me:speak("hi", "Ada") me:say("Bye.") me:say("Bye, " .. me.name) end }
character "Ada" { goals = { "g" } } character "Cy" character "You" { played = true, goals = { "g" } }`,
		"es.po", "msgid \"Hello, {1}.\"\nmsgstr \"Hola, {2}.\"\n\nmsgid \"Bye.\"\nmsgstr \"Adiós.\\033[2J\"\n",
		"cut.po", "msgid \"Bye.\"\nmsgstr \"Adi",
	)
	for args, want := range map[string][]string{
		"run a.lua":                {"status 0", `You is offered "Wave", and nobody answers; -play "You"`},
		"run -explain a.lua":       {`Ada: 1 of the 1 lines of "hi" can be said`},
		"run -play Cy a.lua":       {"status 0", "Cy had nothing to choose"},
		"run -play Adda a.lua":     {"status 2", `no character is called "Adda" (did you mean "Ada"?)`},
		"run -play Zebedee a.lua":  {"status 2", "the characters are Ada, Cy, You"},
		"run -with Ada a.lua":      {"status 2", "-with needs -play"},
		"run -lang es.po a.lua":    {"status 0", "es.po:2: warning: the translation of \"Hello, {1}.\" is not used", "[Ada] Hello, Ada.\n[Ada] Adiós.\\027[2J\n"},
		"run -lang pseudo a.lua":   {"status 0", "[Ada] «Héllö, Ada.»\n[Ada] «Býé.»\n[Ada] Bye, Ada\n"},
		"run -lang cut.po a.lua":   {"status 1", "cut.po:2: the string has no closing quote"},
		"run -lang none.po a.lua":  {"status 1", "none.po: no such file"},
		"check a.lua":              {"status 0", "0 faults, 0 warnings"},
		"check -speech a.lua":      {"status 0", "a.lua:2: warning: speech that is put together"},
		"check -lang es.po a.lua":  {"status 1", "es.po:2: the translation", `a.lua:2: note: "Wave" is not translated`, "1 fault, 2 warnings"},
		"check -lang cut.po a.lua": {"status 1", "cut.po:2: the string"},
		"lines":                    {"status 2", "PATH is missing"},
		"lines -out es.po a.lua":   {"status 2", "would write over es.po"},
		"lines -out a.lua a.lua":   {"status 2", "would write over a.lua"},
		"lines a.lua":              {"status 0", "#. A line of \"hi\", with the id hi.", "#: a.lua:1\n", `msgid "Bye."`, `msgid "Wave"`, `msgid "{list} and {last}"`, `msgid "outgoing"`},
	} {
		r := e2e.Run(t, dir, "townsfolk", strings.Fields(args)...)
		e2e.WantAll(t, fmt.Sprintf("%s: status %d\n%s%s", args, r.Status, r.Out, r.Err), want...)
	}
}

func TestGNUsToolsTakeOurTemplatesAndWeTakeWhatTheyWrite(t *testing.T) {
	msgfmt, msgmerge, msgconv := testenv.Program(t, "msgfmt"), testenv.Program(t, "msgmerge"), testenv.Program(t, "msgconv")
	dir := t.TempDir()
	file := func(name string) string { return filepath.Join(dir, name) }
	for _, scripts := range []string{"-add", "../examples/robbery", office} {
		e2e.Succeed(t, ".", "townsfolk", "lines", "-out", file("a.pot"), scripts)
		e2e.Tool(t, ".", nil, msgfmt, "--check", "-o", file("a.mo"), file("a.pot"))
		e2e.Tool(t, ".", nil, msgmerge, "--width=30", "-o", file("merged.po"), spanish, file("a.pot"))
		e2e.Succeed(t, ".", "townsfolk", "run", "-lang", file("merged.po"), office) // with many entries fuzzy or obsolete
	}
	if merged := e2e.Read(t, file("merged.po")); strings.Contains(merged, "fuzzy") || strings.Contains(merged, "#~") {
		t.Error("es.po is out of date")
	}
	e2e.Tool(t, ".", nil, msgfmt, "--check", "-o", file("a.mo"), spanish)
	e2e.Tool(t, ".", nil, msgconv, "--to-code=ISO-8859-1", "--width=30", "-o", file("latin.po"), file("merged.po"))
	if got := e2e.Succeed(t, ".", "townsfolk", "run", "-lang", file("latin.po"), office); got != e2e.Succeed(t, ".", "townsfolk", "run", "-lang", spanish, office) {
		t.Error(got)
	}
}

func TestTheTownsStoryIsAllInTheTemplateAndItsLanguageChangesNothing(t *testing.T) {
	plainWord := regexp.MustCompile(`[ «][a-z]*[aceinouy][a-z]*[ .,:»]`)
	for seed := range testenv.Sweep(1, 4) {
		args := []string{"sim", "-seed", fmt.Sprint(seed), "-ill", "spectator@20:30:critical", "-ill", "musician@19:20", "-ill", "spectator@22:40:critical"}
		english, digest, _ := strings.Cut(e2e.Story(t, ".", args...), "The end.")
		pseudo, same, _ := strings.Cut(e2e.Story(t, ".", append(args, "-lang", "pseudo")...), "The end.")
		if digest != same || strings.Count(english, "\n") != strings.Count(pseudo, "\n") {
			t.Errorf("seed %d: the evenings differ", seed)
		}
		for line := range strings.Lines(pseudo) {
			if plainWord.MatchString(line) {
				t.Errorf("seed %d: %s", seed, line)
			}
		}
	}
}

func TestAllThatTheTownSaysCanBeTranslated(t *testing.T) {
	e2e.WantAll(t, e2e.Succeed(t, ".", "townsfolk", "check", "-speech", "../worldsim/plans"), "0 faults, 0 warnings")
	dir := e2e.Folder(t, "a.lua", `local function mutter(me, lines, who)
			if type(lines) == "string" then me:speak(lines) else me:say(lines[1]:format(who)) end
		end
		lines "hi" { "Hi." }
		plan "p" { goal = "g", run = function(me) mutter(me, "hi") mutter(me, { "Hi, %s." }, "Bob") end }`)
	e2e.WantAll(t, e2e.Run(t, dir, "townsfolk", "check", "-speech", "a.lua").Err, "a.lua:2", "cannot be translated")
}
