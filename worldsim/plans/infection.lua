-- The rumour that an illness is catching. It never is.
local crowd = require "crowd"
local onlooking = require "onlooking"
local town = require "town"
local wrongs = require "wrongs"

local ALARMED = town.ALARMED
local RUMOUR, DOUBTS = { "said_to_be_catching", ARG(1) }, { "doubts_it_is_catching", ARG(1) }

belief "said_to_be_catching" { "patient: string", lasts = "2d" }
belief "doubts_it_is_catching" { "patient: string", lasts = "2d" }
belief "denies_a_rumour" { "who: string", "patient: string", passing = true }

local function whisper(me, patient)
  local MOST_LISTENERS = 4
  for _, neighbour in ipairs(crowd.neighbours(me, MOST_LISTENERS)) do
    me:tell(neighbour, "said_to_be_catching", patient)
  end
end

local function start_the_rumour(me, patient)
  me:speak("say that it is catching", patient)
  me:believe("said_to_be_catching", patient)
  me:show("starts_a_rumour", patient, "catching")
  whisper(me, patient)
end

local function go(me)
  me:believe("leaving")
  me:post("get_out_of_harms_way")
end

---Returns a patient whose illness is taken to be catching, or nil.
local function feared(me)
  for _, patient in ipairs(town.all(me, "said_to_be_catching")) do
    if patient ~= me.name and not me:believes("doubts_it_is_catching", patient) then
      return patient
    end
  end
end

plan "cry that it is catching" {
  on_belief = "collapsed", needs = { town.DOWN, "local" },
  unless = { "ill", "doctor", "has_left", RUMOUR, DOUBTS },
  propensities = { neuroticism = 0.5, openness = -0.6 }, weight = 1.2,
  effects = { fear = 0.4 },
  priority = town.URGENT, focus = true, interrupted = "drop",
  label = "Cry out that it is catching",
  story = "{who} cried out that what {target} had was catching",
  run = function(me, who)
    start_the_rumour(me, who)
    onlooking.look_on(me, who, "cower", 6)
  end,
}

plan "whisper that it is catching" {
  on_belief = "looks_ill", unless = { "ill", "doctor", "musician", RUMOUR, DOUBTS },
  when = function(me, who) return crowd.is_in(me) and not me:believes("news", "collapsed", who, "", me:day()) end,
  propensities = { neuroticism = 0.6, openness = -0.3 }, weight = 4,
  effects = { fear = 0.3 },
  story = "{who} put it about that what {target} had was catching",
  run = function(me, who)
    town.remember(me, "ill", who)
    start_the_rumour(me, who)
  end,
}

plan "pass the rumour on" {
  on_belief = "said_to_be_catching", unless = { "doctor", DOUBTS }, when = crowd.is_hearsay,
  propensities = { extraversion = 0.5, conscientiousness = -0.3 },
  effects = { fear = 0.15 },
  priority = ALARMED,
  label = "Pass it on: what {target} has is catching",
  story = "{who} passed it on that what {target} had was catching",
  run = function(me, patient)
    me:wait(me:random(20, 60))
    if not me:believes("doubts_it_is_catching", patient) then
      town.mutter(me, "pass the rumour on", patient)
      whisper(me, patient)
    end
  end,
}

plan "leave for fear of catching it" {
  on_belief = "said_to_be_catching", unless = { "doctor", "ill", "resolved_to_stay", DOUBTS },
  when = function(me, patient) return crowd.is_hearsay(me, patient) and crowd.is_staying(me) end,
  propensities = { neuroticism = 0.5, openness = -0.3 },
  effects = { fear = 0.3 },
  priority = ALARMED,
  label = "Go home before you catch it",
  story = "{who} left, for fear of catching it",
  run = function(me, patient)
    whisper(me, patient)
    go(me)
  end,
}

plan "doubt the rumour" {
  on_belief = "said_to_be_catching", when = crowd.is_hearsay,
  propensities = { openness = 0.3, neuroticism = -0.5 },
  priority = ALARMED,
  label = "Pay no heed",
  run = function(me, patient)
    town.mutter(me, "doubt the rumour")
    me:believe("doubts_it_is_catching", patient)
  end,
}

plan "scotch the rumour" {
  on_belief = "said_to_be_catching", needs = { "local" }, unless = { DOUBTS, "leaving" }, when = crowd.is_hearsay,
  propensities = { conscientiousness = 0.5, neuroticism = -0.5 }, weight = 0.3,
  effects = { pride = 0.2 },
  priority = ALARMED,
  label = "Tell everyone that it is nonsense",
  story = "{who} told everyone that the talk about {target} was nonsense",
  run = function(me, patient)
    me:speak("scotch the rumour", patient)
    me:believe("doubts_it_is_catching", patient)
    me:show("denies_a_rumour", patient)
  end,
}

plan "be talked out of a rumour" {
  on_belief = "denies_a_rumour",
  propensities = { neuroticism = -0.4, liking = 0.4 }, weight = 3,
  priority = town.IN_PASSING,
  run = function(me, _, patient) me:believe("doubts_it_is_catching", patient) end,
}

plan "stay suspicious" {
  on_belief = "denies_a_rumour",
  propensities = { neuroticism = 0.6 },
  priority = town.IN_PASSING,
  run = function() end,
}

plan "think that there must be something in it" {
  on_belief = "leaves", unless = { "doctor", "ill", "musician", "resolved_to_stay", { "doubts_it_is_catching", ANY } },
  when = function(me, _, why) return why == "rumour" and crowd.leavers(me, why) >= 3 and crowd.is_staying(me) end,
  propensities = { neuroticism = 0.4, agreeableness = 0.2 },
  priority = ALARMED,
  run = function(me) me:try("weigh_the_rumour") end,
}

plan "follow the worriers" {
  goal = "weigh_the_rumour",
  propensities = { neuroticism = 0.4 }, weight = 4,
  label = "Go too, to be on the safe side",
  story = "{who} saw so many go that there had to be something in it",
  run = go,
}

plan "take one's chances" {
  goal = "weigh_the_rumour",
  propensities = { openness = 0.4 }, weight = 0.15,
  label = "Stay, and take your chances",
  run = function(me) me:believe("resolved_to_stay") end,
}

plan "let the worriers go" {
  on_belief = "leaves", when = function(_, _, why) return why == "rumour" end,
  propensities = { neuroticism = -0.4 }, weight = 2,
  priority = ALARMED,
  run = function() end,
}

plan "hold one's breath and go" {
  goal = "get_out_of_harms_way", when = crowd.is_in,
  priority = ALARMED, focus = true, interrupted = "drop",
  run = function(me)
    me:spend(me:random(20, 70), "stare")
    town.mutter(me, "hold one's breath and go")
    crowd.leave(me, "rumour")
    me:go_to("home")
  end,
  cleanup = onlooking.turn_away,
}

plan "hear what is being said about one" {
  on_belief = "said_to_be_catching", when = function(me, patient) return patient == me.name end,
  effects = { joy = -0.4, anger = 0.3 },
  run = function(me)
    local origin = (me:source("said_to_be_catching", me.name) or {}).origin
    if origin then
      me:speak("hear what is being said about one", origin)
      wrongs.resent(me, origin, "rumour", 0.6)
    end
  end,
}

local function shun(me, who)
  me:speak("shun the infected", who)
  me:tell(who, "said_to_be_catching", who)
  me:go_to("near", who, 6)
end

for name, percept in pairs({ ["shun the infected"] = "looks_ill", ["shun the lately infected"] = "meets" }) do
  plan(name) {
    on_belief = percept, needs = { RUMOUR }, unless = { DOUBTS, "doctor" }, cooldown_each = "12h",
    propensities = { neuroticism = 0.4, agreeableness = -0.3 }, weight = 8,
    priority = 2, interrupted = "drop",
    story = "{who} would not come near {target}, because of the rumour",
    run = shun,
  }
end

plan "stay away for fear of catching it" {
  goal = "plan_evening", needs = { "local" }, unless = { "musician", "concert_over" }, when = feared,
  propensities = { neuroticism = 0.5 }, weight = 4,
  story = "{who} stayed at home, because of the rumour",
  run = function(me)
    town.mutter(me, "stay away for fear of catching it")
    return "evening_in"
  end,
}
