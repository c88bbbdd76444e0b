-- Coffee, and the team's breakfast.
local turn = require("stage").turn

plan "make coffee to calm down" {
  goal = "offer_coffee", propensities = { stress = 0.9, neuroticism = 0.4 },
  label = "Make yet more coffee",
  run = turn("Bob fights the machine with shaking hands",
    "Coffee. I need coffee. It's my fifth. Do you want one?"),
}

plan "make coffee as a treat" {
  goal = "offer_coffee", propensities = { agreeableness = 0.8, extraversion = 0.5 },
  label = "Treat her to a coffee",
  run = turn("Bob comes back with the good mugs",
    "Coffee? I've drawn you a heart in the foam. Or a kidney."),
}

plan "suggest an odd coffee" {
  goal = "offer_coffee", propensities = { openness = 0.7, stress = -0.7 },
  label = "Suggest an odd coffee",
  run = turn("Bob sniffs a jar from the back of the cupboard",
    "I think better with cardamom in my coffee. Shall I make two?"),
}

plan "expect to be served" {
  goal = "offer_coffee", propensities = { agreeableness = -0.9, conscientiousness = -0.4 },
  label = "Wait to be served",
  run = turn("Bob holds out an empty mug without looking",
    "There's coffee, if you're making it."),
}

plan "take coffee calmly" {
  goal = "answer_coffee", propensities = { neuroticism = -0.6, extraversion = -0.6 },
  label = "Take a small one, and work on",
  run = turn("Alice goes on writing",
    "A small one, thank you. At my elbow, away from the keyboard."),
}

plan "take coffee gladly" {
  goal = "answer_coffee", propensities = { extraversion = 0.7, agreeableness = 0.7 },
  label = "Drink a toast",
  run = turn("Alice raises her mug",
    "To coffee, and to whatever it is we're about to do!"),
}

plan "scorn the coffee" {
  goal = "answer_coffee", propensities = { agreeableness = -0.8, openness = -0.6 },
  label = "Scorn his coffee",
  run = turn("Alice shudders",
    "Not if you've been near it. I have my own, and it's instant."),
}

plan "refuse coffee nervously" {
  goal = "answer_coffee", propensities = { neuroticism = 0.8, stress = 0.5 },
  label = "Say that you had better not",
  run = turn("Alice does not look up",
    "I'd better not. My heart's going as it is."),
}

plan "be too wretched to eat" {
  goal = "weigh_breakfast", propensities = { stress = 1, neuroticism = 0.3 },
  label = "Hide from everyone",
  run = turn("Bob stares at his title page",
    "I can't face them. If anyone asks, I've emigrated."),
}

plan "dash in for pastries" {
  goal = "weigh_breakfast", propensities = { extraversion = 0.7, stress = -0.5 },
  label = "Dash in for pastries",
  run = turn("Bob is drawn towards the noise",
    "Five minutes, just to say hello. I'll bring back croissants."),
}

plan "hold forth at breakfast" {
  goal = "weigh_breakfast", propensities = { agreeableness = -0.7, neuroticism = -0.6 },
  label = "Go and hold forth",
  run = turn("Bob straightens his collar",
    "I'd better go and tell everyone how hard I've been working."),
}

plan "work through breakfast" {
  goal = "weigh_breakfast", propensities = { conscientiousness = 0.9, extraversion = -0.4 },
  label = "Work through breakfast",
  run = turn("Bob shuts the door on the smell of toast",
    "No breakfast until the demo runs."),
}

plan "stay at her desk contentedly" {
  goal = "weigh_own_breakfast", propensities = { extraversion = -0.7, neuroticism = -0.6 },
  label = "Stay, and enjoy the quiet",
  run = turn("Alice puts on her headphones",
    "I'll stay. It's lovely and quiet with everyone in there."),
}

plan "recruit the breakfast table" {
  goal = "weigh_own_breakfast", propensities = { extraversion = 0.7, agreeableness = 0.8 },
  label = "Recruit the breakfast table",
  run = turn("Alice is already at the door",
    "I'm going in! Twelve people with jam on their hands can do a slide each."),
}

plan "take the gossip to breakfast" {
  goal = "weigh_own_breakfast", propensities = { extraversion = 0.6, agreeableness = -0.8 },
  label = "Take the gossip to breakfast",
  run = turn("Alice picks up her plate",
    "I'm off to eat. They're going to love this story."),
}

plan "skip breakfast in dread" {
  goal = "weigh_own_breakfast", propensities = { neuroticism = 0.8, conscientiousness = 0.5 },
  label = "Skip breakfast, and worry",
  run = turn("Alice finds half a mint in her drawer",
    "There isn't time. There isn't nearly enough time."),
}
