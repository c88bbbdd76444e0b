package art

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

func TestTheCommittedArtIsWhatTheSourcesDraw(t *testing.T) {
	files, err := Files()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		got, err := os.ReadFile(filepath.Join(testenv.Root(t), name))
		if err != nil {
			t.Fatal(err)
		}
		// Another version of Go may compress the same pixels differently.
		gotPixels, notPNG := png.Decode(bytes.NewReader(got))
		wantPixels, _ := png.Decode(bytes.NewReader(want))
		if notPNG != nil && !bytes.Equal(got, want) || !reflect.DeepEqual(gotPixels, wantPixels) {
			t.Errorf("%s is out of date; run go generate ./sprites", name)
		}
	}
}
