package worldsim

import (
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
)

type narrator struct {
	teller *story.Teller
	tell   func(Time, story.Line)
}

// Narrate tells the town's story from now on. Call finish for the last lines.
func (t *Town) Narrate(tell func(Time, story.Line)) (finish func()) {
	n := &narrator{tell: tell}
	t.narrators = append(t.narrators, n)
	t.beginStory(n)
	t.Listen(func(e Event) {
		if text := t.describe(e); text != "" && e.Who != "" {
			n.teller.Announce(text, e.Who)
		} else if text != "" {
			n.teller.Announce(text)
		}
	})
	return func() { n.teller.Close() }
}

func (t *Town) beginStory(n *narrator) {
	n.teller = story.Listen(t.minds, &story.Options{
		Pronouns: func(name string) story.Pronouns { return t.Find(name).Pronouns() },
		Gather:   2 * time.Minute,
		Repeat:   12 * time.Hour,
		Include:  t.worthTelling,
	}, func(line story.Line) { n.tell(t.TimeOf(line.Time), line) })
}

// worthTelling keeps a big town's story to the band's district and to those whom illness touches.
func (t *Town) worthTelling(mind npc.NPC) bool {
	r := residentOf(mind)
	return r.home.District == t.layout.Districts[0] || r.health != Well || len(r.watching) > 0
}
