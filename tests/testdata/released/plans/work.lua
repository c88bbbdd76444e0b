local town = require "town"

local function at_post(me, pose, minutes, lines)
  town.pass_time(me, "work", nil, pose, minutes, lines)
end

plan "work through the in-tray" {
  goal = "work", needs = { "clerk" },
  propensities = { conscientiousness = 0.6 },
  effects = { pride = 0.03 },
  run = function(me) at_post(me, "type", 48, { "Next.", "That's the ledger done.", "Who filed this?" }) end,
}

plan "daydream at the desk" {
  goal = "work", needs = { "clerk" },
  propensities = { conscientiousness = -0.5, openness = 0.5 },
  run = function(me) at_post(me, "sit", 32, { "I could keep bees.", "Is it five yet?" }) end,
}

plan "check the figures again" {
  goal = "work", needs = { "clerk" },
  propensities = { neuroticism = 0.6, conscientiousness = 0.3 },
  effects = { fear = 0.1 },
  run = function(me) at_post(me, "read", 32, { "Did I carry the one?", "This can't be right." }) end,
}

plan "hold court by the kettle" {
  goal = "work", needs = { "clerk" }, when = town.at("office"),
  propensities = { extraversion = 0.6, conscientiousness = -0.3 },
  run = function(me)
    town.pass_time(me, "office", "kettle", "stand", 16, { "Tea, anyone?", "You'll never guess." })
    at_post(me, "type", 20, { "Where was I?" })
  end,
}

plan "help a colleague" {
  goal = "work", needs = { "clerk" }, when = town.at("office"),
  for_each = function(me) return me:nearby(5) end,
  propensities = { agreeableness = 0.6, liking = 0.4 },
  run = function(me, colleague)
    me:go_to(colleague)
    town.say(me, { "Need a hand, %s?", "Give me half of that, %s." }, colleague)
    me:show("does_a_kindness")
    me:spend("12m", "stand", colleague)
    at_post(me, "type", 28, { "Now for my own." })
  end,
}

plan "slip out for some air" {
  goal = "work", when = function(me) return me:at("work") and not me:believes("doctor") end,
  propensities = { conscientiousness = -0.6, agreeableness = -0.3 },
  run = function(me) town.pass_time(me, "street", nil, "phone", 16, { "They won't miss me.", "Back in a tick." }) end,
}

plan "serve with a smile" {
  goal = "work", needs = { "barista" },
  propensities = { extraversion = 0.5, agreeableness = 0.5 },
  effects = { joy = 0.25 },
  run = function(me) at_post(me, "wave", 28, { "The usual, love?", "Lovely to see you!" }) end,
}

plan "polish the coffee machine" {
  goal = "work", needs = { "barista" },
  propensities = { extraversion = -0.5, conscientiousness = 0.3 },
  run = function(me) at_post(me, "work", 36, { "Machines don't chat.", "There. Gleaming." }) end,
}

plan "wipe the tables" {
  goal = "work", needs = { "barista" },
  propensities = { conscientiousness = 0.5, openness = -0.2 },
  run = function(me)
    for _ = 1, 3 do
      town.pass_time(me, "cafe", nil, "work", 8, { "Crumbs everywhere." })
    end
  end,
}

plan "cry the wares" {
  goal = "work", needs = { "trader" },
  propensities = { extraversion = 0.6 },
  run = function(me)
    me:go_to("work")
    town.say(me, { "Apples! Lovely apples!", "Fresh this morning!", "Two for one, today only!" })
    me:spend("30m", "wave")
  end,
}

plan "count the takings" {
  goal = "work", needs = { "trader" },
  propensities = { extraversion = -0.4, conscientiousness = 0.4 },
  run = function(me) at_post(me, "work", 40, { "A penny short.", "Slow day." }) end,
}

plan "weed the beds" {
  goal = "work", needs = { "gardener" },
  propensities = { conscientiousness = 0.5 },
  run = function(me) town.pass_time(me, "park", "plot", "kneel", 40, { "Bindweed. Again.", "Out you come." }) end,
}

plan "talk to the roses" {
  goal = "work", needs = { "gardener" },
  propensities = { openness = 0.5, conscientiousness = -0.3 },
  effects = { joy = 0.15 },
  run = function(me) town.pass_time(me, "park", nil, "work", 28, { "Who's a beauty?", "Grow, my dears." }) end,
}

plan "hold surgery" {
  goal = "work", needs = { "doctor" },
  propensities = { conscientiousness = 0.3 },
  run = function(me) at_post(me, "type", 44, { "Next, please.", "Such paperwork." }) end,
}

plan "read the medical journal" {
  goal = "work", needs = { "doctor" },
  propensities = { openness = 0.5 },
  run = function(me) at_post(me, "read", 36, { "Fascinating.", "Leeches are back, I see." }) end,
}

plan "practise scales" {
  goal = "work", needs = { "musician" },
  propensities = { conscientiousness = 0.6 },
  run = function(me)
    me:go_to("work")
    town.mutter(me, { "Once more, from the top.", "Slowly, then quickly." })
    me:play("35m")
  end,
}

plan "write a new song" {
  goal = "work", needs = { "musician" },
  propensities = { openness = 0.6, extraversion = -0.3 },
  run = function(me) town.pass_time(me, "park", "bench", "type", 48, { "What rhymes with orange?" }) end,
}

plan "drum up an audience" {
  goal = "work", needs = { "musician" },
  propensities = { extraversion = 0.6, conscientiousness = -0.2 },
  run = function(me)
    me:go_to("market")
    town.say(me, { "Concert tonight at eight!", "Free music in the square!" })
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
    me:say("How does " .. bandmate .. " do this bit?")
    me:play("45m")
  end,
}

plan "enjoy retirement" {
  goal = "work", needs = { "retired" },
  run = function(me) me:achieve("leisure") end,
}
