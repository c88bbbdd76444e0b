local voice = require "voice"

lines "head for the stage" {
  voice.early "Eight o'clock. Mustn't be late.",
  voice.early "Let's hope someone comes.",
  "Showtime!",
  "Another night, another tune.",
  voice.early "Have I got everything?",
  voice.early "Off to work.",
  "My public awaits.",
  voice.early "I hope the others remember.",
  voice.nervy "Here we go. Oh dear.",
  voice.calm "Nothing to it.",
  voice.tidy "Music, stand, pencil. Good.",
  voice.lax "What are we playing, again?",
}

lines "refuse to share a stage" {
  "Not tonight. Not with {1}.",
  "Let {1} see how it feels.",
}

lines "go for the company" {
  "Everyone will be there!",
  "I'm going to dance all night.",
  "I can't miss a crowd.",
  "Wait for me, world!",
  "I wonder who'll be there.",
}

lines "go for the music" {
  "They've a new song, I hear.",
  "I wouldn't miss it.",
  "I hope they do the long one.",
  "A bit of culture at last.",
}

lines "go to support the band" {
  "They've practised so hard.",
  "Someone has to clap.",
  "They'll want a friendly face.",
  "I said I'd go, and I will.",
}

lines "go because one was asked" {
  "I did promise {1}.",
  "{1} will be looking out for me.",
  "A promise to {1} is a promise.",
}

lines "stay in" {
  "Too loud for me.",
  "I'll hear it from my window.",
  "Slippers, I think.",
  "There's always next time.",
}

lines "keep away from the crowd" {
  "All those people. No, thank you.",
  "I need some room.",
}

lines "prefer the cafe" {
  "Heard them once. That'll do.",
  "Call that music?",
  "A quiet table will do me.",
}

lines "stay away after last night" { "Not after yesterday." }

lines "make a night of it anyway" {
  "I need a drink.",
  "The cafe's still open.",
  "I'm not going home yet.",
}
