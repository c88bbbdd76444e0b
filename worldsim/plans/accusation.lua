-- A theft is seen or missed, and someone is accused of it, rightly or not.
local crowd = require "crowd"
local town = require "town"
local wrongs = require "wrongs"

local HUE_AND_CRY = "the hue and cry"
local GUILTY = wrongs.GUILTY

belief "robbed_of" { "what: string", lasts = "3d" }
belief "knows_of_the_loss" { lasts = "3d" }
belief "suspects" { "who: string", lasts = "3d" }
belief "accuses" { "who: string", "suspect: string", "mark: string", passing = true }
belief "is_cleared" { "suspect: string", "mark: string", passing = true }

local function accuse(me, suspect, mark)
  me:claim(HUE_AND_CRY)
  me:speak(mark == me.name and "accuse one's own thief" or "cry thief", suspect, mark)
  me:show("accuses", suspect, mark)
  me:request(suspect, "answer_an_accusation", mark)
  me:wait("5m")
end

local function sees_it_done(me, thief, mark)
  return mark ~= me.name and crowd.is_near(me, thief, 3)
end

plan "spot a thief" {
  on_belief = "steals",
  when = function(me, thief, mark) return sees_it_done(me, thief, mark) and not me:holder(HUE_AND_CRY) end,
  propensities = { conscientiousness = 0.4, extraversion = 0.4 },
  effects = { liking = -0.4, anger = 0.3 },
  priority = town.IN_PASSING,
  label = "Cry thief at {target}",
  story = "{who} saw what {target} was up to, and cried thief",
  run = function(me, thief, mark)
    wrongs.note_the_thief(me, thief, mark)
    accuse(me, thief, mark)
  end,
}

plan "have a quiet word with the victim" {
  on_belief = "steals", needs = { "local" }, when = sees_it_done,
  propensities = { agreeableness = 0.4, extraversion = -0.4 }, weight = 0.5,
  effects = { liking = -0.4 },
  priority = town.IN_PASSING,
  label = "Have a quiet word with {2}",
  story = "{who} saw what {target} was up to, and meant to tell {2}",
  run = function(me, thief, mark)
    wrongs.note_the_thief(me, thief, mark)
    me:wait("4m")
    if me:doing(mark) and me:believes("news", "stole", thief, mark, ANY) and not me:holder(HUE_AND_CRY) then
      me:speak("have a quiet word with the victim", thief, mark)
      me:tell(mark, "news", "stole", thief, mark, me:day())
    end
  end,
}

plan "look the other way" {
  on_belief = "steals", when = sees_it_done,
  propensities = { conscientiousness = -0.5, agreeableness = -0.3 }, weight = 0.3,
  priority = town.IN_PASSING,
  label = "Look the other way",
  story = "{who} saw what {target} was up to, and looked the other way",
  run = function(me, thief) me:believe("known_as", thief, "thief") end,
}

plan "have eyes only for the patient" {
  on_belief = "steals",
  propensities = { fear = 0.6, conscientiousness = -0.3 }, weight = 4,
  priority = town.IN_PASSING,
  run = function() end,
}

plan "find it gone" {
  goal = "miss_something",
  priority = town.IN_PASSING,
  run = function(me, what)
    me:believe("robbed_of", what)
    me:wait("35m")
    me:post("look_for", what)
  end,
}

plan "pat one's pockets" {
  goal = "look_for", needs = { { "robbed_of", ARG(1) } }, unless = { "knows_of_the_loss" },
  run = function(me, what)
    me:believe("knows_of_the_loss")
    me:try("lament_a_theft", what)
  end,
}

plan "rage at the theft" {
  goal = "lament_a_theft",
  propensities = { agreeableness = -0.5 },
  effects = { anger = 0.8 },
  label = "Rage about your {1}",
  story = "{who} found {their} {1} gone, and flew into a rage",
  run = function(me, what) me:speak("rage at the theft", what) end,
}

plan "blame oneself for the theft" {
  goal = "lament_a_theft",
  propensities = { agreeableness = 0.5 },
  effects = { joy = -0.8 },
  label = "Suppose that you dropped it",
  story = "{who} found {their} {1} gone, and supposed it dropped",
  run = function(me, what) me:speak("blame oneself for the theft", what) end,
}

local function neighbours(me)
  return crowd.neighbours(me, 3)
end

plan "round on the nearest suspect" {
  goal = "lament_a_theft", for_each = neighbours,
  propensities = { agreeableness = -0.4, liking = -0.4, neuroticism = 0.3 }, weight = 6,
  effects = { anger = 0.8, liking = -0.3 },
  label = "Accuse {target}",
  story = "{who} found {their} {1} gone, and accused {target}",
  run = function(me, _, suspect) accuse(me, suspect, me.name) end,
}

plan "learn who has robbed one" {
  on_belief = "news", needs = { { "robbed_of", ANY } },
  when = function(me, what, _, whom) return what == "stole" and whom == me.name and me:sender() ~= nil end,
  effects = { anger = 0.6 },
  priority = town.IN_PASSING,
  run = function(me, _, thief)
    me:believe("knows_of_the_loss")
    me:believe("suspects", thief)
    wrongs.resent(me, thief, "robbed", 0.8)
    if me:doing(thief) then
      me:try("confront", thief)
    end
  end,
}

plan "come upon one's thief" {
  on_belief = "meets", needs = { { "robbed_of", ANY }, { "suspects", ARG(1) } }, cooldown = "3d",
  when = function(me, suspect) return me:source("suspects", suspect).age > 3600 end,
  weight = 100,
  run = function(me, thief) me:try("confront", thief) end,
}

plan "confront a thief" {
  goal = "confront", cooldown = "8h", when = function(me) return not me:holder(HUE_AND_CRY) end,
  story = "{who} confronted {target} over the theft",
  run = function(me, thief) accuse(me, thief, me.name) end,
}

plan "hear that one has been robbed" {
  on_belief = "accuses", needs = { { "robbed_of", ANY } }, when = function(me, _, _, mark) return mark == me.name end,
  effects = { anger = 0.5 },
  priority = town.IN_PASSING,
  run = function(me, _, suspect)
    me:believe("knows_of_the_loss")
    me:believe("suspects", suspect)
  end,
}

local function is_a_bystander(me, _, suspect, mark)
  return suspect ~= me.name and mark ~= me.name and not me:believes("pickpocket")
end

plan "believe an accusation" {
  on_belief = "accuses", needs = { "local" }, when = is_a_bystander,
  propensities = { agreeableness = -0.4, liking = 0.4 },
  priority = town.IN_PASSING,
  run = function(me, _, suspect, mark)
    me:feel("liking", -0.25, suspect)
    wrongs.note_the_thief(me, suspect, mark)
  end,
}

plan "keep an open mind" {
  on_belief = "accuses", when = is_a_bystander,
  propensities = { agreeableness = 0.4, openness = 0.4 },
  priority = town.IN_PASSING,
  run = function() end,
}

local function wrongly_accused(me)
  local accuser = me:sender()
  me:show("is_wronged", accuser)
  wrongs.resent(me, accuser, "accused", 0.7)
end

plan "turn out one's pockets" {
  goal = "answer_an_accusation", unless = { GUILTY },
  propensities = { agreeableness = 0.4, neuroticism = -0.4 },
  effects = { pride = -0.2 },
  priority = town.IN_PASSING,
  label = "Turn out your pockets",
  story = "{who} turned out {their} pockets, and had nothing to hide",
  run = function(me, mark)
    me:wait(40)
    me:speak("turn out one's pockets")
    me:show("is_cleared", mark)
    wrongly_accused(me)
  end,
}

plan "take an accusation badly" {
  goal = "answer_an_accusation", unless = { GUILTY },
  propensities = { agreeableness = -0.4, neuroticism = 0.4 },
  effects = { anger = 0.8, joy = -0.5 },
  priority = town.IN_PASSING,
  label = "Refuse to be searched",
  story = "{who}, though innocent, would not be searched, and so stayed under suspicion",
  run = function(me)
    me:wait(40)
    me:speak("take an accusation badly", me:sender())
    wrongly_accused(me)
  end,
}

plan "see someone cleared" {
  on_belief = "is_cleared",
  priority = town.IN_PASSING,
  run = function(me, suspect, mark)
    me:forget("news", "stole", suspect, mark, ANY)
    me:forget("known_as", suspect, "thief")
    me:forget("suspects", suspect)
  end,
}

plan "blame a bystander" {
  goal = "answer_an_accusation", needs = { GUILTY }, for_each = neighbours, cooldown = "12h",
  when = function(me, mark, other) return other ~= mark and other ~= me:sender() end,
  propensities = { agreeableness = -0.5, conscientiousness = -0.4 },
  priority = town.IN_PASSING,
  label = "Put the blame on {target}",
  story = "{who} put the blame on {target}",
  run = function(me, mark, scapegoat)
    me:wait(30)
    me:speak("blame a bystander", scapegoat)
    me:show("accuses", scapegoat, mark)
    me:request(scapegoat, "answer_an_accusation", mark)
  end,
}
