package pick

type scale struct{ factor, added float64 }

// Scale multiplies an entry's score, after any blending. No entry may be withdrawn afterwards.
func (c *Contest) Scale(entry int, factor float64) {
	for len(c.scales) <= entry {
		c.scales = append(c.scales, scale{factor: 1})
	}
	c.scales[entry].factor = factor
}

// ScaledBy returns what scaling added to an entry's score. It is valid after Winner.
func (c *Contest) ScaledBy(entry int) float64 {
	if entry >= len(c.scales) {
		return 0
	}
	return c.scales[entry].added
}

func (c *Contest) adjust() {
	c.blend()
	for i := range c.scales {
		s, e := &c.scales[i], &c.entries[i]
		scaled := e.score * s.factor
		e.score, s.added = scaled, scaled-e.score
	}
}
