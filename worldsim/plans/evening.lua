-- Whether to go to the concert. A plan for "plan_evening" returns the goal that fills the evening.
local town = require "town"

local otherwise_engaged = { "musician", "pickpocket", "concert_over" }

local function within_reach(me)
  return me:distance("square") < 50
end

plan "spend the evening as planned" {
  goal = "evening",
  run = function(me)
    if not me:get("tonight") then
      me:set("tonight", me:achieve("plan_evening"))
    end
    me:achieve(me:get("tonight"))
  end,
}

plan "head for the stage" {
  goal = "plan_evening", needs = { "musician" }, unless = { "concert_over" },
  story = "{who} went to set up on the stage",
  run = function(me)
    me:speak("head for the stage")
    return "perform"
  end,
}

plan "refuse to share a stage" {
  goal = "plan_evening", needs = { "musician", { "wronged_by", var "bandmate", "walked_off" } },
  unless = { "concert_over" }, when = town.feels("grudge", 0.4), cooldown = "7d",
  propensities = { grudge = 0.6, agreeableness = -0.6 }, weight = 0.1,
  story = "{who} would not share a stage with {target}",
  run = function(me, bandmate)
    me:speak("refuse to share a stage", bandmate)
    me:show("walks_off")
    return "evening_in"
  end,
}

plan "go for the company" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged, when = within_reach,
  propensities = { extraversion = 0.7 },
  label = "Go to the concert for the company",
  story = "{who} went to the concert, where everyone would be",
  run = function(me)
    town.mutter(me, "go for the company")
    return "enjoy_concert"
  end,
}

plan "go for the music" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged, when = within_reach,
  propensities = { openness = 0.7 },
  label = "Go to the concert for the music",
  story = "{who} went to hear the band's new songs",
  run = function(me)
    town.mutter(me, "go for the music")
    return "enjoy_concert"
  end,
}

plan "go to support the band" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged, when = within_reach,
  propensities = { agreeableness = 0.6 },
  label = "Go to the concert to support the band",
  story = "{who} went to make up the numbers at the concert",
  run = function(me)
    town.mutter(me, "go to support the band")
    return "enjoy_concert"
  end,
}

plan "go because one was asked" {
  goal = "plan_evening", unless = otherwise_engaged, when = within_reach,
  for_each = { "invited_by", ANY },
  propensities = { liking = 0.8, conscientiousness = 0.5 },
  label = "Go to the concert with {target}",
  story = "{who} went to the concert, having promised {target}",
  run = function(me, host)
    me:speak("go because one was asked", host)
    return "enjoy_concert"
  end,
}

plan "stay in" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged,
  propensities = { extraversion = -0.6, openness = -0.3 },
  label = "Stay in",
  story = "{who} gave the concert a miss",
  run = function(me)
    town.mutter(me, "stay in")
    return "evening_in"
  end,
}

plan "keep away from the crowd" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged,
  propensities = { neuroticism = 0.5, extraversion = -0.4 },
  label = "Walk in the park",
  story = "{who} slipped off to the park, away from the crowd",
  run = function(me)
    town.mutter(me, "keep away from the crowd")
    return "evening_stroll"
  end,
}

plan "prefer the cafe" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged,
  propensities = { openness = -0.5, agreeableness = -0.4 },
  label = "Go to the cafe",
  story = "{who} preferred the cafe to the band",
  run = function(me)
    town.mutter(me, "prefer the cafe")
    return "evening_out"
  end,
}

plan "stay away after last night" {
  goal = "plan_evening", needs = { "local" }, unless = otherwise_engaged,
  when = function(me) return me:believes("news", "collapsed", ANY, ANY, me:day() - 1) end,
  propensities = { neuroticism = 0.8 },
  story = "{who} could not face the square after yesterday",
  run = function(me)
    town.mutter(me, "stay away after last night")
    return "evening_in"
  end,
}

plan "go home, there being no concert" {
  goal = "plan_evening", needs = { "local", "concert_over" },
  propensities = { extraversion = -0.5 },
  run = function() return "evening_in" end,
}

plan "make a night of it anyway" {
  goal = "plan_evening", needs = { "local", "concert_over" },
  propensities = { extraversion = 0.5 },
  story = "{who} went on to the cafe",
  run = function(me)
    town.mutter(me, "make a night of it anyway")
    return "evening_out"
  end,
}
