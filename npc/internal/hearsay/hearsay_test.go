package hearsay

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
)

func TestATrailOfAnyLengthIsSavedAndStaysShort(t *testing.T) {
	var trail *Trail
	for hops := 1; hops < 30; hops++ {
		teller := fmt.Sprint(hops)
		if trail.Hops() != hops || trail.Origin(teller) != "1" || len(trail.Tellers(teller)) != min(hops, mostNamed) {
			t.Fatalf("after %d tellings it is %+v", hops, trail)
		}
		out := wire.NewEncoder()
		Code(out, &trail)
		var loaded *Trail
		in := wire.NewDecoder(string(out.Bytes()))
		if Code(in, &loaded); !in.Finished() || !reflect.DeepEqual(loaded, trail) {
			t.Fatalf("%+v is loaded as %+v", trail, loaded)
		}
		trail = trail.Onward(teller)
	}
}

func TestATrailThatNoTellingMakesIsRefused(t *testing.T) {
	for _, damaged := range []*Trail{{hops: 0}, {hops: 2, origin: "Ada"}, {hops: 2, earlier: []string{"Ada"}}} {
		out := wire.NewEncoder()
		Code(out, &damaged)
		in := wire.NewDecoder(string(out.Bytes()))
		if Code(in, new(*Trail)); !in.Broken() {
			t.Errorf("%+v was read", damaged)
		}
	}
}
