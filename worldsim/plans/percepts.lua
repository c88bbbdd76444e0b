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

-- A witness glimpses this, and is in no mood for jokes while it lasts.
belief "saw_a_fall" { "who: string", lasts = "15m", external = true }

-- Everyone starts out believing their role, and "local" unless they are a visitor.
for _, role in ipairs({
  "musician", "doctor", "clerk", "barista", "trader", "gardener", "pickpocket", "retired", "visitor", "local",
}) do
  external(role)
end

-- And these of others, as in { "friend", who }. Only the doctor knows who is in_the_band.
for _, bond in ipairs({ "friend", "rival", "housemate", "bandmate", "town_doctor", "in_the_band" }) do
  external(bond)
end
