-- Someone has collapsed. Each witness chooses for themself; nothing picks a helper.
-- A reaction has the focus, so small talk stops and a second patient waits their turn.
local town = require "town"

local URGENT, DOWN = town.URGENT, town.DOWN
local ENOUGH_HELPERS = 2
local unable = { "ill", "doctor" }

belief "filming" { lasts = "3h" }

local function doctor_needed(me, who, doctor)
  return who ~= doctor and not me:doing(doctor)
end

local function in_the_way(me)
  local pose = me:doing(me.name)
  return pose == "stare" or pose == "phone"
end

---Holds a pose, from so many tiles away if that is given, until every patient is up.
local function look_on(me, who, pose, distance)
  repeat
    me:try("stand_by_a_patient", who, pose, distance or false)
    me:spend("1m", "stand", who)
    who = me:get("collapsed")
  until not who
end

---Gives up on every patient in sight, so that no other reaction follows.
local function turn_away(me)
  me:forget("collapsed", ANY)
end

local function help(me, who)
  me:run_to(who)
  me:achieve("lend_a_hand", who)
end

plan "stand by while the patient is down" {
  goal = "stand_by_a_patient", keep = town.still_down,
  run = function(me, who, pose, distance)
    if distance then
      me:go_to("near", who, distance)
    end
    me:spend("2m", pose, who)
    me:achieve("watch_for_help", who, pose)
  end,
}

plan "watch whether anyone helps" {
  goal = "watch_for_help",
  run = function(me, who, pose)
    while true do
      me:spend("5m", pose, who)
      if me:doing(who) and me:helpers(who) == 0 then
        me:try("face_the_lack_of_help", who)
      end
    end
  end,
}

-- Above every focus but a patient's own. Whoever is only watching by now is freed to react to the new fall.
plan "take in a fall" {
  on_belief = "saw_a_fall",
  priority = 60,
  run = function(me, who)
    town.remember(me, "collapsed", who)
    me:drop("watch_for_help")
  end,
}

plan "rush to help" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable,
  propensities = { agreeableness = 0.8 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} ran to help {target}",
  run = function(me, who)
    town.say(me, { "Hold on, %s!", "%s! I'm coming!" }, who)
    help(me, who)
  end,
}

plan "run to a friend's side" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  when = town.feels("liking", 0.4),
  propensities = { liking = 0.7, agreeableness = 0.7 },
  effects = { fear = 0.3 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} pushed through to {target}'s side",
  run = function(me, who)
    town.say(me, { "That's %s! Let me through!", "No, no, no. %s!" }, who)
    help(me, who)
  end,
}

plan "run for the doctor" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable, for_each = { "town_doctor", ANY },
  when = doctor_needed,
  propensities = { conscientiousness = 0.7, neuroticism = -0.4 },
  effects = { pride = 0.2 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} ran to fetch the doctor",
  run = function(me, who, doctor)
    town.say(me, { "I'll get the doctor!", "Keep %s warm. I'll fetch help!" }, who)
    me:show("fetches_help", who)
    -- The doctor may pass the other way, having heard from someone else.
    if me:try("find", doctor, who) then
      me:say("Doctor! It's " .. who .. ", quick!")
      me:request(doctor, "attend", who)
    end
    me:spend("2m", "stand", doctor)
  end,
}

plan "search the town" {
  goal = "find", keep = function(me, _, patient) return town.still_down(me, patient) end,
  run = function(me, doctor) me:run_to(doctor) end,
}

plan "ring for the doctor" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable, for_each = { "town_doctor", ANY },
  when = doctor_needed,
  propensities = { conscientiousness = 0.6, extraversion = -0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} rang for the doctor",
  run = function(me, who, doctor)
    town.say(me, { "Pick up, pick up...", "Doctor? Someone's collapsed." })
    me:spend("4m", "phone")
    if town.still_down(me, who) then
      me:request(doctor, "attend", who)
      me:show("fetches_help", who)
      look_on(me, who, "stand")
    end
  end,
}

plan "clear a space" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable,
  propensities = { extraversion = 0.6, conscientiousness = 0.6 },
  effects = { pride = 0.2 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} cleared a space round {target}",
  run = function(me, who)
    town.say(me, { "Stand back! Give %s air!", "Make room, everyone!" }, who)
    me:run_to("near", who, 2)
    for _, bystander in ipairs(me:nearby(3)) do
      me:request(bystander, "make_room", who)
    end
    look_on(me, who, "wave")
  end,
}

plan "comfort the frightened" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable,
  for_each = function(me) return me:nearby(4) end,
  when = function(_, who, other) return other ~= who end,
  propensities = { neuroticism = -0.6, liking = 0.5 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} went to steady {target}",
  run = function(me, who, other)
    me:say("It's all right, " .. other .. ". Breathe.")
    me:tell(other, "comforted_by", me.name)
    me:follow(other, "5m")
    look_on(me, who, "stand")
  end,
}

plan "gawk" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { openness = 0.6, agreeableness = -0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} crowded in for a look",
  run = function(me, who)
    town.mutter(me, { "What happened?", "Is it serious?", "I can't see!" })
    look_on(me, who, "stare", 2.5)
  end,
}

plan "film it" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable,
  propensities = { agreeableness = -0.7, extraversion = 0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} got out a phone and filmed {target}",
  run = function(me, who)
    town.say(me, { "Nobody will believe this.", "Move, you're in my shot." })
    me:believe("filming")
    me:go_to("near", who, 3)
    me:show("films", who)
    look_on(me, who, "phone")
  end,
}

plan "freeze" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { neuroticism = 0.6, extraversion = -0.4 },
  effects = { fear = 0.6 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} froze",
  run = function(me, who)
    town.mutter(me, { "I... I...", "I can't look." })
    look_on(me, who, "cower")
  end,
}

plan "scream" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { neuroticism = 0.6, extraversion = 0.5 },
  effects = { fear = 0.8 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} screamed",
  run = function(me, who)
    town.say(me, { "Aaah! Somebody help!", "%s is dead! Oh, help!" }, who)
    me:spend("3m", "wave")
    look_on(me, who, "stare")
  end,
}

plan "flee" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { neuroticism = 0.7, agreeableness = -0.4 },
  effects = { fear = 0.7, pride = -0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} fled",
  run = function(me, who)
    town.say(me, { "I can't be here.", "Get me out!" })
    me:show("flees", who)
    me:believe("fled_from", who)
    if me:get("tonight") then
      me:set("tonight", me:believes("local") and "evening_in" or "go_home")
    end
    me:flee(who, 12)
    me:spend("8m", "cower")
    turn_away(me)
  end,
}

plan "carry on regardless" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { agreeableness = -0.6, neuroticism = -0.5 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} shrugged and carried on",
  run = function(me, who)
    town.say(me, { "Too much sun, I expect.", "Someone will see to it." })
    me:spend("2m", "stand", who)
    turn_away(me)
  end,
}

plan "keep out of the way" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { extraversion = -0.4, neuroticism = -0.3 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who} kept out of the way",
  run = function(me, who)
    look_on(me, who, "stand", 6)
  end,
}

plan "fear to be next" {
  on_belief = "collapsed", needs = { DOWN, "ill" },
  effects = { fear = 0.6 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who}, ill already, feared to be next",
  run = function(me, who)
    town.say(me, { "Is that what I've got?" })
    me:spend("2m", "cower", who)
    turn_away(me)
  end,
}

plan "give first aid" {
  goal = "lend_a_hand", needs = { DOWN },
  when = function(me, who) return me:helpers(who) < ENOUGH_HELPERS end,
  effects = { pride = 0.5, liking = 0.15 },
  story = "{who} knelt and gave {target} first aid",
  run = function(me, who)
    town.say(me, { "Can you hear me, %s?", "Stay with me, %s.", "Easy now. I've got you." }, who)
    me:show("gives_aid", who)
    town.remember(me, "helped", me.name, who)
    me:give_aid(who)
    me:spend("1m", "kneel", who)
    me:achieve("see_to_the_patient", who)
  end,
}

plan "stand back for the helpers" {
  goal = "lend_a_hand", needs = { DOWN },
  when = function(me, who) return me:helpers(who) >= ENOUGH_HELPERS end,
  story = "{who} saw that {target} had help enough, and stood back",
  run = function(me, who)
    town.mutter(me, { "Shout if you need me." })
    look_on(me, who, "stand", 3)
  end,
}

plan "go on to a patient who has nobody" {
  goal = "lend_a_hand", needs = { { "collapsed", var "other" } }, cooldown = "10m",
  when = function(me, who, other)
    return me:helpers(who) >= ENOUGH_HELPERS and me:doing(other) == "lie" and me:helpers(other) == 0
  end,
  overrides = "stand back for the helpers",
  propensities = { liking = 0.3 },
  story = "{who} saw that {1} had help enough, and went on to {target}",
  run = function(me, _, other) help(me, other) end,
}

plan "see that it is over" {
  on_failure = "lend_a_hand", unless = { DOWN },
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

-- An intention of its own, since looking on ends the moment the patient stirs.
plan "go to the patient" {
  goal = "step_in", unless = { "ill" },
  priority = URGENT + 1, focus = true, interrupted = "drop",
  run = help,
}

plan "call on someone else to help" {
  goal = "face_the_lack_of_help",
  propensities = { agreeableness = -0.3, neuroticism = 0.3 },
  run = function(me) town.mutter(me, { "Somebody do something!", "Isn't anyone a doctor?" }) end,
}

plan "step back when told" {
  goal = "make_room", needs = { DOWN }, unless = { "doctor" }, when = in_the_way,
  propensities = { agreeableness = 0.4 },
  priority = URGENT + 1, focus = true, interrupted = "drop",
  run = function(me, who) look_on(me, who, "stand", 5) end,
}

plan "refuse to budge" {
  goal = "make_room", needs = { DOWN }, when = in_the_way,
  propensities = { agreeableness = -0.6 },
  effects = { anger = 0.3 },
  priority = URGENT + 1,
  story = "{who} would not budge for {sender}",
  run = function(me) me:say("Who put you in charge?") end,
}
