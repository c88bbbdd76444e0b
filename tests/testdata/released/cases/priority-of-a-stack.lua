-- An intention has the highest priority on its stack, and loses it when that subgoal returns.
action "walk" { body = true, takes = "10s" }
plan "day" { goal = "day", run = function(me) me:achieve("urgent") me:walk() print("day done") end }
plan "urgent" { goal = "urgent", priority = 9, run = function(me) me:walk() print("urgent done") end }
plan "chore" { goal = "chore", priority = 5, run = function(me) me:wait(1) me:walk() print("chore done") end }
character "Ada" { goals = { "day", "chore" } }
--> urgent done
--> chore done
--> day done
