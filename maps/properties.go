package maps

import (
	"cmp"
	"maps"
	"strings"
)

// Properties are Tiled's custom properties, as text. Lists and classes are left out.
type Properties map[string]string

// Flag reports whether a property is true, yes or 1. Neither its name nor its value need be in lower case.
func (p Properties) Flag(name string) bool { return p.setting(name) == on }

type setting int8

const (
	unset setting = iota
	off
	on
)

func (p Properties) setting(name string) (found setting) {
	for key, value := range p {
		if strings.EqualFold(strings.TrimSpace(key), name) {
			found = max(found, settingOf(value))
		}
	}
	return found
}

func settingOf(value string) setting {
	switch strings.ToLower(strings.TrimSpace(value)) {
	case "true", "yes", "1":
		return on
	case "false", "no", "0":
		return off
	}
	return unset
}

// readProperties returns the node's own on top of those it inherits.
func readProperties(n *node, inherited Properties) Properties {
	list := n.child("properties")
	if list == nil {
		return inherited
	}
	n.file.source.nodes += len(inherited)
	if n.file.source.nodes > maxNodes {
		n.fail("the map has more than the limit of %d elements, counting inherited properties", maxNodes)
		return nil
	}
	all := Properties{}
	maps.Copy(all, inherited)
	for _, p := range list.all("property") {
		if kind := p.get("type"); kind != "class" && kind != "list" {
			all[p.get("name")] = cmp.Or(p.get("value"), p.text)
		}
		noteUnheededProperty(n, p)
	}
	return all
}
