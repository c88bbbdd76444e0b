character "Cy" { goals = { "watch_sheep" } }
character "Ada" { propensities = { agreeableness = 0.8, neuroticism = -0.3 } }
character "Bob" { propensities = { agreeableness = 0.2, neuroticism = 0.7 } }
