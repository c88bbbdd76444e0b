package pick

// Rating is one model's opinion of an entry.
type Rating struct {
	Model  string
	Value  float64 // from 0 to 1, unless Relative
	Weight float64 // on any scale; 0 gives the model no say
	// Relative marks a value with no scale of its own. It is placed between the lowest Least and
	// the highest Most of the model's ratings in the contest, a range that always includes 0.
	Relative    bool
	Least, Most float64
}

type modelRange struct {
	model       string
	least, most float64
}

// EnterBlend adds an entry whose score is the weighted mean of some ratings, and returns its number.
func (c *Contest) EnterBlend(ratings []Rating) int {
	number := c.Enter(Neutral)
	e := &c.entries[number]
	e.firstRating = int32(len(c.ratings))
	c.ratings = append(c.ratings, ratings...)
	e.lastRating = int32(len(c.ratings))
	return number
}

// Ratings returns those of an entry. After Winner their values are from 0 to 1, and their weights add up to 1 or 0.
func (c *Contest) Ratings(entry int) []Rating {
	return c.ratings[c.entries[entry].firstRating:c.entries[entry].lastRating]
}

// blend can run only when all have entered, since a relative rating depends on its rivals.
func (c *Contest) blend() {
	c.placeRelativeRatings()
	for i := range c.entries {
		ratings, total := c.Ratings(i), 0.0
		for _, r := range ratings {
			total += r.Weight
		}
		if total == 0 {
			continue
		}
		for j := range ratings {
			r := &ratings[j]
			r.Weight /= total
			c.entries[i].score += r.Weight * (r.Value - Neutral)
		}
	}
}

func (c *Contest) placeRelativeRatings() {
	c.ranges = c.ranges[:0]
	for _, r := range c.ratings {
		if r.Relative {
			span := c.rangeOf(r.Model)
			span.least, span.most = min(span.least, r.Least, r.Value), max(span.most, r.Most, r.Value)
		}
	}
	for i := range c.ratings {
		if r := &c.ratings[i]; r.Relative {
			r.Value = c.rangeOf(r.Model).place(r.Value)
		}
	}
}

func (c *Contest) rangeOf(model string) *modelRange {
	for i := range c.ranges {
		if c.ranges[i].model == model {
			return &c.ranges[i]
		}
	}
	c.ranges = append(c.ranges, modelRange{model: model})
	return &c.ranges[len(c.ranges)-1]
}

func (r *modelRange) place(value float64) float64 {
	if r.most > r.least {
		return (value - r.least) / (r.most - r.least)
	}
	return Neutral
}
