-- Try:  townsfolk run -explain .   Then change a number below, and run it again.

mood "fear" { half_life = "10m", high = "afraid", low = "calm" }

-- A game would do the walking. Here it just takes this long.
action "go_to" { body = true, takes = "30s" }

plan "cry wolf" {
  goal = "watch_sheep",
  run = function(me)
    me:wait("1m")
    me:say("Wolf! Wolf!")
    me:broadcast("wolf", "pasture")
  end,
}

-- Two plans answer the same event. Each character takes the one that suits them.

plan "run to help" {
  on_belief = "wolf",
  propensities = { agreeableness = 0.8, fear = -0.5 },
  run = function(me, where)
    me:say("Hold on, " .. me:sender() .. "!")
    me:go_to(where)
    me:say("Shoo! Be off!")
  end,
}

plan "bar the door" {
  on_belief = "wolf",
  propensities = { neuroticism = 0.8 },
  effects = { fear = 0.5 },
  run = function(me)
    me:go_to("home")
    me:say("I'm not coming out.")
  end,
}
