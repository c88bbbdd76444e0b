-- After the review, which went well only if the work was shared.
local turn = require("stage").turn

plan "shake with relief" {
  goal = "after_success", propensities = { neuroticism = 0.8, agreeableness = -0.1 }, effects = { stress = -0.5 },
  label = "Shake with relief",
  run = turn("Bob slides down the wall",
    "They liked it. They actually liked it. I'm never promising anything again."),
}

plan "share the credit" {
  goal = "after_success", propensities = { agreeableness = 0.9, extraversion = 0.6 }, effects = { stress = -0.5 },
  label = "Share the credit",
  run = turn("Bob drums on the table",
    "They loved it! And I told them it was all you. Every word."),
}

plan "take the credit" {
  goal = "after_success", propensities = { agreeableness = -0.9, neuroticism = -0.4 },
  label = "Take the credit",
  run = turn("Bob loosens his tie",
    "I thought I handled that rather well. Did you see me field the questions?"),
}

plan "despair at the review" {
  goal = "after_failure", propensities = { neuroticism = 0.8, stress = 0.5 },
  label = "Despair",
  run = turn("Bob has his forehead on the desk",
    "I showed them the title page for fifty minutes."),
}

plan "blame the client" {
  goal = "after_failure", propensities = { agreeableness = -0.7, neuroticism = -0.5 },
  label = "Blame the client",
  run = turn("Bob kicks the bin",
    "They never understood the vision."),
}

plan "take the blame" {
  goal = "after_failure", propensities = { conscientiousness = 0.7, agreeableness = 0.4 },
  label = "Take the blame",
  run = turn("Bob is already writing an apology",
    "Half was ready, and half wasn't. I've asked for another week."),
}

plan "draw a lesson" {
  goal = "sum_up_success", propensities = { conscientiousness = 0.8, neuroticism = -0.6 },
  label = "Draw the lesson",
  run = turn("Alice tears off her list and files it",
    "It went well. Next time, ask me before you promise, not after."),
}

plan "celebrate" {
  goal = "sum_up_success", propensities = { extraversion = 0.8, conscientiousness = -0.5 },
  label = "Celebrate",
  run = turn("Alice throws the spare handouts in the air",
    "We got away with it! Lunch, a long one, starting now!"),
}

plan "go over the mistakes" {
  goal = "sum_up_success", propensities = { neuroticism = 0.9, conscientiousness = 0.4 },
  label = "Go over the mistakes",
  run = turn("Alice is rereading the slides",
    "There was a typo on thirty-one. I'll be thinking about it all week."),
}

plan "send the bill" {
  goal = "sum_up_success", propensities = { extraversion = 0.7, conscientiousness = 0.8 },
  label = "Tell him that he owes you",
  run = turn("Alice holds out her hand",
    "You owe me, and I charge interest."),
}

plan "gloat" {
  goal = "sum_up_failure", propensities = { agreeableness = -0.9, extraversion = 0.4 },
  label = "Gloat",
  run = turn("Alice offers him the sweet wrapper",
    "I had a front-row seat. Best review in years."),
}

plan "console" {
  goal = "sum_up_failure", propensities = { agreeableness = 0.8, neuroticism = -0.2 },
  label = "Console him",
  run = turn("Alice pulls up a chair",
    "It's one bad morning. We'll mend it together tomorrow."),
}

plan "fear the consequences" {
  goal = "sum_up_failure", propensities = { neuroticism = 0.9, extraversion = -0.2 },
  label = "Dread what comes next",
  run = turn("Alice watches the manager's door",
    "They'll want to see all of us about this."),
}
