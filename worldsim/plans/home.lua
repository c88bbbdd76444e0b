local town = require "town"

plan "sleep soundly" {
  goal = "sleep",
  propensities = { neuroticism = -0.3, fear = -0.3 },
  run = function(me)
    me:go_to("bed")
    me:achieve("think_over_the_day")
    me:spend(town.until_hour(me, 6.5) % (12 * 3600) + town.minutes(me, 0, 25), "sleep")
    me:feel("tiredness", -2)
  end,
}

plan "lie awake over what happened" {
  goal = "sleep",
  needs = { { "news", "collapsed", ANY, ANY, ANY } },
  when = town.between(22, 24),
  propensities = { neuroticism = 0.7 },
  effects = { joy = -0.2 },
  story = "{who} lay awake, going over it all",
  run = function(me)
    me:go_to("bed")
    me:speak("lie awake over what happened")
    me:spend("1h", "sit")
  end,
}

plan "go for an early run" {
  goal = "morning", unless = { "up", "ill" }, when = town.between(6.5, 7.25),
  propensities = { conscientiousness = 0.6, neuroticism = -0.4 },
  effects = { joy = 0.3, tiredness = 0.6 },
  run = function(me)
    me:believe("up")
    me:speak("go for an early run")
    me:run_to("park")
    me:run_to("park")
  end,
}

plan "sleep in" {
  goal = "morning", unless = { "up" }, when = town.at("home"),
  propensities = { conscientiousness = -0.8 },
  run = function(me)
    me:believe("up")
    me:speak("sleep in")
    me:go_to("bed")
    me:spend(town.until_hour(me, 8.5), "sleep")
  end,
}

plan "cook breakfast for the house" {
  goal = "morning", needs = { { "housemate", ANY } }, unless = { "up" },
  propensities = { agreeableness = 0.7, conscientiousness = 0.3 },
  run = function(me)
    me:believe("up")
    me:go_to("home", "stove")
    me:speak("cook breakfast for the house")
    me:show("does_a_kindness")
    me:spend("25m", "work")
    me:feel("hunger", -2)
  end,
}

plan "eat breakfast at home" {
  goal = "morning",
  propensities = { extraversion = -0.4, openness = -0.3 },
  utilities = { hunger = { high = 0.7 } },
  run = function(me)
    me:believe("up")
    town.pass_time(me, "home", "seat", "eat", 30, "eat breakfast at home")
    me:feel("hunger", -2)
  end,
}

plan "cook dinner" {
  goal = "dinner",
  propensities = { conscientiousness = 0.5, extraversion = -0.3 },
  run = function(me)
    town.pass_time(me, "home", "stove", "work", 16, "cook dinner")
    me:go_to("home", "seat")
    me:spend("20m", "eat")
  end,
}

plan "try a new recipe" {
  goal = "dinner",
  propensities = { openness = 0.7, conscientiousness = 0.2 },
  effects = { pride = 0.1 },
  run = function(me)
    town.pass_time(me, "market", "counter", "stand", 4, "try a new recipe")
    town.pass_time(me, "home", "stove", "work", 28, "cook something new")
  end,
}

plan "eat leftovers standing up" {
  goal = "dinner",
  propensities = { conscientiousness = -0.6, openness = -0.2 },
  run = function(me)
    town.pass_time(me, "home", "stove", "stand", 12, "eat leftovers standing up")
  end,
}

plan "tidy the house" {
  goal = "leisure",
  propensities = { conscientiousness = 0.6, openness = -0.4 },
  run = function(me)
    town.pass_time(me, "home", nil, "work", 16, "tidy the house")
    me:go_to("home")
    me:spend("15m", "work")
  end,
}

plan "take a nap" {
  goal = "leisure",
  propensities = { conscientiousness = -0.5, extraversion = -0.5 },
  utilities = { tiredness = { low = 0, medium = 0.6, high = 1 } },
  effects = { tiredness = -0.4 },
  run = function(me) town.pass_time(me, "bed", nil, "sleep", 40, "take a nap") end,
}

plan "read by the stove" {
  goal = "evening_in",
  propensities = { openness = 0.6 },
  run = function(me) town.pass_time(me, "home", "seat", "read", 40, "read by the stove") end,
}

plan "do the mending" {
  goal = "evening_in",
  propensities = { conscientiousness = 0.6 },
  run = function(me) town.pass_time(me, "home", nil, "type", 36, "do the mending") end,
}

plan "doze in a chair" {
  goal = "evening_in",
  propensities = { conscientiousness = -0.4 },
  run = function(me) town.pass_time(me, "home", "seat", "sit", 40, "doze in a chair") end,
}

plan "have an early night" {
  goal = "wind_down",
  propensities = { conscientiousness = 0.5, extraversion = -0.4 },
  utilities = { tiredness = { low = 0.2, high = 1 } },
  run = function(me)
    town.mutter(me, "have an early night")
    me:go_to("bed")
    me:achieve("think_over_the_day")
    me:spend(town.until_hour(me, 6.5), "sleep")
    me:feel("tiredness", -2)
  end,
}

plan "write in a diary" {
  goal = "wind_down",
  propensities = { openness = 0.4, neuroticism = 0.5 },
  effects = { fear = -0.3, anger = -0.3 },
  run = function(me) town.pass_time(me, "home", "seat", "type", 32, "write in a diary") end,
}

plan "look at the stars" {
  goal = "wind_down", when = town.between(22, 22.6),
  propensities = { openness = 0.7, extraversion = -0.3 },
  effects = { joy = 0.2 },
  run = function(me) town.pass_time(me, "park", "bench", "sit", 36, "look at the stars") end,
}
