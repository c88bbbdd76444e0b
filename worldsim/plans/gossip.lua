-- Word of mouth. News is news(what, who, whom, day); it is passed on for two days.
local crowd = require "crowd"
local town = require "town"

local has_time_to_talk = crowd.has_time_to_talk

---Tells the listener the first of these kinds of news that they have not heard.
local function pass_on(me, listener, kinds)
  for _, what in ipairs(kinds) do
    for _, news in ipairs(me:all("news", what, ANY, ANY, ANY)) do
      local _, who, whom, day = unpack(news)
      if who ~= listener and who ~= me.name and whom ~= me.name and (whom ~= listener or what == "stole")
        and not me:ask(listener, "news", what, who, whom, ANY)
        and not (what == "collapsed" and me:ask(listener, "stood_through_the_pause", day)) then
        me:speak("news: " .. what, who, whom)
        me:tell(listener, "news", what, who, whom, day)
        return
      end
    end
  end
  me:fail("nothing new to tell")
end

plan "pass on the news" {
  on_belief = "meets", needs = { "local", { "news", ANY, ANY, ANY, ANY } }, when = has_time_to_talk,
  cooldown = "25m",
  propensities = { extraversion = 0.4 },
  run = function(me, other)
    pass_on(me, other, {
      "collapsed", "helped", "cancelled", "covered", "played_ill", "came_round", "ill", "recovered",
    })
  end,
}

plan "spread the scandal" {
  on_belief = "meets", needs = { "local", { "news", "collapsed", ANY, ANY, ANY } },
  when = has_time_to_talk, cooldown = "25m",
  propensities = { agreeableness = -0.6 },
  run = function(me, other) pass_on(me, other, { "collapsed", "stole", "fled", "filmed" }) end,
}

plan "boast of having helped" {
  on_belief = "meets", needs = { "local" },
  when = function(me, other)
    return has_time_to_talk(me, other) and me:clock() >= 7
      and me:believes("news", "helped", me.name, ANY, me:day() - 1)
  end,
  cooldown = "2h",
  propensities = { extraversion = 0.6, pride = 0.6 },
  story = "{who} told the tale of the rescue to anyone who would listen",
  run = function(me, other)
    local deed = me:all("news", "helped", me.name, ANY, ANY)[1]
    me:speak("boast of having helped", deed[3])
    me:tell(other, "news", unpack(deed))
  end,
}

local OF_A_FALL = { collapsed = true, helped = true, fled = true, filmed = true }

---Returns a condition that holds on being told either kind of news about others, for someone who was not there.
local function heard(kind, other_kind)
  return function(me, what, who, whom, day)
    if (what ~= kind and what ~= other_kind) or not me:sender()
      or not me:believes("local") or who == me.name or whom == me.name then
      return false
    end
    if what == "stole" and me:believes("pickpocket") then
      return false
    end
    local was_there = me:believes("stood_through_the_pause", day) or me:believes("witnessed", whom, day)
    return not (OF_A_FALL[what] and (was_there or me:believes("said_to_be_catching", who)))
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
    me:speak("be shaken by the news", who)
  end,
}

plan "want all the details" {
  on_belief = "news", when = heard("collapsed"),
  propensities = { openness = 0.4, neuroticism = -0.4 },
  interrupted = "drop",
  story = "{who} heard of {2}'s collapse, and wanted every detail",
  run = function(me)
    me:wait("2m")
    me:speak("want all the details")
  end,
}

local function think_of(change, lines)
  return function(me, _, who)
    me:feel("liking", change, who)
    me:wait("2m")
    town.mutter(me, lines, who)
  end
end

plan "think better of a helper" {
  on_belief = "news", when = heard("helped", "covered"),
  interrupted = "drop",
  story = "{who} thought the better of {2}, on hearing of the help given to {3}",
  run = think_of(0.15, "think better of a helper"),
}

plan "admire a trouper" {
  on_belief = "news", when = heard("played_ill"),
  interrupted = "drop",
  run = think_of(0.1, "admire a trouper"),
}

plan "think worse of a culprit" {
  on_belief = "news", when = heard("fled", "filmed"),
  propensities = { agreeableness = -0.4, conscientiousness = 0.4 },
  interrupted = "drop",
  story = "{who} thought the worse of {2}, on hearing how {3} had been treated",
  run = think_of(-0.2, "think worse of a culprit"),
}

plan "stick up for the absent" {
  on_belief = "news", when = heard("fled"),
  propensities = { agreeableness = 0.7 },
  interrupted = "drop",
  story = "{who} stuck up for {2} against the gossips",
  run = function(me, _, who)
    me:feel("liking", -0.1, me:sender())
    me:wait("2m")
    me:speak("stick up for the absent", who)
  end,
}

plan "believe a tale of theft" {
  on_belief = "news", when = heard("stole"),
  propensities = { agreeableness = -0.4, conscientiousness = 0.4 },
  interrupted = "drop",
  story = "{who} heard that {2} had robbed {3}, and believed it",
  run = function(me, what, who)
    me:believe("known_as", who, "thief")
    think_of(-0.3, "believe a tale of theft")(me, what, who)
  end,
}

plan "want proof of a theft" {
  on_belief = "news", unless = { { "known_as", ARG(2), "thief" } }, when = heard("stole"),
  propensities = { agreeableness = 0.7 },
  interrupted = "drop",
  story = "{who} would not call {2} a thief without proof",
  run = think_of(0, "want proof of a theft"),
}
