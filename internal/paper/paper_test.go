package paper

import (
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/worldsim"
)

// nightOf reads deeds such as "20:30 collapsed Ada; 20:31 helped Bob Ada", before an audience of six.
func nightOf(t *testing.T, text string) Night {
	t.Helper()
	town, err := worldsim.New(&worldsim.Options{Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	n := Night{Day: 1, town: town}
	for entry := range strings.SplitSeq(text, ";") {
		words := append(strings.Fields(entry), "", "", "")
		clock, err := worldsim.ParseClock(words[0])
		if err != nil {
			t.Fatal(err)
		}
		n.deeds = append(n.deeds, worldsim.Deed{Time: worldsim.Day + clock, What: words[1], Who: words[2], Whom: words[3], Detail: words[4], Audience: 6})
	}
	return n
}

const (
	began   = "20:00 concert_started;"
	fall    = began + "20:30 collapsed Ada; 20:30 concert_paused;"
	helped  = fall + "20:31 helped Bob Ada;"
	resumed = helped + "20:55 concert_resumed;"
	ended   = "22:00 concert_ended"
)

func leaving(why string, names ...string) (deeds string) {
	for _, name := range names {
		deeds += "20:56 leaves " + name + " " + why + ";"
	}
	return deeds
}

func TestANightIsNamedFromWhatHappened(t *testing.T) {
	for _, c := range []struct {
		deeds    string
		want     Ending
		headline string
	}{
		{resumed + "21:00 leaves Cy panic", Unfinished, "Hold the front page"},
		{"19:30 walks_off Cy; 20:30 concert_cancelled", Cancelled, "Not a note"},
		{began + ended, Quiet, "town listens"},
		{"19:20 fell_ill Cy; 19:22 pulls_out Cy;" + began + ended, ShortHanded, "without Cy"},
		{"19:50 collapsed Ada; 19:51 helped Bob Ada; 20:14 concert_started;" + ended, Rescue, "Ada is saved"},
		{resumed + ended, Rescue, "Ada is saved"},
		{resumed + leaving("panic", "Cy", "Cy", "Gus") + ended, Rescue, "Ada is saved"},
		{resumed + leaving("panic", "Cy", "Gus") + leaving("rumour", "Ivo") + ended, Panic, "flees"},
		{resumed + leaving("panic", "Cy") + leaving("rumour", "Gus", "Ivo") + ended, Rumour, "whisper"},
		{resumed + leaving("protest", "Cy", "Gus", "Ivo") + "21:10 concert_ended", Walkout, "walks out"},
		{fall + "20:35 helped Bob Ada; 20:59 concert_resumed;" + ended, Neglect, "Ada lies unhelped"},
		{helped + "20:55 concert_ended", CalledOff, "music stopped"},
		{helped + ended, CalledOff, "music stopped"},
		{resumed + "20:55 walks_off Cy;" + ended, Split, "Cy walks out"},
		{resumed + "20:56 hails Cy Bob; 20:57 applauds Gus Bob; 20:57 applauds Ivo Bob;" + ended, Rescue, "Ada is saved"},
		{resumed + "20:56 hails Cy Bob; 20:57 applauds Gus Bob; 20:57 applauds Ivo Bob; 20:57 applauds Fay Bob;" + ended, Triumph, "for Bob"},
	} {
		n := nightOf(t, c.deeds)
		if page := n.Page(); n.Ending() != c.want || !strings.Contains(page.Headline, c.headline) || strings.Contains(page.Headline+page.Lead, "someone") {
			t.Errorf("%s\nis %s, want %s: %+v", c.deeds, n.Ending(), c.want, page)
		}
	}
}

func TestThePageNamesWhoMattered(t *testing.T) {
	const theft = "20:33 steals Gus Fay;"
	for deeds, wants := range map[string][]string{
		resumed + theft + "20:34 accuses Cy Gus Fay; 20:36 catches Ivo Gus Fay; 21:00 falls_out Ada Cy rumour;": {
			"Bob was the first to reach Ada", "Gus robbed Fay while", "Ada has finished with Cy, who spread lies about her", "caught by Ivo",
		},
		resumed + theft + "21:10 accuses Fay Ivo Fay; 21:11 is_wronged Ivo Fay;":    {"Fay called Ivo a thief", "the blame fell on Ivo"},
		resumed + theft + "20:34 accuses Cy Gus Fay;":                               {"has given nothing back"},
		resumed + theft + "20:34 accuses Cy Gus Fay; 20:36 gives_back Gus Fay bag;": {"owned up"},
		resumed + theft + "20:34 accuses Cy Gus Fay; 20:34 runs_off Gus Fay;":       {"got away"},
		resumed + "20:40 starts_a_rumour Cy Ada dead;":                              {"Cy began a false rumour about Ada", "Ada is not dead"},
		fall + "20:30 hangs_back Bob Ada; 20:40 helped Bob Ada;":                    {"Nobody stepped forward", "Bob, the doctor, stood and watched"},
		began: {"None was needed", "Everyone behaved", "All have survived"},
	} {
		var text string
		for _, item := range nightOf(t, deeds+ended).Page().Items() {
			text += item.Text + "\n"
		}
		for _, want := range wants {
			if !strings.Contains(text, want) {
				t.Errorf("%s\nlacks %q:\n%s", deeds, want, text)
			}
		}
	}
}

func TestAScriptsOddDeedsLeaveAWholePage(t *testing.T) {
	page := nightOf(t, began+"20:10 falls_out Ada; 20:10 steals Nobody; 20:10 starts_a_rumour Cy; 20:11 walks_off Cy;"+ended).Page()
	if page.Friendship.Text != "Ada has finished with someone." || page.Correction.Text != "" || !strings.Contains(page.Crime.Text, "someone was robbed") {
		t.Errorf("%+v", page)
	}
}
