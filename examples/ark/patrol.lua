action "go_to" { body = true, takes = "10s" }

plan "patrol" {
  goal = "patrol",
  run = function(me, far)
    for _, x in ipairs({ far, 0 }) do
      me:go_to(x, 0)
      me:say("All quiet at " .. x .. ".")
    end
  end,
  cleanup = function(me, reason) me:say("Patrol " .. reason .. ".") end,
}

character "Ada" { goals = { { "patrol", 10 } } }
character "Bob" { goals = { { "patrol", 30 } } }
