local crowd = require "crowd"
local town = require "town"

plan "be at the concert" {
  goal = "enjoy_concert", unless = { "concert_over" },
  run = function(me)
    if not me:get("viewpoint") then
      me:set("viewpoint", me:achieve("pick_a_viewpoint"))
    end
    me:go_to("square", me:get("viewpoint"))
    crowd.note_any_pause(me)
    if not me:believes("music_on") then
      me:achieve("wait_for_music")
    elseif me:believes("awaits_the_band") then
      me:forget("awaits_the_band")
      me:achieve("greet_the_resumption")
    else
      me:achieve("listen")
    end
  end,
}

plan "find the concert over" {
  goal = "enjoy_concert", needs = { "concert_over" },
  run = function(me) me:set("tonight", nil) end,
}

plan "push to the front" {
  goal = "pick_a_viewpoint",
  propensities = { extraversion = 0.8 },
  run = function() return "front" end,
}

plan "stand in the thick of it" {
  goal = "pick_a_viewpoint",
  propensities = { neuroticism = -0.3 },
  run = function() return "middle" end,
}

plan "hang back" {
  goal = "pick_a_viewpoint",
  propensities = { extraversion = -0.6, neuroticism = 0.4 },
  run = function() return "back" end,
}

local function music_on(me)
  return me:believes("music_on")
end

local function no_music_yet(me)
  return not me:believes("music_on") and not me:believes("concert_over")
end

-- When the music stops a listener's plan fails; this keeps that from counting as a failed errand.
plan "notice the silence" {
  on_failure = "listen",
  run = function(me) me:spend(town.minutes(me, 0, 1), "stand", "stage") end,
}

plan "notice the wait is over" {
  on_failure = "wait_for_music",
  run = function(me) me:spend(me:random(30), "stand", "stage") end,
}

local function overdue(me)
  return me:clock() > 20.1 and me:now() > 300 and not me:believes("music_paused")
    and not me:believes("news", "collapsed", ANY, ANY, me:day())
end

local function face_stage(me, pose, lines)
  town.mutter(me, lines)
  me:spend(town.minutes(me, 7, 14), pose, "stage")
end

plan "wait patiently" {
  goal = "wait_for_music", keep = no_music_yet,
  propensities = { neuroticism = -0.4, agreeableness = 0.3 },
  run = function(me) me:spend(town.minutes(me, 7, 14), "stand", "stage") end,
}

plan "fiddle with a phone" {
  goal = "wait_for_music", keep = no_music_yet,
  propensities = { extraversion = -0.4, conscientiousness = -0.3 },
  run = function(me) face_stage(me, "phone", "fiddle with a phone") end,
}

plan "start a slow handclap" {
  goal = "wait_for_music", keep = no_music_yet, when = overdue,
  propensities = { agreeableness = -0.6, extraversion = 0.4 },
  effects = { anger = 0.25 },
  run = function(me) face_stage(me, "clap", "start a slow handclap") end,
}

plan "give up waiting" {
  goal = "wait_for_music", keep = no_music_yet,
  when = function(me) return overdue(me) and me:level("anger") > 0.15 end,
  propensities = { anger = 0.6, agreeableness = -0.4 },
  story = "{who} got tired of waiting and left the square",
  run = function(me)
    me:speak("give up waiting")
    me:set("tonight", me:believes("local") and "evening_out" or "roam")
  end,
}

plan "dance" {
  goal = "listen", unless = { "ill" }, keep = music_on,
  propensities = { extraversion = 0.7, joy = 0.6 },
  effects = { joy = 0.25 },
  run = function(me) face_stage(me, "dance", "dance") end,
}

plan "clap along" {
  goal = "listen", keep = music_on,
  propensities = { agreeableness = 0.5, joy = 0.3 },
  effects = { joy = 0.12 },
  run = function(me) face_stage(me, "clap", "clap along") end,
}

plan "listen closely" {
  goal = "listen", keep = music_on,
  propensities = { openness = 0.5, extraversion = -0.5 },
  effects = { joy = 0.1 },
  run = function(me) face_stage(me, "stand", "listen closely") end,
}

plan "sing along" {
  goal = "listen", unless = { "ill" }, keep = music_on,
  propensities = { extraversion = 0.5, neuroticism = -0.5 },
  effects = { joy = 0.2 },
  run = function(me) face_stage(me, "wave", "sing along") end,
}

plan "heckle" {
  goal = "listen", needs = { "local" }, unless = { town.SOBERED }, keep = music_on, cooldown = "45m",
  propensities = { agreeableness = -0.6, anger = 0.3 },
  effects = { anger = 0.1 },
  story = "{who} heckled the band",
  run = function(me)
    me:speak("heckle")
    me:show("is_rude")
    me:spend("18m", "stand", "stage")
  end,
}

plan "go home shaken" {
  goal = "listen", needs = { { "stood_through_the_pause", ANY } }, keep = music_on,
  when = function(me) return me:level("fear") > 0.35 end,
  propensities = { fear = 0.8, neuroticism = 0.5 },
  story = "{who} had no heart for more music, and went home",
  run = function(me)
    me:speak("go home shaken")
    crowd.go_home(me)
  end,
}

plan "call for an encore" {
  on_belief = "concert_over", needs = { { "tonight", "enjoy_concert" } },
  unless = { "concert_cancelled", "ill", "awaits_the_band" },
  when = function(me) return me:at("square") and me:clock() >= 22 end,
  propensities = { extraversion = 0.5, joy = 0.6 },
  priority = 1,
  story = "{who} called for an encore",
  run = function(me)
    town.mutter(me, "call for an encore")
    me:spend(town.minutes(me, 3, 6), "clap", "stage")
  end,
}

plan "leave the square" {
  on_belief = "concert_over", when = town.at("square"),
  propensities = { conscientiousness = 0.3 },
  run = function(me)
    me:wait(me:random(150))
    if me:get("tonight") == "enjoy_concert" then
      town.rethink(me)
    end
  end,
}

plan "grumble at the cancellation" {
  on_belief = "concert_cancelled", when = town.at("square"), unless = { "musician" },
  propensities = { agreeableness = -0.6 },
  effects = { anger = 0.5 },
  story = "{who} grumbled at a wasted evening",
  run = function(me)
    me:speak("grumble at the cancellation")
    town.remember(me, "cancelled", "")
  end,
}

plan "be sorry about the cancellation" {
  on_belief = "concert_cancelled", when = town.at("square"),
  propensities = { agreeableness = 0.6 },
  effects = { joy = -0.5 },
  story = "{who} felt sorry for the band",
  run = function(me)
    town.mutter(me, "be sorry about the cancellation")
    town.remember(me, "cancelled", "")
  end,
}
