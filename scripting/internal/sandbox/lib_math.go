package sandbox

import (
	"math"

	lua "github.com/yuin/gopher-lua"
)

func (vm *VM) openMath() {
	unary := func(f func(float64) float64) func(Args) int {
		return func(a Args) int { return a.returnNumber(f(a.number(1))) }
	}
	binary := func(f func(x, y float64) float64) func(Args) int {
		return func(a Args) int { return a.returnNumber(f(a.number(1), a.number(2))) }
	}
	const radiansPerDegree = math.Pi / 180
	library := vm.library("math", []export{
		{"abs", unary(math.Abs)}, {"ceil", unary(math.Ceil)}, {"floor", unary(math.Floor)}, {"sqrt", unary(math.Sqrt)},
		{"sin", unary(math.Sin)}, {"cos", unary(math.Cos)}, {"tan", unary(math.Tan)},
		{"asin", unary(math.Asin)}, {"acos", unary(math.Acos)}, {"atan", unary(math.Atan)},
		{"sinh", unary(math.Sinh)}, {"cosh", unary(math.Cosh)}, {"tanh", unary(math.Tanh)},
		{"exp", unary(math.Exp)}, {"log", unary(math.Log)}, {"log10", unary(log10)},
		{"deg", unary(func(x float64) float64 { return x / radiansPerDegree })},
		{"rad", unary(func(x float64) float64 { return x * radiansPerDegree })},
		{"atan2", binary(math.Atan2)}, {"fmod", binary(math.Mod)}, {"pow", binary(math.Pow)},
		{"ldexp", func(a Args) int { return a.returnNumber(math.Ldexp(a.number(1), a.integer(2))) }},
		{"frexp", func(a Args) int {
			fraction, exponent := math.Frexp(a.number(1))
			return a.Return(lua.LNumber(fraction), lua.LNumber(exponent))
		}},
		{"modf", func(a Args) int {
			whole, fraction := math.Modf(a.number(1))
			if math.IsInf(whole, 0) {
				fraction = 0
			}
			return a.Return(lua.LNumber(whole), lua.LNumber(fraction))
		}},
		{"max", extreme(func(x, best float64) bool { return x > best })},
		{"min", extreme(func(x, best float64) bool { return x < best })},
		{"random", func(a Args) int { return vm.RandomBetween(a, 1) }},
		{"randomseed", func(Args) int { return 0 }}, // the host owns the seed
	})
	library.RawSetString("pi", lua.LNumber(math.Pi))
	library.RawSetString("huge", lua.LNumber(math.Inf(1)))
}

// log10 is exact at powers of ten, where Go's can fall just short and spoil a floor.
func log10(x float64) float64 {
	result := math.Log10(x)
	if nearest := math.Round(result); math.Abs(nearest) < 300 && math.Pow10(int(nearest)) == x {
		return nearest
	}
	return result
}

func extreme(beats func(x, best float64) bool) func(Args) int {
	return func(a Args) int {
		best := a.number(1)
		for i := 2; i <= a.Count(); i++ {
			if x := a.number(i); beats(x, best) {
				best = x
			}
		}
		return a.returnNumber(best)
	}
}

// RandomBetween is math.random for arguments that start at first.
func (vm *VM) RandomBetween(a Args, first int) int {
	low, high := 1.0, 0.0
	switch a.Count() - first + 1 {
	case 0:
		return a.returnNumber(vm.Random())
	case 1:
		high = math.Trunc(a.number(first))
	case 2:
		low, high = math.Trunc(a.number(first)), math.Trunc(a.number(first+1))
	default:
		vm.Errorf("wrong number of arguments")
	}
	if !(low <= high) || math.IsInf(high-low, 0) {
		a.bad(a.Count(), "interval is empty")
	}
	return a.returnNumber(math.Floor(vm.Random()*(high-low+1)) + low)
}
