-- What an illness leaves behind: thanks, grudges and apologies.
local town = require "town"

belief "thanked_by" { passing = true }

local function laid_up_by_day(me)
  return me:at("home") and me:clock() >= 8 and me:clock() < 19
end

local function was_ill_yesterday(me, who)
  return me:believes("news", "ill", who, "", me:day() - 1) and not me:believes("seen_today", who)
end

plan "ask after yesterday's invalid" {
  on_belief = "meets", needs = { "local" }, when = was_ill_yesterday,
  propensities = { agreeableness = 0.7 },
  effects = { liking = 0.05 },
  story = "{who} asked after {target}, who had been ill",
  run = function(me, invalid)
    me:believe("seen_today", invalid)
    town.say(me, { "Feeling better, %s?", "Good to see you up, %s." }, invalid)
  end,
}

plan "accuse someone of shamming" {
  on_belief = "meets", needs = { "local" }, when = was_ill_yesterday,
  propensities = { agreeableness = -0.7 },
  story = "{who} doubted that {target} had been ill at all",
  run = function(me, invalid)
    me:believe("seen_today", invalid)
    me:say("Enjoy your day off, " .. invalid .. "?")
    town.address(me, invalid, "answer_a_jibe")
  end,
}

local function just_recovered(me)
  return was_ill_yesterday(me, me.name) and not me:believes("ill")
end

plan "describe the symptoms" {
  on_belief = "meets", needs = { "local" }, when = just_recovered,
  propensities = { extraversion = 0.7 },
  story = "{who} gave {target} a full account of {their} illness",
  run = function(me, listener)
    me:believe("seen_today", me.name)
    me:say("First the shivers, then the sweats...")
    me:tell(listener, "news", "ill", me.name, "", me:day() - 1)
  end,
}

plan "make up for lost time" {
  goal = "work", when = just_recovered,
  propensities = { conscientiousness = 0.8 },
  story = "{who} set about making up the time lost to illness",
  run = function(me)
    me:believe("seen_today", me.name)
    me:go_to("work")
    me:say("Look at this backlog.")
    me:spend("90m", "type")
  end,
}

plan "take it easy" {
  goal = "work", when = just_recovered,
  propensities = { conscientiousness = -0.8 },
  story = "{who} took it easy in the park, on account of {their} illness",
  run = function(me)
    me:believe("seen_today", me.name)
    town.pass_time(me, "park", "bench", "sit", 80, { "Doctor's orders. More or less." })
  end,
}

plan "thank a helper" {
  on_belief = "meets", needs = { { "owes_thanks", ARG(1) } }, unless = { "weak" },
  propensities = { gratitude = 1 },
  story = "{who} thanked {target}",
  run = function(me, helper) me:achieve("give_thanks", helper) end,
}

plan "seek out a helper" {
  goal = "leisure", for_each = { "owes_thanks", ANY },
  propensities = { gratitude = 1 },
  story = "{who} went looking for {target}, to say thank you",
  run = function(me, helper)
    if not me:try("catch_up_with", helper) then
      me:forget("owes_thanks", helper)
    end
    me:achieve("give_thanks", helper)
    me:spend("10m", "stand", helper)
  end,
}

plan "catch up with someone" {
  goal = "catch_up_with",
  run = function(me, who) me:run_to(who) end,
}

plan "ring a helper from bed" {
  goal = "rest", for_each = { "owes_thanks", ANY }, when = laid_up_by_day,
  propensities = { gratitude = 1 },
  story = "{who} rang {target} to say thank you",
  run = function(me, helper)
    me:achieve("give_thanks", helper)
    me:spend("10m", "phone")
  end,
}

plan "say thank you" {
  goal = "give_thanks",
  effects = { joy = 0.3 },
  run = function(me, helper)
    town.say(me, { "I won't forget what you did, %s.", "Thank you, %s. Truly." }, helper)
    me:forget("owes_thanks", helper)
    me:tell(helper, "thanked_by", me.name)
  end,
}

plan "wave thanks away" {
  on_belief = "thanked_by",
  propensities = { extraversion = -0.4, agreeableness = 0.4 },
  effects = { joy = 0.4, liking = 0.2 },
  interrupted = "drop",
  run = function(me)
    me:wait("2m")
    me:say("Anyone would have done it.")
  end,
}

plan "bask in thanks" {
  on_belief = "thanked_by",
  propensities = { extraversion = 0.5 },
  effects = { pride = 0.5, liking = 0.2 },
  interrupted = "drop",
  run = function(me)
    me:wait("2m")
    me:say("I was rather good, wasn't I?")
  end,
}

plan "have it out" {
  on_belief = "meets", when = town.feels("grudge", 0.3),
  propensities = { grudge = 1, extraversion = 0.5 },
  effects = { anger = 0.5, grudge = -0.15 },
  story = "{who} had it out with {target}",
  run = function(me, other)
    town.say(me, { "I needed you, %s. Where were you?", "Some friend you are, %s." }, other)
    town.address(me, other, "answer_a_reproach")
  end,
}

plan "give the cold shoulder" {
  on_belief = "meets", when = town.feels("grudge", 0.2),
  propensities = { grudge = 1, extraversion = -0.5 },
  effects = { liking = -0.05 },
  story = "{who} looked straight through {target}",
  run = function(me) me:feel("anger", 0.2) end,
}

plan "brood on a wrong" {
  goal = "rest", when = laid_up_by_day,
  for_each = function(me)
    local culprits = {}
    for _, news in ipairs(me:all("news", ANY, ANY, me.name, ANY)) do
      if me:level("grudge", news[2]) > 0.2 then
        culprits[#culprits + 1] = news[2]
      end
    end
    return culprits
  end,
  propensities = { grudge = 0.8, neuroticism = 0.3 },
  effects = { anger = 0.4 },
  story = "{who} lay brooding on what {target} had done",
  run = function(me, culprit) town.pass_time(me, "bed", nil, "sit", 40, { "How could you, " .. culprit .. "?" }) end,
}

plan "own up to running away" {
  on_belief = "meets", needs = { { "fled_from", ARG(1) } },
  propensities = { conscientiousness = 0.5, pride = -0.6 },
  story = "{who} apologised to {target} for running away",
  run = function(me, other) me:achieve("apologise", other) end,
}

plan "admit being in the wrong" {
  goal = "answer_a_reproach",
  propensities = { agreeableness = 0.5, conscientiousness = 0.4 },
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
  story = "{who} made excuses to {target}",
  run = function(me)
    me:wait("2m")
    me:say("What was I supposed to do?")
  end,
}

plan "say sorry" {
  goal = "apologise",
  effects = { pride = 0.2 },
  run = function(me, other)
    me:say("I'm sorry, " .. other .. ". I wasn't thinking.")
    me:forget("fled_from", other)
    town.address(me, other, "hear_an_apology")
  end,
}

plan "forgive" {
  goal = "hear_an_apology",
  propensities = { agreeableness = 0.6, grudge = -0.2 },
  effects = { grudge = -0.5, liking = 0.3, anger = -0.4 },
  story = "{who} made peace with {target}",
  run = function(me)
    me:wait("2m")
    me:say("Oh, come here. It's forgotten.")
  end,
}

plan "stay unforgiving" {
  goal = "hear_an_apology",
  propensities = { agreeableness = -0.6, grudge = 0.4 },
  story = "{who} would not make it up with {target}",
  run = function(me)
    me:wait("2m")
    me:say("It's a bit late for that.")
  end,
}

plan "look in on a convalescent" {
  goal = "lunch", unless = { "ill" }, cooldown = "12h",
  for_each = function(me)
    local patients = {}
    for _, news in ipairs(me:all("news", "collapsed", ANY, ANY, ANY)) do
      if news[2] ~= me.name and me:level("liking", news[2]) > 0.35 then
        patients[#patients + 1] = news[2]
      end
    end
    return patients
  end,
  propensities = { liking = 0.8, agreeableness = 0.6 },
  story = "{who} spent the lunch hour calling on {target}",
  run = function(me, patient)
    me:go_to("home", patient)
    if me:doing(patient) then
      me:say("How's the invalid?")
      me:tell(patient, "cared_for_by", me.name)
      me:spend("20m", "sit", patient)
    else
      me:say("Not in. That's a good sign.")
    end
  end,
}
