-- After a collapse has stopped the music, the band votes on whether to go on.
local town = require "town"

belief "vote" { "who: string", "willing: boolean", single = true, lasts = "20m" }
belief "doctors_word" { lasts = "30m" }

local function count_votes(me)
  return #me:all("vote", ANY, true), #me:all("vote", ANY, false)
end

plan "hold the music" {
  on_belief = "music_paused", needs = { "musician", { "tonight", "perform" } }, unless = { "weak" },
  keep = function(me)
    return me:believes("music_paused") and me:believes("tonight", "perform") and not me:believes("weak")
  end,
  priority = 5,
  run = function(me)
    repeat
      me:spend("1m", "stand")
    until me:believes("patient_cared_for")
    me:go_to("work")
    me:spend("1m", "stand")
    local willing = me:achieve("weigh_resuming")
    me:believe("vote", me.name, willing)
    town.tell_all(me, "bandmate", "vote", me.name, willing)
    me:spend("5m", "stand")
    local ayes, noes = count_votes(me)
    me:achieve(ayes >= noes and "resume" or "call_it_a_night", willing)
  end,
}

-- The doctor's word is a promise, so it counts for as much as each musician thinks of the doctor.
local doctors_word = { promises = { patient_safe = 0.5, another_collapse = -0.3 } }

network "playing on" {
  trust = "liking",
  states = {
    patient_safe = { degree = 0.5, utility = 100 },
    crowd_cheered = { degree = 0.3, utility = 90 },
    another_collapse = { degree = 0.3, utility = -100 },
  },
  actions = {
    doctors_word = doctors_word,
    play = { own = true, needs = { "patient_safe" }, effects = { crowd_cheered = 0.6 } },
  },
  layers = {
    neuroticism = { states = { another_collapse = { degree = 0.35, utility = -80 } } },
    fear = { states = { another_collapse = { degree = 0.3 } } },
    extraversion = { states = { crowd_cheered = { utility = 30 } } },
  },
  moods = { hope = { joy = 0.5 }, fear = { fear = 0.5 } },
}

network "stopping" {
  trust = "liking",
  states = {
    patient_safe = { degree = 0.5, utility = 100 },
    another_collapse = { degree = 0.1, utility = -100 },
    crowd_let_down = { degree = 1, utility = -25 },
  },
  actions = { doctors_word = doctors_word },
  layers = { conscientiousness = { states = { crowd_let_down = { utility = -15 } } } },
  moods = { distress = { joy = -1 } },
}

local function the_doctor(me)
  return { me:get("town_doctor") or "" }
end

local function reassured(me)
  return me:believes("doctors_word")
end

plan "take the doctor's word" {
  goal = "weigh_resuming", for_each = the_doctor, when = reassured,
  course = "playing on",
  story = "{who} trusted the doctor's word, and spoke up for playing on",
  run = function(me, doctor)
    town.say(me, { "%s says it's all right.", "If %s is happy, so am I." }, doctor)
    return true
  end,
}

plan "hope for the best" {
  goal = "weigh_resuming", for_each = the_doctor, unless = { "doctors_word" },
  course = "playing on",
  story = "{who} hoped that a tune would do everyone good",
  run = function(me)
    town.say(me, { "They need cheering up.", "Something gentle, eh?" })
    return true
  end,
}

plan "fear the worst" {
  goal = "weigh_resuming", for_each = the_doctor,
  course = "stopping",
  story = "{who} feared that it would happen again, and wanted to stop",
  run = function(me)
    town.say(me, { "What if someone else goes down?", "It doesn't feel right." })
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
