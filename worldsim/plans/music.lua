-- The band: playing, an ill musician's choice, and whether to go on after a pause.
local town = require "town"

belief "bandmate_out" { lasts = "8h" }
belief "covering_for" { lasts = "8h" }

local function concert_not_over(me)
  return not me:believes("concert_over")
end

plan "take the stage" {
  goal = "perform", keep = concert_not_over,
  run = function(me)
    me:go_to("work")
    me:achieve(me:clock() < 19.95 and "warm_up" or "play_a_number")
  end,
}

plan "pack up" {
  on_failure = "perform",
  run = function(me)
    me:set("tonight", "evening_in")
    me:spend("4m", "work")
  end,
}

local function until_the_start(me, pose, lines)
  town.say(me, lines)
  me:spend(math.min(town.until_hour(me, 19.96), 900), pose)
end

plan "tune up" {
  goal = "warm_up",
  propensities = { conscientiousness = 0.5 },
  run = function(me) until_the_start(me, "work", { "Give me an A.", "One, two. One, two." }) end,
}

plan "get stage fright" {
  goal = "warm_up",
  propensities = { neuroticism = 0.7 },
  effects = { fear = 0.3 },
  story = "{who} had an attack of stage fright",
  run = function(me) until_the_start(me, "cower", { "I've forgotten every note.", "Look how many there are!" }) end,
}

plan "work the crowd" {
  goal = "warm_up",
  propensities = { extraversion = 0.6 },
  effects = { joy = 0.3 },
  run = function(me) until_the_start(me, "wave", { "Come closer, don't be shy!", "Are you ready?" }) end,
}

local function play(me, lines)
  if me:believes("music_on") then
    town.mutter(me, lines)
  end
  me:play(town.minutes(me, 10, 16))
end

plan "play it as rehearsed" {
  goal = "play_a_number",
  propensities = { conscientiousness = 0.5, openness = -0.3 },
  effects = { joy = 0.1 },
  run = function(me) play(me, { "Two, three, four!", "This one's an old favourite." }) end,
}

plan "take a solo" {
  goal = "play_a_number", needs = { "music_on" }, unless = { "ill" },
  propensities = { openness = 0.5, extraversion = 0.5 },
  effects = { pride = 0.15, joy = 0.2 },
  story = "{who} took a long solo",
  run = function(me) play(me, { "Watch this!", "Keep up, you lot!" }) end,
}

plan "dedicate a song" {
  goal = "play_a_number", needs = { "music_on" }, for_each = town.friends_in_sight, cooldown_each = "12h",
  propensities = { liking = 0.6, agreeableness = 0.4 },
  story = "{who} dedicated a song to {target}",
  run = function(me, friend)
    me:say("This one's for " .. friend .. "!")
    me:tell(friend, "honoured_by", me.name)
    me:play("12m")
  end,
}

plan "play a bandmate's part as well" {
  goal = "play_a_number", needs = { "music_on" }, for_each = { "covering_for", ANY },
  propensities = { conscientiousness = 0.4, pride = 0.8 },
  effects = { pride = 0.2 },
  story = "{who} played {target}'s part on top of {their} own",
  run = function(me, absent) play(me, { "This is " .. absent .. "'s bit. Bear with me." }) end,
}

plan "play on through the fever" {
  goal = "decide_about_playing", unless = { "weak" },
  propensities = { conscientiousness = 0.5, neuroticism = -0.5 },
  effects = { pride = 0.3 },
  story = "{who} resolved to play, ill or not",
  run = function(me)
    town.say(me, { "The show must go on.", "I've played through worse." })
    me:set("tonight", "perform")
    me:set("coping", "carry_on")
    town.remember(me, "played_ill", me.name)
    town.tell_all(me, "bandmate", "news", "played_ill", me.name, "", me:day())
  end,
}

local function withdraw(me)
  me:set("tonight", "evening_in")
  me:set("coping", "rest")
  town.tell_all(me, "bandmate", "bandmate_out", me.name)
end

plan "withdraw from the concert" {
  goal = "decide_about_playing",
  propensities = { neuroticism = 0.5, conscientiousness = -0.4 },
  effects = { joy = -0.3, pride = -0.2 },
  story = "{who} pulled out of the concert",
  run = function(me)
    town.say(me, { "I can't. Play without me.", "Sorry, all. Not tonight." })
    withdraw(me)
  end,
}

plan "ask a bandmate to cover" {
  goal = "decide_about_playing", timeout = "10m",
  needs = { { "bandmate", var "who" } }, unless = { { "bandmate_out", var "who" } },
  propensities = { agreeableness = 0.5, liking = 0.5 },
  story = "{who} asked {target} to cover {their} part",
  run = function(me, bandmate)
    me:say(bandmate .. ", could you take my part?")
    me:spend("2m", "phone")
    -- A refusal fails this plan, and the next best is tried.
    me:delegate(bandmate, "cover")
    me:feel("gratitude", 0.6, bandmate)
    town.remember(me, "covered", bandmate, me.name)
    withdraw(me)
  end,
}

plan "agree to cover" {
  goal = "cover", unless = { "ill" },
  propensities = { agreeableness = 0.6, conscientiousness = 0.3 },
  effects = { pride = 0.3 },
  story = "{who} agreed to cover for {sender}",
  run = function(me)
    me:say("Leave it to me. Get some rest.")
    me:believe("covering_for", me:sender())
  end,
}

plan "refuse to cover" {
  goal = "cover", when = function(me) return not me:failure() end,
  propensities = { agreeableness = -0.6, neuroticism = 0.3 },
  story = "{who} refused to cover for {sender}",
  run = function(me)
    me:say("I've enough to do with my own.")
    me:tell(me:sender(), "let_down_by", me.name)
    me:drop("cover")
  end,
}

plan "wish a bandmate well" {
  on_belief = "bandmate_out",
  propensities = { agreeableness = 0.6, liking = 0.4 },
  story = "{who} told {target} not to worry about the concert",
  run = function(me, bandmate)
    me:say("We'll manage, " .. bandmate .. ".")
    town.remember(me, "ill", bandmate)
  end,
}

plan "resent being left short" {
  on_belief = "bandmate_out", unless = { { "covering_for", ANY } },
  propensities = { agreeableness = -0.5, neuroticism = 0.4 },
  effects = { anger = 0.4, grudge = 0.4 },
  story = "{who} took {target}'s dropping out badly",
  run = function(me, bandmate)
    me:say("Tonight of all nights!")
    town.remember(me, "ill", bandmate)
  end,
}
