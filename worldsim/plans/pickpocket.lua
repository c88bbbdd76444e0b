-- A bored, impulsive pickpocket settles on a mark, and waits for everyone to look the other way.
local crowd = require "crowd"
local town = require "town"

aspects "published"
words "loot" { "wallet", "bag" }

belief "has_loot" { "mark: string", "what: string", lasts = "3d" }
belief "in_disgrace" { lasts = "3d" }

plan "loiter" {
  goal = "work", needs = { "pickpocket" },
  run = function(me) town.pass_time(me, "market", nil, "stand", 28, "loiter") end,
}

plan "follow the wallets" {
  goal = "plan_evening", needs = { "pickpocket" }, unless = { "concert_over", "in_disgrace" },
  when = function(me) return me:distance("square") < 50 end,
  run = function(me)
    me:post("bide_time")
    return "enjoy_concert"
  end,
}

plan "lie low" {
  goal = "plan_evening", needs = { "pickpocket", "in_disgrace" },
  story = "{who} did not dare show {their} face at the concert",
  run = function() return "evening_in" end,
}

plan "size up the crowd" {
  goal = "bide_time",
  interrupted = "drop",
  run = function(me)
    if me:wait_for("music_on", "2h") then
      me:wait("2m")
      me:try("scheme")
    end
  end,
}

local function marks(me)
  return me:nearby(5)
end

local function still_possible(me, mark)
  return not me:believes("concert_over") and not me:believes("ill") and not me:believes("collapsed", mark)
end

local THEFT = town.URGENT + 5

local function steal(what)
  return function(me, mark) me:achieve("lift_from_a_mark", mark, what) end
end

local function in_the_crowd(me, mark)
  return me:doing(mark) ~= "play" and not me:believes("has_loot", mark, ANY)
end

plan "pick a pocket" {
  goal = "scheme", for_each = marks, when = in_the_crowd, keep = still_possible,
  propensities = { liking = -0.5 },
  utilities = {
    strong_stimuli = { low = 0.1, medium = 0.3, high = 0.8 }, impulsiveness = { high = 0.7 },
    high_gain = { high = 0.6 }, low_loss = { high = 0.9 },
  },
  opportunity = "music_paused",
  priority = THEFT,
  story = "{who} closed in on {target}'s pocket while every head was turned",
  run = steal("wallet"),
}

plan "snatch a bag" {
  goal = "scheme", for_each = marks, when = in_the_crowd, keep = still_possible,
  propensities = { liking = -0.5 },
  utilities = {
    strong_stimuli = { low = 0, medium = 0.2, high = 0.9 }, impulsiveness = { high = 0.9 },
    high_gain = { high = 0.9 }, low_loss = { low = 0.6, high = 0.1 },
  },
  opportunity = "music_paused",
  priority = THEFT,
  story = "{who} closed in on {target}'s bag while every head was turned",
  run = steal("bag"),
}

-- The focus is here, since on the scheme it would hold the thief still until the chance came.
plan "lift it and melt away" {
  goal = "lift_from_a_mark",
  focus = true,
  run = function(me, mark, what)
    me:go_to(mark)
    me:spend("2m", "work", mark)
    me:try("take_the_loot", mark, what)
  end,
  cleanup = function(me) me:forget("collapsed", ANY) end,
}

plan "take the loot" {
  goal = "take_the_loot", when = function(me, mark) return crowd.is_near(me, mark, 2) end,
  story = "{who} stole {target}'s {2}",
  run = function(me, mark, what)
    me:speak("lift it and melt away")
    me:believe("has_loot", mark, what)
    me:show("steals", mark)
    me:request(mark, "miss_something", what)
    me:post("melt_away", mark)
  end,
}

plan "miss one's chance" {
  on_failure = "take_the_loot",
  story = "{who} came away empty-handed, {target} having moved",
  run = function() end,
}

plan "slip back into the crowd" {
  goal = "melt_away",
  priority = town.URGENT + 1, focus = true, interrupted = "drop",
  run = function(me, mark) me:go_to("near", mark, 6) end,
  cleanup = function(me) me:forget("collapsed", ANY) end,
}
