package npc

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/durable"
	"github.com/townsfolk/townsfolk/internal/wire"
)

// loadedIntention is one that has been read, with what is needed to rebuild it.
type loadedIntention struct {
	*intention
	saved []savedFrame
	timed bool
	due   time.Duration
}

type savedFrame struct {
	running, begun, overrun bool
	plan, version, journal  string
	vague                   bool // its journal is from format 1
	outline                 durable.Outline
}

func (s *coder) codeIntention(in *intention) {
	loaded := loadedIntention{intention: in, timed: in.timer.IsSet(), due: in.timer.Due()}
	s.Uint(&in.id)
	s.Text(&in.sender)
	in.asker.Code(s.Codec)
	wire.Signed(s.Codec, &in.age)
	s.codeWait(in, s.codeLife(in))
	s.Bool(&loaded.timed)
	if loaded.timed {
		s.Moment(&loaded.due)
		s.Require(loaded.due >= 0 && (in.waiting == forTime || in.waiting == forFact || in.waiting == forAction || in.waiting == forChange))
	}
	wire.Slice(s.Codec, &in.frames, func(f *frame) {
		if saved := s.codeFrame(f); s.Reading() {
			loaded.saved = append(loaded.saved, saved)
		}
	})
	s.codeDoubts(in)
	if s.version >= 2 {
		wire.Below(s.Codec, &in.aside, int(asideCount))
		s.Require(in.aside == notAside || in.isSetAside())
		s.codeOffer(in)
		s.codeQuestion(in)
	}
	if !s.Reading() {
		return
	}
	s.Require(loaded.isSound())
	if s.version < 2 && !s.Broken() {
		loaded.migrateJournals()
	}
	s.intentions = append(s.intentions, loaded)
	if in.nextDeadline() != never {
		in.agent.needScene()
	}
	if in.focusPlan() != nil {
		in.agent.needScene().focus.possible = true
	}
}

func (s *coder) codeQuestion(in *intention) {
	if len(in.frames) > 0 && in.frames[0].trigger == onAsk {
		s.Bool(&in.wantsAll)
		in.frames[0].asker = in.sender
	}
}

// codeDoubts is for a top plan that has yet to take a step. Of one in format 1, the patterns are tested again.
func (s *coder) codeDoubts(in *intention) {
	if s.version < 2 {
		in.changed = readsAnything
		return
	}
	grounds, changed := in.grounds, in.changed
	if !s.Reading() && (in.top().plan == nil || in.top().routine != nil) {
		grounds, changed = 0, 0
	}
	s.Uint((*uint64)(&grounds))
	s.Uint((*uint64)(&changed))
	if s.Reading() {
		in.grounds, in.changed = grounds, changed
	}
}

// isSound holds if every plan but the top one is blocked in a subgoal, and only a plan that has begun waits.
func (in loadedIntention) isSound() bool {
	last := len(in.saved) - 1
	if last < 0 || in.state == restarting && in.saved[last].running {
		return false
	}
	if in.waiting == forChoice && in.offer == nil || in.offer != nil && (in.saved[last].running || in.waiting != forChoice && in.waiting != forNothing) {
		return false
	}
	if slices.ContainsFunc(in.frames, func(f frame) bool { return f.lost }) {
		return true
	}
	if slices.ContainsFunc(in.saved[:last], func(f savedFrame) bool { return !f.begun }) {
		return false
	}
	if in.waiting == forChange || in.waiting == forChoice {
		return !in.saved[last].running
	}
	return in.saved[last].begun || in.waiting == forNothing || in.waiting == forFact && in.frames[last].awaited
}

// codeLife codes the state, the wait and the body. A loaded intention is put in its state, and passes through none.
func (s *coder) codeLife(in *intention) (waiting waitKind) {
	isSuspended, hasBody, waiting := in.state == suspended, in.hasBody(), in.waiting
	if in.state == restarting {
		waiting = forRestart
	}
	s.Bool(&isSuspended)
	s.Bool(&hasBody)
	wire.Below(s.Codec, &waiting, int(waitKindCount))
	if !s.Reading() {
		return waiting
	}
	s.Require(waiting != forSubgoal && (waiting != forRestart || !isSuspended && !hasBody))
	if hasBody {
		s.Require(in.agent.body.holder == nil && !isSuspended)
		in.agent.body.holder = in
	}
	switch {
	case waiting == forRestart:
		in.state = restarting
	case isSuspended:
		in.state, in.waiting = suspended, waiting
	case waiting == forNothing:
		in.state = ready
	default:
		in.state, in.waiting = blocked, waiting
	}
	return waiting
}

func (s *coder) codeWait(in *intention, waiting waitKind) {
	if waiting == forNothing {
		wire.Below(s.Codec, &in.result.status, int(Failed)+1)
		s.Require(in.result.status == Running || in.result.status == Failed)
		s.Text(&in.result.reason)
		s.codeValues(&in.result.values)
		return
	}
	s.Text(&in.request.name)
	s.codeValues(&in.request.args)
	if in.waiting == forAnswer {
		s.Uint(&in.question)
	}
	if in.waiting != forAction {
		return
	}
	if s.Reading() {
		in.activity = &activity{agent: in.agent, intention: in, args: slices.Clone(in.request.args), open: true, generation: 1}
	}
	t := in.activity
	s.Uint(&t.number)
	s.Moment(&t.started)
	if s.version >= 2 {
		s.Bool(&t.unstarted)
	}
	wire.Slice(s.Codec, &t.progress, func(e *Entry) {
		s.codeValue(&e.Key)
		s.codeValue(&e.Value)
	})
}

func (s *coder) codeFrame(f *frame) savedFrame {
	wire.Below(s.Codec, &f.trigger, int(triggerCount))
	s.Text(&f.name)
	s.codeValues(&f.args)
	wire.Below(s.Codec, &f.eventArgs, len(f.args)+1)
	wire.Below(s.Codec, &f.ifFailed, int(failureModeCount)) // format 1 has a boolean, which reads the same
	s.Text(&f.failure)
	s.Bool(&f.lost)
	saved := savedFrame{running: f.plan != nil, begun: f.routine != nil}
	wire.Slice(s.Codec, &f.tried, func(try *attempt) { saved.plan = s.codeAttempt(try) })
	s.Bool(&saved.running)
	if saved.running {
		s.codeRun(f, &saved)
	}
	return saved
}

// codeAttempt returns the plan's name as the save has it.
func (s *coder) codeAttempt(try *attempt) (name string) {
	if !s.Reading() {
		name = try.plan.Name
	}
	if s.Text(&name); s.Reading() {
		try.plan = s.world.catalog.savedPlan(name)
		if try.plan == nil {
			try.plan = &plan{Plan: Plan{Name: name, Run: Steps()}} // so that it keeps its place
		}
	}
	s.codeValue(&try.target)
	return name
}

func (s *coder) codeRun(f *frame, saved *savedFrame) {
	s.Require(len(f.tried) > 0)
	if s.Reading() && !s.Broken() {
		f.plan = f.tried[len(f.tried)-1].plan
	} else if s.whole && !s.Reading() {
		saved.version, saved.outline = f.plan.Run.Version(), outlineOf(f.plan)
	}
	s.Text(&saved.version)
	s.Bool(&saved.begun)
	wire.Below(s.Codec, &f.step, 1<<30)
	saved.overrun = f.journal.Overrun()
	s.Bool(&saved.overrun)
	s.Bool(&f.awaited)
	if entries := f.journal.Contents(); s.Reading() {
		s.Text(&saved.journal)
	} else {
		s.Data(&entries)
	}
	s.Uint((*uint64)(&f.reads))
	s.Bool(&f.stale)
	if s.Reading() && (f.plan == nil || f.plan.Keep == nil) {
		f.reads, f.stale = 0, false
	}
	if s.version >= 2 {
		s.Deadline(&f.deadline)
		s.Require(f.deadline == 0 || saved.begun)
		s.codeName((*string)(&saved.outline))
		s.codePast(f, saved.begun)
		if s.Bool(&f.rewarded); f.rewarded {
			s.Float(&f.reward)
			s.Require(f.reward >= 0 && f.reward <= 1)
		}
	}
}

func (s *coder) codePast(f *frame, begun bool) {
	has := f.past != nil && begun
	if s.Bool(&has); !has {
		return
	}
	if s.Require(begun); s.Reading() {
		f.past = &past{}
	}
	wire.Below(s.Codec, &f.past.stage, int(pastStageCount))
	s.Text(&f.past.entries)
	s.Text((*string)(&f.past.outline))
}
