local town = require "town"

local function order_and_eat(me, minutes, lines)
  me:go_to("cafe", "counter")
  town.mutter(me, lines)
  me:spend("3m")
  me:go_to("cafe", "seat")
  me:spend(town.minutes(me, minutes, minutes + 10), "eat")
end

plan "have coffee on the way" {
  goal = "morning", when = town.between(6.75, 7.9),
  propensities = { extraversion = 0.6, openness = 0.2 },
  run = function(me)
    me:believe("up")
    order_and_eat(me, 20, "have coffee on the way")
    me:feel("hunger", -1.6)
  end,
}

plan "have the usual" {
  goal = "lunch",
  propensities = { openness = -0.5, extraversion = 0.4 },
  run = function(me)
    order_and_eat(me, 25, "have the usual")
  end,
}

plan "try the special" {
  goal = "lunch",
  propensities = { openness = 0.6, extraversion = 0.3 },
  effects = { joy = 0.15 },
  run = function(me)
    order_and_eat(me, 25, "try the special")
  end,
}

plan "send the soup back" {
  goal = "lunch",
  propensities = { agreeableness = -0.6, anger = 0.4 },
  effects = { anger = 0.4 },
  run = function(me)
    me:go_to("cafe", "counter")
    me:speak("send the soup back")
    me:show("is_rude")
    me:spend("20m", "stare")
  end,
}

plan "eat a sandwich at work" {
  goal = "lunch",
  propensities = { conscientiousness = 0.5, extraversion = -0.5 },
  run = function(me)
    town.pass_time(me, "work", nil, "eat", 28, "eat a sandwich at work")
  end,
}

plan "picnic in the park" {
  goal = "lunch",
  propensities = { extraversion = -0.4, neuroticism = -0.4 },
  effects = { joy = 0.15 },
  run = function(me)
    town.pass_time(me, "park", "bench", "eat", 28, "picnic in the park")
  end,
}

plan "dine out" {
  goal = "dinner",
  propensities = { extraversion = 0.6, conscientiousness = -0.2 },
  run = function(me)
    order_and_eat(me, 25, "dine out")
  end,
}

plan "watch the world from the terrace" {
  goal = "leisure",
  propensities = { extraversion = 0.4, neuroticism = -0.3 },
  run = function(me) town.pass_time(me, "cafe", "seat", "eat", 32, "watch the world from the terrace") end,
}

plan "nurse a drink" {
  goal = "evening_out",
  propensities = { extraversion = -0.2, joy = -0.4 },
  run = function(me) town.pass_time(me, "cafe", "seat", "eat", 40, "nurse a drink") end,
}

plan "stand a round" {
  goal = "evening_out", cooldown = "3h",
  propensities = { extraversion = 0.5, agreeableness = 0.4 },
  effects = { joy = 0.3 },
  run = function(me)
    me:go_to("cafe", "counter")
    me:speak("stand a round")
    me:show("does_a_kindness")
    town.pass_time(me, "cafe", "seat", "eat", 36, "drink a toast")
  end,
}

plan "go on for a nightcap" {
  goal = "wind_down", when = town.between(22, 22.6),
  propensities = { extraversion = 0.6, conscientiousness = -0.4 },
  run = function(me) order_and_eat(me, 30, "go on for a nightcap") end,
}
