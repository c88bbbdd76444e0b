-- Setting forgets, then believes; an equal value and an initial belief fire nothing.
plan "new" { on_belief = "score", run = function(_, who, n) print("now", who, n) end }
plan "old" { on_forget = "score", run = function(_, who, n) print("was", who, n) end }
plan "main" { goal = "main", run = function(me)
  me:set("score", "Bob", 1)
  me:set("score", "Bob", 2)
  me:set("flag", false)
  print(me:get("score", "Bob"), me:get("score", "Cy"), me:get("flag"))
  print(me:wait_for({ "score", ANY, 2 }), me:wait_for({ "score", ANY, 3 }, "2s"), math.floor(me:now()))
end }
character "Ada" { beliefs = { { "score", "Bob", 1 } }, goals = { "main" } }
--> 2	nil	false
--> was	Bob	1
--> now	Bob	2
--> true	false	2
