package maps

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

func (d *document) parseXML(text string) *node {
	decoder := xml.NewDecoder(strings.NewReader(strings.TrimRight(text, " \t\n")))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	top := &node{file: d}
	stack := []*node{top}
	var content strings.Builder
	for !top.failed() {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			d.failXML(line, err)
		}
		switch parent := stack[len(stack)-1]; t := token.(type) {
		case xml.StartElement:
			n := d.newNode(t.Name.Local, line, len(stack))
			for _, a := range t.Attr {
				n.set(a.Name.Local, a.Value)
			}
			parent.children, stack = append(parent.children, n), append(stack, n)
			content.Reset()
		case xml.CharData:
			content.Write(t)
		case xml.EndElement:
			parent.text, stack = content.String(), stack[:len(stack)-1]
			content.Reset()
		}
	}
	if len(top.children) == 0 {
		top.fail("the file holds no XML element")
		return top
	}
	return top.children[0]
}

const cutShort = "the file ends too early; was it cut short?"

func (d *document) failXML(line int, err error) {
	message := err.Error()
	if syntax := (*xml.SyntaxError)(nil); errors.As(err, &syntax) {
		line, message = syntax.Line, "faulty XML: "+syntax.Msg
	}
	if strings.Contains(message, "unexpected EOF") {
		message = cutShort
	}
	d.source.fail(d.name, line, "%s", message)
}
