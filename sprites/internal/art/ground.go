package art

import "image"

const (
	grass ink = 0x74b35c
	road  ink = 0xd3bd94
	plaza ink = 0xc9bfb2
	water ink = 0x5aa7d6
)

func groundProps() []prop {
	return []prop{
		{"grass", "....", paintGrass},
		{"flowers", "...", paintFlowers},
		{"road", "....", paintRoad},
		{"plaza", "....", paintPlaza},
		{"verge", "....", paintVerges},
		{"boards", ".", func(c canvas) { paintBoards(c, 0xcf9f68) }},
		{"dark boards", ".", func(c canvas) { paintBoards(c, 0xa9764e) }},
		{"carpet", ".", func(c canvas) { paintChecks(c, 0x8c9db8, 0x8595b0) }},
		{"clinic floor", ".", func(c canvas) { paintChecks(c, 0xe4eeea, 0xc5dcda) }},
		{"crops", "..", paintCrops},
	}
}

func paintGrass(c canvas) {
	c.fill(0, 0, c.width(), tile, grass)
	for variant := range c.width() / tile {
		for i := range 2 + variant {
			x, y := variant*tile+1+scatter(i, variant, 1, 12), 2+scatter(i, variant, 2, 12)
			blade := grass.mixed(0x2f7a48, 0.35)
			if i%3 == 1 {
				blade = grass.mixed(0xc8e080, 0.35)
			}
			c.grid(x, y, "b.b .b.", map[rune]ink{'b': blade})
		}
	}
}

func paintFlowers(c canvas) {
	for variant, petal := range []ink{paper, 0xf08fae, gold} {
		for i, at := range []image.Point{{2, 2}, {10, 5}, {5, 10}} {
			c.grid(variant*tile+at.X+scatter(i, variant, 3, 2), at.Y, ".p. pyp .p. .g.", map[rune]ink{'p': petal, 'y': 0xe8923c, 'g': leaf.darker()})
		}
	}
}

func paintRoad(c canvas) {
	c.fill(0, 0, c.width(), tile, road.mixed(wood, 0.18))
	for row := range 4 {
		for x := -8 + row%2*4; x < c.width(); x += 8 {
			cobble := road.mixed(paper, 0.06*float64(scatter(x, row, 4, 4)))
			if row%2 == 1 && (x+tile)%tile == 12 {
				cobble = road // it continues in whichever tile comes next
			}
			c.fill(x+1, row*4, 5, 3, cobble)
			c.fill(x, row*4+1, 7, 2, cobble)
		}
	}
}

func paintPlaza(c canvas) {
	c.fill(0, 0, c.width(), tile, plaza.mixed(iron, 0.14))
	for x := 0; x < c.width(); x += 8 {
		for y := 0; y < tile; y += 8 {
			slab := plaza.mixed([]ink{plaza, paper, 0xd8a888, 0xa8b0c0}[scatter(x, y, 5, 4)], 0.2)
			c.fill(x, y, 7, 7, slab)
			c.fill(x, y, 7, 1, slab.mixed(paper, 0.25))
		}
	}
}

// paintVerges draws grass reaching over the top, bottom, left and right edges of paving.
func paintVerges(c canvas) {
	for along := range tile {
		depth := 1 + scatter(along/2, 0, 6, 2)
		for side, r := range []image.Rectangle{
			image.Rect(along, 0, along+1, depth), image.Rect(along, tile-depth, along+1, tile),
			image.Rect(0, along, depth, along+1), image.Rect(tile-depth, along, tile, along+1),
		} {
			if side == 0 {
				c.dot(along, depth, 0xa0504030)
			}
			c.fill(side*tile+r.Min.X, r.Min.Y, r.Dx(), r.Dy(), grass.mixed(0x2f7a48, 0.2))
		}
	}
}

func paintBoards(c canvas, colour ink) {
	for row := range c.height() / 4 {
		c.fill(0, row*4, c.width(), 4, colour.mixed(paper, 0.05*float64(row%2)))
		c.fill(0, row*4+3, c.width(), 1, colour.mixed(outline, 0.13))
		for x := row * 7 % tile; x < c.width(); x += 2 * tile {
			c.fill(x, row*4, 1, 3, colour.mixed(outline, 0.13))
		}
	}
}

func paintChecks(c canvas, light, dark ink) {
	c.fill(0, 0, tile, tile, light)
	c.fill(8, 0, 8, 8, dark)
	c.fill(0, 8, 8, 8, dark)
}

func paintCrops(c canvas) {
	const soil ink = 0x8a6144
	for y := 0; y < tile; y += 8 {
		c.block(0, y, c.width(), 8, soil)
		for x := 1; x < c.width(); x += 8 {
			fruit := []ink{leaf.lighter(), 0xec8a3c}[x/tile]
			c.grid(x, y+1, ".g.g. gGgGg .fff. ..f..", map[rune]ink{'g': leaf.lighter(), 'G': leaf, 'f': fruit})
		}
	}
}
