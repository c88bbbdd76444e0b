package lint

import (
	"regexp"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
	"github.com/townsfolk/townsfolk/scripting/internal/speech"
)

var wordInBraces = regexp.MustCompile(`\{\w*[^\W\d]\w*\}`)

func (c *checker) warnOfPlaceholders() {
	for _, p := range c.Plans {
		for _, word := range wordInBraces.FindAllString(p.Story, -1) {
			known := []string{"{who}", "{they}", "{them}", "{their}", "{target}", "{sender}"}
			if !slices.Contains(known, word) {
				c.report(p.At, Warning, "plan %q: the story's %s is no placeholder%s", p.Name, word, suggest.Hint(word, known))
			}
		}
		for _, word := range strangers(p.Label, "who", "target", "sender") {
			c.report(p.At, Warning, "plan %q: the label's {%s} is no placeholder; a label has {target}, {sender}, {who}, and {1}, {2}...", p.Name, word)
		}
	}
	for _, set := range c.Lines {
		for _, line := range set.Lines {
			for _, word := range strangers(line.Text, "who") {
				c.report(line.At, Warning, "lines %q: {%s} is no placeholder; a line has {1}, {2}... for the arguments of me:speak, and {who}", set.Name, word)
			}
		}
	}
}

// strangers returns the words in braces that are neither arguments nor known.
func strangers(text string, known ...string) []string {
	return slices.DeleteFunc(wording.Placeholders(text), func(name string) bool {
		_, isArgument := wording.ArgumentIndex(name)
		return isArgument || slices.Contains(known, name)
	})
}

// warnOfUnsaidLines finds sets that nothing speaks, and calls that give too little for some line.
func (c *checker) warnOfUnsaidLines() {
	sets, spoken, anyComputed := map[string]npc.LineSet{}, map[string]bool{}, false
	for _, set := range c.Lines {
		sets[set.Name] = set
	}
	for _, site := range c.Program.Sites.All() {
		if params := c.params[site.Method()]; len(params) == 0 || params[0].Type != bridge.Lines {
			continue
		}
		name := site.Literals[0]
		spoken[name], anyComputed = true, anyComputed || name == ""
		for _, line := range sets[name].Lines {
			if used := wording.ArgumentsUsed(line.Text); site.Arguments >= 0 && used >= site.Arguments {
				c.report(source.PositionOf(site), Warning, "me:speak is given nothing for the {%d} of the line at %v, which will be left out", used, line.At)
				break
			}
		}
	}
	for _, set := range c.Lines {
		if !spoken[set.Name] && !anyComputed && len(c.Program.Base.Plans) == 0 {
			c.report(set.At, Warning, "lines %q: nothing speaks them; write me:speak(%[1]q)", set.Name)
		}
	}
}

func (c *checker) warnOfBuiltSpeech() {
	found := speech.Find(c.Loader)
	for _, at := range found.Untraced {
		c.report(at, Warning, "this speech is not written out anywhere that leads here, so no template will hold it; write it as lines, and use me:speak")
	}
	for _, at := range found.Built {
		c.report(at, Warning, "speech that is put together as the plan runs cannot be translated; write it as lines, with {1} for what varies, and use me:speak")
	}
}
