package envelope

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"math/rand/v2"
	"runtime"
	"testing"
)

// seal frames a body as it is, with a right checksum.
func seal(body []byte) *bytes.Reader {
	whole := binary.LittleEndian.AppendUint32([]byte(magic+Minds), firstCompressed)
	whole = append(binary.LittleEndian.AppendUint32(whole, uint32(len(body))), body...)
	return bytes.NewReader(binary.LittleEndian.AppendUint32(whole, crc32.ChecksumIEEE(whole)))
}

func allocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestWhateverIsWrittenIsReadAndNotAByteMore(t *testing.T) {
	noise := make([]byte, 200_000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	for name, c := range map[string]struct {
		payload []byte
		most    int
	}{
		"nothing": {nil, 60},
		"noise":   {noise, 200_200},
		"words":   {bytes.Repeat([]byte("a guard walks a round "), 2000), 500},
		"zeros":   {make([]byte, 8<<20), 8 << 20 / mostRatio},
	} {
		var file bytes.Buffer
		if err := Write(&file, Minds, firstCompressed, c.payload); err != nil || file.Len() > c.most {
			t.Errorf("%s took %d bytes: %v", name, file.Len(), err)
		}
		file.WriteString("next")
		if got, _, err := Read(&file, Minds, firstCompressed); got != string(c.payload) || err != nil || file.String() != "next" {
			t.Errorf("%s: read %d bytes, and left %d: %v", name, len(got), file.Len(), err)
		}
	}
}

func TestABombIsRefusedBeforeItUnfolds(t *testing.T) {
	const size = 64 << 20
	bomb := bytes.TrimRight(compress(make([]byte, size)), "\x00")
	for _, declared := range []uint32{size, 1<<32 - 1, 1000, 0} {
		binary.LittleEndian.PutUint32(bomb, declared)
		file := seal(bomb)
		var err error
		if spent := allocatedBy(func() { _, _, err = Read(file, Minds, firstCompressed) }); !errors.Is(err, ErrDamaged) || spent > 1<<20 {
			t.Errorf("declared as %d bytes, it took %d: %v", declared, spent, err)
		}
	}
}

func TestABodyShorterThanItSaysIsRefused(t *testing.T) {
	body := compress([]byte("short"))
	body[0]++
	if _, _, err := Read(seal(body), Minds, firstCompressed); !errors.Is(err, ErrDamaged) {
		t.Error(err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(compress(bytes.Repeat([]byte("townsfolk"), 5000)))
	f.Add(compress(nil))
	f.Fuzz(func(t *testing.T, body []byte) {
		file := seal(body)
		var err error
		spent := allocatedBy(func() { _, _, err = Read(file, Minds, firstCompressed) })
		if spent > 1<<20+2*mostRatio*uint64(len(body)) || err != nil && !errors.Is(err, ErrDamaged) {
			t.Errorf("%d bytes took %d: %v", len(body), spent, err)
		}
	})
}
