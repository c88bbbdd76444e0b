-- Whether Alice helps, and how Bob takes it.
local turn = require("stage").turn

plan "offer a plan" {
  goal = "weigh_helping", propensities = { agreeableness = 0.7, conscientiousness = 0.7, neuroticism = -0.7 },
  label = "Offer a plan",
  run = turn("Alice draws three columns on a pad",
    "Three hours, three jobs. I'll take the forecast, you start on the demo.", "offered"),
}

plan "offer to improvise" {
  goal = "weigh_helping", propensities = { agreeableness = 0.7, conscientiousness = -0.6, extraversion = 0.7 },
  label = "Offer to improvise with him",
  run = turn("Alice sweeps her own work into a drawer",
    "I love a disaster. Let's make up half of it together and mime the rest.", "offered"),
}

plan "offer help anxiously" {
  goal = "weigh_helping", propensities = { agreeableness = 0.6, neuroticism = 0.9 }, effects = { stress = 0.4 },
  label = "Offer help, for fear of the worst",
  run = turn("Alice goes white",
    "The whole team's name is on it. I could do the slides? If that would help?", "offered"),
}

plan "refuse to help" {
  goal = "weigh_helping", propensities = { agreeableness = -0.9, conscientiousness = -0.3 },
  label = "Leave him to it",
  run = turn("Alice unwraps a sweet, slowly",
    "That does sound like a you problem.", "refused"),
}

plan "accept with relief" {
  goal = "take_offer", propensities = { neuroticism = 0.7, stress = 0.6 }, effects = { stress = -0.7 },
  label = "Accept with relief",
  run = turn("Bob sits down at last",
    "You mean it? Right. Yes. I can do that. I think I can breathe.", "accepted"),
}

plan "accept with a hug" {
  goal = "take_offer", propensities = { agreeableness = 1, extraversion = 0.6 }, effects = { stress = -0.6 },
  label = "Accept with a hug",
  run = turn("Bob hugs her, folder and all",
    "You marvel! I owe you lunch for a year.", "accepted"),
}

plan "dump it all on her" {
  goal = "take_offer", propensities = { agreeableness = -0.8, conscientiousness = -0.8 },
  label = "Dump it all on her",
  run = turn("Bob slides the whole pile across",
    "Perfect. Do the other two while you're at it, would you?", "dumped"),
}

plan "decline out of pride" {
  goal = "take_offer", propensities = { conscientiousness = 0.8, agreeableness = -0.5 },
  label = "Decline out of pride",
  run = turn("Bob squares his shoulders",
    "Kind of you, but I made this mess and I'll clear it up.", "declined"),
}

plan "plead in vain" {
  goal = "take_refusal", propensities = { neuroticism = 0.7, stress = 0.7 }, effects = { stress = 0.5 },
  label = "Plead with her",
  run = turn("Bob grips the back of a chair",
    "Not even the slides? No. No, I see. Alone it is, then."),
}

plan "snap at the refusal" {
  goal = "take_refusal", propensities = { agreeableness = -0.8, neuroticism = 0.1 }, effects = { stress = 0.2 },
  label = "Snap at her",
  run = turn("Bob slams a drawer",
    "I'll remember that at your appraisal."),
}

plan "shrug off the refusal" {
  goal = "take_refusal", propensities = { neuroticism = -0.7, agreeableness = 0.4 },
  label = "Shrug it off",
  run = turn("Bob shrugs",
    "Fair enough. It was worth a try."),
}

plan "swallow it" {
  goal = "take_dumping", propensities = { neuroticism = 0.8, extraversion = -0.6 }, effects = { stress = 0.6 },
  label = "Swallow it, and do it all",
  run = turn("Alice opens her mouth, and shuts it again",
    "...I suppose it's quicker if I just do it.", "accepted"),
}

plan "draw the line" {
  goal = "take_dumping", propensities = { neuroticism = -0.8, conscientiousness = 0.5 },
  label = "Draw the line",
  run = turn("Alice slides two thirds of it back",
    "I said I'd help, Bob. Sit down and start the demo.", "accepted"),
}

plan "take back the offer" {
  goal = "take_dumping", propensities = { agreeableness = -0.6, extraversion = 0.6 },
  label = "Take back the offer",
  run = turn("Alice drops the pile in his lap",
    "On second thoughts, do it yourself.", "declined"),
}
