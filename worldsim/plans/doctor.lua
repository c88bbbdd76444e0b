local onlooking = require "onlooking"
local town = require "town"

local ON_CALL = 20
local IN_HAND = { "attending", ARG(1) }

belief "off_duty" { lasts = "10m" }
belief "gave_a_verdict" { lasts = "40m" }
belief "gives_the_all_clear" { "who: string", lasts = "1h" }

local function someone_else(me, patient)
  return patient ~= me.name
end

local function done_attending(me, _, patient)
  me:forget("attending", patient)
end

local function treat(me, patient)
  if me:treat(patient) then
    me:tell(patient, "treated_by", me.name)
    me:tell(patient, "cared_for_by", me.name)
    town.remember(me, "ill", patient)
    me:speak("prescribe", patient)
  else
    me:speak("find nothing wrong")
  end
end

local function attend(me, patient)
  me:believe("attending", patient)
  town.remember(me, "collapsed", patient)
  me:run_to(patient)
  if me:doing(patient) == "lie" then
    me:speak("push through as the doctor")
    me:show("gives_aid", patient)
    me:give_aid(patient)
  end
  town.remember(me, "came_round", patient)
  treat(me, patient)
  me:spend(30, "stand", patient)
  if me:believes("patient_cared_for") and not me:believes("gave_a_verdict") then
    me:believe("gave_a_verdict")
    me:achieve("reassure_the_band", patient)
  end
  me:spend("2m", "stand", patient)
end

plan "take charge" {
  on_belief = "collapsed", needs = { town.DOWN, "doctor" }, unless = { "weak", "off_duty", IN_HAND },
  when = someone_else,
  propensities = { agreeableness = 0.5 }, weight = 1.5,
  effects = { pride = 0.3 },
  priority = ON_CALL, focus = true, interrupted = "drop",
  label = "Take charge",
  story = "{who}, the doctor, hurried over to {target}",
  run = attend,
  cleanup = done_attending,
}

plan "wait to be asked" {
  on_belief = "collapsed", needs = { town.DOWN, "doctor" }, unless = { "weak", IN_HAND },
  when = function(me, patient)
    return someone_else(me, patient) and not town.between(8, 17)(me) and #me:nearby(6) >= 3
  end,
  propensities = { agreeableness = -0.5 },
  priority = town.URGENT, focus = true, interrupted = "drop",
  label = "Hang back: you are off duty",
  story = "{who}, the doctor, was off duty, and hung back",
  run = function(me, patient)
    me:speak("wait to be asked")
    me:believe("off_duty")
    me:believe("resolved_to_stay")
    me:show("hangs_back", patient)
    onlooking.look_on(me, patient, "stand")
  end,
}

plan "remember one's oath" {
  goal = "face_the_lack_of_help", needs = { "doctor" },
  propensities = { conscientiousness = 0.5 }, weight = 8,
  label = "Do your duty after all",
  story = "{who} could not stand by any longer",
  run = function(me, patient) me:post("attend", patient) end,
}

plan "come in one's own time" {
  goal = "attend", needs = { "doctor" }, unless = { "weak", IN_HAND, { "collapsed", ANY } }, when = someone_else,
  propensities = { agreeableness = -0.5 },
  priority = ON_CALL, focus = true, interrupted = "drop",
  label = "Go to {target} in your own time",
  story = "{who}, the doctor, took {their} time over the call about {target}",
  run = function(me, patient)
    me:believe("attending", patient)
    me:speak("come in one's own time")
    me:spend("10m", "phone")
    attend(me, patient)
  end,
  cleanup = done_attending,
}

plan "answer the call" {
  goal = "attend", needs = { "doctor" }, unless = { "weak", IN_HAND }, when = someone_else,
  propensities = { agreeableness = 0.5 }, weight = 3,
  priority = ON_CALL, focus = true, interrupted = "drop",
  label = "Go to {target} at once",
  story = "{who}, the doctor, came to see to {target}",
  run = function(me, patient)
    me:speak("answer the call", patient)
    attend(me, patient)
  end,
  cleanup = done_attending,
}

-- Above the focus, or each further call about a patient would be answered afterwards.
plan "have the patient in hand already" {
  goal = "attend", needs = { IN_HAND },
  priority = ON_CALL + 1,
  run = function() end,
}

plan "examine a patient" {
  goal = "examine", needs = { "doctor" }, unless = { "weak", IN_HAND }, when = someone_else,
  cooldown_each = "20m",
  priority = 4,
  story = "{who} went to examine {target}",
  run = function(me, patient)
    me:believe("attending", patient)
    me:go_to(patient)
    me:speak("examine a patient")
    me:spend("5m", "work", patient)
    me:go_to(patient)
    treat(me, patient)
  end,
  cleanup = done_attending,
}

plan "prescribe in passing" {
  on_belief = "looks_ill", needs = { "doctor" }, unless = { "ill" },
  when = function(me, who) return not me:believes("news", "ill", who, "", me:day()) end,
  run = function(me, who) me:post("examine", who) end,
}

plan "promise that all will be well" {
  goal = "reassure_the_band",
  propensities = { neuroticism = -0.5 },
  label = "Tell the band to play on",
  story = "{who} promised the band that {target} would be fine",
  run = function(me, patient)
    me:speak("promise that all will be well", patient)
    me:show("gives_the_all_clear")
    for _, musician in ipairs(town.all(me, "in_the_band")) do
      me:tell(musician, "doctors_word")
    end
  end,
}

plan "make no promises" {
  goal = "reassure_the_band",
  propensities = { neuroticism = 0.4 },
  label = "Promise nothing",
  story = "{who} would promise nothing about {target}",
  run = function(me) me:speak("make no promises") end,
}
