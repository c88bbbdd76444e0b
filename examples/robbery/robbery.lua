-- Two robbers with the same body and the same options, who care about different things.
-- The figures are those of the published model. Run it with: townsfolk run examples/robbery

aspects "published"

-- aspect, its level, its weight for each robber, its utility in each option
-- The first robber's weights are in 47ths, which is what they add up to. The paper prints them only rounded,
-- and it takes these exact ones to give its utilities to six places.
local published = {
  { "theory_of_mind", "low", 2, 0.04, 0.7, 0.9 },
  { "aggressiveness", "high", 2, 0.04, 0.3, 0.8 },
  { "to_act", "high", 8, 0.17, 0.8, 0.8 },
  { "to_act_safely", "high", 1, 0.04, 0.7, 0.1 },
  { "strong_stimuli", "high", 8, 0.15, 0.6, 0.8 },
  { "impulsiveness", "medium", 5, 0.12, 0.5, 0.5 },
  { "positive_attitude", "low", 1, 0.02, 0.7, 0.8 },
  { "negative_attitude", "low", 2, 0.04, 0.3, 0.3 },
  { "high_gain", "high", 9, 0.11, 0.5, 0.8 },
  { "low_loss", "high", 9, 0.28, 0.8, 0.5 },
}

local first, second, groceries, laptop = {}, {}, {}, {}
for _, row in ipairs(published) do
  local name, level = row[1], row[2]
  first[name], second[name] = row[3], row[4]
  groceries[name], laptop[name] = { [level] = row[5] }, { [level] = row[6] }
end

-- The levels above follow from this, through the published links.
local body = {
  testosterone = 0.8, adrenalin = 0.8, oxytocin = 0.8, excitement_threshold = 0.8,
  theory_of_mind = -0.8, positive_attitude = -0.8, negative_attitude = -0.8, high_gain = 0.8, low_loss = 0.8,
}

local function relieved(me)
  print(("%s: adrenalin is down to %.2f, and boredom to %.2f."):format(
    me.name, me:level("adrenalin"), me:level("boredom")))
end

plan "steal a bag of groceries" {
  goal = "rob", utilities = groceries, opportunity = { "passer_by", "groceries" },
  story = "{who} grabbed the groceries and ran",
  run = relieved,
}

plan "steal a laptop" {
  goal = "rob", utilities = laptop, opportunity = { "passer_by", "laptop" },
  story = "{who} wrenched the laptop away and ran",
  run = relieved,
}

plan "think it over" {
  goal = "prowl",
  run = function(me)
    print(("\n%s: groceries %.6f, laptop %.6f"):format(
      me.name, me:utility("steal a bag of groceries"), me:utility("steal a laptop")))
    me:achieve("rob")
  end,
}

-- As in the paper's traces. Robber 2 lets the laptop go by, since he has settled on the groceries.
plan "let people pass" {
  goal = "bustle",
  run = function(me)
    for _, passer in ipairs({ { 20, "laptop" }, { 30, "groceries" } }) do
      me:wait(passer[1] - me:now())
      print(("\nAt %ds someone walks by with %s."):format(passer[1], passer[2] == "laptop" and "a laptop" or passer[2]))
      me:broadcast("passer_by", passer[2])
    end
  end,
}

character "Robber 1" { propensities = body, desires = { weights = first }, goals = { "prowl" } }
character "Robber 2" { propensities = body, desires = { weights = second }, goals = { "prowl" } }
character "The street" { goals = { "bustle" } }
