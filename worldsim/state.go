package worldsim

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"

	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// Digest returns a hash of the whole simulated state, minds and bodies.
func (t *Town) Digest() string {
	c := wire.NewEncoder()
	t.codeState(c, saveVersion)
	sum := sha256.Sum256(append(c.Bytes(), t.minds.Digest()...))
	return hex.EncodeToString(sum[:16])
}

// codeState writes or reads everything about the town that changes, other than minds, the illnesses to come and the chronicle.
func (t *Town) codeState(c *wire.Codec, version uint32) {
	wire.Signed(c, &t.now)
	wire.Below(c, &t.concert.phase, int(Ended)+1)
	wire.Signed(c, &t.concert.waiting)
	wire.Signed(c, &t.concert.played)
	c.Bool(&t.concert.emergency)
	c.Bool(&t.concert.calledOff)
	if version >= 2 {
		t.codeCrowd(c)
	}
	for _, r := range t.residents {
		t.codeBody(c, r, version)
		t.codeSickness(c, &r.sickness)
		t.codeSenses(c, &r.awareness)
		if version >= 2 {
			wire.Signed(c, &r.fell)
		}
	}
	c.Require(len(t.crowd.Bodies()) == len(t.residents))
	if version >= 2 {
		wire.Signed(c, &t.concert.unready)
	}
	wire.Slice(c, &t.collapsed, func(r **Resident) {
		index := 0
		if *r != nil {
			index = (*r).index
		}
		wire.Below(c, &index, len(t.residents))
		*r = t.residents[index]
	})
}

func (t *Town) codeCrowd(c *wire.Codec) {
	var saved bytes.Buffer
	if !c.Reading() {
		_ = t.crowd.Save(&saved) // a buffer cannot fail, and a town's crowd is far below the limit of a save
	}
	data := saved.Bytes()
	if c.Data(&data); !c.Reading() {
		return
	}
	c.Require(t.crowd.Load(bytes.NewReader(data)) == nil)
	for _, r := range t.residents {
		r.body = t.crowd.Find(r.name)
		if c.Require(r.body != nil && r.body.Entity == nil); r.body != nil {
			r.body.Entity = r
		}
	}
}

// readFormat1Body leaves out the route, which is found again at the next step.
func (t *Town) readFormat1Body(c *wire.Codec, r *Resident) {
	var at, unusedPoint motion.Point
	var unusedRoute []motion.Point
	codePoint(c, &at)
	t.embody(r, at)
	wire.Below(c, &r.facing, int(Left)+1)
	r.setPose(c.In().Text())
	c.In().Int() // the time of the last step
	wire.Slice(c, &unusedRoute, func(p *motion.Point) { codePoint(c, p) })
	codePoint(c, &unusedPoint)
	c.In().Float() // how they leant
	c.In().Float() // the least that was left to walk
	c.In().Int()   // when that was
	c.In().Int()   // how long they would still look for room
}

func (t *Town) codeBody(c *wire.Codec, r *Resident, version uint32) {
	if c.PCG(&r.luck); version >= 2 {
		wire.Below(c, &r.facing, int(Left)+1)
		c.Text(&r.pose)
	} else {
		t.readFormat1Body(c, r)
	}
	c.Bool(&r.claimed)
	codePoint(c, &r.claim)
	first := r.claimed && t.claims[layout.CellOf(r.claim)] == r
	if c.Bool(&first); first {
		t.claims[layout.CellOf(r.claim)] = r
	}
}

// codePoint leaves it to the load to check that a point is on the map, which may have been edited.
func codePoint(c *wire.Codec, p *motion.Point) {
	c.Float(&p.X)
	c.Float(&p.Y)
	const beyondAnyMap = 1 << 16
	c.Require(p.X >= 0 && p.Y >= 0 && p.X < beyondAnyMap && p.Y < beyondAnyMap)
}

func (t *Town) codeSickness(c *wire.Codec, s *sickness) {
	wire.Below(c, &s.health, int(Collapsed)+1)
	wire.Signed(c, &s.left)
	c.Bool(&s.weak)
	c.Bool(&s.treated)
	wire.Signed(c, &s.care)
	wire.Slice(c, &s.helpers, func(index *int) { wire.Below(c, index, len(t.residents)) })
	wire.Signed(c, &s.aided)
	wire.Below(c, &s.patient, len(t.residents))
}

func (t *Town) codeSenses(c *wire.Codec, s *awareness) {
	wire.Below(c, &s.heard, 1<<soundFactCount)
	wire.Slice(c, &s.watching, func(seen *sighting) {
		wire.Below(c, &seen.patient, len(t.residents))
		c.Bool(&seen.reacted)
	})
	for i := range s.met {
		wire.Below(c, &s.met[i].who, len(t.residents))
		wire.Signed(c, &s.met[i].at)
	}
	c.Float(&s.fear)
	c.Float(&s.joy)
	wire.Signed(c, &s.nextMood)
}
