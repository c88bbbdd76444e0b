-- Watching a patient, and what comes of seeing that nobody helps.
local crowd = require "crowd"
local town = require "town"

local URGENT, DOWN = town.URGENT, town.DOWN
local onlooking = {}

belief "witnessed" { "patient: string", "day: number", lasts = "5d" }
belief "will_not_budge" { lasts = "1h" }

---Patterns for the unless of an ordinary reaction to a collapse. The ill and the doctor have their own.
onlooking.UNABLE = { "ill", "doctor", "leaving", "has_left" }

---Holds a pose, from so many tiles away if that is given, until every patient is up.
---@param me Me
---@param who string
---@param pose string
---@param distance number?
function onlooking.look_on(me, who, pose, distance)
  repeat
    me:try("stand_by_a_patient", who, pose, distance or false)
    me:spend("1m", "stand", who)
    who = me:get("collapsed")
  until not who
end

---Gives up on every patient in sight, so that no other reaction follows.
---@param me Me
function onlooking.turn_away(me)
  me:forget("collapsed", ANY)
end

local function in_the_way(me)
  local pose = me:doing(me.name)
  return pose == "stare" or pose == "phone"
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
    me:believe("witnessed", who, me:day())
    crowd.note_any_pause(me)
    me:drop("watch_for_help")
  end,
}

plan "step in when nobody else does" {
  goal = "face_the_lack_of_help", unless = { "ill", "doctor", { "turned_back_on", ARG(1) } },
  when = function(me, who)
    return not me:believes("said_to_be_catching", who) or me:believes("doubts_it_is_catching", who)
  end,
  propensities = { agreeableness = 0.8 },
  label = "Step in and help {target}",
  story = "{who} could not watch {target} lie there unhelped, and stepped in",
  run = function(me, who)
    me:speak("step in when nobody else does", who)
    me:post("step_in", who)
  end,
}

plan "call on someone else to help" {
  goal = "face_the_lack_of_help", unless = { "doctor" },
  propensities = { agreeableness = -0.3, neuroticism = 0.3 },
  label = "Tell someone else to help",
  run = function(me) town.mutter(me, "call on someone else to help") end,
}

plan "shame the doctor into helping" {
  goal = "face_the_lack_of_help", needs = { { "hangs_back", var "doctor", ARG(1) } }, cooldown = "30m",
  when = function(me) return not me:holder("the doctor's attention") end,
  propensities = { conscientiousness = 0.5, extraversion = 0.5 }, weight = 5,
  label = "Shame the doctor into helping",
  story = "{who} shamed {target} into doing a doctor's duty",
  run = function(me, who, doctor)
    me:claim("the doctor's attention")
    me:speak("shame the doctor into helping", doctor)
    me:request(doctor, "attend", who)
    me:spend("3m", "wave", doctor)
  end,
}

plan "go on waiting for someone to help" {
  goal = "face_the_lack_of_help",
  weight = 15,
  label = "Keep watching",
  run = function() end,
}

plan "step back when told" {
  goal = "make_room", needs = { DOWN }, unless = { "doctor", "will_not_budge" }, when = in_the_way,
  propensities = { agreeableness = 0.4 },
  priority = URGENT + 1, focus = true, interrupted = "drop",
  label = "Step back",
  run = function(me, who) onlooking.look_on(me, who, "stand", 5) end,
}

plan "refuse to budge" {
  goal = "make_room", needs = { DOWN }, unless = { "will_not_budge" }, when = in_the_way,
  propensities = { agreeableness = -0.6 },
  effects = { anger = 0.3 },
  priority = URGENT + 1,
  label = "Refuse to budge for {sender}",
  story = "{who} would not budge for {sender}",
  run = function(me)
    me:speak("refuse to budge")
    me:believe("will_not_budge")
  end,
}

return onlooking
