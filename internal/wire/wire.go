// Package wire is the compact binary encoding of saves, journals and tables.
package wire

import (
	"encoding/binary"
	"math"
)

// Writer appends to itself. The zero value is empty.
type Writer []byte

// Uint appends n in as few bytes as it needs.
func (w *Writer) Uint(n uint64) { *w = binary.AppendUvarint(*w, n) }

// Int appends n in as few bytes as it needs.
func (w *Writer) Int(n int64) { *w = binary.AppendVarint(*w, n) }

// Count appends a length or an index.
func (w *Writer) Count(n int) { w.Uint(uint64(n)) }

// Float appends the exact bits of f.
func (w *Writer) Float(f float64) { *w = binary.LittleEndian.AppendUint64(*w, math.Float64bits(f)) }

// Fixed appends n in four bytes, which suits a hash.
func (w *Writer) Fixed(n uint32) { *w = binary.LittleEndian.AppendUint32(*w, n) }

// Bool appends one byte.
func (w *Writer) Bool(b bool) {
	if b {
		w.Uint(1)
	} else {
		w.Uint(0)
	}
}

// Text appends s after its length.
func (w *Writer) Text(s string) {
	w.Count(len(s))
	*w = append(*w, s...)
}

// Reader consumes what a Writer made. After a fault every read gives zero.
type Reader struct {
	rest   string
	broken bool
}

// NewReader reads from data.
func NewReader(data string) Reader { return Reader{rest: data} }

// More reports whether anything is left to read.
func (r *Reader) More() bool { return r.rest != "" }

// Len returns how many bytes are left to read.
func (r *Reader) Len() int { return len(r.rest) }

// Broken reports whether a read met data that no Writer makes.
func (r *Reader) Broken() bool { return r.broken }

// Break marks the data as damaged.
func (r *Reader) Break() { r.rest, r.broken = "", true }

// Uint reads what Writer.Uint wrote.
func (r *Reader) Uint() uint64 {
	n, size := binary.Uvarint([]byte(r.rest[:min(len(r.rest), binary.MaxVarintLen64)]))
	if size <= 0 {
		r.Break()
		return 0
	}
	r.rest = r.rest[size:]
	return n
}

// Byte reads one byte.
func (r *Reader) Byte() byte {
	if r.rest == "" {
		r.Break()
		return 0
	}
	b := r.rest[0]
	r.rest = r.rest[1:]
	return b
}

// Int reads what Writer.Int wrote.
func (r *Reader) Int() int64 {
	zigzag := r.Uint()
	return int64(zigzag>>1) ^ -int64(zigzag&1)
}

// Count reads a length, refusing one greater than the bytes that remain.
func (r *Reader) Count() int {
	n := r.Uint()
	if n > uint64(len(r.rest)) {
		r.Break()
		return 0
	}
	return int(n)
}

// Float reads what Writer.Float wrote.
func (r *Reader) Float() float64 {
	if len(r.rest) < 8 {
		r.Break()
		return 0
	}
	bits := binary.LittleEndian.Uint64([]byte(r.rest[:8]))
	r.rest = r.rest[8:]
	return math.Float64frombits(bits)
}

// Fixed reads what Writer.Fixed wrote.
func (r *Reader) Fixed() (n uint32) {
	for shift := 0; shift < 32; shift += 8 {
		n |= uint32(r.Byte()) << shift
	}
	return n
}

// Bool reads what Writer.Bool wrote.
func (r *Reader) Bool() bool { return r.Uint() != 0 }

// Text reads what Writer.Text wrote.
func (r *Reader) Text() string {
	n := r.Count()
	text := r.rest[:n]
	r.rest = r.rest[n:]
	return text
}
