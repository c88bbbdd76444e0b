local voice = require "voice"

lines "fall out with a friend" {
  "I thought you were my friend, {1}.",
  "We're finished, {1}.",
  "I shan't forget this, {1}.",
  "So that's what {1} is worth.",
}

lines "have it out" {
  voice.deserted "I needed you, {1}. Where were you?",
  voice.deserted "You left me lying there, {1}.",
  voice.filmed "Did you get my good side, {1}?",
  voice.filmed "I could have died, {1}, and you filmed it.",
  voice.rumour "I hear you've been telling tales about me, {1}.",
  voice.accused "You called me a thief, {1}. In front of everyone.",
  voice.robbed "You had your hand in my pocket, {1}.",
  voice.walked_off "You walked out on us, {1}.",
  voice.let_down "I was counting on you, {1}.",
  "I've a bone to pick with you, {1}.",
}

lines "brood on a wrong" {
  "How could you, {1}?",
  "I keep thinking about {1}.",
  "I'd never have done that to {1}.",
}

lines "make excuses" {
  "What was I supposed to do?",
  "You're making too much of it.",
  "Anyone would have done the same.",
}

lines "say sorry" {
  "I'm sorry, {1}. I wasn't thinking.",
  "I was wrong, {1}. Forgive me.",
  "I've felt awful about it, {1}.",
}

lines "forgive" {
  "Oh, come here. It's forgotten.",
  "All right. We'll say no more about it.",
  "Shake on it, then.",
}

lines "stay unforgiving" {
  "It's a bit late for that.",
  "Words are cheap.",
  "No. Not yet.",
  "Save your breath.",
}
