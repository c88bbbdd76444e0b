-- Fear and joy pass to those near, or not, by temperament.
local crowd = require "crowd"
local town = require "town"

belief "comforted_by" { passing = true }

plan "catch the fear" {
  on_belief = "looks_afraid",
  propensities = { neuroticism = 0.7 },
  effects = { fear = 0.3 },
  priority = town.IN_PASSING,
  run = function(me) town.mutter(me, "catch the fear") end,
}

plan "keep one's head" {
  on_belief = "looks_afraid",
  propensities = { neuroticism = -0.5, agreeableness = -0.3 },
  priority = town.IN_PASSING,
  run = function(me, who) crowd.murmur(me, "keep one's head", who) end,
}

plan "offer a calm word" {
  on_belief = "looks_afraid", needs = { "local" }, cooldown = "20m",
  propensities = { agreeableness = 0.6, neuroticism = -0.4 },
  priority = town.IN_PASSING,
  run = function(me, who)
    me:speak("offer a calm word", who)
    me:tell(who, "comforted_by", me.name)
  end,
}

plan "take comfort" {
  on_belief = "comforted_by",
  effects = { fear = -0.35, liking = 0.15, gratitude = 0.2 },
  priority = town.IN_PASSING,
  run = function() end,
}

plan "catch the joy" {
  on_belief = "looks_happy", unless = { town.SOBERED, "leaving" },
  propensities = { extraversion = 0.5, agreeableness = 0.4 },
  effects = { joy = 0.2, liking = 0.02 },
  run = function(me) crowd.murmur(me, "catch the joy") end,
}

plan "stay unmoved" {
  on_belief = "looks_happy",
  propensities = { extraversion = -0.5, agreeableness = -0.4 },
  run = function(me) crowd.murmur(me, "stay unmoved") end,
}
