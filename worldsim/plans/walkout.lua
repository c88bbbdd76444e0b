-- The band has played on. The crowd may not stand for it, and the band may lose heart when it sees people go.
local crowd = require "crowd"
local town = require "town"

local ALL_CLEAR = { "gives_the_all_clear", ANY }
local HAILED = { "hails", ANY, ANY }
local OVATION = "answered_an_ovation" -- one can join in without having heard the hailing

belief "sitting_it_out" { lasts = "1h" }
belief "saw_the_crowd_go" { lasts = "2h" }
belief "playing_to_the_few" { lasts = "2h" }

local function has_helped(me)
  return me:believes("news", "helped", me.name, ANY, me:day())
end

plan "be glad of the music" {
  goal = "greet_the_resumption", unless = { "leaving" },
  propensities = { extraversion = 0.3, fear = -0.4 }, weight = 2,
  effects = { joy = 0.15, fear = -0.1 },
  label = "Stay for the music",
  run = function(me) town.mutter(me, "be glad of the music") end,
}

plan "walk out in protest" {
  goal = "greet_the_resumption", needs = { "local" }, unless = { "doctor", "leaving", ALL_CLEAR, HAILED, OVATION },
  when = function(me) return me:believes("witnessed", ANY, me:day()) and not has_helped(me) end,
  propensities = { agreeableness = 0.5, conscientiousness = 0.5 }, weight = 0.4,
  effects = { anger = 0.4 },
  label = "Walk out: it is heartless to play on",
  story = "{who} thought it heartless to play on, and walked out",
  run = function(me)
    me:believe("leaving")
    me:speak("walk out in protest")
    crowd.leave(me, "protest")
  end,
}

local function sees_a_protest(me, _, why)
  return why == "protest" and crowd.is_staying(me)
end

plan "think of following" {
  on_belief = "leaves", unless = { "musician", "doctor", "sitting_it_out", ALL_CLEAR, HAILED, OVATION },
  when = function(me, who, why)
    return sees_a_protest(me, who, why) and not has_helped(me)
      and (crowd.leavers(me, why) >= 2 or me:believes("friend", who))
  end,
  propensities = { agreeableness = 0.4, liking = 0.4 },
  run = function(me) me:try("weigh_a_walkout") end,
}

plan "join the walkout" {
  goal = "weigh_a_walkout", unless = { "leaving" },
  propensities = { agreeableness = 0.4 }, weight = 4,
  label = "Join the walkout",
  story = "{who} joined the walkout",
  run = function(me)
    me:believe("leaving")
    me:wait(me:random(20, 90))
    town.mutter(me, "join the walkout")
    crowd.leave(me, "protest")
    town.rethink(me)
  end,
}

plan "stay, whoever goes" {
  goal = "weigh_a_walkout", unless = { "leaving" },
  propensities = { openness = 0.4, joy = 0.3 }, weight = 0.3,
  label = "Stay, whoever goes",
  run = function(me) me:believe("sitting_it_out") end,
}

plan "sit tight" {
  on_belief = "leaves", unless = { "musician" }, when = sees_a_protest,
  propensities = { agreeableness = -0.4, joy = 0.3 }, weight = 1.5,
  run = function() end,
}

plan "watch the crowd go" {
  on_belief = "leaves", needs = { "musician" }, unless = { "saw_the_crowd_go" },
  when = function(me) return crowd.is_in(me) and crowd.leavers(me, ANY) >= 6 end,
  weight = 1000,
  effects = { joy = -0.4, pride = -0.3 },
  priority = town.ALARMED,
  run = function(me)
    me:believe("saw_the_crowd_go")
    town.mutter(me, "watch the crowd go")
  end,
}

plan "give up on an empty square" {
  goal = "play_a_number", needs = { "music_on", "saw_the_crowd_go" }, unless = { "playing_to_the_few" },
  when = crowd.has_thinned,
  propensities = { neuroticism = 0.4, joy = -0.4 }, weight = 10,
  story = "{who} would not play to so thin a crowd, and ended the concert",
  run = function(me)
    me:speak("give up on an empty square")
    crowd.go_home(me)
    me:call_off()
    me:spend("2m")
  end,
}

plan "play to whoever is left" {
  goal = "play_a_number", needs = { "music_on", "saw_the_crowd_go" }, unless = { "playing_to_the_few" },
  when = crowd.has_thinned,
  propensities = { conscientiousness = 0.4, neuroticism = -0.4 }, weight = 10,
  story = "{who} played on to the few who were left",
  run = function(me)
    me:believe("playing_to_the_few")
    me:speak("play to whoever is left")
    me:play("12m")
  end,
}
