-- The band: warming up, and playing.
local town = require "town"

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
  me:speak(lines)
  me:spend(math.min(town.until_hour(me, 19.96), 900), pose)
end

plan "tune up" {
  goal = "warm_up",
  propensities = { conscientiousness = 0.5 },
  run = function(me) until_the_start(me, "work", "tune up") end,
}

plan "get stage fright" {
  goal = "warm_up",
  propensities = { neuroticism = 0.7 },
  effects = { fear = 0.3 },
  story = "{who} had an attack of stage fright",
  run = function(me) until_the_start(me, "cower", "get stage fright") end,
}

plan "work the crowd" {
  goal = "warm_up",
  propensities = { extraversion = 0.6 },
  effects = { joy = 0.3 },
  run = function(me) until_the_start(me, "wave", "work the crowd") end,
}

local function play(me, lines, ...)
  if me:believes("music_on") then
    town.mutter(me, lines, ...)
  end
  me:play(town.minutes(me, 10, 16))
end

plan "play it as rehearsed" {
  goal = "play_a_number",
  propensities = { conscientiousness = 0.5, openness = -0.3 },
  effects = { joy = 0.1 },
  run = function(me) play(me, "play it as rehearsed") end,
}

plan "take a solo" {
  goal = "play_a_number", needs = { "music_on" }, unless = { "ill" }, cooldown = "40m",
  when = function(me) return not me:holder("the solo") end,
  propensities = { openness = 0.5, extraversion = 0.5 },
  effects = { pride = 0.15, joy = 0.2 },
  story = "{who} took a long solo",
  run = function(me)
    me:claim("the solo")
    play(me, "take a solo")
  end,
}

plan "dedicate a song" {
  goal = "play_a_number", needs = { "music_on" }, for_each = town.friends_in_sight,
  cooldown = "1h", cooldown_each = "3d",
  when = function(me, friend) return not me:believes("bandmate", friend) and not me:holder("the dedication") end,
  propensities = { liking = 0.6, agreeableness = 0.4 },
  story = "{who} dedicated a song to {target}",
  run = function(me, friend)
    me:claim("the dedication")
    me:speak("dedicate a song", friend)
    me:tell(friend, "honoured_by", me.name)
    me:play("12m")
  end,
}

plan "play a bandmate's part as well" {
  goal = "play_a_number", needs = { "music_on" }, for_each = { "covering_for", ANY },
  propensities = { conscientiousness = 0.4, pride = 0.8 },
  effects = { pride = 0.2 },
  story = "{who} played {target}'s part on top of {their} own",
  run = function(me, absent) play(me, "play a bandmate's part as well", absent) end,
}
