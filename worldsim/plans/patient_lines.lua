lines "go to the clinic to be sure" { "What happened? I need a doctor." }

lines "apologise for the fuss" {
  "I'm so sorry, everyone. How embarrassing.",
  "Please don't stop on my account.",
  "Oh dear. Was I in the way?",
}

lines "laugh it off" {
  "Did I miss anything?",
  "I always did like a lie-down.",
  "Thank you, I'm here all week.",
}

lines "go back to the evening" {
  "You gave us a fright, {1}.",
  "Don't do that again, {1}.",
  "You'll be right as rain, {1}.",
  "Take it slowly, {1}.",
}

lines "cheer the recovery" {
  "Hooray!",
  "{1} is all right!",
  "Welcome back, {1}!",
  "There you are, {1}!",
  "Oh, what a relief!",
  "That's it, {1}! Up you come!",
  "I knew {1} would pull through!",
  "Look, {1} is sitting up!",
  "Thank heavens!",
  "Well done, {1}!",
}

lines "breathe again" {
  "Thank goodness.",
  "Oh, thank heaven.",
  "I can look now.",
  "That was too close.",
  "My legs have gone.",
  "Phew.",
}
