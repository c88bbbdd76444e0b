lines "give first aid" {
  "Can you hear me, {1}?",
  "Stay with me, {1}.",
  "Easy now. I've got you.",
  "Squeeze my hand, {1}.",
  "Breathing. Good. On your side, now.",
  "Somebody lend me a coat.",
}

lines "stand back for the helpers" {
  "Shout if you need me.",
  "You've got it in hand.",
  "I'll be just here.",
}
