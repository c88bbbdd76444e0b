-- After a collapse has stopped the music, the band votes on whether to go on.
local town = require "town"

local function count_votes(me)
  return #me:all("vote", ANY, true), #me:all("vote", ANY, false)
end

plan "hold the music" {
  on_belief = "music_paused", needs = { "musician", { "tonight", "perform" } }, unless = { "weak" },
  keep = function(me) return me:believes("music_paused") and not me:believes("weak") end,
  priority = 5,
  run = function(me)
    me:forget("vote", ANY, ANY)
    repeat
      me:spend("1m", "stand")
    until me:believes("patient_cared_for")
    me:go_to("work")
    local willing = me:achieve("weigh_resuming")
    me:believe("vote", me.name, willing)
    town.tell_all(me, "bandmate", "vote", me.name, willing)
    me:spend("5m", "stand")
    local ayes, noes = count_votes(me)
    me:achieve(ayes >= noes and "resume" or "call_it_a_night", willing)
  end,
}

plan "argue for playing on" {
  goal = "weigh_resuming",
  propensities = { conscientiousness = 0.4, fear = -0.4 },
  story = "{who} spoke up for finishing the concert",
  run = function(me)
    town.say(me, { "We said we'd play until ten.", "Let's finish what we started." })
    return true
  end,
}

plan "want to lift the mood" {
  goal = "weigh_resuming",
  propensities = { extraversion = 0.5, agreeableness = 0.3 },
  story = "{who} thought a tune would do everyone good",
  run = function(me)
    town.say(me, { "They need cheering up.", "Something gentle, eh?" })
    return true
  end,
}

plan "argue for stopping" {
  goal = "weigh_resuming", when = function(me) return me:level("fear") > 0.1 end,
  propensities = { neuroticism = 0.5, fear = 0.8 },
  story = "{who} wanted to call it a night",
  run = function(me)
    town.say(me, { "My hands are shaking.", "It doesn't feel right." })
    return false
  end,
}

plan "strike up again" {
  goal = "resume", when = function(_, willing) return willing end,
  run = function(me) town.mutter(me, { "From the top!", "Ready? Two, three..." }) end,
}

plan "go along with the band" {
  goal = "resume", when = function(_, willing) return not willing end,
  propensities = { agreeableness = 0.5, conscientiousness = 0.4 },
  story = "{who} gave way to the rest of the band",
  run = function(me) me:say("All right. If you all want to.") end,
}

plan "walk off the stage" {
  goal = "resume", when = function(_, willing) return not willing end,
  propensities = { agreeableness = -0.5, fear = 0.4 },
  story = "{who} walked off the stage",
  run = function(me)
    me:say("Then play without me.")
    me:set("tonight", "evening_in")
  end,
}

plan "announce the end" {
  goal = "call_it_a_night",
  story = "{who} told the crowd that the concert was over",
  run = function(me)
    me:say("That's all for tonight. Get home safe.")
    me:set("tonight", "evening_in")
    me:call_off()
  end,
}
