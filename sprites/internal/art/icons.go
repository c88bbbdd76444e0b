package art

import (
	"strings"

	"github.com/townsfolk/townsfolk/sprites/internal/sheet"
)

// Each mood has its own outline, so that colour is never the only sign.
func moodIcons() map[string]string {
	return map[string]string{
		"joy":      "..yyyy.. .yyyyyy. yyoyyoyy yyyyyyyy yoyyyyoy yyooooyy .yyyyyy. ..yyyy..",
		"gloom":    "...sss... .sssssss. sssssssss SSSSSSSSS ......... .b..b..b. .b..b..b.",
		"fear":     "...b... ...b... ..bbb.. .bbbbb. bwbbbbb bwbbbbb bbbbbbb .bbbbb.",
		"anger":    "...rrrr ..rrrr. .rrrr.. rrrrrrr ...rrr. ..rrr.. ..rr... .r.....",
		"pride":    "....p.... ....p.... ...ppp... ppppwpppp .ppppppp. ..ppppp.. ..pp.pp.. .pp...pp.",
		"ill":      ".ggg. .gwg. .gwg. .grg. .grg. .grg. grrrg grrrg .ggg.",
		"critical": "...rrr... ...rwr... ...rwr... rrrrwrrrr rwwwwwwwr rrrrwrrrr ...rwr... ...rwr... ...rrr...",
		"asleep":   "wwwww ...w. ..w.. .w... wwwww",
		"note":     "..ww. ..www ..w.w ..w.. www.. www..",
		"heart":    ".rr.rr. rwrrrrr rrrrrrr .rrrrr. ..rrr.. ...r...",
		"coin":     ".yyy. ywyyy ywyyy yyyyy .yyy.",
	}
}

func buttonIcons() map[string]string {
	return map[string]string{
		"pause": strings.Repeat("www..www ", 8),
		"play":  "ww..... wwww... wwwwww. wwwwwww wwwwwww wwwwww. wwww... ww.....",
		"step":  "w.....ww ww....ww wwww..ww wwwww.ww wwwww.ww wwww..ww ww....ww w.....ww",
		"sound": "...w...w.. ..ww....w. wwww.w..w. wwww..w.w. wwww..w.w. wwww.w..w. ..ww....w. ...w...w..",
		"mute":  "...w...... ..ww...... wwww.w...w wwww..w.w. wwww...w.. wwww..w.w. ..ww.w...w ...w......",
		"close": "w....w .w..w. ..ww.. ..ww.. .w..w. w....w",
		"feed":  "w.wwwwww ........ ........ w.wwwwww ........ ........ w.wwww.. ........",
		"help":  ".wwww. ww..ww ....ww ...ww. ..ww.. ...... ..ww.. ..ww..",
	}
}

func drawIcons(c canvas) {
	inks := map[rune]ink{
		'y': gold, 'o': outline, 's': stone, 'S': stone.darker(), 'b': 0x62b4f0, 'w': 0xffffff,
		'r': 0xee4a48, 'p': 0xd890f0, 'g': 0x9ae070,
	}
	centred := func(rows string) func(canvas) {
		lines := strings.Fields(rows)
		return func(c canvas) { c.grid((sheet.IconCell-len(lines[0]))/2, (sheet.IconCell-len(lines))/2, rows, inks) }
	}
	for name, rows := range moodIcons() {
		c.part(sheet.Icon(name)).outlined(centred(rows))
	}
	for name, rows := range buttonIcons() {
		centred(rows)(c.part(sheet.Icon(name)))
	}
	c.part(sheet.Icon("shadow")).oval(2, 6, 12, 4, shadow)
	centred("....wwwwwwww.... .www........www. w..............w w..............w .www........www. ....wwwwwwww....")(c.part(sheet.Icon("ring")))
}
