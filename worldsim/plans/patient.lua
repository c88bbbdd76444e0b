-- Collapsing, and coming round.
local town = require "town"

belief "fell_at_home" { lasts = "2h" }

plan "lie where one fell" {
  on_belief = "critical",
  priority = 100, focus = true,
  run = function(me)
    me:drop("take_stock")
    me:set("coping", "rest")
    if me:at("home") then
      me:believe("fell_at_home")
    end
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
  when = function(me) return not me:at("clinic") end,
  propensities = { neuroticism = 0.5, conscientiousness = 0.4 },
  effects = { fear = 0.4 },
  label = "Go to the clinic",
  story = "{who} made for the clinic",
  run = function(me)
    me:speak("go to the clinic to be sure")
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
  label = "Apologise for the fuss",
  story = "{who} apologised for the fuss",
  run = function(me)
    me:speak("apologise for the fuss")
    me:spend("3m", "sit")
    me:forget("treated_by", ANY)
  end,
}

plan "laugh it off" {
  goal = "come_round", unless = { town.SOBERED },
  propensities = { extraversion = 0.5, neuroticism = -0.5 },
  label = "Laugh it off",
  story = "{who} laughed it off",
  run = function(me)
    me:speak("laugh it off")
    me:show("gives_the_all_clear")
    me:spend("3m", "wave")
    me:forget("treated_by", ANY)
  end,
}

plan "see the patient home" {
  goal = "see_to_the_patient", unless = { { "tonight", "perform" } },
  propensities = { conscientiousness = 0.5, liking = 0.6 },
  label = "See {target} home",
  run = function(me, who)
    if not me:ask(who, "fell_at_home") then
      me:post("escort", who)
    end
  end,
}

plan "go back to the evening" {
  goal = "see_to_the_patient",
  propensities = { extraversion = 0.4 },
  effects = { joy = 0.3 },
  label = "Go back to what you were doing",
  run = function(me, who) me:speak("go back to the evening", who) end,
}

plan "cheer the recovery" {
  on_belief = "came_round",
  propensities = { extraversion = 0.5, agreeableness = 0.3 },
  effects = { joy = 0.4, fear = -0.5 },
  priority = town.IN_PASSING,
  story = "{who} cheered as {target} sat up",
  run = function(me, who)
    town.mutter(me, "cheer the recovery", who)
    town.remember(me, "came_round", who)
  end,
}

plan "breathe again" {
  on_belief = "came_round",
  propensities = { extraversion = -0.4 },
  effects = { fear = -0.3 },
  priority = town.IN_PASSING,
  run = function(me, who)
    town.mutter(me, "breathe again")
    town.remember(me, "came_round", who)
  end,
}
