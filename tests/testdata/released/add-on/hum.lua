-- An add-on for the first release's town. It uses every helper of town.lua, and has globals of its own.
local town = require "town"

lines = lines or {}
lines.hum = { "Tum ti tum, %s." }
function belief(me, name) return me:get(name) or 0 end
var = 2

local evening, in_the_square, likes = town.between(19, 23), town.at("square"), town.feels("liking", -1)

plan "hum a tune" {
  on_belief = "meets",
  when = function(me, who) return evening(me) and likes(me, who) and not town.still_down(me, who) end,
  propensities = { openness = 0.9 },
  effects = { joy = 0.2 },
  priority = town.URGENT - 9,
  story = "{who} hummed a tune at {target}",
  run = function(me, who)
    town.say(me, lines.hum, who)
    me:set("hummed", belief(me, "hummed") + var)
    town.remember(me, "hum", me.name, who)
    town.tell_all(me, "friend", "hummed_at", who)
    if in_the_square(me) and #town.friends_in_sight(me) < #town.all(me, "friend") and town.until_hour(me, 23) > 0 then
      me:wait(town.minutes(me, 1, 2))
      town.mutter(me, { "...ti tum." })
    else
      town.pass_time(me, "square", nil, "stand", 4, { "A good spot." })
      town.rethink(me)
    end
  end,
}
