-- Hunger and tiredness build up by themselves, and decide when a resident stops to eat or to rest.
local town = require "town"

aspect "hunger" { baseline = 1, half_life = "3h", high = "hungry", low = "full" }
aspect "tiredness" { baseline = 1, half_life = "10h", high = "tired", low = "wide awake" }

---Returns the level of a need that was last met some hours ago.
local function built_up(hours, half_life)
  return 1 - 2 * 0.5 ^ (hours / half_life)
end

plan "feel the hour" {
  goal = "set_the_body_clock",
  run = function(me)
    local hour = me:clock()
    local last_meal = hour >= 18 and 18 or hour >= 12.5 and 12.5 or hour >= 8 and 7.5 or -6
    me:feel("hunger", built_up(hour - last_meal + me:random(), 3) - me:level("hunger"))
    me:feel("tiredness", built_up((hour - 6.5) % 24, 10) - me:level("tiredness"))
  end,
}

plan "keep to the timetable" {
  goal = "heed_the_body",
  run = function(_, usual) return usual end,
}

plan "stop for a meal" {
  goal = "heed_the_body",
  utilities = { hunger = { low = 0, medium = 0.2, high = 1 } },
  run = function(me)
    town.mutter(me, "stop for a meal")
    return "eat"
  end,
}

plan "stop for a rest" {
  goal = "heed_the_body",
  utilities = { tiredness = { low = 0, medium = 0.2, high = 1 } },
  story = "{who} had to stop and rest",
  run = function() return "doze" end,
}

plan "have a meal" {
  goal = "eat",
  run = function(me)
    me:achieve(me:clock() < 16 and "lunch" or "dinner")
    me:feel("hunger", -2)
  end,
}

plan "doze on a bench" {
  goal = "doze",
  effects = { tiredness = -0.5 },
  run = function(me) town.pass_time(me, "park", "bench", "sit", 32, "doze on a bench") end,
}

plan "leave the concert for a bite" {
  goal = "listen", needs = { "local", "music_on" },
  propensities = { conscientiousness = -0.4 },
  utilities = { hunger = { low = 0, medium = 0.2, high = 0.8 } },
  story = "{who} slipped off for something to eat",
  run = function(me)
    me:speak("leave the concert for a bite")
    me:achieve("eat")
  end,
}

plan "leave the concert yawning" {
  goal = "listen", needs = { "local", "music_on" },
  propensities = { extraversion = -0.5 },
  utilities = { tiredness = { low = 0, medium = 0.2, high = 0.9 } },
  story = "{who} left early, yawning",
  run = function(me)
    me:speak("leave the concert yawning")
    me:set("tonight", "evening_in")
  end,
}
