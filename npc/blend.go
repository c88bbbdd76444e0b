package npc

import (
	"fmt"

	"github.com/townsfolk/townsfolk/npc/desire"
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

// The models, as indexes.
const (
	byPropensities = iota
	byDesires
	byAppraisal
	modelCount
)

// blend is the scores of an option that uses more than propensities.
type blend struct {
	option  int
	scores  [modelCount]float64
	weights [modelCount]float64 // 0 for a model that is not used
	// feeling is placed between the least and most of all the courses in the selection, so that the highest wins.
	feeling, least, most float64
}

// startBlend notes the other models' scores for the option about to be added. It reports whether that is worth considering.
func (a *agent) startBlend(p *plan, target string, compatibility float64) bool {
	s, weights := &a.world.scratch, a.chooser.Weights
	b := blend{option: len(s.options)}
	if len(p.suits) > 0 {
		b.scores[byPropensities], b.weights[byPropensities] = compatibility, weights.Propensities
	}
	if utility, has := a.desirability(p); has && !a.desires.Considers(utility) {
		return false
	} else if has {
		b.scores[byDesires], b.weights[byDesires] = utility, weights.Desires
	}
	if p.course != nil {
		result, _ := a.appraise(p.course, target)
		b.feeling, b.least, b.most = result.Feeling, min(result.Least, result.Feeling), max(result.Most, result.Feeling)
		b.weights[byAppraisal] = weights.Appraisal
	}
	s.blends = append(s.blends, b)
	return true
}

// finishBlends gives each such option its score.
func (s *scratch) finishBlends() {
	least, most := 0.0, 0.0
	for _, b := range s.blends {
		least, most = min(least, b.least), max(most, b.most)
	}
	for i := range s.blends {
		b := &s.blends[i]
		if b.scores[byAppraisal] = neutralScore; most > least {
			b.scores[byAppraisal] = (b.feeling - least) / (most - least)
		}
		score, total := neutralScore, b.weights[0]+b.weights[1]+b.weights[2]
		for model := 0; model < modelCount && total > 0; model++ {
			b.weights[model] /= total
			score += b.weights[model] * (b.scores[model] - neutralScore)
		}
		s.contenders[s.options[b.option].contender].score = score
	}
}

// blendDetails is a blend as it is kept for an explanation.
type blendDetails struct {
	parts           []Part
	propensityShare float64
	aspects         []Share
}

func (a *agent) explainBlend(b *blend, p *plan, target string) *blendDetails {
	d := &blendDetails{propensityShare: b.weights[byPropensities]}
	for model, name := range [modelCount]string{"propensities", "desires", "appraisal"} {
		if b.weights[model] > 0 {
			d.parts = append(d.parts, Part{Model: name, Score: b.scores[model], Weight: b.weights[model]})
		}
	}
	if b.weights[byAppraisal] > 0 {
		result, trust := a.appraise(p.course, target)
		detail := &d.parts[len(d.parts)-1].Detail
		*detail = fmt.Sprintf("trust %.2f", trust)
		for i, e := range p.course.Emotions {
			if result.Emotions[i] > 0 {
				*detail += fmt.Sprintf(", %s %.3g", e.Name, result.Emotions[i])
			}
		}
	}
	for i := 0; b.weights[byDesires] > 0 && i < len(a.desires.Weights); i++ {
		w, c := a.desires.Weights[i], a.world.catalog
		if id, known := c.propensityID[w.Aspect]; known && p.Utilities[w.Aspect] != nil {
			level := a.level(id, "")
			utility := p.Utilities.At(w.Aspect, desire.LevelOf(level))
			d.aspects = append(d.aspects, Share{c.propensities[id], level, utility, b.weights[byDesires] * w.Share * (utility - neutralScore)})
		}
	}
	return d
}
