-- Word of mouth. News is news(what, who, whom, day); it is passed on for two days.
local town = require "town"

local wording = {
  collapsed = "Did you hear? %s collapsed!",
  helped = "%s was marvellous with %s.",
  fled = "%s just ran off and left %s.",
  filmed = "%s stood there filming %s.",
  came_round = "%s came round, thank goodness.",
  stole = "%s went through %s's pockets!",
  ill = "%s is poorly, you know.",
  recovered = "%s is up and about again.",
  covered = "%s took on %s's whole part.",
  played_ill = "%s played with a fever!",
  cancelled = "The concert was called off!",
}

local function has_time_to_talk(me, other)
  return me:doing(other) ~= "walk" and me:doing(me.name) ~= "walk" and not me:believes("weak")
end

---Tells the listener the first of these kinds of news that they have not heard.
local function pass_on(me, listener, kinds)
  for _, what in ipairs(kinds) do
    for _, news in ipairs(me:all("news", what, ANY, ANY, ANY)) do
      local _, who, whom, day = unpack(news)
      if who ~= listener and who ~= me.name and whom ~= listener
        and not me:ask(listener, "news", what, who, whom, ANY) then
        me:say(wording[what]:format(who, whom))
        me:tell(listener, "news", what, who, whom, day)
        return
      end
    end
  end
  me:fail("nothing new to tell")
end

plan "pass on the news" {
  on_belief = "meets", needs = { "local", { "news", ANY, ANY, ANY, ANY } }, when = has_time_to_talk,
  propensities = { extraversion = 0.4 },
  run = function(me, other)
    pass_on(me, other, {
      "collapsed", "helped", "cancelled", "covered", "played_ill", "came_round", "ill", "recovered",
    })
  end,
}

plan "spread the scandal" {
  on_belief = "meets", needs = { "local", { "news", "collapsed", ANY, ANY, ANY } },
  when = has_time_to_talk,
  propensities = { agreeableness = -0.6 },
  run = function(me, other) pass_on(me, other, { "collapsed", "stole", "fled", "filmed" }) end,
}

plan "boast of having helped" {
  on_belief = "meets", needs = { "local" },
  when = function(me, other)
    return has_time_to_talk(me, other) and me:clock() >= 7
      and me:believes("news", "helped", me.name, ANY, me:day() - 1)
  end,
  propensities = { extraversion = 0.6, pride = 0.6 },
  story = "{who} told the tale of the rescue to anyone who would listen",
  run = function(me, other)
    local deed = me:all("news", "helped", me.name, ANY, ANY)[1]
    me:say("So there I was, with " .. deed[3] .. " out cold...")
    me:tell(other, "news", unpack(deed))
  end,
}

plan "talk about the weather" {
  on_belief = "meets", needs = { "local" }, when = has_time_to_talk,
  propensities = { openness = -0.4, extraversion = 0.3 },
  effects = { liking = 0.01 },
  run = function(me) town.mutter(me, { "Turned out nice again.", "Rain later, they say." }) end,
}

plan "tell a joke" {
  on_belief = "meets", needs = { "local" }, unless = { town.SOBERED }, when = has_time_to_talk,
  propensities = { extraversion = 0.5, joy = 0.4 },
  run = function(me, other)
    town.say(me, { "Why did the duck cross the square?", "Stop me if you've heard this one." })
    town.address(me, other, "hear_a_joke")
  end,
}

plan "laugh" {
  goal = "hear_a_joke", unless = { town.SOBERED },
  propensities = { agreeableness = 0.5, joy = 0.3 },
  effects = { joy = 0.2, liking = 0.03 },
  run = function(me)
    me:wait("2m")
    me:say("Ha ha ha!")
  end,
}

plan "groan" {
  goal = "hear_a_joke",
  propensities = { agreeableness = -0.5, joy = -0.3 },
  effects = { liking = -0.02 },
  run = function(me)
    me:wait("2m")
    me:say("I've heard it.")
  end,
}

local function heard(kind)
  return function(me, what)
    return what == kind and me:sender() ~= nil and me:believes("local")
  end
end

plan "be shaken by the news" {
  on_belief = "news", when = heard("collapsed"),
  propensities = { neuroticism = 0.5, agreeableness = 0.3 },
  effects = { fear = 0.35, joy = -0.2 },
  interrupted = "drop",
  story = "{who} heard of {2}'s collapse, and went pale",
  run = function(me, _, who)
    me:wait("2m")
    me:say("No! Not " .. who .. "!")
  end,
}

plan "want all the details" {
  on_belief = "news", when = heard("collapsed"),
  propensities = { openness = 0.4, neuroticism = -0.4 },
  interrupted = "drop",
  story = "{who} heard of {2}'s collapse, and wanted every detail",
  run = function(me)
    me:wait("2m")
    me:say("Go on. Then what?")
  end,
}

local function think_of(change, lines)
  return function(me, _, who)
    me:feel("liking", change, who)
    me:wait("2m")
    town.say(me, lines, who)
  end
end

plan "think better of a helper" {
  on_belief = "news",
  when = function(me, what) return heard("helped")(me, what) or heard("covered")(me, what) end,
  interrupted = "drop",
  story = "{who} thought the better of {2}, on hearing of the help given to {3}",
  run = think_of(0.15, { "Good for %s.", "I never knew %s had it in them." }),
}

plan "admire a trouper" {
  on_belief = "news", when = heard("played_ill"),
  interrupted = "drop",
  run = think_of(0.1, { "%s is made of iron." }),
}

local function heard_scandal(me, what)
  return heard("fled")(me, what) or heard("filmed")(me, what) or heard("stole")(me, what)
end

plan "think worse of a culprit" {
  on_belief = "news", when = heard_scandal,
  propensities = { agreeableness = -0.4, conscientiousness = 0.4 },
  interrupted = "drop",
  story = "{who} thought the worse of {2}, on hearing how {3} had been treated",
  run = think_of(-0.2, { "Shame on %s.", "That's %s all over." }),
}

plan "stick up for the absent" {
  on_belief = "news", when = heard_scandal,
  propensities = { agreeableness = 0.7 },
  interrupted = "drop",
  story = "{who} stuck up for {2} against the gossips",
  run = function(me, _, who)
    me:feel("liking", -0.1, me:sender())
    me:wait("2m")
    me:say("Leave " .. who .. " be. Shock takes people oddly.")
  end,
}
