-- Whether Alice helps, and how Bob takes it.
local turn = require("stage").turn

plan "offer a plan" {
  goal = "weigh_helping", propensities = { agreeableness = 0.7, conscientiousness = 0.7, neuroticism = -0.7 },
  run = turn("%s draws three columns on a pad",
    "Three hours, three jobs. I'll take the forecast, you start on the demo.", "offered"),
}

plan "offer to improvise" {
  goal = "weigh_helping", propensities = { agreeableness = 0.7, conscientiousness = -0.6, extraversion = 0.7 },
  run = turn("%s sweeps her own work into a drawer",
    "I love a disaster. Let's make up half of it together and mime the rest.", "offered"),
}

plan "offer help anxiously" {
  goal = "weigh_helping", propensities = { agreeableness = 0.6, neuroticism = 0.9 }, effects = { stress = 0.4 },
  run = turn("%s goes white",
    "The whole team's name is on it. I could do the slides? If that would help?", "offered"),
}

plan "refuse to help" {
  goal = "weigh_helping", propensities = { agreeableness = -0.9, conscientiousness = -0.3 },
  run = turn("%s unwraps a sweet, slowly",
    "That does sound like a you problem.", "refused"),
}

plan "accept with relief" {
  goal = "take_offer", propensities = { neuroticism = 0.7, stress = 0.6 }, effects = { stress = -0.7 },
  run = turn("%s sits down at last",
    "You mean it? Right. Yes. I can do that. I think I can breathe.", "accepted"),
}

plan "accept with a hug" {
  goal = "take_offer", propensities = { agreeableness = 1, extraversion = 0.6 }, effects = { stress = -0.6 },
  run = turn("%s hugs her, folder and all",
    "You marvel! I owe you lunch for a year.", "accepted"),
}

plan "dump it all on her" {
  goal = "take_offer", propensities = { agreeableness = -0.8, conscientiousness = -0.8 },
  run = turn("%s slides the whole pile across",
    "Perfect. Do the other two while you're at it, would you?", "dumped"),
}

plan "decline out of pride" {
  goal = "take_offer", propensities = { conscientiousness = 0.8, agreeableness = -0.5 },
  run = turn("%s squares his shoulders",
    "Kind of you, but I made this mess and I'll clear it up.", "declined"),
}

plan "plead in vain" {
  goal = "take_refusal", propensities = { neuroticism = 0.7, stress = 0.7 }, effects = { stress = 0.5 },
  run = turn("%s grips the back of a chair",
    "Not even the slides? No. No, I see. Alone it is, then."),
}

plan "snap at the refusal" {
  goal = "take_refusal", propensities = { agreeableness = -0.8, neuroticism = 0.1 }, effects = { stress = 0.2 },
  run = turn("%s slams a drawer",
    "I'll remember that at your appraisal."),
}

plan "shrug off the refusal" {
  goal = "take_refusal", propensities = { neuroticism = -0.7, agreeableness = 0.4 },
  run = turn("%s shrugs",
    "Fair enough. It was worth a try."),
}

plan "swallow it" {
  goal = "take_dumping", propensities = { neuroticism = 0.8, extraversion = -0.6 }, effects = { stress = 0.6 },
  run = turn("%s opens her mouth, and shuts it again",
    "...I suppose it's quicker if I just do it.", "accepted"),
}

plan "draw the line" {
  goal = "take_dumping", propensities = { neuroticism = -0.8, conscientiousness = 0.5 },
  run = turn("%s slides two thirds of it back",
    "I said I'd help, Bob. Sit down and start the demo.", "accepted"),
}

plan "take back the offer" {
  goal = "take_dumping", propensities = { agreeableness = -0.6, extraversion = 0.6 },
  run = turn("%s drops the pile in his lap",
    "On second thoughts, do it yourself.", "declined"),
}
