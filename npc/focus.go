package npc

import "slices"

// focusState is what an NPC's focus holds back. Which intention has the focus is always worked out from the stacks.
type focusState struct {
	possible bool // a plan with focus may be on a stack, or something is held back
	// holding: an intention has stood aside or an event waits, under a priority of at most bar.
	holding bool
	bar     int
	// releasing: the focus has eased in this turn, and the intentions that stood aside have yet to be looked at.
	releasing bool
	waiting   []waitingEvent // oldest first
}

// aside says whether an intention is held back by a focus. If it is, it is suspended or restarting,
// and takes no step, says nothing and is not tested. Saves hold these numbers.
type aside uint8

const (
	notAside     aside = iota
	asideAlone         // it can go on as soon as the focus allows
	asideForBody       // it must then wait for the body too
	asideCount
)

func (a *agent) mayFocus() bool { return a.scene != nil && a.scene.focus.possible }

// focusPlan returns the innermost plan that asks for the focus, or nil.
func (in *intention) focusPlan() *plan {
	for i := range slices.Backward(in.frames) {
		if p := in.frames[i].plan; p != nil && p.Focus && in.pending == nil {
			return p
		}
	}
	return nil
}

// focus returns the intention that has it, or nil, and its priority. Among equals it stays with the one that had it.
func (a *agent) focus() (holder *intention, bar int) {
	if !a.mayFocus() {
		return nil, 0
	}
	for _, in := range a.intentions {
		if in.focusPlan() == nil {
			continue
		}
		if priority := in.priority(); holder == nil || priority > bar || priority == bar && holder.aside != notAside && in.aside == notAside {
			holder, bar = in, priority
		}
	}
	return holder, bar
}

// outrankedBy returns the intention whose focus keeps this one from running, or nil.
func (in *intention) outrankedBy() *intention {
	if holder, bar := in.agent.focus(); holder != nil && holder != in && in.priority() <= bar {
		return holder
	}
	return nil
}

func (in *intention) isOutranked() bool { return in.agent.mayFocus() && in.outrankedBy() != nil }

// barToSelection gives the focus that the top frame's plan must outrank, or nil if its callers do so already.
func (in *intention) barToSelection() (focus *plan, bar int) {
	holder, bar := in.agent.focus()
	if callers := in.frames[:len(in.frames)-1]; holder == nil || holder == in || len(callers) > 0 && priorityOf(callers) > bar {
		return nil, 0
	}
	return holder.focusPlan(), bar
}

// mustStandAside leaves out one that is running, which stops by itself, and a pending pick, which is settled.
func (in *intention) mustStandAside() bool {
	return in.state != ended && in.state != starting && in.guard == free && in.aside == notAside && in.isOutranked()
}

func (a *agent) enforceFocus() {
	for _, in := range a.intentions {
		if in.mustStandAside() && !a.removed {
			in.standAside()
		}
	}
}

// standAside interrupts the intention as if it had lost the body.
func (in *intention) standAside() {
	how := asideAlone
	if in.hasBody() || in.wantsBody() {
		how = asideForBody
	}
	if holder := in.agent.holdBack(); holder != nil {
		fate := "suspended"
		if mode, _ := in.interruption(); mode == Drop && !in.isSetAside() {
			fate = "dropped"
		} else if mode == Restart || mode == Redo {
			fate = "interrupted"
		}
		in.note("%q is %s for the focus of %q", in.planName(), fate, holder.focusPlan().Name)
	}
	if in.state == ready || in.state == blocked {
		in.loseBody()
	}
	if in.state != ended {
		in.aside = how
	}
}

// holdBack notes that something must be looked at again when the focus eases, and returns its holder.
func (a *agent) holdBack() *intention {
	s := &a.scene.focus
	holder, bar := a.focus()
	if !s.holding || bar > s.bar {
		s.holding, s.bar = true, bar
	}
	return holder
}

// focusHasEased reports whether something that is held back might now go on.
func (a *agent) focusHasEased() bool {
	holder, bar := a.focus()
	s := &a.scene.focus
	return s.holding && (holder == nil || bar < s.bar || holder.aside != notAside)
}

func (a *agent) focusNeedsTurn() bool {
	return a.mayFocus() && (a.focusHasEased() || slices.ContainsFunc(a.intentions, (*intention).mustStandAside))
}

// easeFocus handles the events that have waited, if they now may be. The intentions that stood
// aside come after them, since one of those events may bring a new focus.
func (a *agent) easeFocus() {
	if s := &a.scene.focus; a.focusHasEased() {
		s.holding, s.bar, s.releasing = false, 0, true
		a.handleWaitingEvents()
	}
}

// reviewFocus comes before and after the intentions run.
func (a *agent) reviewFocus() {
	s := &a.scene.focus
	a.enforceFocus()
	if len(s.waiting) == 0 {
		a.easeFocus()
	}
	if slices.ContainsFunc(a.intentions, (*intention).bringsFocus) {
		return
	}
	if s.releasing {
		s.releasing = false
		a.releaseIntentions()
	}
	holder, _ := a.focus()
	s.possible = holder != nil || s.holding
}

func (in *intention) bringsFocus() bool { return in.pending != nil && in.top().plan.Focus }

func (a *agent) releaseIntentions() {
	for _, in := range a.intentions {
		switch {
		case in.aside == notAside || in.state == ended || a.removed:
		case in.isOutranked():
			a.holdBack()
		default:
			in.comeBack()
		}
	}
}

func (in *intention) comeBack() {
	alone := in.aside == asideAlone
	in.aside = notAside
	in.testKeeps(true)
	if alone && in.state != ended && !in.interrupted() {
		in.resume()
	}
}
