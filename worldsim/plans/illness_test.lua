test("in the morning the dutiful go to work and the careless to bed", function(t)
  t:stand_in("clock", { returns = 8 })
  local dutiful = t:spawn("Dutiful", { propensities = { conscientiousness = 0.9 }, beliefs = { "local", "ill" } })
  local careless = t:spawn("Careless", { propensities = { conscientiousness = -0.9 }, beliefs = { "local", "ill" } })
  dutiful:post("cope")
  careless:post("cope")
  t:run("1m")
  dutiful:must_believe("coping", "carry_on")
  careless:must_believe("coping", "rest")
end)

test("a musician who is refused cover asks the next bandmate", function(t)
  local ill = t:spawn("Ill", {
    propensities = { agreeableness = 0.9 },
    relations = { liking = { Grump = 0.9, Pal = 0.5 } },
    beliefs = { "musician", "ill", { "bandmate", "Grump" }, { "bandmate", "Pal" } },
  })
  local grump = t:spawn("Grump", { propensities = { agreeableness = -0.9 } })
  local pal = t:spawn("Pal", { propensities = { agreeableness = 0.9 } })
  t:stand_in("spend", { takes = "1m" })
  ill:post("decide_about_playing")
  t:run("5m")
  grump:must_choose("refuse to cover")
  pal:must_believe("covering_for", "Ill")
  ill:must_feel("gratitude", 0.5, 0.6, "Pal")
end)

test("news is told once, and changes what the hearer thinks", function(t)
  local teller = t:spawn("Teller", {
    propensities = { extraversion = 0.9 }, beliefs = { "local", { "news", "helped", "Hero", "Pat", 1 } },
  })
  local hearer = t:spawn("Hearer", { beliefs = { "local" } })
  for _ = 1, 2 do
    teller:perceive("meets", "Hearer")
    t:run("5m")
    teller:unperceive("meets", "Hearer")
  end
  teller:must_say("Hero")
  hearer:must_feel("liking", 0.14, 0.15, "Hero")
end)
