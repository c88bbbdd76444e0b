package pattern

type byteSet [4]uint64

func (s *byteSet) has(c byte) bool { return s[c/64]&(1<<(c%64)) != 0 }
func (s *byteSet) add(c byte)      { s[c/64] |= 1 << (c % 64) }

func (s *byteSet) invert() {
	for i := range s {
		s[i] = ^s[i]
	}
}

// addClass adds what follows a %: a class, its complement, or the character itself.
func (s *byteSet) addClass(letter byte) {
	complement := letter >= 'A' && letter <= 'Z'
	name := letter
	if complement {
		name += 'a' - 'A'
	}
	ranges := classRanges(name)
	if ranges == "" {
		s.add(letter)
		return
	}
	var class byteSet
	for i := 0; i < len(ranges); i += 2 {
		for c := ranges[i]; c <= ranges[i+1]; c++ {
			class.add(c)
		}
	}
	if complement {
		class.invert()
	}
	for i := range s {
		s[i] |= class[i]
	}
}

// classRanges gives a class of the C locale as pairs of first and last characters.
func classRanges(name byte) string {
	switch name {
	case 'a':
		return "azAZ"
	case 'c':
		return "\x00\x1f\x7f\x7f"
	case 'd':
		return "09"
	case 'l':
		return "az"
	case 'p':
		return "!/:@[`{~"
	case 's':
		return "\t\r  "
	case 'u':
		return "AZ"
	case 'w':
		return "azAZ09"
	case 'x':
		return "09afAF"
	case 'z':
		return "\x00\x00"
	}
	return ""
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }
