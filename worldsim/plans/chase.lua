-- A thief who has been accused runs, is chased, and may have to give it back.
local crowd = require "crowd"
local onlooking = require "onlooking"
local town = require "town"
local wrongs = require "wrongs"

local GUILTY = wrongs.GUILTY
local ON_THE_RUN, CORNERED = town.URGENT + 6, town.URGENT + 7
local PLACES_IN_THE_CHASE = { "the lead in the chase", "second place in the chase" }

belief "runs_off" { "thief: string", "mark: string", passing = true }
belief "handed_back" { "thief: string", "what: string", lasts = "3h" }

local function give_it_back(me, mark)
  local what = me:get("has_loot", mark)
  me:forget("has_loot", mark, ANY)
  me:believe("in_disgrace")
  crowd.go_home(me)
  me:try("catch_up_with", mark)
  me:achieve("hand_over", mark, what)
end

plan "own up to a theft" {
  goal = "answer_an_accusation", needs = { GUILTY },
  propensities = { agreeableness = 0.5, conscientiousness = 0.5 }, weight = 0.5,
  effects = { pride = -0.6 },
  priority = town.IN_PASSING,
  label = "Own up",
  story = "{who} owned up",
  run = function(me, mark)
    me:wait(30)
    me:speak("own up to a theft")
    me:post("make_amends", mark)
  end,
}

plan "take it back to its owner" {
  goal = "make_amends", needs = { GUILTY },
  priority = CORNERED, focus = true, interrupted = "drop",
  run = give_it_back,
  cleanup = onlooking.turn_away,
}

plan "brazen it out" {
  goal = "answer_an_accusation", needs = { GUILTY },
  propensities = { neuroticism = -0.6, agreeableness = -0.3 }, weight = 0.5,
  priority = town.IN_PASSING,
  label = "Deny everything",
  story = "{who} denied everything, and stayed put",
  run = function(me)
    me:wait(30)
    me:speak("brazen it out", me:sender())
  end,
}

plan "run for it" {
  goal = "answer_an_accusation", needs = { GUILTY },
  propensities = { neuroticism = 0.5 }, weight = 3,
  effects = { fear = 0.5 },
  priority = town.IN_PASSING,
  label = "Run for it",
  story = "{who} ran for it",
  run = function(me, mark)
    me:speak("run for it")
    me:post("make_a_getaway", mark, me:sender())
  end,
}

plan "make a getaway" {
  goal = "make_a_getaway",
  priority = ON_THE_RUN, focus = true, interrupted = "drop",
  run = function(me, mark, accuser)
    me:believe("in_disgrace")
    me:show("runs_off", mark)
    crowd.go_home(me)
    me:flee(accuser, 10)
    me:spend(30, "cower") -- out of breath, which is a pursuer's chance
    me:run_to("home")
  end,
  cleanup = onlooking.turn_away,
}

local function has_room_in_the_chase(me)
  return not me:holder(PLACES_IN_THE_CHASE[1]) or not me:holder(PLACES_IN_THE_CHASE[2])
end

local function is_at_large(me, thief)
  return not me:holder("the collar of " .. thief)
end

plan "give chase" {
  on_belief = "runs_off", unless = { "ill", "doctor", "musician" }, when = has_room_in_the_chase,
  propensities = { neuroticism = -0.5, conscientiousness = 0.4, extraversion = 0.3 },
  effects = { anger = 0.3, liking = -0.3 },
  priority = town.ALARMED, focus = true, interrupted = "drop",
  label = "Chase {target}",
  story = "{who} gave chase",
  run = function(me, thief, mark)
    me:claim(PLACES_IN_THE_CHASE)
    me:speak("give chase", thief)
    wrongs.note_the_thief(me, thief, mark)
    me:show("gives_chase", thief)
    me:spend(me:random(5, 30), "wave", thief)
    if me:try("run_down", thief) then
      me:try("collar", thief, mark)
    end
  end,
}

plan "let the thief go" {
  on_belief = "runs_off",
  propensities = { neuroticism = 0.3, extraversion = -0.3 }, weight = 4,
  priority = town.ALARMED,
  label = "Let {target} go",
  run = function(me, thief) me:believe("known_as", thief, "thief") end,
}

plan "keep the thief in sight" {
  goal = "run_down", keep = function(me, thief) return me:doing(thief) ~= nil end, timeout = "6m",
  run = function(me, thief) me:run_to(thief) end,
}

plan "lose the thief" {
  on_failure = "run_down", when = is_at_large,
  story = "{who} lost {target} in the streets",
  run = function(me, thief)
    me:speak("lose the thief", thief)
    me:spend("2m", "cower")
    me:fail("the thief got away")
  end,
}

plan "collar the thief" {
  goal = "collar", when = is_at_large, timeout = "15m",
  effects = { pride = 0.6 },
  story = "{who} caught {target}",
  run = function(me, thief, mark)
    me:claim("the collar of " .. thief)
    me:speak("collar the thief", thief)
    me:show("catches", thief, mark)
    me:request(thief, "make_amends", mark)
    me:tell(mark, "in_debt_to", me.name)
    me:follow(thief, "6m")
  end,
}

plan "hand it over" {
  goal = "hand_over",
  effects = { pride = -0.6 },
  story = "{who} gave {target}'s {2} back",
  run = function(me, mark, what)
    me:speak("hand it over", what)
    me:show("gives_back", mark, what)
    me:tell(mark, "handed_back", me.name, what)
    me:spend("2m", "cower", mark)
  end,
}

plan "get it back" {
  on_belief = "handed_back",
  effects = { joy = 0.5, anger = -0.3 },
  priority = town.IN_PASSING,
  run = function(me, thief, what)
    me:forget("robbed_of", what)
    me:believe("known_as", thief, "thief")
    me:wait("1m")
    me:speak("get it back", what)
    wrongs.resent(me, thief, "robbed", 0.4)
  end,
}
