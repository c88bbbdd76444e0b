//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestANewFileRespectsTheUmaskAndAnOldOneKeepsItsMode(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0))
	for mask, want := range map[int]fs.FileMode{0o077: 0o600, 0o022: 0o644, 0o002: 0o664} {
		path := filepath.Join(t.TempDir(), strings.Repeat("long", 62))
		for _, inForce := range []int{mask, 0o277, 0} {
			syscall.Umask(inForce)
			if err := Write(path, []byte("save")); err != nil {
				t.Fatal(err)
			}
			if info, err := os.Stat(path); err != nil || info.Mode().Perm() != want {
				t.Errorf("made under %03o and written under %03o: %v, %v", mask, inForce, info.Mode(), err)
			}
		}
	}
}
