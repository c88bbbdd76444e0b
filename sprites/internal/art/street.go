package art

func streetProps() []prop {
	return []prop{
		{"tree", "... ... .#.", paintTree(0x4c9a52, 0)},
		{"blossom", "... ... .#.", paintTree(0xe896b0, paper)},
		{"apple tree", "... ... .#.", paintTree(0x62a446, red)},
		{"pond", ".####. ###### ###### .####.", paintPond},
		{"fountain", "... ### ###", paintFountain},
		{"red stall", "... ... ###", paintStall(red, []ink{red, leaf.lighter(), 0xec8a3c})},
		{"blue stall", "... ... ###", paintStall(0x5379b0, []ink{0xd8a04e, paper, 0xb8705a})},
		{"lamp", ". L", paintLamp},
		{"pine", ".. .. ##", paintPine},
		{"bench", "..", paintBench},
		{"bush", "#", paintBush(0)},
		{"rose bush", "#", paintBush(0xf08fae)},
		{"fence", "#", paintFence},
		{"barrel", "#", paintBarrel},
		{"bunting", "..", paintBunting},
	}
}

// foliage is a clump of leaves lit from the upper left.
func foliage(c canvas, x, y, size int, colour ink) {
	c.oval(x, y, size, size*5/6, colour.darker())
	c.oval(x, y, size-2, size*5/6-3, colour)
	c.oval(x+2, y+1, size/2, size/3, colour.lighter())
	for i := range size / 3 {
		c.fill(x+3+scatter(i, x, y, size-7), y+3+scatter(i, y, x, size/2), 2, 1, []ink{colour.darker(), colour.lighter(), colour}[i%3])
	}
}

func paintTree(leaves, fruit ink) func(canvas) {
	return func(c canvas) {
		c.oval(8, 38, 32, 10, shadow)
		c.outlined(func(c canvas) {
			c.fill(21, 28, 6, 16, wood.darker())
			c.fill(25, 28, 2, 16, timber)
			c.fill(19, 42, 10, 2, timber)
			c.oval(6, 10, 36, 24, leaves.darker().darker())
			for _, clump := range [][3]int{{14, 2, 20}, {4, 10, 19}, {25, 10, 19}, {7, 19, 17}, {24, 19, 17}, {15, 13, 19}} {
				foliage(c, clump[0], clump[1], clump[2], leaves)
			}
			for i := 0; fruit != 0 && i < 9; i++ {
				c.fill(10+i*3+scatter(i, 0, 8, 3), 11+scatter(i, 1, 8, 16), 2, 2, fruit)
			}
		})
	}
}

func paintPine(c canvas) {
	const needles ink = 0x35795a
	c.standing(26, func(c canvas) {
		c.fill(14, 38, 4, 7, timber)
		for tier := 3; tier >= 0; tier-- {
			for row := range 13 {
				half := 1 + tier + row*(6+tier*2)/14
				c.fill(16-half, 2+tier*8+row, 2*half, 1, needles.darker())
				if row < 11 {
					c.fill(16-half, 2+tier*8+row, half+half/3, 1, needles)
					c.fill(16-half, 2+tier*8+row, min(half, 1+row%3), 1, needles.lighter())
				}
			}
		}
	})
}

func paintBush(bloom ink) func(canvas) {
	return func(c canvas) {
		c.standing(16, func(c canvas) {
			foliage(c, 1, 2, 14, leaf)
			if bloom != 0 {
				c.grid(3, 4, "....pp.... pp..pp..pp pp......pp .....pp... ..p..pp...", map[rune]ink{'p': bloom})
			}
		})
	}
}

func paintPond(c canvas) {
	c.oval(1, 2, 94, 61, grass.darker())
	c.oval(2, 2, 92, 59, road)
	c.oval(5, 5, 86, 53, water.darker())
	c.oval(6, 8, 84, 50, water)
	c.oval(20, 19, 56, 28, water.mixed(0x3a6ab0, 0.3))
	for i := range 9 {
		c.fill(18+i*7, 17+scatter(i, 0, 9, 30), 3+i%3, 1, glass)
	}
	for _, at := range [][2]int{{16, 28}, {66, 42}, {72, 22}} {
		c.grid(at[0], at[1], "..pp... .gpwgg. ggggg.. .GGGGG.", map[rune]ink{'g': leaf.lighter(), 'G': leaf, 'p': 0xf08fae, 'w': paper})
	}
	c.outlined(func(c canvas) {
		c.grid(40, 26, ".....ww.. .....wwyy w...www.. wwwwwww.. .sswwws..", map[rune]ink{'w': paper, 's': stone, 'y': 0xec8a3c})
	})
}

func paintFountain(c canvas) {
	c.oval(1, 26, 47, 22, shadow)
	c.outlined(func(c canvas) {
		c.oval(2, 21, 44, 25, stone.darker())
		c.oval(2, 17, 44, 24, stone.lighter())
		c.oval(6, 20, 36, 17, water.darker())
		c.oval(7, 22, 34, 15, water)
		c.oval(15, 26, 18, 7, glass)
		c.block(22, 14, 4, 16, stone)
		c.oval(16, 11, 16, 8, stone.darker())
		c.oval(16, 10, 16, 6, stone.lighter())
		c.oval(18, 11, 12, 4, water)
	})
	c.grid(14, 4, `
		.........ww......... .......wgwwgw....... ......g..wg..g...... .....g...wg...g..... .........wg......... .........wg.........
		.................... .................... .................... ..g..............g.. .w................w. .g................g.
		.................... g..................g w..................w g..................g .................... g..................g`,
		map[rune]ink{'w': paper, 'g': glass})
}

func paintStall(awning ink, wares []ink) func(canvas) {
	return func(c canvas) {
		c.fill(2, 43, 46, 5, shadow)
		c.outlined(func(c canvas) {
			c.fill(3, 10, 2, 24, timber)
			c.fill(43, 10, 2, 24, timber)
			c.block(2, 32, 44, 8, wood.lighter())
			c.block(2, 40, 44, 6, wood)
			for crate, colour := range wares {
				c.fill(5+crate*13, 33, 12, 6, timber)
				for i := range 8 {
					c.block(5+crate*13+i%4*3, 33+i/4*3, 3, 3, colour.mixed(outline, 0.08*float64(i%2)))
				}
			}
			for stripe := range 7 {
				colour := []ink{awning, paper}[stripe%2]
				c.oval(3+stripe*6, 7, 6, 5, colour.darker())
				c.block(3+stripe*6, 1, 6, 8, colour)
			}
		})
	}
}

func paintLamp(c canvas) {
	c.standing(10, func(c canvas) {
		c.grid(5, 2, "..ii.. iiiiii .yyyy. .ywwy. .ywwy. .yyyy. .iiii.", map[rune]ink{'i': iron, 'y': gold, 'w': paper})
		c.fill(7, 9, 2, 17, iron)
		c.block(6, 25, 4, 4, iron)
	})
}

func paintBench(c canvas) {
	c.fill(2, 13, 29, 3, shadow)
	c.outlined(func(c canvas) {
		c.fill(3, 2, 2, 13, iron)
		c.fill(27, 2, 2, 13, iron)
		c.block(1, 1, 30, 3, wood)
		c.block(1, 4, 30, 3, wood)
		c.block(1, 8, 30, 4, wood.lighter())
	})
}

func paintFence(c canvas) {
	c.fill(0, 13, tile, 2, shadow)
	c.block(0, 7, tile, 3, paper.darker())
	c.outlined(func(c canvas) {
		for x := 2; x < tile; x += 8 {
			c.block(x, 4, 3, 9, paper)
			c.dot(x+1, 3, paper)
		}
	})
}

func paintBarrel(c canvas) {
	c.standing(14, func(c canvas) {
		c.grid(3, 1, `
			..llllll.. .lddddddl. lddddddddl wllllllllW iiiiiiiiii wwWwwWwwWW wwWwwWwwWW
			wwWwwWwwWW wwWwwWwwWW iiiiiiiiii wwWwwWwwWW .wWwwWwwW. ..WWWWWW..`,
			map[rune]ink{'l': wood.lighter(), 'd': timber, 'w': wood, 'W': wood.darker(), 'i': iron})
	})
}

func paintBunting(c canvas) {
	sag := func(x int) int { return 3 + x*(c.width()-x)/80 }
	for x := range c.width() {
		c.dot(x, sag(x), timber)
	}
	for i, colour := range []ink{red, gold, 0x5379b0, paper} {
		c.grid(2+i*8, sag(4+i*8)+1, "ccccc ccccc .ccc. .ccc. ..c..", map[rune]ink{'c': colour})
	}
}
