local town = require "town"

local function at_post(me, pose, minutes, lines)
  town.pass_time(me, "work", nil, pose, minutes, lines)
end

plan "work through the in-tray" {
  goal = "work", needs = { "clerk" },
  propensities = { conscientiousness = 0.6 },
  effects = { pride = 0.03 },
  run = function(me) at_post(me, "type", 48, "work through the in-tray") end,
}

plan "daydream at the desk" {
  goal = "work", needs = { "clerk" },
  propensities = { conscientiousness = -0.5, openness = 0.5 },
  run = function(me) at_post(me, "sit", 32, "daydream at the desk") end,
}

plan "check the figures again" {
  goal = "work", needs = { "clerk" },
  propensities = { neuroticism = 0.6, conscientiousness = 0.3 },
  effects = { fear = 0.1 },
  run = function(me) at_post(me, "read", 32, "check the figures again") end,
}

plan "hold court by the kettle" {
  goal = "work", needs = { "clerk" }, when = town.at("office"),
  propensities = { extraversion = 0.6, conscientiousness = -0.3 },
  run = function(me)
    town.pass_time(me, "office", "kettle", "stand", 16, "hold court by the kettle")
    at_post(me, "type", 20, "get back to work")
  end,
}

plan "help a colleague" {
  goal = "work", needs = { "clerk" }, when = town.at("office"),
  for_each = function(me) return me:nearby(5) end,
  propensities = { agreeableness = 0.6, liking = 0.4 },
  run = function(me, colleague)
    me:go_to(colleague)
    me:speak("help a colleague", colleague)
    me:show("does_a_kindness")
    me:spend("12m", "stand", colleague)
    at_post(me, "type", 28, "get back to work")
  end,
}

plan "slip out for some air" {
  goal = "work", when = function(me) return me:at("work") and not me:believes("doctor") end,
  propensities = { conscientiousness = -0.6, agreeableness = -0.3 },
  run = function(me) town.pass_time(me, "street", nil, "phone", 16, "slip out for some air") end,
}

plan "serve with a smile" {
  goal = "work", needs = { "barista" },
  propensities = { extraversion = 0.5, agreeableness = 0.5 },
  effects = { joy = 0.25 },
  run = function(me) at_post(me, "wave", 28, "serve with a smile") end,
}

plan "polish the coffee machine" {
  goal = "work", needs = { "barista" },
  propensities = { extraversion = -0.5, conscientiousness = 0.3 },
  run = function(me) at_post(me, "work", 36, "polish the coffee machine") end,
}

plan "wipe the tables" {
  goal = "work", needs = { "barista" },
  propensities = { conscientiousness = 0.5, openness = -0.2 },
  run = function(me)
    for _ = 1, 3 do
      town.pass_time(me, "cafe", nil, "work", 8, "wipe the tables")
    end
  end,
}

plan "cry the wares" {
  goal = "work", needs = { "trader" },
  propensities = { extraversion = 0.6 },
  run = function(me)
    me:go_to("work")
    me:speak("cry the wares")
    me:spend("30m", "wave")
  end,
}

plan "count the takings" {
  goal = "work", needs = { "trader" },
  propensities = { extraversion = -0.4, conscientiousness = 0.4 },
  run = function(me) at_post(me, "work", 40, "count the takings") end,
}

plan "weed the beds" {
  goal = "work", needs = { "gardener" },
  propensities = { conscientiousness = 0.5 },
  run = function(me) town.pass_time(me, "park", "plot", "kneel", 40, "weed the beds") end,
}

plan "talk to the roses" {
  goal = "work", needs = { "gardener" },
  propensities = { openness = 0.5, conscientiousness = -0.3 },
  effects = { joy = 0.15 },
  run = function(me) town.pass_time(me, "park", nil, "work", 28, "talk to the roses") end,
}

plan "hold surgery" {
  goal = "work", needs = { "doctor" },
  propensities = { conscientiousness = 0.3 },
  run = function(me) at_post(me, "type", 44, "hold surgery") end,
}

plan "read the medical journal" {
  goal = "work", needs = { "doctor" },
  propensities = { openness = 0.5 },
  run = function(me) at_post(me, "read", 36, "read the medical journal") end,
}

plan "practise scales" {
  goal = "work", needs = { "musician" },
  propensities = { conscientiousness = 0.6 },
  run = function(me)
    me:go_to("work")
    town.mutter(me, "practise scales")
    me:play("35m")
  end,
}

plan "write a new song" {
  goal = "work", needs = { "musician" },
  propensities = { openness = 0.6, extraversion = -0.3 },
  run = function(me) town.pass_time(me, "park", "bench", "type", 48, "write a new song") end,
}

plan "drum up an audience" {
  goal = "work", needs = { "musician" },
  propensities = { extraversion = 0.6, conscientiousness = -0.2 },
  run = function(me)
    me:go_to("market")
    me:speak("drum up an audience")
    for _, listener in ipairs(me:nearby(6)) do
      me:tell(listener, "invited_by", me.name)
    end
    me:spend("25m", "wave")
  end,
}

plan "learn a bandmate's part" {
  goal = "work", for_each = { "bandmate_ill", ANY },
  propensities = { conscientiousness = 0.5, agreeableness = 0.5 },
  story = "{who} sat down to learn {target}'s part, just in case",
  run = function(me, bandmate)
    me:go_to("work")
    me:speak("learn a bandmate's part", bandmate)
    me:play("45m")
  end,
}

plan "enjoy retirement" {
  goal = "work", needs = { "retired" },
  run = function(me) me:achieve("leisure") end,
}
