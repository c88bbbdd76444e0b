-- What people make of what they see others do, and of what is done to them.
local crowd = require "crowd"
local town = require "town"
local wrongs = require "wrongs"

-- These are (who, patient). They last, so that a patient or a busy witness can think them over afterwards.
belief "gives_aid" { lasts = "3h" }
belief "fetches_help" { lasts = "3h" }
belief "flees" { lasts = "3h" }
belief "films" { lasts = "3h" }
belief "stands_by" { lasts = "3h" }
belief "hangs_back" { lasts = "3h" }
belief "turns_back_on" { lasts = "3h" }

belief "cared_for_by" { lasts = "1h" }
belief "let_down_by" { lasts = "1h" }
belief "honoured_by" { passing = true }

local function done_to_me(me, _, patient)
  return patient == me.name
end

local function done_to_another(me, _, patient)
  return patient ~= me.name
end

plan "never forget a helper" {
  on_belief = "gives_aid", when = done_to_me,
  effects = { gratitude = 0.9, liking = 0.4 },
  run = function(me, helper)
    me:believe("owes_thanks", helper)
    me:believe("in_debt_to", helper)
    town.remember(me, "helped", helper, me.name)
  end,
}

plan "admire a helper" {
  on_belief = "gives_aid", needs = { "local" }, when = done_to_another,
  effects = { liking = 0.2 },
  run = function(me, helper, patient)
    town.remember(me, "helped", helper, patient)
    me:believe("known_as", helper, "hero")
  end,
}

plan "be glad someone went for help" {
  on_belief = "fetches_help", when = done_to_me,
  effects = { gratitude = 0.5, liking = 0.2 },
  run = function(me, runner) me:believe("owes_thanks", runner) end,
}

plan "see who ran away" {
  on_belief = "flees", when = done_to_me,
  run = function(me, runaway)
    -- The dearer the friend, the deeper it cuts.
    wrongs.resent(me, runaway, "deserted", 0.25 + math.max(me:level("liking", runaway), 0))
    town.remember(me, "fled", runaway, me.name)
  end,
}

plan "see a friend stand by" {
  on_belief = "stands_by", needs = { { "friend", ARG(1) } }, unless = { { "gives_aid", ARG(1), ANY } },
  when = done_to_me,
  run = function(me, friend) wrongs.resent(me, friend, "deserted", 0.6) end,
}

plan "see someone turn their back" {
  on_belief = "turns_back_on", when = done_to_me,
  run = function(me, other) wrongs.resent(me, other, "deserted", 0.4) end,
}

plan "think less of a runaway" {
  on_belief = "flees", needs = { "local" }, when = done_to_another,
  propensities = { conscientiousness = 0.5, agreeableness = -0.3 },
  effects = { liking = -0.2 },
  run = function(me, runaway, patient) town.remember(me, "fled", runaway, patient) end,
}

plan "feel for a runaway" {
  on_belief = "flees", needs = { "local" }, when = done_to_another, cooldown = "3h",
  propensities = { agreeableness = 0.4, neuroticism = 0.4 },
  effects = { fear = 0.15 },
  run = function(me, runaway) town.mutter(me, "feel for a runaway", runaway) end,
}

plan "resent being filmed" {
  on_belief = "films", when = done_to_me,
  run = function(me, filmer)
    wrongs.resent(me, filmer, "filmed", 0.7)
    town.remember(me, "filmed", filmer, me.name)
  end,
}

plan "rebuke a gawker" {
  on_belief = "films", needs = { "local" }, unless = { "filming", { "fled_from", ARG(2) } },
  when = function(me, filmer, patient)
    return town.still_down(me, patient) and me:doing(filmer) == "phone" and me:doing(me.name) ~= "cower"
      and not me:holder("a word with " .. filmer)
  end,
  propensities = { conscientiousness = 0.5, extraversion = 0.5 },
  effects = { anger = 0.4, liking = -0.25 },
  priority = town.IN_PASSING,
  story = "{who} objected loudly to the filming",
  run = function(me, filmer, patient)
    me:claim("a word with " .. filmer)
    me:speak("rebuke a gawker", filmer)
    town.remember(me, "filmed", filmer, patient)
    me:wait("1m")
  end,
}

plan "disapprove in silence" {
  on_belief = "films", needs = { "local" }, when = done_to_another, unless = { "filming" },
  propensities = { extraversion = -0.5 },
  effects = { liking = -0.2 },
  priority = town.IN_PASSING,
  run = function(me, filmer, patient) town.remember(me, "filmed", filmer, patient) end,
}

plan "warm to a kindness" {
  on_belief = "does_a_kindness", needs = { "local" },
  effects = { liking = 0.06, joy = 0.1 },
  run = function(me, who) crowd.murmur(me, "warm to a kindness", who) end,
}

plan "bristle at rudeness" {
  on_belief = "is_rude", needs = { "local" },
  propensities = { conscientiousness = 0.4, neuroticism = 0.4 },
  effects = { liking = -0.06, anger = 0.15 },
  run = function(me, who) crowd.murmur(me, "bristle at rudeness", who) end,
}

plan "snigger at rudeness" {
  on_belief = "is_rude", needs = { "local" }, unless = { town.SOBERED, "awaits_the_band", "leaving" },
  propensities = { agreeableness = -0.5, neuroticism = -0.3 },
  effects = { liking = 0.03 },
  run = function(me) crowd.murmur(me, "snigger at rudeness") end,
}

plan "be touched by someone's care" {
  on_belief = "cared_for_by",
  effects = { gratitude = 0.5, liking = 0.2, joy = 0.3 },
  run = function(me, carer)
    me:believe("owes_thanks", carer)
    town.remember(me, "helped", carer, me.name)
  end,
}

plan "take a refusal to heart" {
  on_belief = "let_down_by",
  propensities = { neuroticism = 0.6, agreeableness = -0.3 },
  effects = { joy = -0.3 },
  story = "{who} felt let down by {target}",
  run = function(me, other)
    me:speak("take a refusal to heart")
    wrongs.resent(me, other, "let_down", 0.6)
  end,
}

plan "make allowances" {
  on_belief = "let_down_by",
  propensities = { agreeableness = 0.5, neuroticism = -0.3 },
  effects = { liking = -0.05 },
  run = function(me) me:speak("make allowances") end,
}

plan "glow at a dedication" {
  on_belief = "honoured_by",
  effects = { joy = 0.6, pride = 0.4, liking = 0.1 },
  interrupted = "drop",
  run = function(me)
    me:wait("2m")
    me:speak("glow at a dedication")
  end,
}
