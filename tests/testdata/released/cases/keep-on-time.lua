-- A keep notices the clock and a fading mood, which change unannounced.
mood "rage" { half_life = "10s" }
local function stopped(me) print(me.name, math.floor(me:now())) end
plan "fume" { goal = "fume", keep = function(me) return me:level("rage") > 0.25 end,
  run = function(me) me:wait("1h") end, cleanup = stopped }
plan "loiter" { goal = "loiter", keep = function(me) return me:now() < 7 end,
  run = function(me) me:wait("1h") end, cleanup = stopped }
character "Ada" { propensities = { rage = 1 }, goals = { "fume" } }
character "Bob" { goals = { "loiter" } }
--> Bob	7
--> Ada	20
