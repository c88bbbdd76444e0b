// Package whatif runs a town with and without some illnesses, and tells whose evening changed, and why.
package whatif

import (
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Comparison is two runs of one town.
type Comparison struct {
	with, without *run
	start, end    worldsim.Time

	causes     map[string]*cause // the closest link of each who has one
	intentions map[intentionKey]*cause
	latest     *cause // the latest illness
	inBoth     []worldsim.Event
}

type intentionKey struct {
	who string
	id  uint64
}

// run is what happened in one of them.
type run struct {
	town     *worldsim.Town
	runner   *replay.Runner
	deeds    map[string][]Deed
	triggers map[trigger]bool
	music    map[string]worldsim.Time // how long each was within earshot of the band
	concert  []worldsim.Event
	pages    map[int]paper.Page // by night
}

type trigger struct{ who, fact, sender string }

func triggerOf(e npc.Event) trigger { return trigger{e.Name, e.Fact.String(), e.Other} }

// Start compares two towns that are alike but for the illnesses scheduled in the first, and the moves to be made in it.
func Start(with, without *worldsim.Town, end worldsim.Time, moves ...replay.Move) *Comparison {
	c := &Comparison{
		with: newRun(with, moves), without: newRun(without, nil), start: with.Now(), end: end,
		causes: map[string]*cause{}, intentions: map[intentionKey]*cause{},
	}
	without.Minds().Listen(func(e npc.Event) {
		c.without.triggers[triggerOf(e)] = true
		c.without.note(e, nil)
	}, npc.PlanChosen, npc.OpportunityCame)
	without.Listen(func(e worldsim.Event) {
		if e.Kind == worldsim.FellIll {
			c.inBoth = append(c.inBoth, e)
		}
	})
	with.Minds().Listen(c.trace, npc.PlanChosen, npc.OpportunityCame, npc.IntentionEnded)
	with.Listen(c.noteIllness)
	return c
}

func newRun(town *worldsim.Town, moves []replay.Move) *run {
	r := &run{town: town, runner: replay.Run(town, moves), deeds: map[string][]Deed{}, triggers: map[trigger]bool{}, music: map[string]worldsim.Time{}, pages: map[int]paper.Page{}}
	town.Listen(func(e worldsim.Event) {
		if strings.HasPrefix(string(e.Kind), "concert_") {
			r.concert = append(r.concert, e)
		}
	})
	return r
}

// Run goes on for as long as more says to, and returns how much is done, up to 1.
func (c *Comparison) Run(more func() bool) float64 {
	// The run without comes first, so that the other can tell what is new.
	for _, r := range []*run{c.without, c.with} {
		for r.town.Now() < c.end && more() {
			r.tick()
		}
	}
	left := max(c.end-c.without.town.Now(), 0) + max(c.end-c.with.town.Now(), 0)
	return 1 - float64(left)/float64(2*max(c.end-c.start, 1))
}

func (r *run) tick() {
	// The chronicle will not keep a night for ever.
	if now := r.town.Now(); (now + 1).Night() > now.Night() {
		r.keepPage()
	}
	if r.runner.Tick(); r.town.Now()%worldsim.Minute != 0 || r.town.Concert() != worldsim.On {
		return
	}
	for _, who := range r.town.Residents() {
		if r.town.AtConcert(who) {
			r.music[who.Name()] += worldsim.Minute
		}
	}
}

func (r *run) keepPage() {
	night := r.town.Now().Night()
	r.pages[night] = paper.Of(r.town, night).Page()
}

// note keeps a plan with a story, the first time that this person chooses it.
func (r *run) note(e npc.Event, why *cause) {
	if e.Story == "" {
		return
	}
	pronouns := r.town.Find(e.Name).Pronouns()
	deed := Deed{Time: r.town.Now(), Text: story.Of(e, pronouns)}
	if why != nil {
		deed.Because, deed.Chain = why.because(pronouns), why.chain()
	}
	if !did(r.deeds[e.Name], deed) {
		r.deeds[e.Name] = append(r.deeds[e.Name], deed)
	}
}

func did(deeds []Deed, deed Deed) bool {
	return slices.ContainsFunc(deeds, func(d Deed) bool { return d.Text == deed.Text })
}

func (c *Comparison) noteIllness(e worldsim.Event) {
	if e.Kind != worldsim.FellIll || slices.Contains(c.inBoth, e) {
		return
	}
	c.latest = &cause{link: fellIll, who: e.Who, what: "fell ill"}
	if e.Critical {
		c.latest.what = "collapsed"
	}
	c.causes[e.Who] = c.latest
	c.with.deeds[e.Who] = append(c.with.deeds[e.Who], Deed{Time: e.Time, Text: e.Who + " " + c.latest.what, Chain: []string{e.Who}})
}

func (c *Comparison) trace(e npc.Event) {
	key := intentionKey{e.Name, e.Intention}
	if e.Kind == npc.IntentionEnded {
		delete(c.intentions, key)
		return
	}
	why, known := c.intentions[key]
	if !known && e.Depth == 0 {
		why = c.causeOf(e)
		c.intentions[key] = why
	}
	closest := c.causes[e.Name]
	if why != nil && (closest == nil || why.link > closest.link) {
		c.causes[e.Name] = why
	}
	// What a patient does, and what anyone does about a patient, follows from what they know of it.
	if why == nil && (c.isPatient(e.Name) && e.NPC.Believes("ill") || c.aboutAPatient(e) || e.Kind == npc.OpportunityCame) {
		why = closest
	}
	c.with.note(e, why)
}
