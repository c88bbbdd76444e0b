package npc

import "slices"

// belief is a fact that holds while any of its sources supports it.
type belief struct {
	key
	args           []Value
	tellers        *[]string // most have none, and a pointer is a third the size
	own, perceived bool
}

// source is one support of a belief: the NPC itself, a teller, or else perception.
type source struct {
	own    bool
	teller string
}

func (b *belief) toldBy() []string {
	if b.tellers == nil {
		return nil
	}
	return *b.tellers
}

func (b *belief) setTellers(tellers []string) {
	if b.tellers = nil; len(tellers) > 0 {
		kept := tellers // declared here, so that only this case allocates
		b.tellers = &kept
	}
}

func (b *belief) supportedBy(s source) bool {
	switch {
	case s.own:
		return b.own
	case s.teller != "":
		return slices.Contains(b.toldBy(), s.teller)
	}
	return b.perceived
}

func (b *belief) setSupport(s source, supported bool) {
	switch {
	case s.own:
		b.own = supported
	case s.teller == "":
		b.perceived = supported
	case !supported:
		b.setTellers(slices.DeleteFunc(b.toldBy(), func(teller string) bool { return teller == s.teller }))
	case !b.supportedBy(s):
		b.setTellers(append(b.toldBy(), s.teller))
	}
}

// find returns the index of the oldest match, or -1.
func (a *agent) find(k key, pattern []Value) int { return a.findFrom(0, k, pattern) }

func (a *agent) findFrom(start int, k key, pattern []Value) int {
	rest := a.beliefs[min(start, len(a.beliefs)):] // a listener may have forgotten some
	for i := range rest {
		if b := &rest[i]; b.hash == k.hash && matches(pattern, b.args) && b.name == k.name {
			return start + i
		}
	}
	return -1
}

// all returns the argument lists of the matches as one table.
func (a *agent) all(k key, pattern []Value) Value {
	var lists []Value
	for i := a.find(k, pattern); i >= 0; i = a.findFrom(i+1, k, pattern) {
		lists = append(lists, List(a.beliefs[i].args...))
	}
	return List(lists...)
}

func (a *agent) countFrom(s source) int {
	n := 0
	for i := range a.beliefs {
		if a.beliefs[i].supportedBy(s) {
			n++
		}
	}
	return n
}

// believe adds support for a fact. An event from mail is due in this same tick.
func (a *agent) believe(k key, args []Value, s source, fromMail bool) {
	if i := a.find(k, args); i >= 0 {
		a.beliefs[i].setSupport(s, true)
	} else {
		a.addBelief(k, args, s, fromMail)
	}
}

func (a *agent) addBelief(k key, args []Value, s source, fromMail bool) {
	// The slot past the end keeps the argument storage of a forgotten belief.
	a.beliefs = slices.Grow(a.beliefs, 1)[:len(a.beliefs)+1]
	b := &a.beliefs[len(a.beliefs)-1]
	b.key, b.args, b.tellers, b.own, b.perceived = k, refill(b.args, args), nil, false, false
	b.setSupport(s, true)
	for _, in := range a.intentions {
		if in.waiting == forFact && in.request.name == k.name && matches(in.request.args, args) {
			in.resolve(succeeded(Bool(true)))
		}
	}
	a.changed(onBelief, k, b.args, s.teller, fromMail)
}

func (a *agent) forget(k key, pattern []Value) {
	for i := a.find(k, pattern); i >= 0; i = a.findFrom(i, k, pattern) {
		a.erase(i, "", false)
	}
}

// withdraw takes one source's support from every match.
func (a *agent) withdraw(k key, pattern []Value, s source) {
	for i := a.find(k, pattern); i >= 0; i = a.findFrom(i, k, pattern) {
		b := &a.beliefs[i]
		b.setSupport(s, false)
		if b.own || b.perceived || b.tellers != nil {
			i++
		} else {
			a.erase(i, s.teller, true)
		}
	}
}

// set gives a fact's last argument a new value; nil only forgets the old one.
func (a *agent) set(k key, args []Value) {
	last := len(args) - 1
	value := args[last]
	args[last] = Any()
	held := false
	for i := a.find(k, args); i >= 0; i = a.findFrom(i, k, args) {
		if a.beliefs[i].args[last] == value {
			held = true
			i++
		} else {
			a.erase(i, "", false)
		}
	}
	args[last] = value
	switch {
	case held || value.Kind() == KindNil:
	case a.world.wants(Forgot): // a listener may have added it meanwhile
		a.believe(k, args, source{own: true}, false)
	default:
		a.addBelief(k, args, source{own: true}, false)
	}
}

func (a *agent) erase(i int, teller string, fromMail bool) {
	k, args, last := a.beliefs[i].key, a.beliefs[i].args, len(a.beliefs)-1
	if i < last {
		copy(a.beliefs[i:], a.beliefs[i+1:])
		a.beliefs[last].args = args
	}
	a.beliefs = a.beliefs[:last]
	a.changed(onForget, k, args, teller, fromMail)
}

// changed tells keeps, plans and listeners that a fact began or ceased to hold.
func (a *agent) changed(kind trigger, k key, args []Value, teller string, fromMail bool) {
	w := a.world
	a.disturb(readsBelief(k))
	if w.catalog.triggering&readsBelief(k) != 0 && len(w.catalog.plansFor(kind, k.name)) > 0 {
		event := w.newNote(k.name, args, teller)
		event.trigger = kind
		a.events.push(event)
		if fromMail {
			event.tick--
		} else {
			a.raised++
			a.wake()
		}
	}
	eventKind := Believed
	if kind == onForget {
		eventKind = Forgot
	}
	if w.wants(eventKind) {
		a.emit(Event{Kind: eventKind, Fact: Fact{k.name, args}.clone(), Other: teller})
	}
}
