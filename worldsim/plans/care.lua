-- What others do about someone who is ill.
local town = require "town"

belief "friend_ill" { lasts = "1h" }

local function going_out(me)
  return me:clock() >= 17 and me:get("tonight") ~= "perform"
end

local function sit_with(me, friend)
  town.remember(me, "ill", friend)
  me:go_to("home", friend)
  if me:doing(friend) then
    me:speak("sit with an invalid", friend)
    me:tell(friend, "cared_for_by", me.name)
  end
  me:spend("35m", "sit", friend)
end

plan "bring soup" {
  on_belief = "friend_ill", unless = { "ill" }, when = town.between(6.5, 17),
  propensities = { agreeableness = 0.7, liking = 0.4 },
  priority = 3, interrupted = "drop",
  label = "Take {target} some soup",
  story = "{who} dropped everything to take {target} some soup",
  run = function(me, friend)
    me:speak("bring soup")
    town.pass_time(me, "cafe", "counter", "stand", 4, "order soup")
    sit_with(me, friend)
  end,
}

plan "miss the concert for a friend" {
  on_belief = "friend_ill", unless = { "ill" }, when = going_out,
  propensities = { agreeableness = 0.7, liking = 0.4 },
  priority = 3, interrupted = "drop",
  label = "Miss the concert, and sit with {target}",
  story = "{who} gave up the concert to sit with {target}",
  run = function(me, friend)
    me:speak("miss the concert for a friend")
    me:set("tonight", "evening_in")
    sit_with(me, friend)
  end,
}

plan "go to the concert alone" {
  on_belief = "friend_ill", unless = { "ill" }, when = going_out,
  propensities = { agreeableness = -0.5, extraversion = 0.5 },
  label = "Go to the concert without {target}",
  story = "{who} went to the concert without {target}",
  run = function(me, friend)
    me:speak("go to the concert alone")
    me:set("tonight", "enjoy_concert")
    me:tell(friend, "let_down_by", me.name)
    town.remember(me, "ill", friend)
  end,
}

plan "send the doctor round" {
  on_belief = "friend_ill", for_each = { "town_doctor", ANY },
  when = function(_, friend, doctor) return friend ~= doctor end,
  propensities = { conscientiousness = 0.6, neuroticism = 0.3 },
  label = "Send the doctor round",
  story = "{who} sent the doctor round to {1}",
  run = function(me, friend, doctor)
    me:speak("send the doctor round")
    me:request(doctor, "examine", friend)
    town.remember(me, "ill", friend)
  end,
}

plan "offer sympathy down the phone" {
  on_belief = "friend_ill",
  propensities = { extraversion = -0.3, agreeableness = -0.2 },
  label = "Wish {target} better",
  story = "{who} wished {target} better, and left it at that",
  run = function(me, friend)
    me:speak("offer sympathy down the phone")
    town.remember(me, "ill", friend)
  end,
}

plan "agree to walk a friend home" {
  goal = "agree_to_escort", unless = { "ill" },
  propensities = { agreeableness = 0.6, liking = 0.5 },
  label = "Walk {target} home",
  run = function(me, friend) me:post("escort", friend) end,
}

plan "stay for the music instead" {
  goal = "agree_to_escort",
  propensities = { agreeableness = -0.7, joy = 0.3 },
  label = "Stay for the music",
  story = "{who} would not leave the concert for {target}",
  run = function(me, friend)
    me:speak("stay for the music instead")
    me:tell(friend, "let_down_by", me.name)
    me:drop("agree_to_escort")
  end,
}

plan "walk someone home" {
  goal = "escort", cooldown = "30m",
  when = function(me, patient) return me:doing(patient) and not me:holder("the arm of " .. patient) end,
  priority = 6, interrupted = "drop",
  story = "{who} offered {target} an arm for the way home",
  run = function(me, patient)
    me:claim("the arm of " .. patient)
    me:speak("walk someone home", patient)
    me:go_to(patient)
    me:tell(patient, "cared_for_by", me.name)
    local began = me:now()
    repeat
      me:follow(patient, "4m")
    until me:doing(patient) ~= "walk" and me:now() - began > 600 or me:now() - began > 3000
  end,
}

plan "ask after someone who looks ill" {
  on_belief = "looks_ill", unless = { "ill", "doctor" },
  propensities = { agreeableness = 0.6 },
  effects = { liking = 0.05 },
  run = function(me, who)
    me:speak("ask after someone who looks ill", who)
    town.remember(me, "ill", who)
  end,
}

plan "edge away from the germs" {
  on_belief = "looks_ill", needs = { "local" }, unless = { "ill", "doctor", "music_paused" },
  when = function(me, who) return me:doing(who) ~= "walk" end,
  propensities = { neuroticism = 0.6, agreeableness = -0.4 },
  effects = { fear = 0.25 },
  priority = 2, interrupted = "drop",
  story = "{who} edged away from {target}",
  run = function(me, who)
    me:speak("edge away from the germs")
    town.remember(me, "ill", who)
    me:go_to("near", who, 5)
    me:spend("15m", "stand", who)
  end,
}

plan "order someone to bed" {
  on_belief = "looks_ill", needs = { "local" }, unless = { "ill" },
  when = function(me, who) return me:doing(who) ~= "walk" and not me:at("clinic") end,
  propensities = { conscientiousness = 0.5, extraversion = 0.5 },
  run = function(me, who)
    town.remember(me, "ill", who)
    town.address(me, who, "be_sent_home")
    me:speak("order someone to bed", who)
  end,
}

plan "not notice" {
  on_belief = "looks_ill", unless = { "doctor" },
  propensities = { agreeableness = -0.3 },
  run = function(me) town.mutter(me, "not notice") end,
}

plan "give in and go home" {
  goal = "be_sent_home", needs = { { "coping", "carry_on" } }, unless = { { "tonight", "perform" } },
  propensities = { agreeableness = 0.6 },
  story = "{who} let {sender} send {them} home to bed",
  run = function(me)
    me:wait("2m")
    me:speak("give in and go home")
    me:set("coping", "rest")
    town.rethink(me)
  end,
}

plan "insist on being fine" {
  goal = "be_sent_home", needs = { { "coping", "carry_on" } },
  propensities = { agreeableness = -0.4, pride = 0.5 },
  effects = { anger = 0.2 },
  story = "{who} would not be sent to bed by {sender}",
  run = function(me)
    me:wait("2m")
    me:speak("insist on being fine")
  end,
}
