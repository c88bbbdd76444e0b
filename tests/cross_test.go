package tests

import (
	"os"
	"os/exec"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

func TestItCrossBuildsWithoutCgo(t *testing.T) {
	testenv.Slow(t)
	for _, target := range [][2]string{{"windows", "amd64"}, {"darwin", "arm64"}} {
		build := exec.Command("go", "build", "-o", t.TempDir(), "../cmd/...")
		build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+target[0], "GOARCH="+target[1])
		if output, err := build.CombinedOutput(); err != nil {
			t.Errorf("%v: %v\n%s", target, err, output)
		}
	}
}
