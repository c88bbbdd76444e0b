local function vote(t, name, liking, fields)
  local musician = t:spawn(name, {
    propensities = fields.propensities,
    relations = { liking = { Doc = liking } },
    beliefs = { { "town_doctor", "Doc" }, fields.promised and "doctors_word" or nil },
  })
  musician:post("weigh_resuming")
  t:run("1s")
  return musician
end

test("a promise sways an anxious musician only as far as they trust the doctor", function(t)
  local anxious = { neuroticism = 0.4, fear = 0.3 }
  vote(t, "Untold", 0.9, { propensities = anxious }):must_choose("fear the worst")
  vote(t, "Trusting", 0.9, { propensities = anxious, promised = true }):must_choose("take the doctor's word")
  vote(t, "Wary", -0.9, { propensities = anxious, promised = true }):must_choose("fear the worst")
end)

test("a steady musician plays on in hope, and is cheered by it", function(t)
  local steady = vote(t, "Steady", 0, { propensities = { neuroticism = -0.7 } })
  steady:must_choose("hope for the best")
  steady:must_feel("joy", 0.1, 1)
end)
