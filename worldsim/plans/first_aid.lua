-- Reaching a patient, and helping.
local onlooking = require "onlooking"
local town = require "town"

local DOWN = town.DOWN
local ENOUGH_HELPERS = 2
local first_aid = {}

belief "has_given_aid" { lasts = "30m" }

---Runs to a patient, and helps if help is still needed.
---@param me Me
---@param who string
function first_aid.help(me, who)
  me:believe("resolved_to_stay")
  me:believe("doubts_it_is_catching", who)
  me:achieve("reach_a_patient", who)
  me:achieve("lend_a_hand", who)
end

plan "hurry to the patient" {
  goal = "reach_a_patient",
  priority = town.TENDING, focus = true,
  run = function(me, who) me:run_to(who) end,
}

-- An intention of its own, since looking on ends the moment the patient stirs.
plan "go to the patient" {
  goal = "step_in", unless = { "ill" },
  priority = town.URGENT + 1, focus = true, interrupted = "drop",
  run = first_aid.help,
}

plan "give first aid" {
  goal = "lend_a_hand", needs = { DOWN },
  when = function(me, who) return me:helpers(who) < ENOUGH_HELPERS end,
  effects = { pride = 0.5, liking = 0.15 },
  priority = town.TENDING, focus = true,
  story = "{who} knelt and gave {target} first aid",
  run = function(me, who)
    me:speak("give first aid", who)
    me:show("gives_aid", who)
    town.remember(me, "helped", me.name, who)
    me:give_aid(who)
    me:believe("has_given_aid")
    town.remember(me, "came_round", who)
    me:spend("1m", "kneel", who)
    me:achieve("see_to_the_patient", who)
  end,
}

plan "stand back for the helpers" {
  goal = "lend_a_hand", needs = { DOWN },
  when = function(me, who) return me:helpers(who) >= ENOUGH_HELPERS end,
  story = "{who} saw that {target} had help enough, and stood back",
  run = function(me, who)
    town.mutter(me, "stand back for the helpers")
    onlooking.look_on(me, who, "stand", 3)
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
  run = function(me, _, other) first_aid.help(me, other) end,
}

plan "see that it is over" {
  on_failure = "lend_a_hand", unless = { DOWN },
  run = function(me, who) me:spend("1m", "stand", who) end,
}

return first_aid
