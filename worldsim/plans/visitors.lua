-- The grey residents live out of town. They share the evening's and the emergency's simpler plans.
local town = require "town"

plan "go home for the night" {
  goal = "go_home",
  run = function(me)
    me:go_to("home")
    me:spend(town.until_hour(me, 8) % (12 * 3600) + town.minutes(me, 0, 150), "away")
    me:feel("hunger", -2)
    me:feel("tiredness", -2)
  end,
}

plan "see to business out of town" {
  goal = "roam", when = town.between(8, 17),
  propensities = { conscientiousness = 0.6 },
  run = function(me) town.pass_time(me, "home", nil, "away", 120, "see to business out of town") end,
}

plan "browse the stalls" {
  goal = "roam",
  propensities = { openness = 0.5 },
  run = function(me) town.pass_time(me, "market", nil, "stand", 28, "browse the stalls") end,
}

plan "stop for tea" {
  goal = "roam",
  propensities = { extraversion = 0.5 },
  utilities = { hunger = { low = 0.3, high = 1 } },
  effects = { hunger = -1 },
  run = function(me) town.pass_time(me, "cafe", "seat", "eat", 32, "stop for tea") end,
}

plan "rest on a bench" {
  goal = "roam",
  propensities = { extraversion = -0.5 },
  utilities = { tiredness = { high = 1 } },
  run = function(me) town.pass_time(me, "park", "bench", "sit", 36, "rest on a bench") end,
}

plan "admire the square" {
  goal = "roam",
  propensities = { neuroticism = -0.4 },
  run = function(me) town.pass_time(me, "square", nil, "stare", 20, "admire the square") end,
}

plan "get lost" {
  goal = "roam",
  propensities = { conscientiousness = -0.5 },
  run = function(me) town.pass_time(me, "street", nil, "phone", 12, "get lost") end,
}

plan "drift towards the music" {
  goal = "plan_evening", needs = { "visitor" }, unless = { "concert_over" },
  when = function(me) return me:distance("square") < 50 end,
  propensities = { openness = 0.5, extraversion = 0.5 },
  run = function(me)
    town.mutter(me, "drift towards the music")
    return "enjoy_concert"
  end,
}

plan "follow the crowd" {
  goal = "plan_evening", needs = { "visitor" }, unless = { "concert_over" },
  when = function(me) return me:distance("square") < 50 end,
  propensities = { agreeableness = 0.6, openness = -0.3 },
  run = function(me)
    town.mutter(me, "follow the crowd")
    return "enjoy_concert"
  end,
}

plan "carry on wandering" {
  goal = "plan_evening", needs = { "visitor" },
  propensities = { extraversion = -0.5, agreeableness = -0.3 },
  run = function() return "roam" end,
}
