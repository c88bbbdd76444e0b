package worldsim

import (
	"testing"

	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

// whoHelps has a resident collapse in the square on the eighth evening, with another placed beside them, and reports whether that one goes to help.
func whoHelps(t *testing.T, save []byte, patient, bystander string) bool {
	town := loaded(t, save)
	fallen, beside := town.Find(patient), town.Find(bystander)
	fallen.body.Put(town.layout.Square.Centre())
	beside.body.Put(town.pointNear(beside, fallen, 1))
	fallen.setPose(standing)
	beside.setPose(standing)
	helps := false
	town.minds.Listen(func(e npc.Event) { helps = helps || e.Name == bystander && e.Plan == "hurry to the patient" }, npc.PlanChosen)
	town.sicken(fallen, true)
	runTo(town, town.now+Minute)
	return helps
}

// Each pair is tried in a town that had the collapse a week before, and in the same town that did not.
func TestAWeekLaterDebtsAndGrudgesChangeWhoHelps(t *testing.T) {
	testenv.Slow(t)
	type tally struct{ pairs, with, without int }
	tallies, all := map[string]*tally{"in_debt_to": {}, "wronged_by": {}}, seedsFrom(1, 60)
	_ = parallel.Each(len(all), func(i int) (map[string]tally, error) { // the work has no errors to give
		options, found := Options{Seed: all[i]}, map[string]tally{}
		scarred, spared := newTown(t, options, Illness{Who: "spectator", At: at(20, 30), Critical: true}), newTown(t, options)
		runTo(scarred, at(7*24+20, 30))
		runTo(spared, at(7*24+20, 30))
		saves := [2][]byte{saved(t, scarred), saved(t, spared)}
		for _, r := range scarred.residents {
			for bond := range tallies {
				for _, b := range r.mind.Beliefs() {
					if b.Name != bond || r.role == Doctor || r.role == Visitor {
						continue
					}
					count := found[bond]
					count.pairs++
					for j, helped := range []*int{&count.with, &count.without} {
						if whoHelps(t, saves[j], b.Args[0].Text(), r.name) {
							*helped++
						}
					}
					found[bond] = count
				}
			}
		}
		return found, nil
	}, func(found map[string]tally) {
		for bond, count := range found {
			sum := tallies[bond]
			sum.pairs, sum.with, sum.without = sum.pairs+count.pairs, sum.with+count.with, sum.without+count.without
		}
	})
	debts, grudges := tallies["in_debt_to"], tallies["wronged_by"]
	t.Logf("debts %+v, grudges %+v", *debts, *grudges)
	if 3*(debts.with-debts.without) < debts.pairs || debts.pairs < len(all) || 3*grudges.with > 2*grudges.without || grudges.without == 0 {
		t.Error("the week has left too little")
	}
}
