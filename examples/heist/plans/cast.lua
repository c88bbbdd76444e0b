mood "suspicion" { half_life = "6s", high = "suspicious", low = "at ease" }
relation "liking" { high = "fond of", low = "angry with" }

-- Each guard has a ruling trait. The rest are drawn, so no two nights are alike.
kind "guard" {
  propensities = {
    conscientiousness = { -0.3, 0.3 }, neuroticism = { -0.3, 0.3 }, extraversion = { -0.6, 0.6 },
  },
  choose = { pick = "weighted", sharpness = 14 },
  beliefs = { "guard" },
}

character "Bruno" {
  kind = "guard", propensities = { conscientiousness = -0.9 },
  goals = { { "patrol", "aisle", "doorway", "front", "window" } },
}

character "Vera" {
  kind = "guard", propensities = { conscientiousness = 0.9 },
  goals = { { "patrol", "north-east", "south-east", "south-west", "gallery side" } },
}

character "Pip" {
  kind = "guard", propensities = { neuroticism = 0.9 },
  goals = { { "patrol", "carpet", "corner", "east end", "north", "north-west" } },
}

character "Odile" { propensities = { agreeableness = 0.5 }, beliefs = { "shopkeeper" }, goals = { "keep_shop" } }

character "thief" { display_name = "You", played = true }
