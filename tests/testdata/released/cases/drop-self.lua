-- A plan can drop its own goal; no pcall catches that, and a pending post goes too.
plan "main" { goal = "main",
  run = function(me) me:post("main") pcall(me.achieve, me, "quit") print("unreachable") end,
  cleanup = function(_, reason) print("main " .. reason) end }
plan "quit" { goal = "quit", run = function(me) pcall(me.drop, me, "main") print("unreachable") end }
plan "unused" { on_failure = "main", run = function() print("unreachable") end }
character "Ada" { goals = { "main" } }
--> main dropped
