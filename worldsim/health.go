package worldsim

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
)

// Health is how a resident is.
type Health uint8

// The states of health.
const (
	Well Health = iota
	Ill
	Collapsed
)

// Care is counted each second, and a patient comes round at careNeeded: in
// 100 minutes alone, 23 with two helpers, 13 with the doctor too.
const (
	careNeeded    = 36_000
	careAlone     = 6
	careByHelper  = 10
	careByDoctor  = 20
	usefulHelpers = 2
	aidReach      = 2.0
)

type sickness struct {
	health  Health
	left    Time // until they are well; rest counts double
	weak    bool // they collapsed in this illness
	treated bool
	fell    Time // when they last collapsed
	care    int
	helpers []int // who has given aid in this collapse

	aided   Time // the tick in which they last gave aid
	patient int  // and to whom
}

// sicken makes a resident ill, or makes them collapse. It never makes anyone better.
func (t *Town) sicken(r *Resident, critical bool) {
	if r.health == Collapsed || r.health == Ill && !critical {
		return
	}
	r.health, r.treated = Ill, false
	r.left = max(r.left, 16*Hour+Time(r.roll(int(8*Hour))))
	if critical {
		t.collapse(r)
	}
	r.mind.Perceive("ill")
	t.emit(Event{Kind: FellIll, Who: r.name, Critical: critical})
}

func (t *Town) collapse(r *Resident) {
	r.health, r.weak, r.care, r.helpers = Collapsed, true, 0, nil
	r.left, r.fell = r.left+36*Hour, t.now
	r.setPose(lying)
	t.collapsed = append(t.collapsed, r)
	t.claim(r, r.Position())
	r.body.Put(r.Position()) // so that whoever is too close makes room
	r.mind.Perceive("critical")
	r.mind.Perceive("weak")
}

// nurse runs one second of an illness.
func (t *Town) nurse(r *Resident) {
	if r.health == Collapsed {
		helpers, doctors := t.helpersAt(r, t.now)
		r.care += careAlone + careByHelper*min(helpers, usefulHelpers) + careByDoctor*min(doctors, 1)
		if r.care >= careNeeded {
			t.bringRound(r)
		}
		return
	}
	if r.left--; !r.awake() || r.pose == lying {
		r.left--
	}
	if r.left <= 0 {
		r.health, r.weak, r.left = Well, false, 0
		r.mind.Unperceive("ill")
		r.mind.Unperceive("weak")
		t.emit(Event{Kind: Recovered, Who: r.name})
	}
}

func (t *Town) bringRound(r *Resident) {
	r.health = Ill
	r.setPose("sit")
	t.collapsed = slices.DeleteFunc(t.collapsed, func(other *Resident) bool { return other == r })
	r.mind.Unperceive("critical")
	t.endWitnessing(r)
	t.emit(Event{Kind: Recovered, Who: r.name, Critical: true})
}

// helpersAt counts those who have given r aid since a tick.
func (t *Town) helpersAt(r *Resident, since Time) (laypeople, doctors int) {
	for _, index := range r.helpers {
		switch helper := t.residents[index]; {
		case helper.aided < since || helper.patient != r.index:
		case helper.role == Doctor:
			doctors++
		default:
			laypeople++
		}
	}
	return laypeople, doctors
}

// countHelpers is me:helpers(who).
func (t *Town) countHelpers(r *Resident, a npc.Act) npc.Value {
	patient := t.Find(a.Arg(0).Text())
	if patient == nil || patient.health != Collapsed || !t.sees(r, patient) {
		return npc.Number(0)
	}
	laypeople, doctors := t.helpersAt(patient, t.now-1)
	return npc.Number(float64(laypeople + doctors))
}

// patientOf finds whom an action is for, or fails it.
func (t *Town) patientOf(a npc.Act) *Resident {
	r, patient := actor(a), t.Find(a.Arg(0).Text())
	switch {
	case r.health == Collapsed:
		a.Fail(r.name + " cannot stand")
	case patient == nil || patient.pose == away || r.Position().DistanceTo(patient.Position()) > aidReach:
		a.Fail(a.Arg(0).String() + " is not within reach")
	default:
		return patient
	}
	return nil
}

// startAid begins me:give_aid(who), which lasts until they come round.
func (t *Town) startAid(a npc.Act) {
	t.keepAiding(a)
	if !a.Active() {
		return
	}
	r, patient := actor(a), t.patientOf(a)
	r.setPose(kneeling)
	r.facing = Right
	if patient.Position().X < r.Position().X {
		r.facing = Left
	}
	if !slices.Contains(patient.helpers, r.index) {
		patient.helpers = append(patient.helpers, r.index)
		t.emit(Event{Kind: Helped, Who: r.name, Whom: patient.name})
	}
}

func (t *Town) keepAiding(a npc.Act) {
	r := actor(a)
	if patient := t.Find(a.Arg(0).Text()); patient != nil && patient.health != Collapsed {
		a.Done()
	} else if t.patientOf(a) != nil {
		r.aided, r.patient = t.now, patient.index
	}
}

// treat is me:treat(who): the doctor halves what is left of an illness, once. It gives whether they were ill.
func (t *Town) treat(a npc.Act) {
	if actor(a).role != Doctor {
		a.Fail("only the doctor can treat anyone")
	} else if patient := t.patientOf(a); patient != nil {
		if !patient.treated && patient.health != Well {
			patient.treated, patient.left = true, patient.left/2
		}
		a.Done(npc.Bool(patient.health != Well))
	}
}
