-- Things may stand in a list, alone, or one after another.
plan "sit" { goal = "sit", run = function(me)
  print(me:claim("stool", "chair"), me:claim({}), me:claim(7))
  me:wait(1)
end }
character "Ada" { goals = { "sit" } }
character "Bob" { goals = { "sit" } }
--> stool	nil	7
--> chair	nil	nil
