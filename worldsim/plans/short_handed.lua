-- An ill musician's choice, and what the rest of the band makes of it.
local town = require "town"
local wrongs = require "wrongs"

belief "bandmate_out" { lasts = "8h" }
belief "bandmate_quit" { lasts = "8h" }
belief "carrying_the_band" { lasts = "8h" }
belief "covering_for" { lasts = "8h" }

plan "play on through the fever" {
  goal = "decide_about_playing", unless = { "weak" },
  propensities = { conscientiousness = 0.5, neuroticism = -0.5 },
  effects = { pride = 0.3 },
  label = "Play, ill or not",
  story = "{who} resolved to play, ill or not",
  run = function(me)
    me:speak("play on through the fever")
    me:set("tonight", "perform")
    me:set("coping", "carry_on")
    town.remember(me, "played_ill", me.name)
    me:show("plays_ill")
    town.tell_all(me, "bandmate", "news", "played_ill", me.name, "", me:day())
  end,
}

local function withdraw(me)
  me:set("tonight", "evening_in")
  me:set("coping", "rest")
  me:show("pulls_out")
  town.tell_all(me, "bandmate", "bandmate_out", me.name)
end

plan "withdraw from the concert" {
  goal = "decide_about_playing",
  propensities = { neuroticism = 0.5, conscientiousness = -0.4 },
  effects = { joy = -0.3, pride = -0.2 },
  label = "Pull out",
  story = "{who} pulled out of the concert",
  run = function(me)
    me:speak("withdraw from the concert")
    withdraw(me)
  end,
}

plan "ask a bandmate to cover" {
  goal = "decide_about_playing", timeout = "10m",
  needs = { { "bandmate", var "who" } }, unless = { { "bandmate_out", var "who" } },
  propensities = { agreeableness = 0.5, liking = 0.5 },
  label = "Ask {target} to cover for you",
  story = "{who} asked {target} to cover {their} part",
  run = function(me, bandmate)
    me:speak("ask a bandmate to cover", bandmate)
    me:spend("2m", "phone")
    -- A refusal fails this plan, and the next best is tried.
    me:delegate(bandmate, "cover")
    me:feel("gratitude", 0.6, bandmate)
    town.remember(me, "covered", bandmate, me.name)
    town.tell_all(me, "bandmate", "news", "covered", bandmate, me.name, me:day())
    withdraw(me)
  end,
}

plan "agree to cover" {
  goal = "cover", unless = { "ill" },
  propensities = { agreeableness = 0.6, conscientiousness = 0.3 },
  effects = { pride = 0.3 },
  label = "Cover for {sender}",
  story = "{who} agreed to cover for {sender}",
  run = function(me)
    me:speak("agree to cover")
    me:believe("covering_for", me:sender())
    me:show("covers_for", me:sender())
  end,
}

plan "refuse to cover" {
  goal = "cover", when = function(me) return not me:failure() end,
  propensities = { agreeableness = -0.6, neuroticism = 0.3 },
  label = "Refuse to cover",
  story = "{who} refused to cover for {sender}",
  run = function(me)
    me:speak("refuse to cover")
    me:tell(me:sender(), "let_down_by", me.name)
    me:drop("cover")
  end,
}

plan "wish a bandmate well" {
  on_belief = "bandmate_out",
  propensities = { agreeableness = 0.6, liking = 0.4 },
  label = "Wish {target} well",
  story = "{who} told {target} not to worry about the concert",
  run = function(me, bandmate)
    me:speak("wish a bandmate well", bandmate)
    town.remember(me, "ill", bandmate)
  end,
}

plan "resent being left short" {
  on_belief = "bandmate_out", unless = { { "covering_for", ANY } },
  propensities = { agreeableness = -0.5, neuroticism = 0.4 },
  effects = { anger = 0.4 },
  label = "Complain, and play",
  story = "{who} took {target}'s dropping out badly",
  run = function(me, bandmate)
    me:speak("resent being left short")
    town.remember(me, "ill", bandmate)
    wrongs.resent(me, bandmate, "let_down", 0.4)
  end,
}

local function refuse_to_play(me)
  me:show("walks_off")
  me:set("tonight", "evening_in")
  town.rethink(me)
  me:wait("5m")
  town.tell_all(me, "bandmate", "bandmate_quit", me.name)
end

local function still_to_play(me)
  return me:believes("tonight", "perform") and not me:believes("weak")
end

plan "refuse to play short-handed" {
  on_belief = "bandmate_out", unless = { { "news", "covered", ANY, ARG(1), ANY } }, when = still_to_play,
  propensities = { neuroticism = 0.6, conscientiousness = -0.2 },
  effects = { fear = 0.3 },
  label = "Refuse to play without {target}",
  story = "{who} would not play without {target}",
  run = function(me, bandmate)
    me:speak("refuse to play short-handed", bandmate)
    refuse_to_play(me)
  end,
}

local function half_the_band_is_gone(me)
  return still_to_play(me) and #me:all("bandmate_out", ANY) + #me:all("bandmate_quit", ANY) >= 2
end

plan "give the band up as a bad job" {
  on_belief = "bandmate_quit", unless = { "carrying_the_band", { "covering_for", ANY } },
  when = half_the_band_is_gone,
  propensities = { conscientiousness = -0.4, neuroticism = 0.3 }, weight = 3,
  label = "Give up too",
  story = "{who} saw no point in playing with half the band gone",
  run = function(me)
    me:speak("give the band up as a bad job")
    refuse_to_play(me)
  end,
}

plan "carry the band" {
  on_belief = "bandmate_quit", unless = { "carrying_the_band" }, when = half_the_band_is_gone,
  propensities = { conscientiousness = 0.5, neuroticism = -0.4 },
  effects = { pride = 0.4 },
  label = "Play, whoever else does",
  story = "{who} vowed to play, whoever else did",
  run = function(me)
    me:speak("carry the band")
    me:believe("carrying_the_band")
    me:show("carries_the_band")
  end,
}
