package game

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/townsfolk/townsfolk/bubbles"
	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

const eight = worldsim.Day + worldsim.ConcertStart

func newTestGame(t *testing.T, options worldsim.Options, flags ...string) *game {
	t.Helper()
	town, err := worldsim.New(&options)
	if err != nil {
		t.Fatal(err)
	}
	g, err := newGame(town, Options{Town: options, Flags: flags, Slot: &memorySlot{}})
	if err != nil {
		t.Fatal(err)
	}
	g.screen = image.Rect(0, 0, 1280, 720)
	g.arrange()
	return g
}

// inTheCrowd returns the spectators who are locals, the nearest to the stage first.
func (g *game) inTheCrowd() []*worldsim.Resident {
	crowd := slices.DeleteFunc(slices.Clone(g.town.Residents()), func(r *worldsim.Resident) bool {
		return !g.town.AtConcert(r) || slices.Contains([]string{worldsim.Musician, worldsim.Visitor, worldsim.Doctor, "pickpocket"}, r.Role())
	})
	distance := func(r *worldsim.Resident) int { return int(100 * r.Position().DistanceTo(g.town.Stage())) }
	slices.SortFunc(crowd, func(a, b *worldsim.Resident) int { return distance(a) - distance(b) })
	return crowd
}

func TestTimeSlowsAtACollapseUntilASpeedIsChosen(t *testing.T) {
	g := newTestGame(t, worldsim.Options{Seed: 1, Start: eight})
	g.play(20 * worldsim.Minute)
	frames, busiest, reactions := 0, 0, map[int]int{}
	g.town.Listen(func(e worldsim.Event) {
		if e.Kind == worldsim.Reacted {
			reactions[frames/60]++
			busiest = max(busiest, reactions[frames/60])
		}
	})
	g.pace.setSpeed(len(speeds()) - 1)
	g.click(g.inTheCrowd()[0])
	g.click(g.inTheCrowd()[0])
	for end := g.town.Now() + worldsim.Minute; g.town.Now() < end; frames++ {
		g.advance()
	}
	total := 0
	for _, count := range reactions {
		total += count
	}
	if frames < 6*60 || total < 10 || 2*busiest > total {
		t.Errorf("a minute took %d frames, and %d of %d reactions fell in one real second", frames, busiest, total)
	}
	if g.pace.setSpeed(normalSpeed); g.pace.due(g.town.Now()) != 1 {
		t.Error("it stays slow")
	}
}

func TestTheCameraFindsACollapse(t *testing.T) {
	g := newTestGame(t, worldsim.Options{Seed: 1, Start: eight})
	g.play(20 * worldsim.Minute)
	g.view.showAll(g.scene.Size(), image.Rectangle{})
	g.view.pan(image.Pt(600, 300))
	patient := g.inTheCrowd()[0]
	g.click(patient)
	g.click(patient)
	for range 120 {
		g.advance()
		g.view.update(g.scene.Size())
	}
	if at := g.view.Above(patient, 0); !at.In(image.Rect(540, 260, 740, 460)) || g.view.Zoom < closeUp || g.view.finding != nil {
		t.Errorf("the patient is at %v, at zoom %v", at, g.view.Zoom)
	}
}

func TestAPatientIsHeardOverAnyCrowdAndSmallTalkIsNotInAnEmergency(t *testing.T) {
	g := newTestGame(t, worldsim.Options{Seed: 1, Start: eight})
	g.play(20 * worldsim.Minute)
	patient := g.inTheCrowd()[0]
	say := func(r *worldsim.Resident, plan, text string) {
		g.speech.Add(npc.Event{NPC: r.NPC(), Name: r.Name(), Plan: plan, Text: text})
	}
	heard := func(is func(npc.Event) bool) bool {
		return slices.ContainsFunc(g.speech.Arrange(g.screen), func(b bubbles.Bubble) bool { return is(b.Said) })
	}
	isPatient := func(said npc.Event) bool { return said.NPC == patient.NPC() }
	g.speech.Clear()
	if say(patient, "", "What a night!"); !heard(isPatient) {
		t.Fatal("nobody is heard")
	}
	if g.click(patient); heard(isPatient) {
		t.Error("the patient's small talk stays up")
	}
	g.play(3)
	for _, r := range g.town.Residents() {
		if g.speech.notable[r.Name()] = "notable"; r != patient {
			say(r, []string{"notable", "small talk"}[r.Index()%2], "Rhubarb, rhubarb, rhubarb.")
		}
	}
	if g.speech.Spare = []image.Rectangle{g.view.View}; !heard(isPatient) {
		t.Error("the patient is not heard")
	}
	g.speech.Spare, g.speech.emergency = nil, true
	if !heard(func(e npc.Event) bool { return e.Plan == "notable" }) || heard(func(e npc.Event) bool { return e.Plan == "small talk" }) {
		t.Error("small talk is shown in an emergency, or nothing else is")
	}
}

func TestAnEveningPlayedAsAResidentIsReplayedByItsFlags(t *testing.T) {
	g := newTestGame(t, worldsim.Options{Seed: 2, Start: eight, Temperament: "openness=0.25"})
	g.play(20 * worldsim.Minute)
	patient, you := g.inTheCrowd()[0], g.inTheCrowd()[1]
	g.stepInto(you)
	g.click(patient)
	g.click(patient)
	for frames := 0; !g.isAsking() && frames < 1000; frames++ {
		g.advance()
	}
	offer, _ := g.offer()
	asked := g.town.Now()
	film := slices.IndexFunc(offer.Options, func(o npc.Option) bool { return o.Label == "Film it" })
	if g.advance(); film < 0 || g.town.Now() != asked {
		t.Fatalf("the clock went on to %v, with the offer %+v", g.town.Now(), offer)
	}
	g.makeMove(replay.Move{Verb: replay.Choose, Option: film + 1})
	for g.town.Now() < eight+worldsim.Hour {
		if g.advance(); g.isAsking() {
			offer, _ := g.offer()
			g.makeMove(replay.Move{Verb: replay.Choose, Option: len(offer.Options)})
		}
	}
	for g.goToMorning(); !g.paper.open; {
		g.advance()
	}
	filmed := slices.ContainsFunc(g.feed.entries, func(e entry) bool { return slices.Contains(e.Who, you.Name()) && strings.Contains(e.Text, "filmed") })
	if !filmed || g.town.Now() != 2*worldsim.Day+breakfastTime || !strings.Contains(g.paper.page.Lead, patient.Name()) || !strings.Contains(g.paper.replay, "-temperament openness=0.25 -be ") {
		t.Fatalf("filmed: %v, by %v; the paper is %+v, with %s", filmed, g.town.Now(), g.paper.page, g.paper.replay)
	}

	again := newTestGame(t, g.town.Origin(), replay.Recipe{Moves: g.past.Moves()}.Flags()...)
	unseen := newTestGame(t, g.town.Origin()).town
	again.pace.setSpeed(normalSpeed)
	for run := replay.Run(unseen, g.past.Moves()); again.town.Now() < g.town.Now() && !again.isAsking(); {
		again.tick()
		run.Tick()
	}
	if want := g.town.Digest(); again.town.Digest() != want || unseen.Digest() != want {
		t.Errorf("the replays ended at %v, as other towns", again.town.Now())
	}
	g.paper.open = false
	g.goTo(asked - 1)
	if g.goTo(again.town.Now()); g.town.Digest() != again.town.Digest() {
		t.Error("going back and forth lost the choices")
	}
}

func TestBeginningAgainTakesTheDialsAndKeepsTheIllnessExceptInAChallenge(t *testing.T) {
	g := newTestGame(t, worldsim.Options{Seed: 3, Start: eight}, "-ill=spectator@20:05:critical", "-click=Ada@20:01")
	before := g.town.Find("Bob").NPC().Level("openness")
	g.play(10 * worldsim.Minute)
	g.toggleMenu()
	g.menu.dials[0].shift = -0.25
	if err := g.beginAgain(g.dialled(), ""); err != nil || g.town.Now() != eight || g.isReading() || len(g.feed.entries) > 0 {
		t.Fatal(g.town.Now(), err)
	}
	g.play(10 * worldsim.Minute)
	const want = "concert -seed 3 -from 20:00 -temperament openness=-0.25 -ill spectator@20:05:critical"
	if got := replay.Command(g.replayFlags()); got != want || g.town.Concert() != worldsim.Paused || g.town.Find("Bob").NPC().Level("openness") >= before {
		t.Errorf("the concert is %v, and the replay %s", g.town.Concert(), got)
	}

	if err := g.beginAgain(g.town.Origin(), "stop"); err != nil {
		t.Fatal(err)
	}
	g.play(worldsim.Hour)
	g.click(g.town.Find("Ada"))
	g.click(g.town.Find("Bob"))
	g.play(1)
	if g.judge(); g.attempt.Verdict != challenge.Lost || g.town.Concert() != worldsim.On {
		t.Errorf("after two clicks: %v", g.attempt)
	}
	g.goTo(eight)
	if g.judge(); g.attempt.Verdict != challenge.Open || g.attempt.Used != 0 {
		t.Errorf("after going back: %v", g.attempt)
	}
}

func TestTheOpeningViewIsAllTownAndTheHintIsOffTheStage(t *testing.T) {
	g := newTestGame(t, worldsim.Options{})
	for _, size := range []image.Point{{1280, 720}, {420, 800}, {360, 900}, {800, 1280}, {2560, 700}} {
		g.screen = image.Rectangle{Max: size}
		g.arrange()
		stage := scene.Pixel(g.town.Stage())
		curtain := g.view.ToScreen(motion.Point{X: stage.X, Y: stage.Y - 2.5*scene.TileSize})
		if !g.view.Visible().In(image.Rectangle{Max: g.scene.Size()}.Inset(-1)) || g.hintBounds().Empty() || g.hintBounds().Max.Y > curtain.Y {
			t.Errorf("at %v the view is %v, the hint %v and the stage from %v", size, g.view.Visible(), g.hintBounds(), curtain)
		}
	}
}

func TestKeysAreReadOnAnyLayoutAndOnceWhileHeld(t *testing.T) {
	g := newTestGame(t, worldsim.Options{})
	for _, c := range []struct {
		what    string
		typed   string
		pressed []ebiten.Key
		holds   func() bool
	}{
		{"space", " ", []ebiten.Key{ebiten.KeySpace}, func() bool { return g.pace.paused }},
		{"space held", "   ", nil, func() bool { return g.pace.paused }},
		{"space again", " ", []ebiten.Key{ebiten.KeySpace}, func() bool { return !g.pace.paused }},
		{"Russian F", "а", []ebiten.Key{ebiten.KeyF}, func() bool { return g.feed.hidden }},
		{"Russian F held", "а", nil, func() bool { return g.feed.hidden }},
		{"Dvorak's F", "f", []ebiten.Key{ebiten.KeyY}, func() bool { return !g.feed.hidden }},
		{"Dvorak's U, where F would be", "u", []ebiten.Key{ebiten.KeyF}, func() bool { return !g.feed.hidden }},
		{"French 3", `"`, []ebiten.Key{ebiten.KeyDigit3}, func() bool { return g.pace.speed == 2 }},
		{"Greek M with shift", "Μ", []ebiten.Key{ebiten.KeyShift, ebiten.KeyShiftLeft, ebiten.KeyM}, func() bool { return g.options.Mute }},
	} {
		if g.runShortcuts([]rune(c.typed), c.pressed); !c.holds() {
			t.Errorf("%s was misread", c.what)
		}
	}
}

func TestEveryBeliefAndChoiceIsPutInPlainWords(t *testing.T) {
	g := newTestGame(t, worldsim.Options{Seed: 1, Start: eight}, "-click=Ada@20:20", "-click=Ada@20:20")
	g.play(worldsim.Hour)
	for _, r := range g.town.Residents() {
		for _, b := range r.NPC().Beliefs() {
			if text := describeFact(b.Fact); strings.ContainsAny(text, `_"{`) || text == "" {
				t.Errorf("%v is put as %q", b.Fact, text)
			}
		}
	}
	for want, f := range map[string]npc.Fact{
		"Zoë collapsed":      npc.NewFact("news", npc.Text("collapsed"), npc.Text("Zoë"), npc.Text(""), npc.Number(1)),
		"someone is a rival": npc.NewFact("rival", npc.Any()),
		"news collapsed":     npc.NewFact("news", npc.Text("collapsed")),
		"has hat red":        npc.NewFact("has_hat", npc.Text("red"), npc.Text("")),
	} {
		if got := describeFact(f); got != want {
			t.Errorf("%v is put as %q", f, got)
		}
	}
}
