-- A musician may hail whoever saved the night. The applause then spreads through the crowd, or does not.
local crowd = require "crowd"
local town = require "town"

local MICROPHONE = "the microphone"

belief "hails" { "musician: string", "hero: string", lasts = "3h" }
belief "applauds" { "who: string", "hero: string", passing = true }
belief "answered_an_ovation" { lasts = "3h" }

local function rescuers(me)
  local names = {}
  for _, aid in ipairs(me:all("gives_aid", ANY, ANY)) do
    if me:doing(aid[1]) and not me:believes("hangs_back", aid[1], ANY) then
      names[#names + 1] = aid[1]
    end
  end
  return names
end

local function troupers(me)
  local names = {}
  for _, news in ipairs(me:all("news", "played_ill", ANY, "", me:day())) do
    if news[2] ~= me.name and me:doing(news[2]) == "play" then
      names[#names + 1] = news[2]
    end
  end
  return names
end

local function has_the_floor(me)
  return not me:holder(MICROPHONE) and not me:believes("hails", ANY, ANY) and not me:believes("saw_the_crowd_go")
end

local function hail(lines)
  return function(me, hero)
    me:claim(MICROPHONE)
    me:believe("hails", me.name, hero)
    me:play(30)
    me:speak(lines, hero)
    me:show("hails", hero)
    me:play("10m")
  end
end

plan "hail the rescuer" {
  goal = "play_a_number", needs = { "just_resumed" }, for_each = rescuers, when = has_the_floor,
  propensities = { extraversion = 0.5, agreeableness = 0.5 }, weight = 0.04,
  story = "{who} asked for a big hand for {target}",
  run = hail("hail the rescuer"),
}

plan "salute a trouper" {
  goal = "play_a_number", needs = { "music_on" }, for_each = troupers,
  when = function(me) return has_the_floor(me) and me:clock() >= 21.25 and me:clock() < 21.7 end,
  propensities = { extraversion = 0.5, agreeableness = 0.5 }, weight = 0.2,
  story = "{who} told the crowd that {target} was playing with a fever",
  run = hail("salute a trouper"),
}

local function may_applaud(me, _, hero)
  return crowd.is_in(me) and hero ~= me.name and not me:believes("answered_an_ovation")
end

for name, seen in pairs({ ["hear someone hailed"] = "hails", ["hear the applause"] = "applauds" }) do
  plan(name) {
    on_belief = seen, unless = { "musician", "leaving" }, when = may_applaud, cooldown = "5m",
    run = function(me, _, hero)
      me:wait(me:random(5, 40))
      me:try("answer_an_ovation", hero)
    end,
  }
end

plan "join the ovation" {
  goal = "answer_an_ovation", unless = { "answered_an_ovation", "leaving" },
  propensities = { joy = 0.5, agreeableness = 0.3, fear = -0.5 }, weight = 2,
  effects = { joy = 0.5, fear = -0.3, liking = 0.15 },
  priority = 1,
  label = "Cheer {target}",
  story = "{who} cheered {target} to the rooftops",
  run = function(me, hero)
    me:believe("answered_an_ovation")
    me:believe("known_as", hero, "hero")
    town.mutter(me, "join the ovation", hero)
    me:show("applauds", hero)
    me:spend("4m", "clap", hero)
  end,
}

plan "be in no mood to cheer" {
  goal = "answer_an_ovation",
  propensities = { agreeableness = -0.4, fear = 0.5, anger = 0.5 },
  label = "Keep your hands in your pockets",
  run = function(me) me:believe("answered_an_ovation") end,
}

local function is_the_hero(me, _, hero)
  return hero == me.name
end

plan "take a bow" {
  on_belief = "hails", when = is_the_hero,
  propensities = { extraversion = 0.6 },
  effects = { pride = 0.8, joy = 0.5 },
  label = "Take a bow",
  story = "{who} took a bow",
  run = function(me)
    me:believe("known_as", me.name, "hero")
    me:wait("1m")
    me:speak("take a bow")
  end,
}

plan "shrink from the applause" {
  on_belief = "hails", when = is_the_hero,
  propensities = { extraversion = -0.6 },
  effects = { pride = 0.5 },
  label = "Look at your shoes",
  story = "{who} did not know where to look",
  run = function(me)
    me:believe("known_as", me.name, "hero")
    me:wait("1m")
    me:speak("shrink from the applause")
  end,
}
