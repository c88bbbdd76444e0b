-- A false keep fails its plan and drops its subgoals, innermost first, through a pcall.
local function cleanup(name) return function(_, reason) print(name, reason) end end
plan "outer" { goal = "outer", keep = function(me) return not me:believes("rain") end, cleanup = cleanup("outer"),
  run = function(me) print(pcall(me.achieve, me, "inner")) end }
plan "inner" { goal = "inner", cleanup = cleanup("inner"), run = function(me) me:wait("1h") end }
plan "shelter" { on_failure = "outer", run = function(me) print(me:failure()) end }
plan "weather" { goal = "weather", run = function(me) me:wait(1) me:believe("rain") end }
character "Ada" { goals = { "outer", "weather" } }
--> inner	dropped
--> outer	failed
--> keep is false
