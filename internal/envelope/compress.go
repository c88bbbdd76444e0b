package envelope

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"io"
	"strings"
	"sync"
)

// firstCompressed is the version from which a body is compressed.
const firstCompressed = 2

// A body unfolds to at most mostRatio times its size, and the slack. So a small file cannot fill the memory.
const (
	mostRatio = 32
	slack     = 64 << 10
)

// compressors are pooled because each holds a megabyte.
var compressors = sync.Pool{New: func() any {
	w, _ := gzip.NewWriterLevel(nil, gzip.BestSpeed) // it refuses only an unknown level
	return w
}}

// compress pads a payload that shrinks too well, so that whatever is written can be read.
func compress(payload []byte) []byte {
	body := bytes.NewBuffer(binary.LittleEndian.AppendUint32(make([]byte, 0, len(payload)/3), uint32(len(payload))))
	w := compressors.Get().(*gzip.Writer)
	w.Reset(body)
	_, _ = w.Write(payload) // a buffer cannot fail
	_ = w.Close()
	w.Reset(nil)
	compressors.Put(w)
	least := (len(payload)-slack)/mostRatio + 1
	return append(body.Bytes(), make([]byte, max(least-body.Len(), 0))...)
}

func decompress(body string) (string, error) {
	if len(body) < 4 {
		return "", ErrDamaged
	}
	size := int64(binary.LittleEndian.Uint32([]byte(body[:4])))
	if most := min(int64(len(body))*mostRatio+slack, maxPayload); size > most {
		return "", fmt.Errorf("%w: it would unfold to %d bytes, and the limit for its size is %d", ErrDamaged, size, most)
	}
	r, err := gzip.NewReader(strings.NewReader(body[4:]))
	if err != nil {
		return "", ErrDamaged
	}
	r.Multistream(false) // padding may follow
	var payload strings.Builder
	payload.Grow(int(size))
	if _, err := io.CopyN(&payload, r, size); err != nil {
		return "", ErrDamaged
	}
	if _, err := io.ReadFull(r, make([]byte, 1)); err != io.EOF {
		return "", ErrDamaged
	}
	return payload.String(), nil
}
