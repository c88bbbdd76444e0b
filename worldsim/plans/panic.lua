-- Panic. Each scream and each person who runs is a choice for those who see it, so it can spread or die out.
local crowd = require "crowd"
local onlooking = require "onlooking"
local town = require "town"

local ALARMED = town.ALARMED

belief "screams" { "who: string", passing = true }
belief "calls_for_calm" { "who: string", passing = true }
belief "resolved_to_stay" { lasts = "1h" }

local function sees_panic(me, _, why)
  return why == "panic" and crowd.is_staying(me)
end

plan "be startled by a scream" {
  on_belief = "screams",
  propensities = { neuroticism = 0.7 },
  effects = { fear = 0.2 },
  priority = town.IN_PASSING,
  run = function() end,
}

plan "take no notice of a scream" {
  on_belief = "screams",
  propensities = { neuroticism = -0.7 },
  priority = town.IN_PASSING,
  run = function(me, who) crowd.murmur(me, "keep one's head", who) end,
}

plan "be rattled" {
  on_belief = "leaves", when = sees_panic,
  propensities = { neuroticism = 0.6 },
  effects = { fear = 0.2 },
  priority = ALARMED,
  run = function() end,
}

plan "keep one's nerve" {
  on_belief = "leaves", when = sees_panic,
  propensities = { neuroticism = -0.6 },
  priority = ALARMED,
  run = function() end,
}

plan "lose one's nerve" {
  on_belief = "leaves", unless = { "resolved_to_stay", { "has_loot", ANY, ANY } },
  when = function(me, who, why)
    return sees_panic(me, who, why) and (me:level("fear") > 0.6 or crowd.leavers(me, why) >= 5)
  end,
  propensities = { neuroticism = 0.4, fear = 0.4 },
  priority = ALARMED,
  run = function(me) me:try("face_a_panic") end,
}

local function take_flight(me, lines)
  town.mutter(me, lines)
  me:believe("leaving")
  me:post("run_from_the_square")
end

plan "bolt" {
  goal = "face_a_panic", when = function(me) return me:level("fear") > 0.6 end,
  propensities = { neuroticism = 0.6, fear = 0.4 },
  effects = { pride = -0.3 },
  label = "Run for it",
  story = "{who} bolted",
  run = function(me) take_flight(me, "bolt") end,
}

plan "run with the rest" {
  goal = "face_a_panic", when = function(me) return crowd.leavers(me, "panic") >= 5 end,
  propensities = { conscientiousness = -0.4, fear = 0.4 }, weight = 4,
  effects = { fear = 0.4 },
  label = "Run, since everyone else is",
  story = "{who} ran because everyone else was running",
  run = function(me) take_flight(me, "run with the rest") end,
}

plan "stand one's ground" {
  goal = "face_a_panic",
  propensities = { conscientiousness = 0.6, agreeableness = 0.4 }, weight = 2,
  effects = { fear = -0.2 },
  label = "Stand your ground",
  run = function(me)
    town.mutter(me, "stand one's ground")
    me:believe("resolved_to_stay")
  end,
}

plan "make a dash for it" {
  goal = "run_from_the_square", when = crowd.is_in,
  priority = ALARMED, focus = true, interrupted = "drop",
  run = function(me)
    me:spend(me:random(10, 45), "cower")
    crowd.leave(me, "panic")
    me:achieve("get_away_from", me:get("collapsed") or false)
  end,
}

-- Its argument is the patient, or false for someone who runs without having seen one.
plan "get clear" {
  goal = "get_away_from",
  priority = ALARMED, focus = true,
  run = function(me, patient)
    onlooking.turn_away(me)
    if patient then
      me:flee(patient, 6)
    end
    me:run_to("home")
    me:spend("4m", "cower")
    onlooking.turn_away(me)
    if patient then
      me:try("tell_of_the_fall", patient)
    end
  end,
}

plan "call for calm" {
  on_belief = "leaves", needs = { "local" }, unless = { { "has_loot", ANY, ANY } }, cooldown = "20m",
  when = function(me, who, why)
    return sees_panic(me, who, why) and crowd.leavers(me, why) >= 2 and me:level("fear") < 0.3
      and not me:holder("the crowd's ear")
  end,
  propensities = { neuroticism = -0.6, extraversion = 0.6 },
  effects = { pride = 0.3 },
  priority = ALARMED,
  story = "{who} called on the crowd to keep calm",
  run = function(me)
    me:claim("the crowd's ear")
    me:believe("resolved_to_stay")
    me:speak("call for calm")
    me:show("calls_for_calm")
    me:wait("2m")
  end,
}

plan "heed a call for calm" {
  on_belief = "calls_for_calm", when = crowd.is_staying,
  propensities = { agreeableness = 0.4, fear = -0.3 }, weight = 2,
  effects = { fear = -0.35, liking = 0.05 },
  priority = town.IN_PASSING,
  run = function(me) me:believe("resolved_to_stay") end,
}

plan "be past calming" {
  on_belief = "calls_for_calm", when = crowd.is_staying,
  propensities = { neuroticism = 0.6, agreeableness = -0.2 },
  priority = town.IN_PASSING,
  run = function(me, who) town.mutter(me, "be past calming", who) end,
}
