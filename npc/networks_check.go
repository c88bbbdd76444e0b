package npc

import (
	"errors"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc/appraisal"
)

func (c *checker) networks(declared []Network) {
	seen := map[string]Position{}
	for _, spec := range declared {
		c.declare("network", spec.Name, spec.At, seen)
		c.catalog.networks[spec.Name] = c.network(spec)
	}
	for _, spec := range declared {
		c.kind, c.name, c.at = "network", spec.Name, spec.At
		n := c.catalog.networks[spec.Name]
		_, isPropensity := c.catalog.propensityID[n.TrustFrom]
		n.trusted = c.catalog.networks[n.TrustFrom]
		if n.TrustFrom != "" && n.trusted == nil && !isPropensity {
			c.fault("trust", "trust is %q, which is neither a network nor a propensity%s", n.TrustFrom,
				suggest.Hint(n.TrustFrom, slices.AppendSeq(c.catalog.propensityNames(), maps.Keys(c.catalog.networks))))
		}
		for behind := n.trusted; behind != nil; behind = behind.trusted {
			if behind == n {
				c.fault("trust", "its trust comes from itself, through %q", n.TrustFrom)
				n.trusted = nil
				break
			}
		}
	}
}

func (c *checker) network(spec Network) *network {
	n := &network{Network: spec}
	if n.Emotions == nil {
		n.Emotions = append(appraisal.DefaultEmotions(), appraisal.ProspectEmotions()...)
	}
	if n.TrustCurve == nil {
		n.TrustCurve = appraisal.Smoothstep
	}
	var err error
	if n.compiled, err = appraisal.New(spec.Layer, spec.Layers); err == nil {
		n.states, n.offers = n.compiled.States(), n.compiled.Offers()
	} else if joined, ok := err.(interface{ Unwrap() []error }); ok { //nolint:errorlint // the join itself is wanted
		for _, one := range joined.Unwrap() {
			if e := (*appraisal.Error)(nil); errors.As(one, &e) {
				c.fault(e.Field, "%s", e.Message)
			}
		}
	}
	c.inRange("trust", 1-spec.Distrust, 0)
	for _, layer := range slices.Sorted(maps.Keys(spec.Layers)) {
		c.level("layers", layer, 0)
	}
	var emotions []string
	for _, e := range n.Emotions {
		emotions = append(emotions, e.Name)
		if !(e.Weight >= -1e6 && e.Weight <= 1e6) {
			c.fault("emotions."+e.Name, "the weight of %s is %g; it must be a finite number", e.Name, e.Weight)
		}
	}
	for _, emotion := range slices.Sorted(maps.Keys(spec.Moods)) {
		oneOf(c, "moods", emotion, emotions)
		c.effects("moods."+emotion, spec.Moods[emotion])
		for _, mood := range slices.Sorted(maps.Keys(spec.Moods[emotion])) {
			n.moods = append(n.moods, emotionEffect{slices.Index(emotions, emotion), mood, spec.Moods[emotion][mood]})
		}
	}
	return n
}
