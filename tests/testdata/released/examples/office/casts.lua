-- Four pairs live the same morning, one after another.

local function traits(o, c, e, a, n)
  return { openness = o, conscientiousness = c, extraversion = e, agreeableness = a, neuroticism = n }
end

local casts = {
  { alice = traits(0.8, 1, -0.7, 1, -1), bob = traits(0.8, -0.5, 1, 0, 1) },
  { alice = traits(-0.8, -0.8, 0.7, -1, -1), bob = traits(0.8, -0.5, 1, 0, 1) },
  { alice = traits(0.8, -0.5, 1, 1, -1), bob = traits(0.8, -0.5, 1, 0.5, 1) },
  { alice = traits(0.6, 1, -1, 0.7, 1), bob = traits(0.8, -1, 1, -1, -0.7) },
}

for number, cast in ipairs(casts) do
  character("Alice " .. number) { propensities = cast.alice, goals = { { "morning", number, "Bob " .. number } } }
  character("Bob " .. number) { propensities = cast.bob }
end
