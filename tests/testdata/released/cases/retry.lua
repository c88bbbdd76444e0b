-- Each plan is tried once, with conditions tested afresh; then a failure plan; then the caller.
plan "first" { goal = "open", run = function(me) me:believe("key") me:fail("locked") end }
plan "second" { goal = "open", needs = { "key" }, run = function(me) print("second") me:fail("jammed") end }
plan "give up" { on_failure = "open", run = function(me, door) return door .. " " .. me:failure() end }
plan "shrug" { on_failure = "fly", run = function(me) me:fail("still " .. me:failure()) end }
plan "main" { goal = "main", run = function(me)
  print(me:achieve("open", "gate"))
  print(me:try("fly"))
  print(me:try("swim"))
  print(pcall(me.achieve, me, "swim"))
end }
character "Ada" { goals = { "main" } }
--> second
--> gate jammed
--> false	still no plan
--> false	no plan
--> false	no plan
