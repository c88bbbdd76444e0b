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
    order_and_eat(me, 20, { "Strong and quick, please.", "Morning, all!" })
    me:feel("hunger", -1.6)
  end,
}

plan "have the usual" {
  goal = "lunch",
  propensities = { openness = -0.5, extraversion = 0.4 },
  run = function(me)
    order_and_eat(me, 25, { "The usual.", "Same as yesterday." })
  end,
}

plan "try the special" {
  goal = "lunch",
  propensities = { openness = 0.6, extraversion = 0.3 },
  effects = { joy = 0.15 },
  run = function(me)
    order_and_eat(me, 25, { "Beetroot cake? Go on, then.", "Surprise me." })
  end,
}

plan "send the soup back" {
  goal = "lunch",
  propensities = { agreeableness = -0.6, anger = 0.4 },
  effects = { anger = 0.4 },
  run = function(me)
    me:go_to("cafe", "counter")
    town.say(me, { "This soup is cold!", "You call this soup?" })
    me:show("is_rude")
    me:spend("20m", "stare")
  end,
}

plan "eat a sandwich at work" {
  goal = "lunch",
  propensities = { conscientiousness = 0.5, extraversion = -0.5 },
  run = function(me)
    town.pass_time(me, "work", nil, "eat", 28, { "No time to stop." })
  end,
}

plan "picnic in the park" {
  goal = "lunch",
  propensities = { extraversion = -0.4, neuroticism = -0.4 },
  effects = { joy = 0.15 },
  run = function(me)
    town.pass_time(me, "park", "bench", "eat", 28, { "Not for you, duck.", "What a day for it." })
  end,
}

plan "dine out" {
  goal = "dinner",
  propensities = { extraversion = 0.6, conscientiousness = -0.2 },
  run = function(me)
    order_and_eat(me, 25, { "What's good tonight?", "I'm starving." })
  end,
}

plan "watch the world from the terrace" {
  goal = "leisure",
  propensities = { extraversion = 0.4, neuroticism = -0.3 },
  run = function(me) town.pass_time(me, "cafe", "seat", "eat", 32, { "Look at that hat.", "Another pot, please." }) end,
}

plan "nurse a drink" {
  goal = "evening_out",
  propensities = { extraversion = -0.2, joy = -0.4 },
  run = function(me) town.pass_time(me, "cafe", "seat", "eat", 40, { "Quiet in here. Good.", "Same again." }) end,
}

plan "stand a round" {
  goal = "evening_out",
  propensities = { extraversion = 0.5, agreeableness = 0.4 },
  effects = { joy = 0.3 },
  run = function(me)
    me:go_to("cafe", "counter")
    town.say(me, { "This one's on me!", "Drinks for everyone!" })
    me:show("does_a_kindness")
    town.pass_time(me, "cafe", "seat", "eat", 36, { "Your health!" })
  end,
}

plan "go on for a nightcap" {
  goal = "wind_down", when = town.between(22, 22.6),
  propensities = { extraversion = 0.6, conscientiousness = -0.4 },
  run = function(me) order_and_eat(me, 30, { "The night is young!", "Just the one." }) end,
}
