package art

const (
	plaster  ink = 0xf0dfc0
	timber   ink = 0x6e4634
	wallTop  ink = 0x59404a
	wallSide     = 6 // how thick a side wall looks
)

func buildingProps() []prop {
	return []prop{
		{"back wall", "X", paintBackWall},
		{"back window", "X", paintBackWindow},
		{"picture", "X", paintPicture},
		{"wall lamp", "l", paintWallLamp},
		{"side wall", "XX", paintSideWalls},
		{"front wall", "XXX", paintFrontWall},
		{"front window", "X", paintFrontWindow},
		{"door", "..", paintDoor},
		{"wall shadow", "..", func(c canvas) { c.fill(0, 0, tile, 3, shadow); c.fill(tile+wallSide, 0, 4, tile, shadow) }},
		{"chimney", ".", paintChimney},
		{"cafe sign", "..", paintSign(0x4a3038, "..w..w.... ...w..w... .......... wwwwwwww.. wccccccwww wwwwwwww.w wwwwwwwwww .wwwwww... yyyyyyyyy.")},
		{"clinic sign", "..", paintSign(paper, "...ggg.... ...ggg.... ...ggg.... ggggggggg. ggggggggg. ggggggggg. ...ggg.... ...ggg.... ...ggg....")},
		{"office sign", "..", paintSign(0x3c4a6a, "..wwwww... .wwwowww.. wwwwowwww. wwwwowwww. wwwwoooww. wwwwwwwww. wwwwwwwww. .wwwwwww.. ..wwwww...")},
		{"red roof", "XXX XXX", paintRoof(0xc75a48)},
		{"blue roof", "XXX XXX", paintRoof(0x5379b0)},
		{"green roof", "XXX XXX", paintRoof(0x469088)},
		{"slate roof", "XXX XXX", paintRoof(0x74708e)},
		{"straw roof", "XXX XXX", paintRoof(0xd8a04e)},
	}
}

// paintRoof draws the left end, a middle that repeats, and the right end.
func paintRoof(colour ink) func(canvas) {
	return func(c canvas) {
		c.outlined(func(c canvas) {
			for y := 6; y < 31; y++ {
				inset := 6 + max(0, 22-y)/2
				course := (y - 6) / 4
				for x := inset; x < c.width()-inset; x++ {
					tone := colour
					switch joint := (x + course%2*4) % 8; {
					case y < 8 || (y-6)%4 == 0 && joint > 1 && joint < 5:
						tone = colour.lighter()
					case y >= 29:
						tone = colour.darker().darker()
					case (y-6)%4 == 3 || joint == 0 && (y-6)%4 > 0:
						tone = colour.darker()
					}
					c.dot(x, y, tone)
				}
			}
		})
	}
}

func paintBackWall(c canvas) {
	c.fill(0, 0, tile, tile, 0xe6cfae)
	for x := 1; x < tile; x += 4 {
		c.fill(x, 0, 1, 12, 0xdcc29e)
	}
	c.block(0, 12, tile, 4, wood)
	c.fill(0, 0, tile, 3, shadow)
}

func paintBackWindow(c canvas) {
	paintBackWall(c)
	c.fill(3, 2, 10, 9, timber)
	c.grid(4, 3, "cwgg.gcc cggg.ggc cggg.ggc c......c cggg.wgc cggg.ggc cggg.ggc", map[rune]ink{'g': glass, 'w': paper, 'c': 0xd97a6c})
}

func paintPicture(c canvas) {
	paintBackWall(c)
	c.fill(3, 3, 10, 7, gold.darker())
	c.grid(4, 4, "bbbbbbyb bbgbbbbb bgggbbgb gggggggg GGGGGGGG", map[rune]ink{'b': glass, 'y': gold, 'g': leaf, 'G': leaf.darker()})
}

func paintWallLamp(c canvas) {
	c.grid(5, 3, ".oooo. oyyyyo oywwyo oyyyyo .oooo. ..oo..", map[rune]ink{'o': timber, 'y': gold, 'w': paper})
}

func paintSideWalls(c canvas) {
	for _, x := range []int{tile - wallSide, tile} {
		c.fill(x, 0, wallSide, tile, outline)
		c.fill(x+1, 0, wallSide-2, tile, wallTop)
		c.fill(x+1, 0, 1, tile, wallTop.lighter())
	}
}

// frontage draws the outside of the low front wall.
func frontage(c canvas, x, width int) {
	c.fill(x, 0, width, tile, outline)
	c.block(x, 1, width, 3, wallTop)
	c.fill(x, 5, width, 7, plaster)
	c.fill(x, 5, width, 1, plaster.darker())
	c.block(x, 12, width, 3, stone.darker())
}

func paintFrontWall(c canvas) {
	left, right := tile-wallSide, 2*tile+wallSide
	frontage(c, left, right-left)
	for _, x := range []int{left + 1, tile + 7, right - 3} {
		c.fill(x, 5, 2, 7, timber)
	}
	for _, x := range []int{left, right - wallSide} {
		c.fill(x+1, 0, wallSide-2, 2, wallTop)
	}
	c.fill(left, 0, 1, tile, outline)
	c.fill(right-1, 0, 1, tile, outline)
}

func paintFrontWindow(c canvas) {
	frontage(c, 0, tile)
	c.grid(2, 5, "tttttttttttt twgggttwgggt tggggttggggt tggggttggggt tggggttggggt lrlplrllplrl bbbbbbbbbbbb BBBBBBBBBBBB",
		map[rune]ink{'t': timber, 'g': glass, 'w': paper, 'l': leaf, 'r': red, 'p': 0xf08fae, 'b': wood, 'B': timber})
}

func paintDoor(c canvas) {
	c.block(0, 11, 2*tile, 5, stone)
	c.block(7, 3, 18, 7, 0xa8524a)
	c.fill(9, 5, 14, 3, 0xc4785a)
	for _, x := range []int{0, 2*tile - 3} {
		c.fill(x, 0, 3, tile, outline)
		c.fill(x+1, 1, 1, tile-2, wood)
	}
}

func paintChimney(c canvas) {
	c.outlined(func(c canvas) {
		c.grid(4, 1, "ssssssss sooooooS SSSSSSSS .bbBbbb. .BBBBBB. .bbbbBb. .BBBBBB. .bBbbbb. .BBBBBB. .bbbBbb. .BBBBBB.",
			map[rune]ink{'s': stone.lighter(), 'S': stone.darker(), 'o': outline, 'b': 0xb8705a, 'B': 0x96564c})
	})
}

func paintSign(board ink, emblem string) func(canvas) {
	return func(c canvas) {
		c.outlined(func(c canvas) {
			c.block(7, 1, 17, 13, gold.darker())
			c.fill(8, 2, 15, 11, board)
			c.grid(11, 3, emblem, map[rune]ink{'w': paper, 'c': wood, 'y': gold, 'g': 0x3aa070, 'o': outline})
		})
	}
}
