-- A wrong that someone has done, the grudge that it leaves, and whether a friendship survives it.
local town = require "town"

local wrongs = {}

-- The wrong is "deserted", "filmed", "rumour", "accused", "robbed", "walked_off" or "let_down".
belief "wronged_by" { "who: string", "wrong: string", single = true, lasts = "14d" }
belief "dropped_by" { "who: string", lasts = "1d" }
belief "wants_peace" { "with: string", lasts = "6d" }
belief "refused_peace" { "with: string", lasts = "6d" }
belief "made_peace" { "with: string", lasts = "3h" }

---A pattern for a plan whose first argument is the victim of a theft: they still have what they took.
wrongs.GUILTY = { "has_loot", ARG(1), ANY }

---Remembers a theft as news, and the thief as a thief.
---@param me Me
---@param thief string
---@param mark string
function wrongs.note_the_thief(me, thief, mark)
  town.remember(me, "stole", thief, mark)
  me:believe("known_as", thief, "thief")
end

---Bears someone a grudge, and remembers what for.
---@param me Me
---@param who string
---@param wrong string
---@param grudge number
function wrongs.resent(me, who, wrong, grudge)
  me:believe("wronged_by", who, wrong)
  me:feel("grudge", grudge, who)
  me:feel("liking", -grudge / 3, who)
  if me:believes("friend", who) then
    me:post("judge_a_friend", who, wrong)
  end
end

plan "fall out with a friend" {
  goal = "judge_a_friend", needs = { { "friend", ARG(1) } },
  propensities = { grudge = 0.6, agreeableness = -0.4 },
  effects = { liking = -0.4, joy = -0.3 },
  label = "Have no more to do with {target}",
  story = "{who} broke off {their} friendship with {target}",
  run = function(me, friend, wrong)
    me:speak("fall out with a friend", friend)
    me:forget("friend", friend)
    me:tell(friend, "dropped_by", me.name)
    me:show("falls_out", friend, wrong)
  end,
}

plan "make allowances for a friend" {
  goal = "judge_a_friend", needs = { { "friend", ARG(1) } },
  propensities = { agreeableness = 0.6 },
  effects = { grudge = -0.4 },
  label = "Make allowances for {target}",
  run = function(me, friend) me:forget("wronged_by", friend, ANY) end,
}

plan "lose a friend" {
  on_belief = "dropped_by",
  effects = { joy = -0.3, liking = -0.2 },
  run = function(me, friend) me:forget("friend", friend) end,
}

local function bears_a_grudge(me, who)
  return me:level("grudge", who) > 0.25
end

plan "have it out" {
  on_belief = "meets", needs = { { "wronged_by", ARG(1), ANY } }, when = bears_a_grudge, cooldown_each = "3d",
  propensities = { grudge = 1, extraversion = 0.5 },
  effects = { anger = 0.5, grudge = -0.15 },
  story = "{who} had it out with {target}",
  run = function(me, other)
    me:speak("have it out", other)
    town.address(me, other, "answer_a_reproach")
  end,
}

plan "give the cold shoulder" {
  on_belief = "meets", when = bears_a_grudge, cooldown_each = "1d",
  propensities = { grudge = 1, extraversion = -0.5 },
  effects = { liking = -0.05 },
  story = "{who} looked straight through {target}",
  run = function(me) me:feel("anger", 0.2) end,
}

plan "brood on a wrong" {
  goal = "rest", needs = { { "wronged_by", var "culprit", ANY } }, cooldown_each = "12h",
  when = function(me, culprit) return me:at("home") and town.between(8, 19)(me) and bears_a_grudge(me, culprit) end,
  propensities = { grudge = 0.8, neuroticism = 0.3 },
  effects = { anger = 0.4 },
  story = "{who} lay brooding on what {target} had done",
  run = function(me, culprit)
    me:go_to("bed")
    me:speak("brood on a wrong", culprit)
    me:spend("40m", "sit")
  end,
}

plan "own up to running away" {
  on_belief = "meets", needs = { { "fled_from", ARG(1) } }, cooldown_each = "1d",
  propensities = { conscientiousness = 0.5, pride = -0.6 },
  story = "{who} apologised to {target} for running away",
  run = function(me, other) me:achieve("apologise", other) end,
}

plan "admit being in the wrong" {
  goal = "answer_a_reproach",
  propensities = { agreeableness = 0.5, conscientiousness = 0.4 },
  label = "Beg {target}'s pardon",
  story = "{who} begged {target}'s pardon",
  run = function(me, other)
    me:wait("2m")
    me:achieve("apologise", other)
  end,
}

plan "make excuses" {
  goal = "answer_a_reproach",
  propensities = { agreeableness = -0.5, pride = 0.3 },
  effects = { anger = 0.3, liking = -0.15 },
  label = "Make excuses",
  story = "{who} made excuses to {target}",
  run = function(me, other)
    me:forget("fled_from", other)
    me:wait("2m")
    me:speak("make excuses")
  end,
}

plan "say sorry" {
  goal = "apologise",
  effects = { pride = 0.2 },
  run = function(me, other)
    me:speak("say sorry", other)
    me:forget("fled_from", other)
    town.address(me, other, "hear_an_apology")
  end,
}

local function make_peace(me, other)
  me:forget("wronged_by", other, ANY)
  me:forget("rival", other)
end

plan "be forgiven" {
  on_belief = "made_peace",
  effects = { liking = 0.3, grudge = -0.5 },
  run = make_peace,
}

plan "forgive" {
  goal = "hear_an_apology",
  propensities = { agreeableness = 0.6, grudge = -0.2 },
  effects = { grudge = -0.8, liking = 0.3, anger = -0.4 },
  label = "Make peace with {target}",
  story = "{who} made peace with {target}",
  run = function(me, other)
    make_peace(me, other)
    me:tell(other, "made_peace", me.name)
    me:wait("2m")
    me:speak("forgive")
  end,
}

plan "stay unforgiving" {
  goal = "hear_an_apology", unless = { { "wants_peace", ARG(1) } },
  propensities = { agreeableness = -0.6, grudge = 0.4 },
  label = "Turn {target} away",
  story = "{who} would not make it up with {target}",
  run = function(me, other)
    me:believe("refused_peace", other)
    me:wait("2m")
    me:speak("stay unforgiving")
  end,
}

return wrongs
