package maps

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"image"
	"io"
	"strconv"
	"strings"

	"github.com/klauspost/compress/zstd"
)

// block is a rectangle of tiles: a whole layer, or one chunk of an infinite one.
type block struct {
	image.Rectangle
	tiles []Tile
}

func (b block) copyTo(grid []Tile, extent image.Rectangle) {
	shared := b.Intersect(extent)
	for y := shared.Min.Y; y < shared.Max.Y; y++ {
		row := b.tiles[(y-b.Min.Y)*b.Dx()+shared.Min.X-b.Min.X:][:shared.Dx()]
		copy(grid[(y-extent.Min.Y)*extent.Dx()+shared.Min.X-extent.Min.X:], row)
	}
}

func (r *reader) readBlocks(layer *node) []block {
	data := layer.child("data")
	if data == nil {
		return nil
	}
	var blocks []block
	for _, chunk := range data.all("chunk") {
		blocks = append(blocks, r.readBlock(layer, chunk, chunk))
	}
	if blocks == nil && (strings.TrimSpace(data.text) != "" || data.child("tile") != nil) {
		blocks = append(blocks, r.readBlock(layer, layer, data))
	}
	return blocks
}

// readBlock reads the tiles in content, which fill the rectangle that frame gives.
func (r *reader) readBlock(layer, frame, content *node) block {
	x, y := frame.integer("x", -maxNumber, maxNumber), frame.integer("y", -maxNumber, maxNumber)
	width, height := frame.integer("width", 1, maxSide), frame.integer("height", 1, maxSide)
	if r.cells += width * height; r.cells > maxCells {
		frame.fail("the layers hold more than the limit of %d tiles", maxCells)
	}
	if frame.failed() {
		return block{}
	}
	data := layer.child("data")
	tiles, err := decodeTiles(content, data.get("encoding"), data.get("compression"), width*height)
	switch {
	case err != nil:
	case len(tiles) > width*height:
		err = fmt.Errorf("it holds more than the %d tiles of %d by %d", width*height, width, height)
	case len(tiles) < width*height:
		err = fmt.Errorf("it holds %d tiles, but %d by %d needs %d", len(tiles), width, height, width*height)
	default:
		err = r.checkTiles(tiles)
	}
	if err != nil {
		content.fail("layer %q: %v", layer.get("name"), err)
		return block{}
	}
	return block{image.Rect(x, y, x+width, y+height), tiles}
}

func (r *reader) checkTiles(tiles []Tile) error {
	for _, t := range tiles {
		if number := t & tileNumberMask; number != 0 && (len(r.tilesets) == 0 || number < r.tilesets[0].first) {
			return fmt.Errorf("tile %d is in no tileset", number)
		}
	}
	return nil
}

// decodeTiles stops one tile past the number wanted, which defuses a compression bomb.
func decodeTiles(content *node, encoding, compression string, wanted int) ([]Tile, error) {
	switch encoding {
	case "":
		var numbers strings.Builder
		for _, tile := range content.all("tile") {
			numbers.WriteString("0" + tile.get("gid") + ",")
		}
		return decodeCSV(numbers.String(), wanted)
	case "csv":
		return decodeCSV(content.text, wanted)
	case "base64":
		return decodeBase64(content.text, compression, wanted)
	}
	return nil, fmt.Errorf("the encoding %.40q is unknown; it must be csv or base64", encoding)
}

func decodeCSV(text string, wanted int) ([]Tile, error) {
	var tiles []Tile
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r <= ' ' }) {
		tile, err := parseTile(field)
		if err != nil {
			return nil, err
		}
		if tiles = append(tiles, tile); len(tiles) > wanted {
			break
		}
	}
	return tiles, nil
}

func parseTile(text string) (Tile, error) {
	number, err := strconv.ParseUint(text, 10, 32)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a tile number", text)
	}
	return Tile(number), nil
}

func decodeBase64(text, compression string, wanted int) ([]Tile, error) {
	packed, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(text), ""))
	if err != nil {
		return nil, fmt.Errorf("the data is not base64: %w", err)
	}
	stream, err := decompress(bytes.NewReader(packed), compression)
	if err != nil {
		return nil, err
	}
	defer func() { _ = stream.Close() }() // reading has already met any fault
	raw, err := io.ReadAll(io.LimitReader(stream, 4*int64(wanted+1)))
	if err != nil {
		return nil, fmt.Errorf("the %s data is damaged: %w", compression, err)
	}
	tiles := make([]Tile, len(raw)/4)
	for i := range tiles {
		tiles[i] = Tile(binary.LittleEndian.Uint32(raw[4*i:]))
	}
	return tiles, nil
}

func decompress(packed io.Reader, compression string) (stream io.ReadCloser, err error) {
	switch compression {
	case "":
		return io.NopCloser(packed), nil
	case "gzip":
		stream, err = gzip.NewReader(packed)
	case "zlib":
		stream, err = zlib.NewReader(packed)
	case "zstd":
		var decoder *zstd.Decoder
		if decoder, err = zstd.NewReader(packed, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(4*maxCells)); err == nil {
			stream = decoder.IOReadCloser()
		}
	default:
		return nil, fmt.Errorf("the compression %.40q is unknown; it must be gzip, zlib or zstd", compression)
	}
	if err != nil {
		return nil, fmt.Errorf("the %s data is damaged: %w", compression, err)
	}
	return stream, nil
}
