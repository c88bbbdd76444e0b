-- Being ill. What one does about it depends on the hour, and on where one is.
local town = require "town"

belief "bandmate_ill" { lasts = "12h" }

local daytime = town.between(6.5, 17)

local function in_the_crowd(me)
  return me:get("tonight") == "enjoy_concert" and me:at("square")
end

local function before_the_concert(me)
  return me:clock() >= 17 and not in_the_crowd(me)
end

plan "feel it coming on" {
  on_belief = "ill", unless = { "weak" },
  effects = { joy = -0.4 },
  priority = town.IN_PASSING,
  run = function(me)
    me:speak("feel it coming on")
    town.remember(me, "ill", me.name)
    me:set("coping", nil)
    if me:get("tonight") == "perform" then
      me:set("tonight", nil)
    end
    me:drop("live")
    me:post("take_stock")
  end,
}

plan "take stock" {
  goal = "take_stock",
  run = function(me)
    me:spend("2m")
    if me:believes("musician") and me:clock() < 19 then
      me:achieve("warn_the_band")
    end
  end,
  cleanup = function(me) town.rethink(me) end,
}

plan "warn the band" {
  goal = "warn_the_band",
  propensities = { conscientiousness = 0.5, agreeableness = 0.3 },
  story = "{who} warned the band that tonight was in doubt",
  run = function(me)
    me:speak("warn the band")
    me:spend("3m", "phone")
    town.tell_all(me, "bandmate", "bandmate_ill", me.name)
  end,
}

plan "keep it from the band" {
  goal = "warn_the_band",
  propensities = { conscientiousness = -0.4, extraversion = -0.4 },
  story = "{who} kept it from the band",
  run = function(me) me:speak("keep it from the band") end,
}

plan "fret about tonight" {
  on_belief = "bandmate_ill",
  propensities = { neuroticism = 0.6 },
  effects = { fear = 0.4 },
  story = "{who} began to fret about playing without {target}",
  run = function(me) me:speak("fret about tonight") end,
}

plan "trust it will be all right" {
  on_belief = "bandmate_ill",
  propensities = { neuroticism = -0.6 },
  story = "{who} felt sure that {target} would be fit to play",
  run = function(me) me:speak("trust it will be all right") end,
}

plan "take to bed" {
  goal = "cope", needs = { "local" }, when = function(me) return not in_the_crowd(me) end,
  propensities = { conscientiousness = -0.5, extraversion = -0.3 },
  label = "Go to bed",
  story = "{who} took to {their} bed",
  run = function(me)
    me:speak("take to bed")
    me:set("coping", "rest")
    me:achieve("let_someone_know")
  end,
}

plan "drag oneself to work" {
  goal = "cope", needs = { "local" }, unless = { "retired" }, when = daytime,
  propensities = { conscientiousness = 0.7, neuroticism = -0.2 },
  effects = { pride = 0.2 },
  label = "Drag yourself to work",
  story = "{who} dragged on with the day's work",
  run = function(me)
    me:speak("drag oneself to work")
    me:set("coping", "carry_on")
  end,
}

plan "see the doctor" {
  goal = "cope", for_each = { "town_doctor", ANY }, when = function(me) return not in_the_crowd(me) end,
  propensities = { neuroticism = 0.7, conscientiousness = 0.2 },
  effects = { fear = 0.2 },
  label = "See the doctor",
  story = "{who} went to see the doctor",
  run = function(me, doctor)
    me:speak("see the doctor")
    me:set("coping", "rest")
    me:achieve("be_examined", doctor)
  end,
}

plan "wait at the clinic" {
  goal = "be_examined",
  run = function(me, doctor)
    me:go_to("clinic", "cot")
    me:request(doctor, "examine", me.name)
    for _ = 1, 10 do
      me:spend("5m", "sit")
      if me:believes("treated_by", ANY) then
        break
      end
    end
    me:forget("treated_by", ANY)
  end,
}

plan "go to the concert regardless" {
  goal = "cope", unless = { "musician", "concert_over" }, when = before_the_concert,
  propensities = { extraversion = 0.6, neuroticism = -0.3 },
  label = "Go to the concert regardless",
  story = "{who} would not let a fever spoil the concert",
  run = function(me)
    me:speak("go to the concert regardless")
    me:set("coping", "carry_on")
    me:set("tonight", "enjoy_concert")
  end,
}

plan "call off the evening" {
  goal = "cope", for_each = { "friend", ANY }, unless = { "musician" }, when = before_the_concert,
  propensities = { agreeableness = 0.4, liking = 0.4 },
  effects = { joy = -0.2 },
  label = "Ring {target} to cry off",
  story = "{who} rang {target} to cry off the concert",
  run = function(me, friend)
    me:set("coping", "rest")
    me:speak("call off the evening", friend)
    me:spend("2m", "phone")
    me:tell(friend, "friend_ill", me.name)
  end,
}

plan "cut the visit short" {
  goal = "cope", needs = { "visitor" },
  propensities = { extraversion = -0.3 },
  label = "Leave town",
  story = "{who} gave up and left town",
  run = function(me)
    me:speak("cut the visit short")
    me:set("coping", "rest")
  end,
}

plan "slip away quietly" {
  goal = "cope", needs = { "local" }, when = in_the_crowd,
  propensities = { extraversion = -0.6, agreeableness = 0.2 },
  label = "Slip away quietly",
  story = "{who} slipped out of the crowd without a word",
  run = function(me) me:set("coping", "rest") end,
}

plan "ask to be walked home" {
  goal = "cope", for_each = town.friends_in_sight, when = in_the_crowd, timeout = "15m",
  propensities = { liking = 0.6, neuroticism = 0.4 },
  label = "Ask {target} to walk you home",
  story = "{who} asked {target} for an arm home",
  run = function(me, friend)
    me:speak("ask to be walked home", friend)
    me:spend("2m", "stand", friend)
    me:delegate(friend, "agree_to_escort", me.name)
    me:set("coping", "rest")
    me:spend("3m", "stand", friend)
  end,
}

plan "sit it out on a bench" {
  goal = "cope", when = in_the_crowd,
  propensities = { openness = 0.5, neuroticism = -0.4 },
  label = "Sit it out on a bench",
  story = "{who} found a bench and stayed for the music",
  run = function(me)
    me:speak("sit it out on a bench")
    me:set("coping", "carry_on")
    me:set("viewpoint", "bench")
  end,
}

plan "make a scene" {
  goal = "cope", when = in_the_crowd,
  propensities = { neuroticism = 0.6, extraversion = 0.5 },
  effects = { fear = 0.7 },
  label = "Make a scene",
  story = "{who} announced to the whole square that this was the end",
  run = function(me)
    me:speak("make a scene")
    me:show("screams")
    me:spend("6m", "cower")
    me:set("coping", "rest")
  end,
}

plan "ring a friend" {
  goal = "let_someone_know", for_each = { "friend", ANY },
  propensities = { extraversion = 0.4, liking = 0.5 },
  story = "{who} rang {target} for sympathy",
  run = function(me, friend)
    me:speak("ring a friend", friend)
    me:spend("3m", "phone")
    me:tell(friend, "friend_ill", me.name)
  end,
}

plan "suffer in silence" {
  goal = "let_someone_know",
  propensities = { extraversion = -0.6 },
  story = "{who} told nobody",
  run = function(me) me:feel("joy", -0.2) end,
}

plan "stay in bed" {
  goal = "rest", needs = { "local" },
  propensities = { neuroticism = -0.1 },
  run = function(me) town.pass_time(me, "bed", nil, "sleep", 48, "stay in bed") end,
}

plan "sit up with a hot drink" {
  goal = "rest", needs = { "local" }, when = function(me) return me:at("home") and daytime(me) end,
  propensities = { conscientiousness = 0.4 },
  run = function(me) town.pass_time(me, "home", "seat", "eat", 28, "sit up with a hot drink") end,
}

plan "recover out of town" {
  goal = "rest", needs = { "visitor" },
  run = function(me) town.pass_time(me, "home", nil, "away", 120, "recover out of town") end,
}

local function back_on_feet(me)
  town.remember(me, "recovered", me.name)
  town.tell_all(me, "housemate", "news", "recovered", me.name, "", me:day())
  me:set("coping", nil)
  if town.between(7, 21)(me) then
    town.rethink(me)
  end
end

plan "bounce back" {
  on_forget = "ill",
  propensities = { extraversion = 0.5 },
  effects = { joy = 0.6 },
  run = function(me)
    me:speak("bounce back")
    back_on_feet(me)
  end,
}

plan "rise warily" {
  on_forget = "ill",
  propensities = { neuroticism = 0.5 },
  run = function(me)
    me:speak("rise warily")
    back_on_feet(me)
  end,
}
