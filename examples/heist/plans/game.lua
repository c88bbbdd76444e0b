-- What the game provides. These declarations let `townsfolk check` and `townsfolk test` do without it.

-- From package nav.
action "go_to" { body = true, takes = "2s" }
action "face"
action "where" { query = true }

-- From package senses. Someone who slips round a corner is followed a moment longer.
belief "sees" { "name", lasts = "0.4s", external = true }

-- The heist's own.
action "set_door"
action "shout"
action "seize"
action "rummage"
action "nearest_urn" { query = true, returns = "" }
external "noise"
external "alarm"
external "serve"
