lines "own up to a theft" {
  "All right. It was me.",
  "I don't know what came over me.",
}

lines "brazen it out" {
  "Prove it, {1}.",
  "I never touched a thing, {1}.",
}

lines "run for it" {
  "You'll have to catch me!",
  "Time I was going.",
}

lines "give chase" {
  "Stop, thief!",
  "Come back here, {1}!",
  "Oh no you don't!",
  "After {1}!",
}

lines "lose the thief" {
  "Gone. Which way did {1} go?",
  "Stitch. I can't. Oh, bother.",
}

lines "collar the thief" {
  "Got you, {1}!",
  "That's far enough, {1}. Hand it back.",
}

lines "hand it over" {
  "Here's your {1}. It's all there.",
  "Take your {1}. I'm sorry.",
}

lines "get it back" {
  "My {1}! I thought I'd seen the last of it.",
  "I'll be counting what's in this {1}.",
}
