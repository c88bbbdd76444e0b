-- The weather, and jokes.
local crowd = require "crowd"
local town = require "town"

plan "talk about the weather" {
  on_belief = "meets", needs = { "local" }, when = crowd.has_time_to_talk,
  propensities = { openness = -0.4, extraversion = 0.3 },
  effects = { liking = 0.01 },
  run = function(me) town.mutter(me, "talk about the weather") end,
}

plan "tell a joke" {
  on_belief = "meets", needs = { "local" }, unless = { town.SOBERED }, cooldown = "3h",
  when = crowd.has_time_to_talk,
  propensities = { extraversion = 0.5, joy = 0.4 },
  run = function(me, other)
    me:speak("tell a joke")
    town.address(me, other, "hear_a_joke")
  end,
}

plan "laugh" {
  goal = "hear_a_joke", unless = { town.SOBERED },
  propensities = { agreeableness = 0.5, joy = 0.3 },
  effects = { joy = 0.2, liking = 0.03 },
  run = function(me)
    me:wait("2m")
    me:speak("laugh")
  end,
}

plan "groan" {
  goal = "hear_a_joke",
  propensities = { agreeableness = -0.5, joy = -0.3 },
  effects = { liking = -0.02 },
  run = function(me)
    me:wait("2m")
    me:speak("groan")
  end,
}
