package music

import (
	"os"
	"path/filepath"
	"runtime"
	"sync/atomic"

	"github.com/ebitengine/oto/v3"
)

// Speaker plays a Band on the sound device. With no device it does nothing.
// It uses oto directly, because Ebiten's audio package fails the game in that case.
type Speaker struct {
	Band
	// The player must stay reachable, or it stops.
	player atomic.Pointer[oto.Player]
}

// Open starts the device in the background. Call it once in a process.
func (s *Speaker) Open() {
	if surelySilent() {
		return
	}
	go func() {
		device, ready, err := oto.NewContext(&oto.NewContextOptions{
			SampleRate: SampleRate, ChannelCount: 1, Format: oto.FormatFloat32LE, ApplicationName: "Townsfolk",
		})
		if err != nil {
			return
		}
		if <-ready; device.Err() != nil {
			return
		}
		player := device.NewPlayer(&s.Band)
		player.SetBufferSize(4 * SampleRate / 6) // short, so that a pause is heard when it is seen
		player.Play()
		s.player.Store(player)
	}()
}

// surelySilent spots a Linux machine with no sound card or server, where ALSA would fill the terminal with complaints.
func surelySilent() bool {
	if runtime.GOOS != "linux" || os.Getenv("PULSE_SERVER") != "" {
		return false
	}
	for _, path := range []string{"/dev/snd", filepath.Join(os.Getenv("XDG_RUNTIME_DIR"), "pulse")} {
		if _, err := os.Stat(path); err == nil {
			return false
		}
	}
	return true
}
