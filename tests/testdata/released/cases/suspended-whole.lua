-- The loser of the body is suspended whole: its timer may pass, but it does not run.
action "walk" { body = true, takes = "10s" }
plan "potter" { goal = "potter", run = function(me)
  me:walk() me:wait(3) print("potter at " .. math.floor(me:now()))
end }
plan "dash" { goal = "dash", priority = 1, run = function(me) me:wait(11) me:walk() print("dashed") end }
character "Ada" { goals = { "potter", "dash" } }
--> dashed
--> potter at 21
