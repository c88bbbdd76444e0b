-- A delegate shares results, failure and being dropped; a message to nobody fails.
plan "sum" { goal = "sum", run = function(me, a, b) me:wait(1) return a + b, { by = me.name } end }
plan "refuse" { goal = "refuse", run = function(me) me:fail("busy") end }
plan "dither" { goal = "dither", run = function(me) me:wait(1) me:drop("dither") end }
plan "main" { goal = "main", run = function(me)
  local total, note = me:delegate("Bob", "sum", 2, 3)
  print(total, note.by, me:sender())
  for _, goal in ipairs({ "refuse", "dither", "unknown" }) do print(pcall(me.delegate, me, "Bob", goal)) end
  print(pcall(me.tell, me, "Nobody", "hello"))
  print(me:delegate("Ada", "sum", 1, 1) + 0)
end }
character "Ada" { goals = { "main" } }
character "Bob" {}
--> 5	Bob	nil
--> false	busy
--> false	dropped
--> false	no plan
--> false	nobody is called "Nobody"
--> 2
