lines "step in when nobody else does" {
  "Is nobody going to help? Right.",
  "Oh, this is ridiculous. Hold on, {1}.",
  "I can't just stand here.",
  "If nobody else will, I must.",
}

lines "call on someone else to help" {
  "Somebody do something!",
  "Isn't anyone a doctor?",
  "Why is nobody helping?",
  "You there, do something!",
  "Surely one of you knows what to do?",
  "How long are we going to stand here?",
}

lines "shame the doctor into helping" {
  "{1}! You're a doctor! Do something!",
  "Off duty, {1}? Look at that poor soul!",
}

lines "refuse to budge" {
  "Who put you in charge?",
  "I was here first.",
  "It's a free country.",
  "Make me.",
}
