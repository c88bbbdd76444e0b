-- The seed decides who took the ladle, who saw it, who is blamed, and who likes whom.
local house = { servants = { "Cook", "Butler", "Maid", "Groom", "Gardener", "Nanny" } }

local function between(low, high) return low + (high - low) * math.random() end

local shuffled, charm = {}, {}
for _, name in ipairs(house.servants) do
  table.insert(shuffled, math.random(#shuffled + 1), name)
  charm[name] = between(-0.6, 0.6)
end
local thief, witness, scapegoat = unpack(shuffled)
local secrets = { [thief] = { "framing", scapegoat }, [witness] = { "thief", thief } }

for _, name in ipairs(house.servants) do
  local liking = {}
  for _, other in ipairs(house.servants) do
    if other ~= name then liking[other] = charm[other] + between(-0.4, 0.4) end
  end
  character(name) {
    propensities = { extraversion = between(-0.5, 1) },
    relations = { liking = liking },
    beliefs = { secrets[name] },
    goals = { "morning" },
  }
end

house.thief, house.scapegoat = thief, scapegoat
return house
