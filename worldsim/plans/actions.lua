-- What a plan can do in the town. Go implements these; the tools use the times given here.

-- A target is a name, "home", "bed", "work", or a place: "office", "cafe", "park", "clinic",
-- "market", "square", "stage", "street". A second argument narrows it:
--   me:go_to("cafe", "seat")   me:go_to("square", "front")   me:go_to("home", friend)   me:go_to("near", who, 3)
action "go_to" { body = true, takes = "5m" }
action "run_to" { body = true, takes = "2m" }
action "follow" { body = true, takes = "5m" } -- (who, duration)
action "flee" { body = true, takes = "2m" } -- (who, distance in tiles)

-- (duration, [pose], [whom to face, or "stage"]). The poses are stand, sit, work, type, eat, read,
-- dance, clap, wave, phone, stare, cower, kneel, lie, sleep, and away for a visitor at home.
action "spend" { body = true, takes = "15m" }

action "play" { body = true, takes = "10m" } -- (duration), for a musician on the stage
action "call_off" -- a musician ends tonight's concert
action "give_aid" { body = true, takes = "15m" } -- (who), until they come round
action "treat" { returns = true } -- (who), for the doctor; gives whether they were ill
action "show" -- (name, ...): those in sight glimpse name(me.name, ...), and the morning paper may report it

-- Conditions may call these too.
action "clock" { query = true, returns = 19.5 } -- hours since midnight
action "day" { query = true, returns = 1 }
action "at" { query = true, returns = false } -- (place)
action "distance" { query = true, returns = 5 } -- (place), in minutes' walk
action "nearby" { query = true, returns = {} } -- (tiles): who is awake and in sight, nearest first
action "doing" { query = true, returns = "stand" } -- (who): their pose, "walk" or "play"; nil if out of sight
action "helpers" { query = true, returns = 0 } -- (who): how many can be seen giving them aid
