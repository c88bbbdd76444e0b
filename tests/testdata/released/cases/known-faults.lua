-- What gopher-lua gets wrong by itself.
plan "main" { goal = "main", run = function()
  local a, b = 1, 2
  a, b = b, a
  print(a, b)
  local n = 0
  local function f() n = n + 1 end
  pcall(error, "x")
  f()
  print(n, tonumber("1e2"), "010" + 1, ("abc"):byte(), math.huge == 1 / 0)
  print(0.1 + 0.2 .. "", ("%q"):format('a"b'), ("THE (quick) fox"):find("%f[%a]%l+"))
  local text = "one"
  for word in (a == b and "" or text):gmatch("%a+") do print(word) end
  print(tostring({}), tostring({}))
end }
character "Ada" { goals = { "main" } }
--> 2	1
--> 1	100	11	97	true
--> 0.3	"a\"b"	6	10
--> one
--> table: 0x00000001	table: 0x00000002
