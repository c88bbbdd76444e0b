// Package envelope frames a save with what it is, its version, its length and its checksum, and compresses it.
package envelope

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strings"
)

// Kind is four letters that say what a save holds.
type Kind string

// The kinds.
const (
	Minds     Kind = "NPCS"
	Town      Kind = "TOWN"
	Traveller Kind = "MIND"
	Crowd     Kind = "CRWD"
	Senses    Kind = "SENS"
)

const (
	magic      = "TOWNSFOLK"
	headerSize = len(magic) + 4 + 4 + 4
	maxPayload = 1 << 30
	maxBody    = maxPayload + maxPayload>>8 // what does not compress grows a little
)

// The ways in which a save is refused.
var (
	ErrForeign = errors.New("this is not a Townsfolk save")
	ErrCut     = errors.New("the save is cut short")
	ErrDamaged = errors.New("the save is damaged")
	ErrNewer   = errors.New("the save is from a newer release")
)

// Write writes one save in a single call.
func Write(w io.Writer, kind Kind, version uint32, payload []byte) error {
	if len(payload) > maxPayload {
		return fmt.Errorf("a save of %d bytes is over the limit of %d", len(payload), maxPayload)
	}
	body := payload
	if version >= firstCompressed {
		body = compress(payload)
	}
	whole := append(make([]byte, 0, headerSize+len(body)+4), magic+kind...)
	whole = binary.LittleEndian.AppendUint32(whole, version)
	whole = binary.LittleEndian.AppendUint32(whole, uint32(len(body)))
	whole = append(whole, body...)
	_, err := w.Write(binary.LittleEndian.AppendUint32(whole, crc32.ChecksumIEEE(whole)))
	return err
}

// Read reads one save of a version up to newest, and not a byte more.
func Read(r io.Reader, kind Kind, newest uint32) (payload string, version uint32, err error) {
	header := make([]byte, headerSize)
	n, err := io.ReadFull(r, header)
	if !strings.HasPrefix(magic, string(header[:min(n, len(magic))])) {
		return "", 0, ErrForeign
	}
	if err != nil {
		return "", 0, cut(err)
	}
	found := Kind(header[len(magic):][:4])
	version, size := binary.LittleEndian.Uint32(header[len(magic)+4:]), binary.LittleEndian.Uint32(header[len(magic)+8:])
	switch {
	case found != kind:
		return "", 0, fmt.Errorf("%w of the right kind: it holds %q, not %q", ErrForeign, found, kind)
	case version > newest:
		return "", 0, fmt.Errorf("%w: its format is version %d, and this one reads up to %d", ErrNewer, version, newest)
	case version == 0 || size > maxBody:
		return "", 0, ErrDamaged
	}
	// The buffer grows with what arrives, so a false length costs nothing.
	var body strings.Builder
	sum := crc32.NewIEEE()
	_, _ = sum.Write(header) // a hash cannot fail
	if _, err := io.CopyN(io.MultiWriter(&body, sum), r, int64(size)); err != nil {
		return "", 0, cut(err)
	}
	var stored uint32
	if err := binary.Read(r, binary.LittleEndian, &stored); err != nil {
		return "", 0, cut(err)
	}
	if stored != sum.Sum32() {
		return "", 0, fmt.Errorf("%w: its checksum is wrong", ErrDamaged)
	}
	if version < firstCompressed {
		return body.String(), version, nil
	}
	payload, err = decompress(body.String())
	return payload, version, err
}

func cut(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return ErrCut
	}
	return err
}
