package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// past is what a plan had done before a patch, and its new code has yet to meet.
type past struct {
	entries string
	outline durable.Outline // of the code that made them
	stage   pastStage
	open    *journal.Past // the entries, while the plan runs on them
}

// pastStage says how far a plan has caught up. Saves hold these numbers.
type pastStage uint8

const (
	unvisited pastStage = iota // its new code has yet to run
	deferred                   // it has a new call that may block, which waits for the call that is under way
	following                  // its routine is running, and may yet make a call that has been made
	pastStageCount
)

// absent stands for the routine of a plan that is to be run from its start again.
type absent struct{}

func (absent) Resume(*Me)        {}
func (absent) Trace() []Position { return nil }
func (absent) Close()            {}

// catchUp is the replay of code that has changed. A call that was made before is answered, and a new one is made.
type catchUp struct {
	*journal.Past
	manner manner
	// These say how the run went.
	reached, guessed, incomplete bool
	fault                        string
	unused                       []journal.Entry // though taken from the past
}

type manner uint8

const (
	freely    manner = iota // the intention waits for nothing
	meanwhile               // it still waits for the old call, so a new one must not block
	inTrial                 // during a load, when the game is not there to be called
)

// openPast allows for twice a journal's calls, since a past may hold both the old and the new.
func (w *World) openPast(f *frame) (p *journal.Past, sound bool) {
	r := journal.NewReader(f.past.entries, 2*w.limits.JournalSize)
	p = journal.NewPast(r.Rest(), journal.Patch{Nature: w.natureOf, Old: f.past.outline, New: outlineOf(f.plan)})
	return p, !r.Broken() && !p.Empty()
}

func (w *World) newCatchUp(f *frame, m manner) *catchUp {
	p, _ := w.openPast(f) // the load has checked it
	f.past.open = p
	return &catchUp{Past: p, manner: m}
}

func (c *catchUp) take(me *Me, call journal.Call) *journal.Entry {
	return c.Take(call, func(s *journal.Survey) { me.survey(s, c.manner != inTrial) })
}

func (c *catchUp) answer(me *Me, call journal.Call) bool {
	e, mayBlock := c.take(me, call), me.agent.world.mayBlock(call)
	switch {
	case e != nil && e.Status != journal.Blocked:
		me.recall(call, e)
	case c.manner == freely:
		return false
	case e != nil && e.Op == call.Op && mayBlock:
		c.reached = true
		me.blockAgain(call)
	case e != nil: // it is now made in another way, as with Try for Achieve, which is put right when it ends
		c.unused = append(c.unused, *e)
		me.stop()
	case c.manner == inTrial && !c.Over():
		c.guessed = true
		return me.guess(call, false)
	case c.Awaited() == nil || mayBlock || op(call.Op) == opRelease:
		me.stop()
	default:
		return false
	}
	return true
}

func (c *catchUp) checkpoint(me *Me, head durable.Head) *journal.Entry {
	return c.take(me, journal.LoopCall(head))
}

func (c *catchUp) lostState() { c.incomplete = true }

// runFromStart gives the frame a new routine, and an empty journal.
func (me *Me) runFromStart(r replay) {
	f := me.frame
	f.journal.Reset()
	me.protect(func() { f.routine = f.plan.Run.Begin() })
	if me.status == Running {
		me.runOn(f.routine, r, &f.journal)
	}
}

// putBack throws the frame's routine away. All that it has done must be in entries.
func (f *frame) putBack(entries []byte, stage pastStage) {
	f.routine.Close()
	f.routine, *f.past = absent{}, past{entries: string(entries), outline: f.past.outline, stage: stage}
	f.journal.Reset()
}

// follow keeps what a routine that is running has yet to meet.
func (f *frame) follow(p *journal.Past) {
	if p.Empty() {
		f.past = nil
	} else {
		*f.past = past{entries: string(p.Rest()), outline: f.past.outline, stage: following}
	}
}

// resumePatched is resume for a frame that has a past.
func (me *Me) resumePatched() {
	f := me.frame
	c := me.agent.world.newCatchUp(f, freely)
	if f.past.stage == following {
		me.journal = &f.journal
		me.takeResult()
		me.runOn(f.routine, c, &f.journal)
	} else {
		if e, result := c.Awaited(), &me.intention.result; e != nil {
			e.Status, e.Answer = journal.Status(result.status), string(me.spell(result))
		}
		me.runFromStart(c)
	}
	f.follow(c.Past)
}

func (in *intention) mustCatchUp() bool { return in.patched && in.state != ended && !in.isSetAside() }

// catchUp makes the new calls of each patched plan, from the outside in, without waiting for the calls that are under way.
func (in *intention) catchUp() {
	in.patched = false
	for i := 0; i < len(in.frames) && !in.interrupted(); i++ { //nolint:intrange // a call that is gone shortens the stack
		f := &in.frames[i]
		isDue := f == in.top() && in.waiting == forNothing // and so is about to run freely
		if f.past != nil && f.past.stage == unvisited && !isDue && !in.catchUpMeanwhile(f) {
			in.unwindTo(i, EndDropped)
		}
	}
}

// catchUpMeanwhile reports whether the plan still wants the call that is under way.
func (in *intention) catchUpMeanwhile(f *frame) bool {
	c := in.agent.world.newCatchUp(f, meanwhile)
	me := in.enter(f, acting)
	me.left = me.budget()
	me.runFromStart(c)
	ended := me.status != Halted && me.status != Blocked
	if c.reached && f.journal.Overrun() {
		me.warnOfOverrun()
	}
	me.discard()
	if c.reached {
		f.follow(c.Past)
		return true
	}
	if ended {
		c.Abandon() // it will end in the same way when it runs freely
	}
	if f.journal.Overrun() {
		f.putBack([]byte(f.past.entries), deferred) // the old entries are the most that is left
		return true
	}
	f.putBack(slices.Concat(f.journal.Finished(), journal.Pack(c.unused), c.Rest()), deferred)
	return c.Awaited() != nil || len(c.unused) > 0
}
