package pick

import (
	"cmp"
	"math"
	"slices"
)

// Contest is one pick among scored entries, which are numbered from 0 as they enter.
// The zero value is empty, and Reset keeps its memory.
type Contest struct {
	entries []entry
	ratings []Rating
	ranges  []modelRange
	scales  []scale // by entry, if any has one
	// favoured: some entry has a weight.
	favoured bool
}

type entry struct {
	score  float64
	chance float64
	weight float64 // 0 if it has none, which counts as 1
	// sharers is how many entries divide one chance among them, this one included.
	sharers int32
	// The entry's part of Contest.ratings, if it is a blend.
	firstRating, lastRating int32
}

// Rule is how the winner is found. The zero value takes the best, and of equals the first.
type Rule struct {
	// Weighted draws in proportion to the score to the power of Sharpness.
	Weighted  bool
	Sharpness float64
}

// Reset empties the contest.
func (c *Contest) Reset() {
	c.entries, c.ratings, c.scales, c.favoured = c.entries[:0], c.ratings[:0], c.scales[:0], false
}

// Len returns the number of entries.
func (c *Contest) Len() int { return len(c.entries) }

// Enter adds an entry and returns its number.
func (c *Contest) Enter(score float64) int {
	number := len(c.entries)
	c.entries = append(c.entries, entry{}) // and then field by field, which spares copying a temporary
	c.entries[number].score, c.entries[number].sharers = score, 1
	return number
}

// ShareChance makes the entries from first on divide one chance, so that a plan is no likelier for having many targets.
func (c *Contest) ShareChance(first int) {
	for i := first; i < len(c.entries); i++ {
		c.entries[i].sharers = int32(len(c.entries) - first)
	}
}

// Favour multiplies the chance of the entries from first on, and has any tie that they are in drawn by weight.
func (c *Contest) Favour(first int, weight float64) {
	for i := first; i < len(c.entries); i++ {
		c.entries[i].weight, c.favoured = weight, true
	}
}

// Withdraw takes out the entries that gone marks, by their numbers, and numbers the rest anew. Those that share a chance must go together.
func (c *Contest) Withdraw(gone []bool) {
	kept := c.entries[:0]
	for i, e := range c.entries {
		if gone[i] {
			clear(c.Ratings(i))
		} else {
			kept = append(kept, e)
		}
	}
	c.entries = kept
}

// Score completes the entries' scores without picking one. It stands in the place of Winner.
func (c *Contest) Score() {
	if len(c.ratings)+len(c.scales) > 0 {
		c.adjust()
	}
}

// Award makes an entry the winner whatever its score. It stands in the place of Winner.
func (c *Contest) Award(entry int) {
	c.Score()
	c.entries[entry].chance = 1
}

// Result returns an entry's score and the chance that it had. It is valid after Winner.
func (c *Contest) Result(entry int) (score, chance float64) {
	return c.entries[entry].score, c.entries[entry].chance
}

// tieMargin hides rounding, so that scores equal on paper tie.
const tieMargin = 1e-12

// Winner picks an entry, of which there must be one. It draws a number only for a weighted pick among several,
// or for a tie in which an entry has a weight.
func (c *Contest) Winner(rule Rule, random *Stream) int {
	c.Score()
	entries := c.entries
	best, top := 0, entries[0].score
	for i := range entries {
		if entries[i].score > top+tieMargin {
			best, top = i, entries[i].score
		}
	}
	switch {
	case rule.Weighted && len(entries) > 1:
		c.weigh(rule.Sharpness, top)
	case c.favoured && c.isFavouredTie(top):
		c.weighTie(top)
	default:
		entries[best].chance = 1
		return best
	}
	return c.draw(random, best)
}

// draw scales the chances to add up to 1, and picks by them. If rounding leaves the number past them all, it takes the best.
func (c *Contest) draw(random *Stream, best int) int {
	total := 0.0
	for i := range c.entries {
		total += c.entries[i].chance
	}
	for i := range c.entries {
		c.entries[i].chance /= total
	}
	roll := random.Float()
	for i := range c.entries {
		roll -= c.entries[i].chance
		if roll < 0 {
			return i
		}
	}
	return best
}

// weigh works relative to the top score, so that no sharpness underflows.
func (c *Contest) weigh(sharpness, top float64) {
	for i := range c.entries {
		e, suited := &c.entries[i], 1.0
		if top > 0 {
			suited = math.Pow(min(e.score/top, 1), sharpness)
		}
		e.chance = suited * cmp.Or(e.weight, 1) / float64(e.sharers)
	}
}

func (e *entry) ties(top float64) bool { return e.score >= top-tieMargin }

func countTied(entries []entry, top float64) (count int) {
	for i := range entries {
		if entries[i].ties(top) {
			count++
		}
	}
	return count
}

func (c *Contest) isFavouredTie(top float64) bool {
	return countTied(c.entries, top) > 1 && slices.ContainsFunc(c.entries, func(e entry) bool { return e.weight != 0 && e.ties(top) })
}

// weighTie divides a shared chance among those of its entries that are in the tie.
func (c *Contest) weighTie(top float64) {
	for group := range c.groups {
		tied := countTied(group, top)
		for i := range group {
			if e := &group[i]; e.ties(top) {
				e.chance = cmp.Or(e.weight, 1) / float64(tied)
			}
		}
	}
}

// groups visits each run of entries that share a chance.
func (c *Contest) groups(visit func([]entry) bool) {
	for rest := c.entries; len(rest) > 0 && visit(rest[:rest[0].sharers]); {
		rest = rest[rest[0].sharers:]
	}
}
