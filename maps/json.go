package maps

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
)

// jsonParser makes a node of each object: its plain fields become attributes,
// and its objects and arrays of objects become children named for the field.
type jsonParser struct {
	*document
	decoder       *json.Decoder
	text          string
	line, counted int
}

func (d *document) parseJSON(text, kind string) *node {
	p := &jsonParser{document: d, decoder: json.NewDecoder(strings.NewReader(text)), text: text, line: 1}
	p.decoder.UseNumber()
	top := &node{file: d}
	p.value(top, kind, 0)
	if top.failed() {
		return top
	}
	root := top.children[0]
	root.name = cmp.Or(root.get("type"), kind)
	reshape(root)
	return root
}

func (p *jsonParser) here() int {
	offset := min(int(p.decoder.InputOffset()), len(p.text))
	p.line += strings.Count(p.text[p.counted:offset], "\n")
	p.counted = offset
	return p.line
}

func (p *jsonParser) check(err error) {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		p.source.fail(p.name, p.here(), cutShort)
	} else if err != nil {
		p.source.fail(p.name, p.here(), "faulty JSON: %v", err)
	}
}

func (p *jsonParser) token() json.Token {
	token, err := p.decoder.Token()
	p.check(err)
	return token
}

func (p *jsonParser) value(parent *node, name string, depth int) {
	if name == "data" && parent.name != "properties" {
		p.tileData(parent)
		return
	}
	switch token := p.token(); token {
	case nil:
	case json.Delim('{'):
		n := p.newNode(name, p.here(), depth)
		parent.children = append(parent.children, n)
		for !n.failed() && p.decoder.More() {
			field, _ := p.token().(string)
			p.value(n, field, depth+1)
		}
		p.token()
	case json.Delim('['):
		for list := p.newNode(name, p.here(), depth); !list.failed() && p.decoder.More(); {
			if p.value(list, name, depth+1); len(list.children) > 0 {
				parent.children = append(parent.children, list.children...)
			}
			list.children, list.attributes = nil, nil
		}
		p.token()
	default:
		parent.set(name, fmt.Sprint(token))
	}
}

// tileData keeps an array of tiles as the CSV that it is.
func (p *jsonParser) tileData(parent *node) {
	var raw json.RawMessage
	p.check(p.decoder.Decode(&raw))
	if strings.HasPrefix(string(raw), `"`) {
		p.check(json.Unmarshal(raw, &parent.text))
	} else {
		parent.text = strings.Trim(string(raw), "[]")
	}
}

// reshape gives a JSON node the names and nesting of TMX.
func reshape(n *node) {
	kept := n.children[:0]
	properties := &node{name: "properties", file: n.file, line: n.line}
	for _, c := range n.children {
		switch c.name {
		case "properties":
			properties.children = append(properties.children, propertiesOf(c)...)
			continue
		case "layers":
			c.name = strings.TrimPrefix(c.get("type"), "tile")
		case "tilesets", "tiles", "objects", "chunks":
			c.name = strings.TrimSuffix(c.name, "s")
		case "polygon", "polyline":
			if _, marked := n.lookup(c.name); !marked {
				n.set(c.name, "true")
			}
			c.name = "vertex"
		}
		reshape(c)
		kept = append(kept, c)
	}
	n.children = kept
	if len(properties.children) > 0 {
		n.children = append(n.children, properties)
	}
	if n.get("image") != "" {
		n.children = append(n.children, &node{name: "image", file: n.file, line: n.line, attributes: []attribute{
			{"source", n.get("image")}, {"trans", n.get("transparentcolor")},
		}})
	}
	if n.name == "layer" {
		n.children = append(n.children, &node{name: "data", file: n.file, line: n.line, text: n.text, children: n.all("chunk"), attributes: []attribute{
			{"encoding", cmp.Or(n.get("encoding"), "csv")}, {"compression", n.get("compression")},
		}})
	}
}

// propertiesOf reads one property, or all of them as Tiled wrote them before 1.2.
func propertiesOf(n *node) []*node {
	if _, typed := n.lookup("type"); typed || n.get("name") != "" && n.get("value") != "" {
		n.name = "property"
		return []*node{n}
	}
	var all []*node
	for _, a := range n.attributes {
		all = append(all, &node{name: "property", file: n.file, line: n.line, attributes: []attribute{{"name", a.name}, {"value", a.value}}})
	}
	return all
}
