-- After the review, which went well only if the work was shared.
local turn = require("stage").turn

plan "shake with relief" {
  goal = "after_success", propensities = { neuroticism = 0.8, agreeableness = -0.1 }, effects = { stress = -0.5 },
  run = turn("%s slides down the wall",
    "They liked it. They actually liked it. I'm never promising anything again."),
}

plan "share the credit" {
  goal = "after_success", propensities = { agreeableness = 0.9, extraversion = 0.6 }, effects = { stress = -0.5 },
  run = turn("%s drums on the table",
    "They loved it! And I told them it was all you. Every word."),
}

plan "take the credit" {
  goal = "after_success", propensities = { agreeableness = -0.9, neuroticism = -0.4 },
  run = turn("%s loosens his tie",
    "I thought I handled that rather well. Did you see me field the questions?"),
}

plan "despair at the review" {
  goal = "after_failure", propensities = { neuroticism = 0.8, stress = 0.5 },
  run = turn("%s has his forehead on the desk",
    "I showed them the title page for fifty minutes."),
}

plan "blame the client" {
  goal = "after_failure", propensities = { agreeableness = -0.7, neuroticism = -0.5 },
  run = turn("%s kicks the bin",
    "They never understood the vision."),
}

plan "take the blame" {
  goal = "after_failure", propensities = { conscientiousness = 0.7, agreeableness = 0.4 },
  run = turn("%s is already writing an apology",
    "Half was ready, and half wasn't. I've asked for another week."),
}

plan "draw a lesson" {
  goal = "sum_up_success", propensities = { conscientiousness = 0.8, neuroticism = -0.6 },
  run = turn("%s tears off her list and files it",
    "It went well. Next time, ask me before you promise, not after."),
}

plan "celebrate" {
  goal = "sum_up_success", propensities = { extraversion = 0.8, conscientiousness = -0.5 },
  run = turn("%s throws the spare handouts in the air",
    "We got away with it! Lunch, a long one, starting now!"),
}

plan "go over the mistakes" {
  goal = "sum_up_success", propensities = { neuroticism = 0.9, conscientiousness = 0.4 },
  run = turn("%s is rereading the slides",
    "There was a typo on thirty-one. I'll be thinking about it all week."),
}

plan "send the bill" {
  goal = "sum_up_success", propensities = { extraversion = 0.7, conscientiousness = 0.8 },
  run = turn("%s holds out her hand",
    "You owe me, and I charge interest."),
}

plan "gloat" {
  goal = "sum_up_failure", propensities = { agreeableness = -0.9, extraversion = 0.4 },
  run = turn("%s offers him the sweet wrapper",
    "I had a front-row seat. Best review in years."),
}

plan "console" {
  goal = "sum_up_failure", propensities = { agreeableness = 0.8, neuroticism = -0.2 },
  run = turn("%s pulls up a chair",
    "It's one bad morning. We'll mend it together tomorrow."),
}

plan "fear the consequences" {
  goal = "sum_up_failure", propensities = { neuroticism = 0.9, extraversion = -0.2 },
  run = turn("%s watches the manager's door",
    "They'll want to see all of us about this."),
}
