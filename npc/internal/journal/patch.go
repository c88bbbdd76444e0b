package journal

import "github.com/townsfolk/townsfolk/internal/durable"

// Patch is what the user of this package knows of a plan's old and new code.
type Patch struct {
	Nature   func(Call) Nature
	Old, New durable.Outline
}

// Nature is what a call is in the new code.
type Nature struct {
	Word   string // that is written wherever it is made
	Family Op     // calls of one family can stand for each other
	Reads  bool   // it changes nothing
	Blocks bool   // it might
	Speaks bool
	Gone   bool // nothing has its name any more, so a patch may have renamed it
}

// traits adds how often a call is written in the plan itself, which says nothing of its helpers.
type traits struct {
	Nature
	before, after int
}

func (t traits) isThinned() bool      { return t.after < t.before }
func (t traits) isThickened() bool    { return t.after > t.before }
func (t traits) isStillWritten() bool { return t.after >= t.before && t.before > 0 }

func (p *Past) nature(c Call) traits {
	c.Args = 0
	t, known := p.traits[c]
	if !known {
		t.Nature = p.patch.Nature(c)
		t.before, t.after = p.patch.Old.Count(t.Word), p.patch.New.Count(t.Word)
		p.traits[c] = t
	}
	return t
}

// The keys by which calls are compared, from the closest to the loosest.

func (p *Past) same(c Call) Call { return Call{Op: p.nature(c).Family, Name: c.Name, Args: c.Args} }

func (p *Past) subject(c Call) Call {
	return Call{Op: p.nature(c).Family, Name: c.Name, Args: c.Args & subjectBits}
}

func (p *Past) named(c Call) Call    { return Call{Op: p.nature(c).Family, Name: c.Name} }
func (p *Past) nameless(c Call) Call { return Call{Op: p.nature(c).Family, Args: c.Args} }
func (p *Past) family(c Call) Call   { return Call{Op: p.nature(c).Family} }
