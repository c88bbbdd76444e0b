// Package story turns what NPCs choose into sentences, with their reasons.
//
// A plan is worth telling if it has a story, such as "{who} ran to help
// {target}". The placeholders are {who}, {they}, {them}, {their}, {target},
// {sender}, and {1}, {2}... for the arguments that its steps are given.
// Write it in the past tense, so that it reads rightly for several people too.
package story

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// Line is one sentence of a story.
type Line struct {
	Time time.Duration
	Who  []string // whom it is about
	Text string
	// Quote is the first thing that the first of them said in that plan, if
	// they said it before the line was told.
	Quote string
	Major bool // it came from [Teller.Announce]
}

// Options adjust a [Teller]. The zero value works.
type Options struct {
	Pronouns func(name string) Pronouns // default: they
	// Gather is how long a line waits, to be told together with others who do the same. Default: one tick.
	Gather time.Duration
	// Repeat is how long a deed stays stale: in that time it is told once of each
	// person, and in two lines at most. Default: nothing is stale.
	Repeat time.Duration
	// Include, if set, says whose deeds to tell.
	Include func(npc.NPC) bool
}

// Teller listens to a world and hands over finished lines.
type Teller struct {
	world   *npc.World
	options Options
	tell    func(Line)
	stop    func()

	pending []*draft
	told    map[string]*staleDeed
	swept   time.Duration
}

type staleDeed struct {
	since time.Duration
	who   []string
	lines int
}

// draft is a line that may yet gain people.
type draft struct {
	Line
	deed
	key       string
	plan      string
	intention uint64
	qualities [][]quality // of each of Who
}

// Listen starts telling the story of a world. options may be nil.
func Listen(world *npc.World, options *Options, tell func(Line)) *Teller {
	t := &Teller{world: world, tell: tell, told: map[string]*staleDeed{}}
	if options != nil {
		t.options = *options
	}
	t.stop = world.Listen(t.hear, npc.PlanChosen, npc.OpportunityCame, npc.Said)
	return t
}

// Announce adds a sentence of the game's own, in its place among the rest.
func (t *Teller) Announce(text string, who ...string) {
	t.pending = append(t.pending, &draft{Line: Line{Time: t.world.Now(), Who: who, Text: text, Major: true}})
	t.finish(t.world.Now())
}

// Update tells the lines that have waited long enough. Call it after the world's Update.
func (t *Teller) Update() {
	now := t.world.Now()
	t.finish(now - t.options.Gather)
	if now-t.swept > t.options.Repeat {
		t.swept = now
		maps.DeleteFunc(t.told, func(_ string, d *staleDeed) bool { return now-d.since >= t.options.Repeat })
	}
}

// Close tells what is left, and stops listening.
func (t *Teller) Close() {
	t.stop()
	t.finish(t.world.Now())
}

func (t *Teller) hear(e npc.Event) {
	if e.Kind == npc.Said {
		for _, d := range t.pending {
			if d.Quote == "" && d.plan == e.Plan && d.intention == e.Intention && d.Who[0] == e.Name {
				d.Quote = e.Text
			}
		}
		return
	}
	if e.Story == "" || t.options.Include != nil && !t.options.Include(e.NPC) {
		return
	}
	what := deedOf(e)
	key := Language{}.about(They()).tell(what, "")
	if t.told[key] == nil || e.Time-t.told[key].since >= t.options.Repeat {
		t.told[key] = &staleDeed{since: e.Time}
	}
	const mostLines = 2
	stale := t.told[key]
	i := slices.IndexFunc(t.pending, func(d *draft) bool { return d.key == key && !slices.Contains(d.Who, e.Name) })
	if slices.Contains(stale.who, e.Name) || i < 0 && stale.lines == mostLines {
		return
	}
	if stale.who = append(stale.who, e.Name); i < 0 {
		stale.lines++
		i = len(t.pending)
		t.pending = append(t.pending, &draft{Line: Line{Time: e.Time}, deed: what, key: key, plan: e.Plan, intention: e.Intention})
	}
	d := t.pending[i]
	d.Who, d.qualities = append(d.Who, e.Name), append(d.qualities, qualitiesBehind(e.Explain()))
}

func (t *Teller) finish(upTo time.Duration) {
	for len(t.pending) > 0 && t.pending[0].Time <= upTo {
		d := t.pending[0]
		t.pending = slices.Delete(t.pending, 0, 1)
		if !d.Major {
			d.Text = t.word(d)
		}
		t.tell(d.Line)
	}
}

func (t *Teller) word(d *draft) string {
	const mostNamed = 4
	n, qualities := In(t.world.Translation()).about(They()), d.qualities[0]
	if len(d.Who) > 1 {
		n.who, qualities = several(), sharedByAll(d.qualities)
	} else if t.options.Pronouns != nil {
		n = n.about(t.options.Pronouns(d.Who[0]))
	}
	var names []string
	for i, name := range d.Who {
		if i == mostNamed-1 && len(d.Who) > mostNamed {
			names = append(names, n.say(others, "count", strconv.Itoa(len(d.Who)-i)))
			break
		}
		names = append(names, n.argument(name))
	}
	return n.sentence(n.tell(d.deed, n.List(names)), qualities)
}

// sharedByAll keeps a reason for a group only if it is true of each of them.
func sharedByAll(each [][]quality) []quality {
	var shared []quality
	for _, q := range each[0] {
		lacks := func(theirs []quality) bool {
			return !slices.ContainsFunc(theirs, func(o quality) bool { return o.description == q.description && (o.degree == not) == (q.degree == not) })
		}
		if q.degree != not && !slices.ContainsFunc(each, lacks) {
			if q.degree != wiser {
				q.degree = unqualified
			}
			shared = append(shared, q)
		}
	}
	return shared
}
