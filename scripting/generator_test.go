package scripting_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// generator writes random Lua programs that end, and whose output the language defines.
// In a template, $N is a number, $S a string, $B a condition, $V any value, $D statements,
// $P a pattern and $I an index; $n, $s and $t are variables that hold a number, a string and a record.
type generator struct {
	random    *rand.Rand
	variables map[byte][]string
	names     int
}

func templates() map[byte][]string {
	return map[byte][]string{
		'N': {
			"($N + $N)", "($N - $N)", "($N * $N % 1000)", "($N / 4)", "($N % 7)", "($N % -3)", "(- $N + 0)", "(2 ^ $I)",
			"#$S", "($B and $N or $N)", "math.floor($N)", "(math.ceil($N) + 0)", "math.max($N, $N)", "math.min($N, $N, $N)", "math.abs($N)", "(math.fmod($N, 5) + 0)",
			"((tonumber($S) or $N) % 999)", "('010' + $N)", "('0x10' * '2')", "(' 1e2 ' - $N)", "select('#', $V, many($V))", "($S:byte() or 0)",
			"($S:find($P) or 0)", "select(2, $S:gsub($P, ''))", "(function(a, b) return (b or 1) + a end)(many($N))", "(many($N, $N))",
			"$t.x", "$t[1]", "$t:get()", "(box($N) + $N)", "box($N)($N)", "box($N).missing", "(tonumber('z', 36) + math.modf($N))", "#{ $V or 1, many($N, $N) }",
		},
		'S': {
			"($S .. $S):sub(1, 20)", "($N .. $S):sub(-20)", "($S .. $N .. '')", "tostring($V)", "$S:upper()", "$S:reverse()", "$S:rep(2):sub(2, -2)",
			"$S:sub($I, $I)", "($B and $S or $S)", "type($V)", "($S:match($P) or 'none')", "($S:gsub($P, '<%0>', 2))", "($S:gsub($P, string.upper))",
			"($S:gsub('%a', { a = 1, b = false }))", "string.format('%5.2f|%-4d|%g', $N + 0.001, $I, $N + 0.1)", "string.format('%q %3s %x %c', $S, $S, 255, 65)",
			"table.concat({ $S, $N, $S }, ', ')", "(box($N) .. $S)", "select($B and 1 or -1, $S, $S) .. ''",
		},
		'B': {
			"($N < $N)", "($N >= $N)", "($N == $N)", "($S <= $S)", "($S ~= $S)", "(not $V)", "($B and $B)", "($B or $B)", "($V == $V)",
			"(box($N) < box($N))", "(box($N) == box($N))", "(box($N) <= box($N))", "(pcall(error, $V))",
		},
		'V': {"$N", "$S", "$B", "nil", "($V and $V)", "($V or $V)", "(nil and $V)", "(false or $V)", "(not nil and $V)"},
		'D': {
			"$n = $N", "$s = $S", "$n, $n = $N, $N", "$n, $s, $n = $n, $s, $n", "$t.x, $n = $n, $t.x", "$t[1], $t.x = $t.x, $t[1]", "$t, $t = $t, $t",
			"$n, $n = many($N, $N, $N)", "$n = $B and $n or $n", "print($V, $V)", "print(many($V, $V))", "print((many($V, $V)), $V)", "pause()",
			"if $B then $D elseif $V then $D else $D end", "if $V and $V or $V then $D end", "if not ($V or $B) then $D end", "do $D end",
			"for i = $I, 2 do $n = $n + i $D end", "for i = 3, 1, -1.5 do if $B then break end $D end",
			"for _, v in ipairs({ $N, $N }) do $n = v $D end", "for w in $S:gmatch($P) do print(w) end",
			"do local k = 0 while k < 2 do k = k + 1 $D if $B then break end end end",
			"do local k = 0 repeat k = k + 1 local done = k > 1 $D until done end",
			"do local fs = {} for i = 1, 3 do local j = i fs[i] = function() j = j + $N return i + j end if $B then break end end for _, f in ipairs(fs) do print(f(), f()) end end",
			"do local fs, k = {}, 0 while true do k = k + 1 local j = k fs[k] = function() return j end if k == 2 then break end end print(fs[1](), fs[2]()) end",
			"print(pcall(function(...) $D if $B then error($S, 0) end return ... end, $V, $V))",
			"print(xpcall(function() $D error({ $N }) end, function(e) return e[1] end))",
			"print((pcall(function() $D return $V + 1 end)))", "print((pcall(function() return $V < $V end)))",
			"do local function f(k) if k == 0 then $D return $N end return f(k - 1) end print(f(2)) end",
			"do local a, b, c = $V, $V a, b, c = c, a, b print(a, b, c) end", "do local a, b = $V, $V a = b and a or $V print(a, b) end",
			"do local l, i = { 1, 2, 3 }, 1 i, l[i] = i + 1, $N print(i, unpack(l)) end",
			"do local l = { $N, $N, $N } table.insert(l, 2, $N) table.sort(l, function(a, b) return a > b end) print(table.remove(l), table.remove(l, 1), unpack(l)) end",
			"do local c = coroutine.wrap(function(a) return coroutine.yield(a, $V) end) print(c($V)) print(c($V, $V)) end",
			"for i = -($B and $I or $n % 3), ($B and 1 or $n % 2) + 1, #($B and 'ab' or $s .. 'x') do print(i) end",
			"for w in ($B and '' or $s):gmatch($P) do print(w) end", "for k, v in next, ($B and { $N } or { $s }) do print(k, v) end",
			"print((function(a, b) b = math.max($N, b, a + b) a = ($B and b or a) + b return a, b end)($N, $N))",
			"print((function(a) a = ($B and $s or a):rep(2) .. a return a end)($S))", "$t.x = ($B and $t or $t).x + ($V and 1 or $n)",
			"$n = -($B and 1 or $n + 0.001)", "$n = #($B and '' or $s)", "do local v = not ($B and $V or $n) print(v) end", "$s = ($B and '' or $s):lower()",
			"print($S:find($P, $I))", "print($S:byte($I, $I))",
		},
		'P': {"'%d+'", "'%a'", "'[^%s,]+'", "'^.-b'", "'(%w)%w'", "'%f[%w]%w+'", "'%b()'", "'o*'", "'[a-f]?%.'", "'(.)%1'", "'%u$'", "'%p'"},
		'I': {"1", "2", "-1", "0", "-3", "5"},
	}
}

const programPrelude = `
local function many(...) return ... end
local boxed = {
  __add = function(a, b) return a.v + b end, __call = function(a, b) return a.v - b end, __index = function(a) return rawget(a, 'v') end,
  __concat = function(a, b) return 'box' .. b end, __lt = function(a, b) return a.v < b.v end, __eq = function(a, b) return a.v == b.v end,
}
local function box(v) return setmetatable({ v = v }, boxed) end
local function record(x) return { x, x = x + 1, get = function(self) return self.x end } end
local host_print, host_tostring = print, tostring
-- A zero's sign is a listed difference, so it is kept out of sight.
local function tostring(v) return v == 0 and '0' or host_tostring(v) end
local function print(...)
  local parts = {}
  for i = 1, select('#', ...) do parts[i] = tostring((select(i, ...))) end
  host_print(table.concat(parts, '|'))
end
`

// program returns statements that may call pause().
func program(seed uint64) string {
	g, text := newGenerator(seed)
	for range 6 {
		text += g.declare() + "\n" + g.expand('D', 4) + "\n"
	}
	return text + "print(" + strings.Join(slices.Concat(g.variables['n'], g.variables['s']), ", ") + ")"
}

// loopingProgram runs such statements again and again, with a pause in each lap.
func loopingProgram(seed uint64) string {
	g, text := newGenerator(seed)
	for range 4 {
		text += g.declare() + "\n"
	}
	show := "print(" + strings.Join(slices.Concat(g.variables['n'], g.variables['s']), ", ") + ", t0.x, t0[1])"
	return text + "while true do " + g.expand('D', 4) + " pause(); " + g.expand('D', 4) + " " + show + " end"
}

func newGenerator(seed uint64) (g *generator, opening string) {
	g = &generator{random: rand.New(rand.NewPCG(seed, 5)), variables: map[byte][]string{'n': {"n0"}, 's': {"s0"}, 't': {"t0"}}}
	return g, programPrelude + "local n0, s0, t0 = 3, 'ab (c) 12.', record(1)\n"
}

func (g *generator) declare() string {
	kind := "nnst"[g.random.IntN(4)]
	g.names++
	name := fmt.Sprintf("%c%d", kind, g.names)
	text := g.fill(map[byte]string{'n': "$N", 's': "$S", 't': "record($N)"}[kind], 2)
	g.variables[kind] = append(g.variables[kind], name)
	return "local " + name + " = " + text + ";"
}

func (g *generator) pick(choices []string) string { return choices[g.random.IntN(len(choices))] }

func (g *generator) expand(kind byte, depth int) string {
	if names := g.variables[kind]; names != nil {
		return g.pick(names)
	}
	if leaves := map[byte][]string{
		'N': {"$n", "$n", "0", "1", "7", "2.5", "0.1", "0x1F", "1e2"},
		'S': {"$s", "$s", "('')", "('hello, World')", "('12')", "('a.b\\t(x)')", "([[fo\"o]])"},
		'B': {"true", "false", "($n > 2)"}, 'V': {"nil", "false", "$n", "$s"}, 'D': {"print($n, $s)", "$n = $n + 1"},
	}[kind]; leaves != nil && (depth <= 0 || kind != 'D' && g.random.IntN(4) == 0) {
		return g.fill(g.pick(leaves), 0) + map[byte]string{'D': ";"}[kind]
	}
	text := g.fill(g.pick(templates()[kind]), depth-1)
	switch kind {
	case 'S':
		return "(" + text + ")"
	case 'D':
		return text + "; " + g.expand('D', depth-2-g.random.IntN(2))
	}
	return text
}

func (g *generator) fill(template string, depth int) string {
	var text strings.Builder
	for i := 0; i < len(template); i++ {
		if template[i] == '$' && template[i+1] != '\'' {
			i++
			text.WriteString(g.expand(template[i], depth))
		} else {
			text.WriteByte(template[i])
		}
	}
	return text.String()
}
