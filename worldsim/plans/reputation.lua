-- What lasts when the news has gone stale: debts, old scores and good or bad names. They decide who helps next time.
local first_aid = require "first_aid"
local onlooking = require "onlooking"
local town = require "town"

local URGENT, DOWN = town.URGENT, town.DOWN
local unable = onlooking.UNABLE

belief "in_debt_to" { "helper: string", lasts = "30d" }
belief "known_as" { "who: string", "name: string", lasts = "14d" } -- "hero" or "thief"
belief "turned_back_on" { "patient: string", lasts = "2h" }

local function go_to_the_aid(lines)
  return function(me, who)
    me:speak(lines, who)
    first_aid.help(me, who)
  end
end

local function turn_back_on(me, who, lines)
  me:speak(lines, who)
  me:believe("turned_back_on", who)
  me:show("turns_back_on", who)
  onlooking.look_on(me, who, "stand", 6)
end

plan "repay a debt" {
  on_belief = "collapsed", needs = { DOWN, { "in_debt_to", ARG(1) } }, unless = unable,
  propensities = { gratitude = 1 }, weight = 10,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Repay your debt to {target}",
  story = "{who} had not forgotten being helped by {target}, and ran to repay it",
  run = go_to_the_aid("repay a debt"),
}

plan "live up to one's name" {
  on_belief = "collapsed", needs = { DOWN }, unless = unable,
  when = function(me) return me:believes("known_as", me.name, "hero") end,
  propensities = { pride = 0.5, extraversion = 0.3 }, weight = 10,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Live up to your name",
  story = "{who} had a name to live up to, and ran to help {target}",
  run = go_to_the_aid("live up to one's name"),
}

plan "go to a hero's aid" {
  on_belief = "collapsed", needs = { DOWN, { "known_as", ARG(1), "hero" } }, unless = unable,
  propensities = { liking = 0.6, agreeableness = 0.4 }, weight = 3,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Help {target}, who has helped others",
  story = "{who} ran to {target}, who had done as much for others",
  run = go_to_the_aid("go to a hero's aid"),
}

plan "settle an old score" {
  on_belief = "collapsed", needs = { DOWN, { "wronged_by", ARG(1), ANY } }, unless = unable,
  when = town.feels("grudge", 0.15),
  propensities = { grudge = 1, agreeableness = -0.2 }, weight = 100,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Let {target} lie there",
  story = "{who} had a score to settle, and let {target} lie",
  run = function(me, who) turn_back_on(me, who, "settle an old score") end,
}

plan "let a thief lie" {
  on_belief = "collapsed", needs = { DOWN, { "known_as", ARG(1), "thief" } }, unless = unable,
  propensities = { liking = -0.8, agreeableness = -0.2 }, weight = 10,
  priority = URGENT, focus = true, interrupted = "drop",
  label = "Leave the thief lying there",
  story = "{who} would not lift a finger for {target}, who had a name for thieving",
  run = function(me, who) turn_back_on(me, who, "let a thief lie") end,
}

local function is_old(me, ...)
  return me:source(...).age > 40 * 3600
end

plan "greet a hero" {
  on_belief = "meets", needs = { { "known_as", ARG(1), "hero" } }, cooldown = "7d",
  when = function(me, who) return is_old(me, "known_as", who, "hero") end,
  propensities = { agreeableness = 0.4, extraversion = 0.4 },
  story = "{who} still spoke of the rescue to {target}",
  run = function(me, hero)
    me:speak("greet a hero", hero)
    me:tell(hero, "known_as", hero, "hero")
  end,
}

plan "keep a hand on one's purse" {
  on_belief = "meets", needs = { { "known_as", ARG(1), "thief" } }, cooldown_each = "3d",
  propensities = { agreeableness = -0.3, neuroticism = 0.3 }, weight = 3,
  story = "{who} kept a hand on {their} purse while {target} was near",
  run = function(me, suspect) me:speak("keep a hand on one's purse", suspect) end,
}

plan "do a helper a good turn" {
  on_belief = "meets", needs = { { "in_debt_to", ARG(1) } }, unless = { "ill", { "owes_thanks", ARG(1) } },
  when = function(me, helper) return is_old(me, "in_debt_to", helper) end, cooldown_each = "7d",
  propensities = { gratitude = 1 },
  effects = { liking = 0.05 },
  story = "{who} had a present for {target}, who had once come to {their} aid",
  run = function(me, helper)
    me:speak("do a helper a good turn", helper)
    me:tell(helper, "thanked_by", me.name)
  end,
}
