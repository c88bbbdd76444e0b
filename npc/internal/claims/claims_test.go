package claims

import (
	"testing"

	"github.com/townsfolk/townsfolk/internal/wire"
)

func TestAThingIsHeldUntilItsLastClaimEnds(t *testing.T) {
	var r Register[string]
	for range 2 {
		if !r.Take("bed", "Ada") || !r.Reserve("bed", "Ada") {
			t.Fatal("its holder was refused")
		}
	}
	for i, end := range []func(string){r.Release, r.Unreserve, r.Unreserve, r.Release} {
		if r.Take("bed", "Bob") || r.Reserve("bed", "Bob") || r.Holder("bed") != "Ada" {
			t.Fatalf("it was free after %d endings", i)
		}
		end("bed")
	}
	if len(r.held) > 0 || !r.Take("bed", "Bob") {
		t.Error("it is still held")
	}
}

func TestASaveHoldsTheGamesClaimsInTheOrderMade(t *testing.T) {
	var r, loaded, contested Register[string]
	for _, thing := range []string{"c", "a", "d", "b"} {
		r.Reserve(thing, "player")
	}
	r.Take("e", "Ada")
	out, order := wire.NewEncoder(), ""
	r.Code(out, out.Text)
	in := wire.NewDecoder(string(out.Bytes()))
	loaded.Code(in, func(thing *string) {
		in.Text(thing)
		order += *thing
	})
	if !in.Finished() || order != "cadb" || loaded.Holder("d") != "player" {
		t.Errorf("read %q", order)
	}
	contested.Take("a", "Ada")
	in = wire.NewDecoder(string(out.Bytes()))
	if contested.Code(in, in.Text); !in.Broken() {
		t.Error("a thing was given two holders")
	}
}
