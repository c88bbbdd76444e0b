-- The silver ladle is gone. One of six servants took it, and another saw who. The thief blames a third.
-- Both tales go round the house, and each is believed only from someone whom the hearer likes.
local house = require "house"

relation "liking"
belief "thief" { "who", trust = { liking = 0 } }

---Tells a tale to three of the others, in a random order, but never to the one whom it blames.
---@param me Me
---@param blamed string
local function spread(me, blamed)
  local hearers = {}
  for _, name in ipairs(house.servants) do
    if name ~= me.name and name ~= blamed then table.insert(hearers, me:random(#hearers + 1), name) end
  end
  for i = 1, 3 do
    me:wait(me:random(10, 60))
    me:tell(hearers[i], "thief", blamed)
  end
end

plan "tell what was seen" { goal = "morning", needs = { { "thief", var "who" } }, run = spread }

-- Nobody has to believe what they tell.
plan "shift the blame" { goal = "morning", needs = { { "framing", var "who" } }, run = spread }

plan "get on with the dusting" { goal = "morning", run = function() end }

plan "pass it on" {
  on_belief = "thief", unless = { { "framing", ANY } }, propensities = { extraversion = 1 },
  run = spread,
}

plan "keep it quiet" { on_belief = "thief", propensities = { extraversion = -1 }, run = function() end }
