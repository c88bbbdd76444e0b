package npc

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// protect turns a panic in a plan's Go code into that plan's error.
func (me *Me) protect(code func()) {
	defer func() {
		if cause := recover(); cause != nil {
			me.Abort("the plan "+describePanic(cause), nil)
		}
	}()
	code()
}

// describePanic must be called by the deferred function that recovered.
func describePanic(cause any) string {
	var callers [16]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])])
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if !strings.HasPrefix(frame.Function, "runtime.") && !strings.HasPrefix(frame.Function, "internal/") {
			return fmt.Sprintf("panicked at %s:%d: %v", path.Base(frame.File), frame.Line, cause)
		}
	}
	return fmt.Sprintf("panicked: %v", cause)
}

// reportFault reports the plan's error, if it stopped on one, and returns why it stopped.
func (me *Me) reportFault() string {
	if me.status != Invalid && (me.status != Halted || me.reason == "") {
		return me.reason
	}
	e := me.intention.fault(me.frame, me.reason, me.trace)
	me.agent.report(e)
	return e.located()
}

// fault builds an error in f's plan, with a traceback through those that called it.
func (in *intention) fault(f *frame, message string, trace []Position) *Error {
	in.conduct |= isExcused
	e := &Error{Message: message}
	add := func(p *plan, positions []Position) {
		if len(positions) == 0 {
			positions = []Position{p.At}
		}
		for _, at := range positions {
			e.Traceback = append(e.Traceback, Call{at, p.Name})
		}
	}
	if f.plan != nil {
		add(f.plan, trace)
		e.Position, e.Plan = e.Traceback[0].Position, f.plan.Name
	}
	below := false
	for i := len(in.frames) - 1; i >= 0; i-- {
		if caller := &in.frames[i]; below && caller.routine != nil {
			add(caller.plan, caller.routine.Trace())
		} else if caller == f {
			below = true
		}
	}
	return e
}
