-- The day after an illness: asking after the patient, and giving thanks.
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
    me:speak("ask after yesterday's invalid", invalid)
  end,
}

plan "accuse someone of shamming" {
  on_belief = "meets", needs = { "local" }, when = was_ill_yesterday,
  unless = { "doctor", { "witnessed", ARG(1), ANY }, { "news", "collapsed", ARG(1), ANY, ANY } },
  propensities = { agreeableness = -0.7 },
  story = "{who} doubted that {target} had been ill at all",
  run = function(me, invalid)
    me:believe("seen_today", invalid)
    me:speak("accuse someone of shamming", invalid)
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
    me:speak("describe the symptoms")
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
    me:speak("make up for lost time")
    me:spend("90m", "type")
  end,
}

plan "take it easy" {
  goal = "work", when = just_recovered,
  propensities = { conscientiousness = -0.8 },
  story = "{who} took it easy in the park, on account of {their} illness",
  run = function(me)
    me:believe("seen_today", me.name)
    town.pass_time(me, "park", "bench", "sit", 80, "take it easy")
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
    me:speak("say thank you", helper)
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
    me:speak("wave thanks away")
  end,
}

plan "bask in thanks" {
  on_belief = "thanked_by",
  propensities = { extraversion = 0.5 },
  effects = { pride = 0.5, liking = 0.2 },
  interrupted = "drop",
  run = function(me)
    me:believe("known_as", me.name, "hero")
    me:wait("2m")
    me:speak("bask in thanks")
  end,
}

plan "look in on a convalescent" {
  goal = "lunch", unless = { "ill" }, when = town.between(11, 15), cooldown = "12h",
  for_each = function(me)
    local patients = {}
    for _, news in ipairs(me:all("news", "collapsed", ANY, ANY, ANY)) do
      if news[2] ~= me.name and me:level("liking", news[2]) > 0.35
        and not me:believes("mourns", news[2]) then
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
      me:speak("look in on a convalescent")
      me:tell(patient, "cared_for_by", me.name)
      me:spend("20m", "sit", patient)
    else
      me:speak("find the invalid out")
    end
  end,
}
