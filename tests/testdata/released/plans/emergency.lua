-- Someone has collapsed. Each witness chooses for themself; nothing picks a helper.
local town = require "town"

local URGENT, still_down = town.URGENT, town.still_down
local ENOUGH_HELPERS = 2
local unable = { "ill", "doctor" }

local function doctor_needed(me, who, doctor)
  return still_down(me, who) and who ~= doctor and not me:doing(doctor)
end

local function in_the_way(me, who)
  local pose = me:doing(me.name)
  return still_down(me, who) and (pose == "stare" or pose == "phone")
end

local function witness(me, who, lines)
  town.remember(me, "collapsed", who)
  town.say(me, lines, who)
end

---Holds a pose for as long as the patient is down, and thinks again if nobody is helping.
local function look_on(me, who, pose)
  while true do
    me:spend("6m", pose, who)
    if me:doing(who) and me:helpers(who) == 0 then
      me:try("face_the_lack_of_help", who)
    end
  end
end

local function help(me, who)
  me:run_to(who)
  if me:believes("collapsed", who) then
    me:achieve("lend_a_hand", who)
  end
end

plan "rush to help" {
  on_belief = "collapsed", needs = { "local" }, unless = unable, when = still_down,
  propensities = { agreeableness = 0.8 },
  priority = URGENT, interrupted = "drop",
  story = "{who} ran to help {target}",
  run = function(me, who)
    witness(me, who, { "Hold on, %s!", "%s! I'm coming!" })
    help(me, who)
  end,
}

plan "run to a friend's side" {
  on_belief = "collapsed", unless = unable,
  when = function(me, who) return still_down(me, who) and me:level("liking", who) > 0.4 end,
  propensities = { liking = 0.7, agreeableness = 0.7 },
  effects = { fear = 0.3 },
  priority = URGENT, interrupted = "drop",
  story = "{who} pushed through to {target}'s side",
  run = function(me, who)
    witness(me, who, { "That's %s! Let me through!", "No, no, no. %s!" })
    help(me, who)
  end,
}

plan "run for the doctor" {
  on_belief = "collapsed", needs = { "local" }, unless = unable, for_each = { "town_doctor", ANY },
  when = doctor_needed,
  propensities = { conscientiousness = 0.7, neuroticism = -0.4 },
  effects = { pride = 0.2 },
  priority = URGENT, interrupted = "drop",
  story = "{who} ran to fetch the doctor",
  run = function(me, who, doctor)
    witness(me, who, { "I'll get the doctor!", "Keep %s warm. I'll fetch help!" })
    me:show("fetches_help", who)
    -- The doctor may pass the other way, having heard from someone else.
    if me:try("find", doctor, who) then
      me:say("Doctor! It's " .. who .. ", quick!")
      me:request(doctor, "attend", who)
    end
  end,
}

plan "search the town" {
  goal = "find", keep = function(me, _, patient) return still_down(me, patient) end,
  run = function(me, doctor) me:run_to(doctor) end,
}

plan "ring for the doctor" {
  on_belief = "collapsed", unless = unable, for_each = { "town_doctor", ANY }, keep = still_down,
  when = doctor_needed,
  propensities = { conscientiousness = 0.6, extraversion = -0.4 },
  priority = URGENT, interrupted = "drop",
  story = "{who} rang for the doctor",
  run = function(me, who, doctor)
    witness(me, who, { "Pick up, pick up...", "Doctor? Someone's collapsed." })
    me:spend("4m", "phone")
    me:request(doctor, "attend", who)
    me:show("fetches_help", who)
    look_on(me, who, "stand")
  end,
}

plan "clear a space" {
  on_belief = "collapsed", needs = { "local" }, unless = unable, keep = still_down,
  propensities = { extraversion = 0.6, conscientiousness = 0.6 },
  effects = { pride = 0.2 },
  priority = URGENT, interrupted = "drop",
  story = "{who} cleared a space round {target}",
  run = function(me, who)
    witness(me, who, { "Stand back! Give %s air!", "Make room, everyone!" })
    me:run_to("near", who, 2)
    for _, bystander in ipairs(me:nearby(3)) do
      me:request(bystander, "make_room", who)
    end
    look_on(me, who, "wave")
  end,
}

plan "comfort the frightened" {
  on_belief = "collapsed", needs = { "local" }, unless = unable, keep = still_down,
  for_each = function(me) return me:nearby(4) end,
  when = function(_, who, other) return other ~= who end,
  propensities = { neuroticism = -0.6, liking = 0.5 },
  priority = URGENT, interrupted = "drop",
  story = "{who} went to steady {target}",
  run = function(me, who, other)
    town.remember(me, "collapsed", who)
    me:say("It's all right, " .. other .. ". Breathe.")
    me:tell(other, "comforted_by", me.name)
    me:follow(other, "5m")
    look_on(me, who, "stand")
  end,
}

plan "gawk" {
  on_belief = "collapsed", unless = unable, keep = still_down,
  propensities = { openness = 0.6, agreeableness = -0.4 },
  priority = URGENT, interrupted = "drop",
  story = "{who} crowded in for a look",
  run = function(me, who)
    town.remember(me, "collapsed", who)
    town.mutter(me, { "What happened?", "Is it serious?", "I can't see!" })
    me:go_to("near", who, 2.5)
    look_on(me, who, "stare")
  end,
}

plan "film it" {
  on_belief = "collapsed", needs = { "local" }, unless = unable, keep = still_down,
  propensities = { agreeableness = -0.7, extraversion = 0.4 },
  priority = URGENT, interrupted = "drop",
  story = "{who} got out a phone and filmed {target}",
  run = function(me, who)
    witness(me, who, { "Nobody will believe this.", "Move, you're in my shot." })
    me:believe("filming")
    me:go_to("near", who, 3)
    me:show("films", who)
    look_on(me, who, "phone")
  end,
  cleanup = function(me) me:forget("filming") end,
}

plan "freeze" {
  on_belief = "collapsed", unless = unable, keep = still_down,
  propensities = { neuroticism = 0.6, extraversion = -0.4 },
  effects = { fear = 0.6 },
  priority = URGENT, interrupted = "drop",
  story = "{who} froze",
  run = function(me, who)
    town.remember(me, "collapsed", who)
    town.mutter(me, { "I... I...", "I can't look." })
    look_on(me, who, "cower")
  end,
}

plan "scream" {
  on_belief = "collapsed", unless = unable, keep = still_down,
  propensities = { neuroticism = 0.6, extraversion = 0.5 },
  effects = { fear = 0.8 },
  priority = URGENT, interrupted = "drop",
  story = "{who} screamed",
  run = function(me, who)
    witness(me, who, { "Aaah! Somebody help!", "%s is dead! Oh, help!" })
    me:spend("3m", "wave")
    look_on(me, who, "stare")
  end,
}

plan "flee" {
  on_belief = "collapsed", unless = unable, when = still_down,
  propensities = { neuroticism = 0.7, agreeableness = -0.4 },
  effects = { fear = 0.7, pride = -0.4 },
  priority = URGENT, interrupted = "drop",
  story = "{who} fled",
  run = function(me, who)
    witness(me, who, { "I can't be here.", "Get me out!" })
    me:show("flees", who)
    me:believe("fled_from", who)
    if me:get("tonight") then
      me:set("tonight", me:believes("local") and "evening_in" or "go_home")
    end
    me:flee(who, 12)
    me:spend("8m", "cower")
  end,
}

plan "carry on regardless" {
  on_belief = "collapsed", unless = unable, when = still_down,
  propensities = { agreeableness = -0.6, neuroticism = -0.5 },
  story = "{who} shrugged and carried on",
  run = function(me, who) witness(me, who, { "Too much sun, I expect.", "Someone will see to it." }) end,
}

plan "keep out of the way" {
  on_belief = "collapsed", unless = unable, keep = still_down,
  propensities = { extraversion = -0.4, neuroticism = -0.3 },
  priority = URGENT, interrupted = "drop",
  story = "{who} kept out of the way",
  run = function(me, who)
    town.remember(me, "collapsed", who)
    me:go_to("near", who, 6)
    look_on(me, who, "stand")
  end,
}

plan "fear to be next" {
  on_belief = "collapsed", needs = { "ill" }, when = still_down,
  effects = { fear = 0.6 },
  story = "{who}, ill already, feared to be next",
  run = function(me, who) witness(me, who, { "Is that what I've got?" }) end,
}

plan "give first aid" {
  goal = "lend_a_hand",
  when = function(me, who) return still_down(me, who) and me:helpers(who) < ENOUGH_HELPERS end,
  effects = { pride = 0.5, liking = 0.15 },
  story = "{who} knelt and gave {target} first aid",
  run = function(me, who)
    town.say(me, { "Can you hear me, %s?", "Stay with me, %s.", "Easy now. I've got you." }, who)
    me:show("gives_aid", who)
    town.remember(me, "helped", me.name, who)
    me:give_aid(who)
    me:achieve("see_to_the_patient", who)
  end,
}

plan "stand back for the helpers" {
  goal = "lend_a_hand", keep = still_down,
  when = function(me, who) return me:helpers(who) >= ENOUGH_HELPERS end,
  story = "{who} saw that {target} had help enough, and stood back",
  run = function(me, who)
    town.mutter(me, { "Shout if you need me." })
    me:go_to("near", who, 3)
    look_on(me, who, "stand")
  end,
}

plan "see that it is over" {
  on_failure = "lend_a_hand", when = function(me, who) return not still_down(me, who) end,
  run = function(me, who) me:spend("1m", "stand", who) end,
}

plan "step in when nobody else does" {
  goal = "face_the_lack_of_help",
  propensities = { agreeableness = 0.8 },
  story = "{who} could not watch {target} lie there unhelped, and stepped in",
  run = function(me, who)
    me:say("Is nobody going to help? Right.")
    me:post("step_in", who)
  end,
}

-- An intention of its own, since the onlooker's plan ends the moment the patient stirs.
plan "go to the patient" {
  goal = "step_in", unless = { "ill" },
  priority = URGENT + 1, interrupted = "drop",
  run = help,
}

plan "call on someone else to help" {
  goal = "face_the_lack_of_help",
  propensities = { agreeableness = -0.3, neuroticism = 0.3 },
  run = function(me) town.mutter(me, { "Somebody do something!", "Isn't anyone a doctor?" }) end,
}

plan "step back when told" {
  goal = "make_room", unless = { "critical", "doctor" }, keep = still_down,
  when = in_the_way,
  propensities = { agreeableness = 0.4 },
  priority = URGENT + 1, interrupted = "drop",
  run = function(me, who)
    me:go_to("near", who, 5)
    look_on(me, who, "stand")
  end,
}

plan "refuse to budge" {
  goal = "make_room", when = in_the_way,
  propensities = { agreeableness = -0.6 },
  effects = { anger = 0.3 },
  story = "{who} would not budge for {sender}",
  run = function(me) me:say("Who put you in charge?") end,
}
