-- The reference networks of the model, and what they come to.

network "reference culture" {
  states = { familiar = { degree = 0.7, utility = 150 }, modesty = { degree = 0.2, utility = 250 } },
}

local rows = {
  { taken = "nothing", trust = 1, settle = "once" },
  { taken = "aid", trust = 1, settle = "once" },
  { taken = "aid", trust = 0.2, settle = "once" },
  { taken = "aid", trust = 0.2, settle = "repeated" },
  { taken = "uniforms", trust = 0.5, settle = "once" },
}

for i, row in ipairs(rows) do
  network("reference course " .. i) {
    trust = row.trust, settle = row.settle,
    states = { helped = { degree = 0.7, utility = 300 }, modesty = { degree = 0.2, utility = 250 } },
    actions = {
      aid = { promises = { helped = 0.5 } },
      uniforms = { promises = { helped = 0.4 }, effects = { modesty = -0.5 } },
    },
  }
end

plan "work out the reference values" {
  goal = "calculate",
  run = function(me)
    local culture = me:appraise("reference culture")
    print(("The reference culture network: utility %g, satisfaction %g."):format(culture.utility, culture.satisfaction))
    for i, row in ipairs(rows) do
      me:believe(row.taken)
      local course = me:appraise("reference course " .. i)
      print(("  %-8s  trust %-3g  %-8s  utility %g, hope %g, joy %g"):format(
        row.taken, row.trust, row.settle, course.utility, course.hope, course.joy))
      me:forget(row.taken)
    end
  end,
}

character "Reference" { goals = { "calculate" } }
