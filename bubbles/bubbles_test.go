package bubbles_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/bubbles"
	"github.com/townsfolk/townsfolk/npc"
)

// speakers makes an NPC at each point, whose entity is where its head is.
func speakers(t *testing.T, heads ...image.Point) (*bubbles.Layer, []npc.NPC) {
	t.Helper()
	world, err := npc.NewWorld(&npc.Library{}, nil)
	for i := 0; i < len(heads) && err == nil; i++ {
		_, err = world.Spawn(npc.Character{Name: fmt.Sprint(i), Entity: heads[i]})
	}
	if err != nil {
		t.Fatal(err)
	}
	return bubbles.New(world, func(who npc.NPC) (image.Point, bool) {
		head, placed := who.Entity().(image.Point)
		return head, placed
	}), world.NPCs()
}

func screens() []image.Rectangle {
	return []image.Rectangle{image.Rect(0, 0, 160, 144), image.Rect(0, 0, 320, 240), image.Rect(0, 0, 420, 800), image.Rect(0, 0, 1280, 720), image.Rect(0, 0, 3840, 2160)}
}

func TestBubblesStayOnTheScreenAndOffEachOther(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, screen := range screens() {
		for range 20 {
			heads := make([]image.Point, 30)
			for i := range heads {
				heads[i] = image.Pt(random.IntN(screen.Dx()), random.IntN(screen.Dy()))
			}
			layer, all := speakers(t, heads...)
			panel := image.Rect(0, 0, screen.Dx()/4, screen.Dy()/4)
			layer.Most, layer.Avoid = 30, []image.Rectangle{panel}
			for _, who := range all {
				layer.Add(npc.Event{NPC: who, Text: strings.Repeat("Zoë? 你好\n", 1+random.IntN(4)*random.IntN(9))})
			}
			shown, taken := layer.Arrange(screen), []image.Rectangle{panel.Inset(1)}
			for _, b := range shown {
				for _, other := range taken {
					if b.Bounds.Overlaps(other) || !b.Bounds.In(screen) {
						t.Fatalf("on %v, %v meets %v", screen, b.Bounds, other)
					}
				}
				taken = append(taken, b.Bounds)
			}
			if len(shown) < 2 {
				t.Errorf("on %v only %d were shown", screen, len(shown))
			}
		}
	}
}

func TestALoneSpeakerIsHeardInAnyCorner(t *testing.T) {
	for _, screen := range screens() {
		for _, head := range []image.Point{{1, 1}, {screen.Dx() - 2, 1}, {1, screen.Dy() - 2}, screen.Max.Sub(image.Pt(2, 2))} {
			layer, all := speakers(t, head)
			if layer.Add(npc.Event{NPC: all[0], Text: "Who goes there? Show yourself!"}); len(layer.Arrange(screen)) != 1 {
				t.Errorf("on %v, nothing is shown at %v", screen, head)
			}
		}
	}
}

func TestOneWithNoRoomWaitsItsTurnUnlessItMattersMore(t *testing.T) {
	screen := image.Rect(0, 0, 640, 480)
	layer, all := speakers(t, image.Pt(300, 200), image.Pt(302, 200))
	want := func(after time.Duration, text string) {
		t.Helper()
		for ; after > 0; after -= time.Second / 60 {
			layer.Arrange(screen)
			layer.Update(time.Second / 60)
		}
		got := ""
		for _, b := range layer.Arrange(screen) {
			got += b.Said.Text
		}
		if got != text {
			t.Errorf("%q is shown, want %q", got, text)
		}
	}
	layer.Priority = func(said npc.Event) int { return map[string]int{"Fire!": bubbles.Urgent, "Hm.": -1}[said.Text] }
	layer.Add(npc.Event{NPC: all[0], Text: "First."})
	layer.Add(npc.Event{NPC: all[1], Text: "Second."})
	want(time.Second, "First.")
	want(1500*time.Millisecond, "Second.")
	layer.Spare = []image.Rectangle{screen}
	want(0, "")
	layer.Add(npc.Event{NPC: all[0], Text: "Fire!"})
	want(0, "Fire!")
	layer.Spare = nil
	layer.Add(npc.Event{NPC: all[0], Text: "Hm."})
	want(0, "Second.")
	all[1].Remove()
	want(0, "")
}

func TestLinesFromOneTickShareABubble(t *testing.T) {
	layer, all := speakers(t, image.Pt(300, 200))
	for i, text := range []string{"Old news.", "Halt!", "Who goes there?"} {
		layer.Add(npc.Event{NPC: all[0], Text: text, Time: time.Duration(min(i, 1))})
	}
	if shown := layer.Arrange(image.Rect(0, 0, 640, 480)); len(shown) != 1 || shown[0].Said.Text != "Halt! Who goes there?" {
		t.Errorf("%+v", shown)
	}
}
