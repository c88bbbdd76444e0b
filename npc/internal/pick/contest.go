package pick

import "math"

// Contest is one pick among scored entries, which are numbered from 0 as they enter.
// The zero value is empty, and Reset keeps its memory.
type Contest struct {
	entries []entry
	ratings []Rating
	ranges  []modelRange
}

type entry struct {
	score  float64
	chance float64
	// sharers is how many entries divide one chance among them, this one included.
	sharers int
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
func (c *Contest) Reset() { c.entries, c.ratings = c.entries[:0], c.ratings[:0] }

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
		c.entries[i].sharers = len(c.entries) - first
	}
}

// Result returns an entry's score and the chance that it had. It is valid after Winner.
func (c *Contest) Result(entry int) (score, chance float64) {
	return c.entries[entry].score, c.entries[entry].chance
}

// tieMargin hides rounding, so that scores equal on paper tie.
const tieMargin = 1e-12

// Winner picks an entry, of which there must be one. It draws a number only for a weighted pick among several.
func (c *Contest) Winner(rule Rule, random *Stream) int {
	if len(c.ratings) > 0 {
		c.blend()
	}
	entries := c.entries
	best, top := 0, entries[0].score
	for i := range entries {
		if entries[i].score > top+tieMargin {
			best, top = i, entries[i].score
		}
	}
	if !rule.Weighted || len(entries) == 1 {
		entries[best].chance = 1
		return best
	}
	c.weigh(rule.Sharpness, top)
	roll := random.Float()
	for i := range entries {
		roll -= entries[i].chance
		if roll < 0 {
			return i
		}
	}
	return best
}

// weigh works relative to the top score, so that no sharpness underflows.
func (c *Contest) weigh(sharpness, top float64) {
	total := 0.0
	for i := range c.entries {
		e, weight := &c.entries[i], 1.0
		if top > 0 {
			weight = math.Pow(min(e.score/top, 1), sharpness)
		}
		e.chance = weight / float64(e.sharers)
		total += e.chance
	}
	for i := range c.entries {
		c.entries[i].chance /= total
	}
}
