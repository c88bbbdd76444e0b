-- A wait works in a tail call and in nested pcalls, and keeps every local.
local function nap(me) return me:wait(1) end
plan "tail" { goal = "tail", run = function(me) return me:wait(1) end }
plan "main" { goal = "main", run = function(me)
  local n = 0
  local function count() n = n + 1 end
  print(pcall(function()
    count() nap(me)
    print(pcall(function() count() me:achieve("tail") error({ code = 7 }) end) == false)
    count()
    return xpcall(function() nap(me) error("late", 0) end, function(message) return "handled " .. message end)
  end))
  print(n, math.floor(me:now()))
end }
character "Ada" { goals = { "main" } }
--> true
--> true	false	handled late
--> 3	3
