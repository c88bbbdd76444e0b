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
    town.say(me, { "You look awful, %s.", "I've brought grapes, %s." }, friend)
    me:tell(friend, "cared_for_by", me.name)
  end
  me:spend("35m", "sit", friend)
end

plan "bring soup" {
  on_belief = "friend_ill", unless = { "ill" }, when = town.between(6.5, 17),
  propensities = { agreeableness = 0.7, liking = 0.4 },
  priority = 3, interrupted = "drop",
  story = "{who} dropped everything to take {target} some soup",
  run = function(me, friend)
    me:say("Stay put. I'm bringing soup.")
    town.pass_time(me, "cafe", "counter", "stand", 4, { "Soup to take away, please." })
    sit_with(me, friend)
  end,
}

plan "miss the concert for a friend" {
  on_belief = "friend_ill", unless = { "ill" }, when = going_out,
  propensities = { agreeableness = 0.7, liking = 0.4 },
  priority = 3, interrupted = "drop",
  story = "{who} gave up the concert to sit with {target}",
  run = function(me, friend)
    me:say("Never mind the band. I'm coming over.")
    me:set("tonight", "evening_in")
    sit_with(me, friend)
  end,
}

plan "go to the concert alone" {
  on_belief = "friend_ill", unless = { "ill" }, when = going_out,
  propensities = { agreeableness = -0.5, extraversion = 0.5 },
  story = "{who} went to the concert without {target}",
  run = function(me, friend)
    me:say("Shame. I'll tell you how it was.")
    me:set("tonight", "enjoy_concert")
    me:tell(friend, "let_down_by", me.name)
    town.remember(me, "ill", friend)
  end,
}

plan "send the doctor round" {
  on_belief = "friend_ill", for_each = { "town_doctor", ANY },
  when = function(_, friend, doctor) return friend ~= doctor end,
  propensities = { conscientiousness = 0.6, neuroticism = 0.3 },
  story = "{who} sent the doctor round to {1}",
  run = function(me, friend, doctor)
    me:say("I'm calling the doctor, and no arguing.")
    me:request(doctor, "examine", friend)
    town.remember(me, "ill", friend)
  end,
}

plan "offer sympathy down the phone" {
  on_belief = "friend_ill",
  propensities = { extraversion = -0.3, agreeableness = -0.2 },
  story = "{who} wished {target} better, and left it at that",
  run = function(me, friend)
    me:say("Poor you. Drink plenty of water.")
    town.remember(me, "ill", friend)
  end,
}

plan "agree to walk a friend home" {
  goal = "agree_to_escort", unless = { "ill" },
  propensities = { agreeableness = 0.6, liking = 0.5 },
  run = function(me, friend) me:post("escort", friend) end,
}

plan "stay for the music instead" {
  goal = "agree_to_escort",
  propensities = { agreeableness = -0.7, joy = 0.3 },
  story = "{who} would not leave the concert for {target}",
  run = function(me, friend)
    me:say("Now? They're about to play my song.")
    me:tell(friend, "let_down_by", me.name)
    me:drop("agree_to_escort")
  end,
}

plan "walk someone home" {
  goal = "escort", when = function(me, patient) return me:doing(patient) ~= nil end,
  priority = 6, interrupted = "drop",
  story = "{who} offered {target} an arm for the way home",
  run = function(me, patient)
    me:say("Lean on me, " .. patient .. ".")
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
    town.say(me, { "Are you all right, %s?", "You're very pale, %s." }, who)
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
    town.say(me, { "Don't breathe on me.", "Is it catching?" })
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
    me:say("You should be in bed, " .. who .. ".")
  end,
}

plan "not notice" {
  on_belief = "looks_ill", unless = { "doctor" },
  propensities = { agreeableness = -0.3 },
  run = function(me) town.mutter(me, { "Somebody's had a late night." }) end,
}

plan "give in and go home" {
  goal = "be_sent_home", needs = { { "coping", "carry_on" } }, unless = { { "tonight", "perform" } },
  propensities = { agreeableness = 0.6 },
  story = "{who} let {sender} send {them} home to bed",
  run = function(me)
    me:wait("2m")
    me:say("Perhaps you're right.")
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
    me:say("I am perfectly fine. Atchoo!")
  end,
}
