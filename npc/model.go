package npc

import (
	"fmt"

	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// Weights say how much each model counts in the score of a plan that uses
// several: it is the weighted mean of those that the plan uses. The zero value weighs them alike.
type Weights struct{ Propensities, Desires, Appraisal float64 }

// Part is one model's say in an [Option].
type Part struct {
	Model  string  // "propensities", "desires" or "appraisal"
	Score  float64 // from 0 to 1
	Weight float64 // the weights add up to 1
	Detail string  // for appraisal, the trust and the emotions
}

// String gives the part as in "desires 0.68".
func (p Part) String() string {
	if p.Detail != "" {
		return fmt.Sprintf("%s %.2f (%s)", p.Model, p.Score, p.Detail)
	}
	return fmt.Sprintf("%s %.2f", p.Model, p.Score)
}

// model is a way of weighing a plan besides its propensities. It is all that selection
// knows of desires and appraisal. A plan holds one for each that it uses.
type model interface {
	// rate gives an opinion of the plan with this target, and whether that is worth considering at all.
	rate(a *agent, target string) (rating pick.Rating, considered bool)
	// explain gives the workings of a rating that had this share of the score.
	explain(a *agent, target string, share float64) (detail string, shares []Share)
	// chosen and begun let the plan's being selected, and its first step, change the NPC.
	chosen(a *agent, target string)
	begun(a *agent)
}

// modelsOf lists those that a plan uses.
func (c *catalog) modelsOf(p *Plan) (models []model) {
	if p.Utilities != nil {
		models = append(models, desireModel{p.Utilities})
	}
	if course := c.networks[p.Course]; course != nil {
		models = append(models, appraisalModel{course})
	}
	return models
}

// enterBlend enters an option whose plan has models, unless one of them rules it out.
// Its ratings are that of its propensities, and then one for each model in order.
func (a *agent) enterBlend(o *option, target string, compatibility float64) {
	s := &a.world.scratch
	s.ratings = append(s.ratings[:0], pick.Rating{Model: "propensities", Value: compatibility})
	if len(o.plan.suits) > 0 {
		s.ratings[0].Weight = a.chooser.Weights.Propensities
	}
	for _, m := range o.plan.models {
		rating, considered := m.rate(a, target)
		if !considered {
			o.obstacle, o.tooLow = belowThreshold, rating.Value
			return
		}
		s.ratings = append(s.ratings, rating)
	}
	o.entry = s.contest.EnterBlend(s.ratings)
}

// blendDetails is a blended score as it is kept for an explanation.
type blendDetails struct {
	parts           []Part
	propensityShare float64
	shares          []Share // the models' own
}

func (a *agent) explainBlend(o *option, target string) *blendDetails {
	ratings := a.world.scratch.contest.Ratings(o.entry)
	d := &blendDetails{propensityShare: ratings[0].Weight}
	for i, r := range ratings {
		if r.Weight == 0 {
			continue
		}
		part := Part{Model: r.Model, Score: r.Value, Weight: r.Weight}
		if i > 0 {
			detail, shares := o.plan.models[i-1].explain(a, target, r.Weight)
			part.Detail, d.shares = detail, append(d.shares, shares...)
		}
		d.parts = append(d.parts, part)
	}
	return d
}
