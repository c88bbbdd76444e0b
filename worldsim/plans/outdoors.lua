local town = require "town"

plan "feed the duck" {
  goal = "leisure",
  propensities = { agreeableness = 0.5, extraversion = -0.3 },
  effects = { joy = 0.2 },
  run = function(me) town.pass_time(me, "park", nil, "work", 24, "feed the duck") end,
}

plan "read in the park" {
  goal = "leisure",
  propensities = { openness = 0.5, extraversion = -0.4 },
  run = function(me) town.pass_time(me, "park", "bench", "read", 36, "read in the park") end,
}

plan "haggle at the market" {
  goal = "leisure",
  propensities = { agreeableness = -0.5, extraversion = 0.3 },
  run = function(me) town.pass_time(me, "market", "counter", "wave", 20, "haggle at the market") end,
}

plan "walk off a temper" {
  goal = "leisure", when = function(me) return me:level("anger") > 0.1 end,
  propensities = { anger = 1 },
  effects = { anger = -0.5 },
  run = function(me)
    me:speak("walk off a temper")
    me:go_to("park")
    me:go_to("street")
  end,
}

plan "listen from afar" {
  goal = "evening_stroll", needs = { "music_on" },
  propensities = { openness = 0.5 },
  effects = { joy = 0.2 },
  run = function(me) town.pass_time(me, "park", "bench", "sit", 36, "listen from afar") end,
}

plan "stroll round the pond" {
  goal = "evening_stroll",
  run = function(me) town.pass_time(me, "park", nil, "stand", 16, "stroll round the pond") end,
}
