-- Plan and target are chosen together, by how the NPC feels about each candidate.
relation "liking" { half_life = "1m" }
plan "call" { goal = "chat", for_each = { "knows", ANY }, propensities = { liking = 1 }, effects = { liking = -0.5 },
  run = function(me, topic, who) print(topic, who, me:level("liking", who)) end }
plan "write" { goal = "write", for_each = function() return { "Bob", "Cy" } end,
  when = function(_, who) return who ~= "Bob" end, run = function(_, who) print("dear " .. who) end }
plan "main" { goal = "main", run = function(me)
  me:feel("liking", 0.75, "Cy")
  me:feel("liking", 0.5, "Bob")
  me:achieve("chat", "rain")
  me:achieve("chat", "tea")
  me:achieve("write")
  me:wait("1m")
  print(me:level("liking", "Cy"))
end }
character "Ada" { beliefs = { { "knows", "Bob" }, { "knows", "Cy" } }, goals = { "main" } }
--> rain	Cy	0.25
--> tea	Bob	0
--> dear Cy
--> 0.125
