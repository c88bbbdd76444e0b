-- The rumour that a patient has died. It begins with someone who ran off before they came round.
local crowd = require "crowd"
local town = require "town"
local wrongs = require "wrongs"

local DEAD, MOURNED = { "said_to_be_dead", ARG(1) }, { "mourns", ARG(1) }

belief "said_to_be_dead" { "patient: string", lasts = "2d" }
belief "mourns" { "patient: string", lasts = "2d" } -- held only by those who believe what is said

local function knows_better(me, patient)
  return me:believes("news", "came_round", patient, ANY, ANY)
    or me:believes("gives_aid", ANY, patient) or me:believes("collapsed", patient) or me:doing(patient) ~= nil
end

local function stop_mourning(me, patient)
  me:forget("said_to_be_dead", patient)
  me:forget("mourns", patient)
end

local function find_alive(me, patient)
  me:speak("see a ghost", patient)
  me:tell(patient, "said_to_be_dead", patient)
  stop_mourning(me, patient)
  town.remember(me, "came_round", patient)
end

plan "give the patient up for dead" {
  goal = "tell_of_the_fall", needs = { "local" }, unless = { DEAD, { "news", "came_round", ARG(1), ANY, ANY } },
  when = function(me, patient) return not me:doing(patient) end,
  propensities = { neuroticism = 0.5, conscientiousness = -0.4 },
  label = "Ring round to say that {target} is dead",
  story = "{who} rang round to say that {target} was dead",
  run = function(me, patient)
    me:speak("give the patient up for dead", patient)
    me:believe("said_to_be_dead", patient)
    me:believe("mourns", patient)
    me:show("starts_a_rumour", patient, "dead")
    me:spend("4m", "phone")
    for _, bond in ipairs({ "friend", "housemate" }) do
      for _, other in ipairs(town.all(me, bond)) do
        if other ~= patient then
          me:tell(other, "said_to_be_dead", patient)
        end
      end
    end
  end,
}

plan "keep what one saw to oneself" {
  goal = "tell_of_the_fall",
  propensities = { extraversion = -0.4, conscientiousness = 0.4 }, weight = 12,
  label = "Tell nobody",
  run = function() end,
}

plan "believe the worst" {
  on_belief = "said_to_be_dead", needs = { DEAD }, unless = { MOURNED },
  when = function(me, patient) return crowd.is_hearsay(me, patient) and not knows_better(me, patient) end,
  effects = { joy = -0.8 },
  story = "{who} heard from {sender} that {target} was dead, and believed it",
  run = function(me, patient)
    me:speak("believe the worst", patient)
    me:believe("mourns", patient)
    town.remember(me, "collapsed", patient)
    me:show("believes_a_rumour", patient, "dead")
  end,
}

plan "put the record straight" {
  on_belief = "said_to_be_dead", needs = { DEAD },
  when = function(me, patient) return crowd.is_hearsay(me, patient) and knows_better(me, patient) end,
  run = function(me, patient)
    me:forget("said_to_be_dead", patient)
    if me:believes("news", "came_round", patient, ANY, ANY) then
      me:speak("put the record straight", patient)
      me:tell(me:sender(), "news", "came_round", patient, "", me:day())
    end
  end,
}

plan "learn that the dead are alive" {
  on_belief = "news", needs = { { "mourns", ARG(2) } },
  when = function(_, what) return what == "came_round" or what == "recovered" end,
  effects = { joy = 0.8, pride = -0.3 },
  story = "{who} learned that {2} was alive after all",
  run = function(me, _, patient)
    me:speak("learn that the dead are alive", patient)
    stop_mourning(me, patient)
  end,
}

plan "break the sad news" {
  on_belief = "meets", needs = { "local", { "mourns", var "patient" } }, unless = { MOURNED },
  when = function(me, _, patient) return not me:doing(patient) end, cooldown = "40m",
  propensities = { extraversion = 0.3 }, weight = 30,
  run = function(me, listener, patient)
    me:speak("break the sad news", patient)
    me:tell(listener, "said_to_be_dead", patient)
  end,
}

plan "take flowers to the door" {
  goal = "heed_the_body", for_each = { "mourns", ANY }, cooldown = "12h",
  propensities = { agreeableness = 0.5, liking = 0.5 }, weight = 30,
  story = "{who} took flowers to {target}'s door",
  run = function(me, usual, patient)
    me:go_to("home", patient)
    if me:doing(patient) and me:believes("mourns", patient) then
      me:achieve("face_a_ghost", patient)
    end
    me:spend("5m", "stand", patient)
    return usual
  end,
}

plan "find the dead at home" {
  goal = "face_a_ghost",
  effects = { joy = 0.8, fear = 0.4 },
  story = "{who} found {target} very much alive",
  run = find_alive,
}

for name, percept in pairs({ ["meet the dead"] = "meets", ["meet the dead, looking poorly"] = "looks_ill" }) do
  plan(name) {
    on_belief = percept, needs = { MOURNED },
    weight = 1000,
    run = function(me, patient) me:achieve("face_a_ghost", patient) end,
  }
end

plan "hear of one's own death" {
  on_belief = "said_to_be_dead", needs = { DEAD }, when = function(me, patient) return patient == me.name end,
  effects = { anger = 0.5 },
  story = "{who} heard of {their} own death",
  run = function(me)
    local origin = me:source("said_to_be_dead", me.name).origin
    me:forget("said_to_be_dead", me.name)
    me:wait("1m")
    me:speak("hear of one's own death", origin)
    wrongs.resent(me, origin, "rumour", 0.5)
  end,
}
