mood "fear" { half_life = "10s", high = "afraid", low = "calm" }

action "fly_to" { body = true, takes = "2s" }
action "peck"
external "berry"

plan "potter about" {
  goal = "live",
  run = function(me)
    me:fly_to(me:random(40, 500), me:random(60, 460), 40)
    me:wait(me:random(1, 3))
    me:post("live")
  end,
}

local function still_there(me, x, y)
  return me:believes("berry", x, y)
end

plan "dive for the berry" {
  on_belief = "berry", keep = still_there, priority = 1,
  propensities = { extraversion = 0.8, fear = -0.5 },
  run = function(me, x, y)
    me:fly_to(x, y, 260)
    me:peck()
  end,
}

plan "creep up on the berry" {
  on_belief = "berry", keep = still_there, priority = 1,
  propensities = { conscientiousness = 0.8 },
  run = function(me, x, y)
    me:fly_to(x, y, 90)
    me:peck()
  end,
}

plan "take fright" {
  on_belief = "berry", keep = still_there, priority = 1,
  propensities = { neuroticism = 0.8 },
  effects = { fear = 0.6 },
  run = function(me, x) me:fly_to(x < 270 and 520 or 20, 40, 300) end,
}

character "Jay" { propensities = { extraversion = 0.9 }, goals = { "live" } }
character "Heron" { propensities = { conscientiousness = 0.7 }, goals = { "live" } }
character "Wren" { propensities = { neuroticism = 0.8 }, goals = { "live" } }
