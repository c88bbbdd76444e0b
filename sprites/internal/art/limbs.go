package art

// Parts of a figure are 16 letters wide. s is skin, t shirt, p trousers and h
// hair, with capitals for their shade; the other letters keep their own colour.

const (
	headFront = `
		.....ssssss..... ....ssssssss.... ....ssssssss.... ....ssssssss....
		....ssessess.... ....ssessess.... ....scsssscs.... .....SSSSSS.....`
	headShut = `
		.....ssssss..... ....ssssssss.... ....ssssssss.... ....ssssssss....
		....ssssssss.... ....seessees.... ....ssssssss.... .....SSSSSS.....`
	headGasp = `
		.....ssssss..... ....ssssssss.... ....ssssssss.... ....ssssssss....
		....swessews.... ....swessews.... ....sssmmsss.... .....SSmmSS.....`
	headBack = `
		.....ssssss..... ....ssssssss.... ....ssssssss.... ....ssssssss....
		....ssssssss.... ....ssssssss.... ....ssssssss.... .....SSSSSS.....`
	headSide = `
		.....ssssss..... ....ssssssss.... ....ssssssss.... ....ssssssss....
		....ssssssess... ....ssssssess... ....ssssscss.... .....SSSSSS.....`
)

// Torsos begin three rows above the shoulders, to leave room for raised arms.
const (
	above      = "................ ................ ................ "
	torsoFront = above + ".....tttttt..... ....tttttttt.... ....TttttttT.... ....TttttttT.... ....sTTTTTTs...."
	torsoSwing = above + ".....tttttt..... ....tttttttt.... ....TttttttT.... ....sttttttT.... .....TTTTTTs...."
	torsoSide  = above + "......tttt...... .....ttTTtt..... .....ttTTtt..... .....ttTTtt..... .....TTssTT....."
	torsoAhead = above + "......tttt...... .....ttTTtt..... .....tttTTt..... .....ttttTss.... .....TTTTTT....."
	torsoAback = above + "......tttt...... .....ttTTtt..... .....tTTttt..... ....ssTtttt..... .....TTTTTT....."
	torsoReach = above + "......tttt...... .....ttTTTTTss.. .....ttTTTT..... .....tttttt..... .....TTTTTT....."
	torsoPress = above + "......tttt...... .....ttTTtt..... .....tttTTT..... .....ttttTTTs... .....TTTTTT.ss.."
	torsoHold  = above + ".....tttttt..... ....tttttttt.... ....TTtsstTT.... .....TTssTT..... .....TTTTTT....."
	torsoApart = above + ".....tttttt..... ...stttttttts... ...sTttttttTs... .....tttttt..... .....TTTTTT....."
	torsoCheer = `
		..s..........s.. ..t..........t.. ..tt........tt.. ...tttttttttt... .....tttttt..... .....tttttt..... .....tttttt..... .....TTTTTT.....`
	torsoWave = `
		.............s.. .............t.. ............tt.. .....tttttttt... ....ttttttt..... ....Ttttttt..... ....Ttttttt..... ....sTTTTTT.....`
	torsoHail = `
		................ ..............s. .............tt. .....ttttttttt.. ....ttttttt..... ....Ttttttt..... ....Ttttttt..... ....sTTTTTT.....`
	torsoEars = `
		...ss......ss... ...ss......ss... ...tt......tt... ....tttttttt.... .....tttttt..... .....tttttt..... .....TTTTTT..... ................`
)

const (
	legsFront  = ".....pppppp..... .....ppPPpp..... .....pp..pp..... .....bb..bb....."
	legsStep   = ".....pppppp..... .....ppPPpp..... .....bb..pp..... .........bb....."
	legsWide   = ".....pppppp..... ....pppPPppp.... ....pp....pp.... ...bbb....bbb..."
	legsSide   = "......pppp...... ......pppP...... ......pppP...... ......bbbbb....."
	legsStride = "......pppp...... .....PPpppp..... ....PP...pp..... ....bb...bbb...."
	legsSeated = ".....pppppp..... .....bb..bb....."
	legsPerch  = ".....ppppppp.... ..........bbb..."
	legsKneel  = "......ppppp..... ..bbPPPpppp....."
)

// hairStyles are seen from the front, the back and the right. They begin three rows above the head.
func hairStyles() [][3]string {
	const (
		flat  = "................ ................ .....hhhhhh..... ....hllhhhhh.... ...hhlhhhhhhh... "
		bun   = "......hllh...... ......hhhH...... .....hHHHHh..... ....hllhhhhh.... ...hhlhhhhhhh... "
		curls = ".....hh.hhh..... ...hhllhhlhhh... ..hhlhhhhhhhhh.. ..hlhhhlhhhhHh.. ..hhhhhhhhhhhH.. "
		spiky = "................ .....h..h..h.... ....hhhhhhhh.... ...hhlhlhhhhh... ...hhhhhhhhhh... "
		hat   = "................ .....llllll..... ....lhhhhhhh.... ....HHHHHHHH.... ..hhhhhhhhhhhh.. "
		row   = "...hhhhhhhhhh... "
		nape  = "....HHHHHHHH...."
		crop  = "...hhhhhH....... ...hhhH......... ....hH.......... ....H..........."
	)
	short := [3]string{"...hhH..HHhhh... ...hH......Hh... ...H........H...", row + row + row + nape, crop}
	on := func(top string, rest [3]string) [3]string {
		return [3]string{top + rest[0], top + rest[1], top + rest[2]}
	}
	return [][3]string{
		on(flat, short),
		on(flat, [3]string{ // long
			"...hhhH..Hhhh... ...hh......hh... ...hH......Hh... ...hH......Hh... ...h........h... ...hh......hh... ...hH......Hh... ...H........H...",
			row + row + row + row + row + row + "....hhhhhhhh.... .....HHHHHH.....",
			"...hhhhhhH...... ...hhhhH........ ...hhhH......... ...hhhH......... ...hhhH......... ...hhhH......... ...hhH.......... ...HH...........",
		}),
		on(spiky, short),
		on(flat, [3]string{ // a bob
			"...hhhhhhhhhh... ...hH......Hh... ...h........h... ...hh......hh... ...HH......HH...",
			row + row + row + row + "...HHHHHHHHHH...",
			"...hhhhhhhhH.... ...hhhhH........ ...hhhhH........ ...hhhhH........ ...HHHH.........",
		}),
		on(hat, [3]string{"....HH....HH.... ....H......H....", "....HHHHHHHH.... " + nape + " " + nape, "....HHH......... ....HH.......... ....H..........."}),
		on(bun, short),
		on(curls, [3]string{"..hhhH.HH.Hhhh.. ..hhH......Hhh.. ...H........H...", "..hhhhhhhlhhhH.. ..hhlhhhhhhhhH.. " + row + nape, "..hhhhhhH....... ..hhhhH......... ...hhH.......... ....H..........."}),
		on(flat, [3]string{ // plaits
			"...hhhH..Hhhh... ..hhH......Hhh.. .hhh........hhh. .hH..........Hh. .hH..........Hh. ..H..........H..",
			row + "..hhhhhhhhhhhh.. .hhhhhhhhhhhhhh. .hH.HHHHHHHH.Hh. .hH..........Hh. ..H..........H..",
			"..hhhhhhH....... .hhhhhH......... .hH.hH.......... .hH.H........... .hH............. ..H.............",
		}),
	}
}

// Things held are drawn over the torso, from the same row.
const (
	heldCup    = above + "................ ................ .......ww....... .......ww......."
	heldSip    = "................ ................ .......ww....... .......ww....... ........s......."
	heldBook   = above + "................ .....wwwwww..... ....srrrrrrs.... .....rrrrrr....."
	heldPhone  = "...ee........... ...ee........... ...ss........... ...tt..........."
	heldGuitar = above + "..............dd ...........ddd.. ....ooooodds.... ...oooeoo....... ...ooooo........ ....ooo........."
	heldDrum   = above + "................ ................ ................ ...wwwwwwwwww... ..wwwwwwwwwwww.. ..ryrrryrrryrr.. ..rryryryryryr.. ..rrryrrryrrry.. ...yyyyyyyyyy..."
	heldFlute  = "................ ................ .......yyyyyyyyy ..........s..s.."
	heldFiddle = "................ ................ .........ooo...d ........ooeoddds .........ooo...."
)
