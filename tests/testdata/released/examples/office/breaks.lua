-- Coffee, and the team's breakfast.
local turn = require("stage").turn

plan "make coffee to calm down" {
  goal = "offer_coffee", propensities = { stress = 0.9, neuroticism = 0.4 },
  run = turn("%s fights the machine with shaking hands",
    "Coffee. I need coffee. It's my fifth. Do you want one?"),
}

plan "make coffee as a treat" {
  goal = "offer_coffee", propensities = { agreeableness = 0.8, extraversion = 0.5 },
  run = turn("%s comes back with the good mugs",
    "Coffee? I've drawn you a heart in the foam. Or a kidney."),
}

plan "suggest an odd coffee" {
  goal = "offer_coffee", propensities = { openness = 0.7, stress = -0.7 },
  run = turn("%s sniffs a jar from the back of the cupboard",
    "I think better with cardamom in my coffee. Shall I make two?"),
}

plan "expect to be served" {
  goal = "offer_coffee", propensities = { agreeableness = -0.9, conscientiousness = -0.4 },
  run = turn("%s holds out an empty mug without looking",
    "There's coffee, if you're making it."),
}

plan "take coffee calmly" {
  goal = "answer_coffee", propensities = { neuroticism = -0.6, extraversion = -0.6 },
  run = turn("%s goes on writing",
    "A small one, thank you. At my elbow, away from the keyboard."),
}

plan "take coffee gladly" {
  goal = "answer_coffee", propensities = { extraversion = 0.7, agreeableness = 0.7 },
  run = turn("%s raises her mug",
    "To coffee, and to whatever it is we're about to do!"),
}

plan "scorn the coffee" {
  goal = "answer_coffee", propensities = { agreeableness = -0.8, openness = -0.6 },
  run = turn("%s shudders",
    "Not if you've been near it. I have my own, and it's instant."),
}

plan "refuse coffee nervously" {
  goal = "answer_coffee", propensities = { neuroticism = 0.8, stress = 0.5 },
  run = turn("%s does not look up",
    "I'd better not. My heart's going as it is."),
}

plan "be too wretched to eat" {
  goal = "weigh_breakfast", propensities = { stress = 1, neuroticism = 0.3 },
  run = turn("%s stares at his title page",
    "I can't face them. If anyone asks, I've emigrated."),
}

plan "dash in for pastries" {
  goal = "weigh_breakfast", propensities = { extraversion = 0.7, stress = -0.5 },
  run = turn("%s is drawn towards the noise",
    "Five minutes, just to say hello. I'll bring back croissants."),
}

plan "hold forth at breakfast" {
  goal = "weigh_breakfast", propensities = { agreeableness = -0.7, neuroticism = -0.6 },
  run = turn("%s straightens his collar",
    "I'd better go and tell everyone how hard I've been working."),
}

plan "work through breakfast" {
  goal = "weigh_breakfast", propensities = { conscientiousness = 0.9, extraversion = -0.4 },
  run = turn("%s shuts the door on the smell of toast",
    "No breakfast until the demo runs."),
}

plan "stay at her desk contentedly" {
  goal = "weigh_own_breakfast", propensities = { extraversion = -0.7, neuroticism = -0.6 },
  run = turn("%s puts on her headphones",
    "I'll stay. It's lovely and quiet with everyone in there."),
}

plan "recruit the breakfast table" {
  goal = "weigh_own_breakfast", propensities = { extraversion = 0.7, agreeableness = 0.8 },
  run = turn("%s is already at the door",
    "I'm going in! Twelve people with jam on their hands can do a slide each."),
}

plan "take the gossip to breakfast" {
  goal = "weigh_own_breakfast", propensities = { extraversion = 0.6, agreeableness = -0.8 },
  run = turn("%s picks up her plate",
    "I'm off to eat. They're going to love this story."),
}

plan "skip breakfast in dread" {
  goal = "weigh_own_breakfast", propensities = { neuroticism = 0.8, conscientiousness = 0.5 },
  run = turn("%s finds half a mint in her drawer",
    "There isn't time. There isn't nearly enough time."),
}
