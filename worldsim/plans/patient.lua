-- Collapsing, and coming round.
local town = require "town"

plan "lie where one fell" {
  on_belief = "critical",
  priority = 100, focus = true,
  run = function(me)
    me:drop("take_stock")
    me:set("coping", "rest")
    if me:get("tonight") == "perform" then
      me:set("tonight", "evening_in")
    end
    repeat
      me:spend("1m", "lie")
    until not me:believes("critical")
    me:post("regain_ones_senses")
  end,
  cleanup = function(me) town.rethink(me) end,
}

-- Below lying down, which a second collapse brings back.
plan "sit up after a collapse" {
  goal = "regain_ones_senses",
  priority = 50, focus = true, interrupted = "drop",
  run = function(me)
    town.remember(me, "collapsed", me.name)
    me:spend("1m", "sit")
    me:try("come_round")
  end,
}

plan "go to the clinic to be sure" {
  goal = "come_round", for_each = { "town_doctor", ANY }, unless = { { "treated_by", ANY } },
  propensities = { neuroticism = 0.5, conscientiousness = 0.4 },
  effects = { fear = 0.4 },
  story = "{who} made for the clinic",
  run = function(me)
    me:say("What happened? I need a doctor.")
    me:spend("3m", "sit")
    me:post("check_up")
  end,
}

plan "have a check-up" {
  goal = "check_up", for_each = { "town_doctor", ANY },
  priority = 3, interrupted = "drop",
  run = function(me, doctor) me:achieve("be_examined", doctor) end,
}

plan "apologise for the fuss" {
  goal = "come_round",
  propensities = { agreeableness = 0.5, extraversion = -0.3 },
  effects = { pride = -0.4 },
  story = "{who} apologised for the fuss and started for home",
  run = function(me)
    me:say("I'm so sorry, everyone. How embarrassing.")
    me:spend("3m", "sit")
    me:forget("treated_by", ANY)
  end,
}

plan "laugh it off" {
  goal = "come_round", unless = { town.SOBERED },
  propensities = { extraversion = 0.5, neuroticism = -0.5 },
  story = "{who} laughed it off and started for home",
  run = function(me)
    me:say("Did I miss anything?")
    me:spend("3m", "wave")
    me:forget("treated_by", ANY)
  end,
}

plan "see the patient home" {
  goal = "see_to_the_patient", unless = { { "tonight", "perform" } },
  propensities = { conscientiousness = 0.5, liking = 0.6 },
  run = function(me, who) me:post("escort", who) end,
}

plan "go back to the evening" {
  goal = "see_to_the_patient",
  propensities = { extraversion = 0.4 },
  effects = { joy = 0.3 },
  run = function(me, who) me:say("You gave us a fright, " .. who .. ".") end,
}

plan "cheer the recovery" {
  on_belief = "came_round",
  propensities = { extraversion = 0.5, agreeableness = 0.3 },
  effects = { joy = 0.4, fear = -0.5 },
  priority = town.IN_PASSING,
  story = "{who} cheered as {target} sat up",
  run = function(me, who)
    town.mutter(me, { "Hooray!", "%s is all right!" }, who)
    town.remember(me, "came_round", who)
  end,
}

plan "breathe again" {
  on_belief = "came_round",
  propensities = { extraversion = -0.4 },
  effects = { fear = -0.3 },
  priority = town.IN_PASSING,
  run = function(me, who)
    town.mutter(me, { "Thank goodness." })
    town.remember(me, "came_round", who)
  end,
}
