-- Meeting people. Talk does not take the body, so nobody's errand is lost to a greeting.
local crowd = require "crowd"
local town = require "town"

local WANTS_PEACE = { "wants_peace", ARG(1) }

belief "addressed_for" { "goal: string", "speaker: string", passing = true }
belief "invited_by" { lasts = "14h" }
belief "seen_today" { lasts = "12h" }

-- A reply that something more urgent cuts off is never made.
plan "turn to whoever has spoken" {
  on_belief = "addressed_for",
  interrupted = "drop",
  run = function(me, goal, speaker) me:try(goal, speaker) end,
}

plan "nod" {
  on_belief = "meets",
  propensities = { extraversion = -0.6 },
  run = function(me, other) crowd.murmur(me, "nod", other) end,
}

plan "say hello" {
  on_belief = "meets",
  propensities = { extraversion = 0.3, agreeableness = 0.3 },
  run = function(me, other) crowd.murmur(me, "say hello", other) end,
}

plan "hail a friend" {
  on_belief = "meets", needs = { { "friend", ARG(1) } }, cooldown_each = "5h",
  propensities = { liking = 0.6, extraversion = 0.4 },
  effects = { joy = 0.15, liking = 0.02 },
  run = function(me, friend) me:speak("hail a friend", friend) end,
}

plan "invite a friend to the concert" {
  on_belief = "meets", unless = { { "invited_by", ARG(1) } },
  when = function(me, other) return me:clock() < 19 and me:level("liking", other) > 0.3 end,
  propensities = { extraversion = 0.6, openness = 0.4 },
  run = function(me, friend)
    me:speak("invite a friend to the concert", friend)
    me:tell(friend, "invited_by", me.name)
    me:believe("invited_by", friend)
  end,
}

plan "needle a rival" {
  on_belief = "meets", needs = { { "rival", ARG(1) } }, unless = { "ill", town.SOBERED, WANTS_PEACE },
  cooldown_each = "8h",
  propensities = { liking = -0.6, agreeableness = -0.6 },
  story = "{who} needled {target}",
  run = function(me, rival)
    me:speak("needle a rival", rival)
    me:believe("refused_peace", rival)
    town.address(me, rival, "answer_a_jibe")
  end,
}

plan "snap back" {
  goal = "answer_a_jibe",
  propensities = { agreeableness = -0.5, anger = 0.5 },
  effects = { anger = 0.45, liking = -0.05 },
  label = "Snap back at {target}",
  run = function(me, rival)
    me:wait("2m")
    me:speak("snap back", rival)
  end,
}

plan "rise above it" {
  goal = "answer_a_jibe",
  propensities = { agreeableness = 0.5, neuroticism = -0.4 },
  effects = { pride = 0.1 },
  label = "Rise above it",
  run = function(me, rival)
    me:wait("2m")
    me:speak("rise above it", rival)
  end,
}

plan "offer an olive branch" {
  on_belief = "meets", needs = { { "rival", ARG(1) } }, unless = { { "refused_peace", ARG(1) }, WANTS_PEACE },
  propensities = { agreeableness = 0.7, joy = 0.4 },
  effects = { liking = 0.05 },
  story = "{who} tried to bury the hatchet with {target}",
  run = function(me, rival)
    me:speak("offer an olive branch", rival)
    me:believe("wants_peace", rival)
    town.address(me, rival, "hear_an_apology")
  end,
}

plan "meet a friend for coffee" {
  goal = "leisure", needs = { { "friend", var "friend" } }, unless = { { "seen_today", var "friend" } },
  propensities = { extraversion = 0.6, liking = 0.3 },
  effects = { joy = 0.2 },
  run = function(me, friend)
    me:believe("seen_today", friend)
    me:speak("meet a friend for coffee", friend)
    me:spend("2m", "phone")
    me:achieve("ring_about_coffee", friend)
    town.pass_time(me, "cafe", "seat", "eat", 36, "chat over coffee")
  end,
}

plan "hold on for an answer about coffee" {
  goal = "ring_about_coffee", timeout = "5m",
  run = function(me, friend) me:delegate(friend, "consider_coffee", me.name) end,
}

plan "accept an invitation" {
  goal = "consider_coffee", unless = { "ill" }, when = town.between(16.75, 18),
  propensities = { extraversion = 0.4, liking = 0.6 },
  run = function(me, friend) me:post("join_for_coffee", friend) end,
}

plan "plead being busy" {
  goal = "consider_coffee",
  propensities = { extraversion = -0.5, conscientiousness = 0.3 },
  run = function(me, friend)
    me:speak("plead being busy", friend)
    me:drop("consider_coffee")
  end,
}

plan "join a friend for coffee" {
  goal = "join_for_coffee", keep = function(me) return not me:believes("ill") end,
  effects = { joy = 0.3, liking = 0.05 },
  priority = 1, interrupted = "drop",
  story = "{who} met {target} for coffee",
  run = function(me, friend)
    me:believe("seen_today", friend)
    me:speak("join a friend for coffee")
    town.pass_time(me, "cafe", "seat", "eat", 32, "chat over coffee")
  end,
}
