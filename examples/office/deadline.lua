-- They meet, and it comes out what Bob has promised.
local turn = require("stage").turn

plan "greet quietly" {
  goal = "greet", propensities = { extraversion = -0.7, neuroticism = -0.7 },
  label = "Say a quiet good morning",
  run = turn("Alice looks up from a tidy desk",
    "Good morning, Bob. You're in early."),
}

plan "greet warmly" {
  goal = "greet", propensities = { extraversion = 0.7, agreeableness = 0.7 },
  label = "Greet him warmly",
  run = turn("Alice spins round in her chair, beaming",
    "Bob! Company at last! What got you out of bed?"),
}

plan "greet with a dig" {
  goal = "greet", propensities = { extraversion = 0.5, agreeableness = -0.9 },
  label = "Have a dig at him",
  run = turn("Alice has her feet on somebody else's desk",
    "Well, look who found the building before ten."),
}

plan "greet with a start" {
  goal = "greet", propensities = { extraversion = -0.7, neuroticism = 0.7 },
  label = "Jump out of your skin",
  run = turn("Alice jumps, and knocks over her pens",
    "Oh! Bob. I didn't think anyone else would be here."),
}

plan "blurt out a greeting" {
  goal = "greet_back", propensities = { neuroticism = 0.8, agreeableness = -0.2 },
  label = "Insist that all is well",
  run = turn("Bob is still wearing his bicycle helmet",
    "Early? Is it? I've been up since four. It's fine. Everything's fine."),
}

plan "greet back fondly" {
  goal = "greet_back", propensities = { agreeableness = 0.9, extraversion = 0.6 },
  label = "Be glad that it is her",
  run = turn("Bob sags against the door",
    "Alice. You have no idea how glad I am that it's you."),
}

plan "swagger in" {
  goal = "greet_back", propensities = { agreeableness = -0.7, neuroticism = -0.7 },
  label = "Swagger in",
  run = turn("Bob drops his bag on her papers",
    "Don't get used to it. I left my sunglasses here."),
}

plan "mumble a greeting" {
  goal = "greet_back", propensities = { extraversion = -0.9, neuroticism = 0.1 },
  label = "Mumble something",
  run = turn("Bob makes for his desk",
    "Morning."),
}

plan "ask about the deadline plainly" {
  goal = "raise_deadline", propensities = { conscientiousness = 0.8, neuroticism = -0.6 },
  label = "Ask how far along he is",
  run = turn("Alice turns her calendar towards him",
    "The Harker review is at eleven. How far along are you?"),
}

plan "fret about the deadline" {
  goal = "raise_deadline", propensities = { conscientiousness = 0.6, neuroticism = 0.8 },
  label = "Fret about the review",
  run = turn("Alice has the date circled three times",
    "The Harker review is at eleven. Your part is done, isn't it? Isn't it?"),
}

plan "remember the deadline vaguely" {
  goal = "raise_deadline", propensities = { conscientiousness = -0.6, agreeableness = 0.7 },
  label = "Half remember the review",
  run = turn("Alice peels a sticky note off her elbow",
    "Ooh, isn't that Harker thing today? How's it going?"),
}

plan "taunt about the deadline" {
  goal = "raise_deadline", propensities = { agreeableness = -0.9, openness = -0.4 },
  label = "Taunt him about his promises",
  run = turn("Alice taps her watch",
    "Harker's at eleven. I hear you've been making promises."),
}

plan "confess in a panic" {
  goal = "own_up", propensities = { neuroticism = 0.9, extraversion = 0.4 }, effects = { stress = 0.5 },
  label = "Confess in a panic",
  run = turn("Bob paces",
    "I promised them a forecast, a demo and forty slides. I have a title page."),
}

plan "confess with a grin" {
  goal = "own_up", propensities = { agreeableness = 0.9, conscientiousness = -0.6, extraversion = 0.8 },
  effects = { stress = 0.3 },
  label = "Confess with a grin",
  run = turn("Bob hides behind a folder",
    "I may have promised a forecast, a demo and forty slides. They looked so hopeful."),
}

plan "make light of it" {
  goal = "own_up", propensities = { neuroticism = -0.7, agreeableness = -0.7 },
  label = "Make light of it",
  run = turn("Bob inspects his nails",
    "I sold them a forecast, a demo and forty slides. Somebody should make those."),
}

plan "give a sober account" {
  goal = "own_up", propensities = { conscientiousness = 0.9, neuroticism = -0.3 }, effects = { stress = 0.2 },
  label = "Give a sober account",
  run = turn("Bob opens a list",
    "I promised a forecast, a demo and slides. One is ready. My fault."),
}
