-- What the town gives its residents.

external "live" -- the goal that everyone starts with

-- These hold for as long as they are true.
external "ill"
external "critical" -- they have collapsed
external "weak" -- they collapsed in this illness
external "collapsed" -- (who), for a witness
external "music_on" -- this and the next four change only within earshot of the square
external "music_paused"
external "patient_cared_for"
external "concert_cancelled"
external "concert_over"

-- These last only long enough to trigger a plan. Each has one argument, who.
external "meets"
external "looks_ill"
external "looks_afraid"
external "looks_happy"
external "came_round"

-- Everyone also starts out believing their role ("musician", "doctor", "clerk", "barista", "trader",
-- "gardener", "pickpocket", "retired" or "visitor"), "local" unless they are a visitor, and of others
-- { "friend", who }, and likewise "rival", "housemate", "bandmate" and "town_doctor".
-- The doctor knows who is "in_the_band".
