-- A score is the weighted mean of the models that the plan uses; desire has a threshold, and waits for its chance.
mood "dread"
aspect "hunger" { baseline = 1, half_life = "10s", relief = { hunger = -1 } }
aspect "craving" { from = { hunger = 1, openness = 0.5 } }
network "risky" {
  trust = 0.5,
  states = { fed = { degree = 0.5, utility = 100 }, caught = { degree = 0.5, utility = -100 } },
  actions = { all_clear = { promises = { caught = -1 } } },
  emotions = { fear = -2, panic = { weight = -1, from = 0.9 } },
  moods = { fear = { dread = 1 } },
}
plan "raid" { goal = "eat", course = "risky", utilities = { hunger = { low = 0, high = 1 } }, opportunity = "dark",
  run = function(me) print("raid", math.floor(me:now()), me:level("hunger") < 0, me:level("dread")) end }
plan "fast" { goal = "eat", propensities = { openness = 0.3 }, run = function() print("fast") end }
plan "main" { goal = "main", run = function(me)
  me:achieve("eat")
  me:wait(20)
  local risk = me:appraise("risky")
  print(me:utility("raid"), me:level("craving"), risk.utility, risk.feeling, risk.panic, risk.degrees.caught)
  me:post("dusk")
  me:achieve("eat")
end }
plan "dusk" { goal = "dusk", run = function(me) me:wait(5) me:believe("dark") end }
character "Ada" {
  propensities = { openness = 1, hunger = -1 }, goals = { "main" },
  desires = { weights = { hunger = 1 } }, choose = { weights = { desires = 3 } },
}
--> fast
--> 1	1	0	-50	0	0.5
--> raid	25	true	0.25
