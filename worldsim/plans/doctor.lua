local town = require "town"

local ON_CALL = 20
local IN_HAND = { "attending", ARG(1) }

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
    town.say(me, { "Rest and fluids, %s.", "You'll live, %s. Stay in bed." }, patient)
  else
    me:say("Nothing wrong with you.")
  end
end

local function attend(me, patient)
  me:believe("attending", patient)
  town.remember(me, "collapsed", patient)
  me:run_to(patient)
  if me:doing(patient) == "lie" then
    me:say("Let me through. I'm a doctor.")
    me:show("gives_aid", patient)
    me:give_aid(patient)
  end
  treat(me, patient)
  if me:believes("music_paused") and not me:believes("collapsed", ANY) then
    me:achieve("reassure_the_band", patient)
  end
  me:spend("2m", "stand", patient)
end

plan "take charge" {
  on_belief = "collapsed", needs = { town.DOWN, "doctor" }, unless = { "weak", IN_HAND }, when = someone_else,
  effects = { pride = 0.3 },
  priority = ON_CALL, focus = true, interrupted = "drop",
  story = "{who}, the doctor, hurried over to {target}",
  run = attend,
  cleanup = done_attending,
}

plan "answer the call" {
  goal = "attend", needs = { "doctor" }, unless = { "weak", IN_HAND }, when = someone_else,
  priority = ON_CALL, focus = true, interrupted = "drop",
  story = "{who}, the doctor, came running for {target}",
  run = function(me, patient)
    me:say("On my way!")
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
    me:say("Say aah.")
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
  story = "{who} promised the band that {target} would be fine",
  run = function(me, patient)
    me:say(patient .. " will be fine. Play on!")
    for _, musician in ipairs(town.all(me, "in_the_band")) do
      me:tell(musician, "doctors_word")
    end
  end,
}

plan "make no promises" {
  goal = "reassure_the_band",
  propensities = { neuroticism = 0.2, agreeableness = -0.2 },
  story = "{who} would promise nothing about {target}",
  run = function(me) me:say("It's too soon to say.") end,
}
