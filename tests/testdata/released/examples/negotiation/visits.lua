-- The same offers, made to three wardens. To make your own: go run ./examples/negotiation

plan "plead for the concert" {
  goal = "plead",
  run = function(me)
    for _, warden in ipairs({ "Harbour warden", "Hill warden", "Devout harbour warden" }) do
      print("\nA visit to the " .. warden:lower() .. ".")
      for _, offer in ipairs({ "gift", "joke", "share_takings", "muffle_drums" }) do
        print("  The band tries: " .. offer)
        me:delegate(warden, "hear", offer)
      end
      me:delegate(warden, "decide")
    end
  end,
}

character "The band" { goals = { "plead" } }
character "Harbour warden" { propensities = { harbour = 1 } }
character "Hill warden" { propensities = { hill = 1 } }
character "Devout harbour warden" { propensities = { harbour = 1, devotion = 1 } }
