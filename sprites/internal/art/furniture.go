package art

func furnitureProps() []prop {
	return []prop{
		{"red bed", "# .", paintBed(0xc8645c, wood)},
		{"blue bed", "# .", paintBed(0x6488c0, wood)},
		{"green bed", "# .", paintBed(0x6aa878, wood)},
		{"cot", "# .", paintBed(0xa8d8d4, stone)},
		{"bookcase", ". #", paintShelves([]ink{red, 0x5379b0, gold, leaf, paper})},
		{"medicines", ". #", paintShelves([]ink{paper, glass, 0x8ad0a0, paper})},
		{"stove", ". #", paintStove},
		{"plant", ". #", paintPlant},
		{"rug", "... ...", paintRug},
		{"table", "#", paintTable},
		{"stool", ".", paintStool},
		{"desk", "##", paintDesk},
		{"counter", "####", paintCounter},
	}
}

// standing draws an outlined thing over its shadow.
func (c canvas) standing(shadowWidth int, paint func(canvas)) {
	c.oval((c.width()-shadowWidth)/2, c.height()-6, shadowWidth, 6, shadow)
	c.outlined(paint)
}

func paintBed(blanket, frame ink) func(canvas) {
	return func(c canvas) {
		c.outlined(func(c canvas) {
			c.block(1, 2, 14, 5, frame)
			c.fill(1, 7, 14, 20, paper.darker())
			c.block(3, 7, 10, 6, paper)
			c.block(1, 15, 14, 12, blanket)
			c.fill(1, 15, 14, 2, paper)
			c.fill(1, 22, 14, 1, blanket.lighter())
			c.fill(14, 17, 1, 10, blanket.darker())
			c.block(1, 27, 14, 3, frame)
		})
	}
}

func paintShelves(colours []ink) func(canvas) {
	return func(c canvas) {
		c.standing(16, func(c canvas) {
			c.block(1, 7, 14, 22, wood)
			for y := 10; y < 26; y += 6 {
				c.fill(2, y, 12, 5, timber.darker())
				for x := 2; x < 14; x += 2 {
					gap := scatter(x, y, 7, 3)
					c.fill(x, y+gap, 2, 5-gap, colours[(x/2+y)%len(colours)])
				}
			}
		})
	}
}

func paintStove(c canvas) {
	c.standing(16, func(c canvas) {
		c.fill(10, 3, 3, 12, iron)
		c.block(1, 14, 14, 5, iron.lighter())
		c.block(1, 19, 14, 10, iron)
		c.grid(4, 21, "oooooooo oorooroo orryrrro oryyyyro oooooooo", map[rune]ink{'o': outline, 'r': 0xec7a3c, 'y': gold})
		c.block(3, 12, 5, 4, 0xd08850)
	})
}

func paintPlant(c canvas) {
	c.standing(12, func(c canvas) {
		c.grid(2, 11, `
			.....ll..... .ll..lg..ll. .lgl.gg.lgg. ..ggggGlgg.. ll.gGggGg.ll lggggGgggggG .GGggggGgGG. ...GGgGGG... ....GGGG....
			..pppppppp.. ..PPPPPPPP.. ...pppppP... ...pppppP... ...pppppP... ...pppppP... ....PPPP....`,
			map[rune]ink{'l': leaf.lighter(), 'g': leaf, 'G': leaf.darker(), 'p': 0xcc7a52, 'P': 0xa45c48})
	})
}

func paintRug(c canvas) {
	for i, colour := range []ink{0x9c5a56, 0xe0c090, 0xb8705e, 0xd8a070} {
		c.oval(3+3*i, 3+2*i, 42-6*i, 26-4*i, colour)
	}
}

func paintTable(c canvas) {
	c.standing(14, func(c canvas) {
		c.fill(7, 9, 2, 4, timber)
		c.fill(5, 13, 6, 1, timber)
		c.oval(1, 2, 14, 9, paper.darker())
		c.oval(1, 1, 14, 8, paper)
		c.grid(4, 3, "cc...r. ww..rgr .....b.", map[rune]ink{'c': timber, 'w': glass, 'r': red, 'g': leaf, 'b': 0x5379b0})
	})
}

func paintStool(c canvas) {
	c.outlined(func(c canvas) {
		c.grid(4, 7, ".llllll. wwwwwwww wwwwwwww .tttttt. .t....t. .t....t.", map[rune]ink{'l': wood.lighter(), 'w': wood, 't': timber})
	})
}

func paintDesk(c canvas) {
	c.fill(1, 13, 31, 3, shadow)
	c.outlined(func(c canvas) {
		c.block(1, 3, 30, 8, 0xc8935c)
		c.fill(1, 11, 30, 1, timber)
		c.fill(1, 12, 2, 3, timber)
		c.block(21, 11, 10, 4, wood)
		c.dot(25, 12, gold)
		c.grid(3, 1, "iiiiiiiiii iggwgggggi iggggggggi iggggggggi iiiiiiiiii ....ii.... .ssssssss. .ssssssss.",
			map[rune]ink{'i': iron, 'g': glass, 'w': paper, 's': stone.lighter()})
		c.grid(18, 4, "wwwww...r. wsssw..rrr wwwww..rr. wssww..... wwwww.....", map[rune]ink{'w': paper, 's': stone, 'r': red})
	})
}

func paintCounter(c canvas) {
	c.outlined(func(c canvas) {
		c.block(1, 3, 62, 6, paper.mixed(wood, 0.2))
		c.block(1, 9, 62, 6, timber)
		for x := 3; x < 60; x += 10 {
			c.fill(x, 11, 8, 3, wood)
		}
		inks := map[rune]ink{'s': stone, 'i': iron, 'r': red, 'w': paper, 'p': 0xf08fae, 'b': 0xd8a04e}
		c.grid(4, 1, "ssssssssss srsssssiis iiiiiiiiii si.w..w.is ssssssssss", inks)
		c.grid(36, 2, "...r......bb..bb. .wwwww...bbbbbbbb .ppppp...bbbbbbbb .ppppp...ssssssss sssssss..........", inks)
	})
}
