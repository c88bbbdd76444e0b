package art

import "image"

func stageProps() []prop {
	return []prop{
		{"stage", "############ #..l....l..# #..........# ............ .##L####L##.", paintStage},
	}
}

// paintStage draws a curtain, a platform with steps at each side, and footlights.
func paintStage(c canvas) {
	const velvet ink = 0xa8344c
	width := c.width()
	c.fill(16, 74, width-30, 5, shadow)
	c.outlined(func(c canvas) {
		paintBoards(c.part(image.Rect(14, 24, width-14, 68)), 0xc48a54)
		c.block(14, 66, width-28, 2, 0xe0b078)
		c.fill(14, 68, width-28, 7, velvet.darker())
		for x := 16; x < width-16; x += 4 {
			c.fill(x, 68, 2, 6, velvet)
		}
		for step := range 2 {
			c.block(3+step*5, 50-step, 6, 14, wood.mixed(paper, 0.15*float64(step)))
			c.block(width-9-step*5, 50-step, 6, 14, wood.mixed(paper, 0.15*float64(step)))
		}
		paintCurtain(c, velvet)
	})
	c.fill(16, 29, width-32, 3, shadow)
	c.outlined(func(c canvas) {
		for _, x := range []int{2, width - 15} {
			c.block(x, 24, 13, 22, iron.darker())
			c.oval(x+2, 35, 9, 9, outline)
			c.oval(x+5, 38, 3, 3, iron.lighter())
			c.oval(x+4, 27, 5, 5, outline)
		}
		for x := 22; x < width-20; x += 24 {
			c.grid(x, 63, ".yy. ywwy iiii", map[rune]ink{'y': gold, 'w': paper, 'i': iron})
		}
	})
}

func paintCurtain(c canvas, velvet ink) {
	width := c.width()
	c.fill(14, 4, width-28, 25, 0x2c3060)
	for i := range 26 {
		c.dot(36+i*5-scatter(i, 0, 10, 3), 13+scatter(i, 1, 10, 14), []ink{gold, paper, glass}[i%3])
	}
	c.oval(width/2-6, 13, 12, 12, gold)
	c.oval(width/2-2, 12, 10, 10, 0x2c3060)
	for y := 4; y < 32; y++ {
		drape := 24 - min(y, 24)*min(y, 24)/44
		for x := range drape {
			fold := []ink{velvet, velvet.lighter(), velvet, velvet.darker()}[x*16/drape%4]
			c.dot(12+x, y, fold)
			c.dot(width-13-x, y, fold)
		}
	}
	for x := 12; x < width-12; x += 12 {
		c.oval(x, 3, 12, 9, gold)
		c.oval(x, 2, 12, 9, velvet)
	}
	c.block(9, 1, width-18, 4, gold.darker())
}
