-- The body is kept until it is released. Then its holder competes: the oldest wins a tie, and the loser ages.
action "walk" { body = true, takes = "1s" }
plan "a" { goal = "a", run = function(me)
  me:walk() me:walk() me:walk()
  for i = 1, 2 do me:release() me:walk() print("a" .. i) end
end }
plan "b" { goal = "b", run = function(me) me:walk() print("b") end }
character "Ada" { goals = { "a", "b" } }
--> a1
--> b
--> a2
