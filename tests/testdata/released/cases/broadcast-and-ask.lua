-- Mail arrives next tick in the order sent; a broadcast skips its sender.
plan "hear" { on_belief = "fire", run = function(me, where) me:say(where .. " says " .. me:sender()) end }
plan "run" { goal = "run", run = function(me) me:say("running for " .. me:sender()) end }
plan "main" { goal = "main", run = function(me)
  me:request("Cy", "run")
  me:broadcast("fire", "barn")
  print("sent")
  for _, args in ipairs(me:ask_all("Bob", "price", ANY, ANY)) do print(args[1], args[2]) end
  print(#me:ask_all("Cy", "price", ANY, ANY))
end }
character "Ada" { goals = { "main" } }
character "Bob" { beliefs = { { "price", "tea", 3 }, { "price", "bun", 2 } } }
character "Cy" {}
--> sent
--> [Bob] barn says Ada
--> [Cy] running for Ada
--> [Cy] barn says Ada
--> tea	3
--> bun	2
--> 0
