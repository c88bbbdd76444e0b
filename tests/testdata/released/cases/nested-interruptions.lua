-- Three priorities: each loser waits for all above it, then follows its own mode.
action "walk" { body = true, takes = "10s" }
local function errand(name, priority, mode)
  plan(name) { goal = name, priority = priority, interrupted = mode,
    run = function(me) print(name .. " begins") me:walk() print(name .. " ends at " .. math.floor(me:now())) end,
    cleanup = function(_, reason) print(name .. " " .. reason) end }
end
errand("shop", 0, "resume")
errand("chat", 1, "restart")
errand("peek", 2, "drop")
errand("flee", 3, "resume")
plan "direct" { goal = "direct", run = function(me)
  for _, goal in ipairs({ "shop", "chat", "peek", "flee" }) do me:post(goal) me:wait(2) end
end }
character "Ada" { goals = { "direct" } }
--> shop begins
--> chat begins
--> peek begins
--> chat dropped
--> flee begins
--> peek dropped
--> flee ends at 16
--> flee done
--> chat begins
--> chat ends at 26
--> chat done
--> shop ends at 36
--> shop done
