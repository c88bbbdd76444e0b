-- Someone has collapsed. Each witness chooses for themself; nothing picks a helper.
-- A reaction has the focus, so small talk stops and a second patient waits their turn.
local crowd = require "crowd"
local first_aid = require "first_aid"
local onlooking = require "onlooking"
local town = require "town"

local URGENT, DOWN = town.URGENT, town.DOWN
local help, look_on, turn_away = first_aid.help, onlooking.look_on, onlooking.turn_away
local unable = onlooking.UNABLE

belief "filming" { lasts = "3h" }

local function doctor_needed(me, who, doctor)
  return who ~= doctor and not me:doing(doctor)
end

plan "rush to help" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable,
  propensities = { agreeableness = 0.8 }, weight = 0.5,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Run to help {target}",
  story = "{who} ran to help {target}",
  run = function(me, who)
    me:speak("rush to help", who)
    help(me, who)
  end,
}

plan "run to a friend's side" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  when = town.feels("liking", 0.4),
  propensities = { liking = 0.7, agreeableness = 0.7 },
  effects = { fear = 0.3 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Push through to your friend",
  story = "{who} pushed through to {target}'s side",
  run = function(me, who)
    me:speak("run to a friend's side", who)
    help(me, who)
  end,
}

plan "turn to the next patient" {
  on_belief = "collapsed", needs = { DOWN, "has_given_aid" }, unless = unable,
  overrides = { "gawk", "film it", "freeze", "scream", "flee", "carry on regardless", "leave it to the others" },
  weight = 10,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Go on to {target}",
  story = "{who} went straight on to {target}",
  run = help,
}

plan "run for the doctor" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable, for_each = { "town_doctor", ANY },
  when = doctor_needed,
  propensities = { conscientiousness = 0.7, neuroticism = -0.4 },
  effects = { pride = 0.2 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Run for the doctor",
  story = "{who} ran to fetch the doctor",
  run = function(me, who, doctor)
    me:speak("run for the doctor", who)
    me:show("fetches_help", who)
    -- The doctor may pass the other way, having heard from someone else.
    if me:try("find", doctor, who) then
      me:speak("find the doctor", who)
      me:request(doctor, "attend", who)
    end
    me:spend("2m", "stand", doctor)
  end,
}

plan "search the town" {
  goal = "find", keep = function(me, _, patient) return town.still_down(me, patient) end,
  priority = town.TENDING, focus = true,
  run = function(me, doctor) me:run_to(doctor) end,
}

plan "ring for the doctor" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable, for_each = { "town_doctor", ANY },
  when = doctor_needed,
  propensities = { conscientiousness = 0.6, extraversion = -0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Ring for the doctor",
  story = "{who} rang for the doctor",
  run = function(me, who, doctor)
    me:speak("ring for the doctor")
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
  when = function(me, who) return not me:holder("the space round " .. who) end,
  propensities = { extraversion = 0.6, conscientiousness = 0.6 },
  effects = { pride = 0.2 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Clear a space",
  story = "{who} cleared a space round {target}",
  run = function(me, who)
    me:claim("the space round " .. who)
    me:believe("resolved_to_stay")
    me:speak("clear a space", who)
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
  when = function(me, who, other) return other ~= who and me:doing(other) == "cower" end,
  propensities = { neuroticism = -0.6, liking = 0.5 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Steady {target}",
  story = "{who} went to steady {target}",
  run = function(me, who, other)
    me:speak("comfort the frightened", other)
    me:tell(other, "comforted_by", me.name)
    me:follow(other, "5m")
    look_on(me, who, "stand")
  end,
}

plan "gawk" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { openness = 0.6, agreeableness = -0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Get a better look",
  story = "{who} crowded in for a look",
  run = function(me, who)
    town.mutter(me, "gawk")
    me:show("stands_by", who)
    look_on(me, who, "stare", 2.5)
  end,
}

plan "film it" {
  on_belief = "collapsed", needs = { DOWN, "local" }, unless = unable,
  propensities = { agreeableness = -0.7, extraversion = 0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Film it",
  story = "{who} got out a phone and filmed {target}",
  run = function(me, who)
    me:speak("film it")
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
  label = "Freeze",
  story = "{who} froze",
  run = function(me, who)
    town.mutter(me, "freeze")
    look_on(me, who, "cower")
  end,
}

plan "scream" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { neuroticism = 0.6, extraversion = 0.5 },
  effects = { fear = 0.8 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Scream",
  story = "{who} screamed",
  run = function(me, who)
    me:speak("scream", who)
    me:show("screams")
    me:spend("3m", "wave")
    look_on(me, who, "stare")
  end,
}

plan "flee" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { neuroticism = 0.7, agreeableness = -0.4 },
  effects = { fear = 0.7, pride = -0.4 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Run away",
  story = "{who} fled",
  run = function(me, who)
    me:speak("flee")
    me:show("flees", who)
    me:believe("fled_from", who)
    crowd.leave(me, "panic")
    me:achieve("get_away_from", who)
  end,
}

plan "carry on regardless" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { agreeableness = -0.6, neuroticism = -0.5 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Shrug, and carry on",
  story = "{who} shrugged and carried on",
  run = function(me, who)
    me:speak("carry on regardless")
    me:show("stands_by", who)
    me:spend("2m", "stand", who)
    turn_away(me)
  end,
}

plan "leave it to the others" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  when = function(me) return #me:nearby(5) >= 4 end,
  propensities = { extraversion = -0.3, conscientiousness = -0.3 }, weight = 14,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Leave it to the others",
  story = "{who} looked round, and left it to the others",
  run = function(me, who)
    town.mutter(me, "leave it to the others")
    me:show("stands_by", who)
    look_on(me, who, "stand")
  end,
}

plan "keep out of the way" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  propensities = { extraversion = -0.4, neuroticism = -0.3 },
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Keep out of the way",
  story = "{who} kept out of the way",
  run = function(me, who)
    look_on(me, who, "stand", 6)
  end,
}

plan "fear to be next" {
  on_belief = "collapsed", needs = { DOWN, "ill" }, unless = { "weak" },
  effects = { fear = 0.6 },
  priority = URGENT, focus = true, interrupted = "drop",
  story = "{who}, ill already, feared to be next",
  run = function(me, who)
    me:speak("fear to be next")
    me:spend("2m", "cower", who)
    turn_away(me)
  end,
}

