-- After a collapse has stopped the music, the band votes on whether to go on.
local crowd = require "crowd"
local town = require "town"
local wrongs = require "wrongs"

belief "vote" { "who: string", "willing: boolean", single = true, lasts = "12m" }
belief "band_decided" { "playing_on: boolean", single = true, lasts = "10m" }
belief "just_resumed" { lasts = "3m" }
belief "walks_off" { "who: string", lasts = "3h" }
belief "doctors_word" { lasts = "30m" }

local COUNT = "the count of the band's votes"

local function tell_the_band(me, ...)
  me:believe(...)
  town.tell_all(me, "bandmate", ...)
end

---Returns once the band has decided. Whoever is first back counts for all, so that they never hold two results.
local function await_the_count(me)
  while not me:believes("band_decided", ANY) do
    if me:claim(COUNT) then
      me:spend("4m", "stand")
      tell_the_band(me, "band_decided", #me:all("vote", ANY, true) >= #me:all("vote", ANY, false))
      me:spend(2, "stand")
    else
      me:wait_for({ "band_decided", ANY }, "1m")
    end
  end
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
    local willing = true
    if not me:believes("band_decided", ANY) then
      willing = me:achieve("weigh_resuming")
      tell_the_band(me, "vote", me.name, willing)
      await_the_count(me)
    end
    me:believe("just_resumed")
    me:achieve(me:get("band_decided") and "resume" or "call_it_a_night", willing)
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
  course = "playing on", propensities = { neuroticism = -0.5 },
  label = "Vote to play on: the doctor says so",
  story = "{who} trusted the doctor's word, and spoke up for playing on",
  run = function(me, doctor)
    me:speak("take the doctor's word", doctor)
    return true
  end,
}

plan "hope for the best" {
  goal = "weigh_resuming", for_each = the_doctor, unless = { "doctors_word" },
  course = "playing on", propensities = { neuroticism = -0.5 },
  label = "Vote to play on",
  story = "{who} hoped that a tune would do everyone good",
  run = function(me)
    me:speak("hope for the best")
    return true
  end,
}

plan "fear the worst" {
  goal = "weigh_resuming", for_each = the_doctor,
  course = "stopping", propensities = { neuroticism = 0.6 }, weight = 1.3,
  label = "Vote to stop",
  story = "{who} feared that it would happen again, and wanted to stop",
  run = function(me)
    me:speak("fear the worst")
    return false
  end,
}

plan "see nobody left to play to" {
  goal = "weigh_resuming", needs = { "saw_the_crowd_go" }, when = crowd.has_thinned,
  weight = 100,
  label = "Vote to stop: the crowd has gone",
  story = "{who} could see hardly anyone left to play to",
  run = function(me)
    me:speak("see nobody left to play to")
    return false
  end,
}

plan "strike up again" {
  goal = "resume", when = function(_, willing) return willing end,
  run = function(me) town.mutter(me, "strike up again") end,
}

plan "go along with the band" {
  goal = "resume", when = function(_, willing) return not willing end,
  propensities = { agreeableness = 0.5, conscientiousness = 0.4 },
  label = "Give way, and play",
  story = "{who} gave way to the rest of the band",
  run = function(me) me:speak("go along with the band") end,
}

plan "walk off the stage" {
  goal = "resume", when = function(_, willing) return not willing end,
  propensities = { agreeableness = -0.5, fear = 0.4 }, weight = 0.2,
  label = "Walk off the stage",
  story = "{who} walked off the stage",
  run = function(me)
    me:speak("walk off the stage")
    me:show("walks_off")
    me:believe("leaving")
    crowd.go_home(me)
  end,
}

plan "resent a bandmate's walking off" {
  on_belief = "walks_off", needs = { { "bandmate", ARG(1) }, { "tonight", "perform" } },
  propensities = { agreeableness = -0.4, conscientiousness = 0.4 },
  effects = { anger = 0.4 },
  story = "{who} would not forgive {target} for deserting the band",
  run = function(me, bandmate)
    me:speak("resent a bandmate's walking off", bandmate)
    wrongs.resent(me, bandmate, "walked_off", 0.6)
  end,
}

plan "let a bandmate go" {
  on_belief = "walks_off", needs = { { "bandmate", ARG(1) } },
  propensities = { agreeableness = 0.6 },
  run = function(me, bandmate) town.mutter(me, "let a bandmate go", bandmate) end,
}

plan "announce the end" {
  goal = "call_it_a_night", when = function(me) return me:holder(COUNT) == me.name end,
  story = "{who} told the crowd that the concert was over",
  run = function(me)
    me:speak("announce the end")
    crowd.go_home(me)
    me:show("calls_it_off")
    me:call_off()
  end,
}

plan "put one's instrument away" {
  goal = "call_it_a_night", when = function(me) return me:holder(COUNT) ~= me.name end,
  run = crowd.go_home,
}
