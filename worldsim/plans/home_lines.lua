local voice = require "voice"

lines "lie awake over what happened" {
  voice.witness "I keep seeing it.",
  "It could happen to anyone.",
  "What if it had been me?",
}

lines "go for an early run" {
  "Best part of the day!",
  "Twice round the pond.",
}

lines "sleep in" {
  "Five more minutes.",
  "Mmf. No.",
}

lines "cook breakfast for the house" {
  "Eggs, anyone?",
  "Porridge is on!",
}

lines "eat breakfast at home" {
  "Toast again. Good.",
  "Nobody talk to me yet.",
}

lines "cook dinner" {
  "Needs salt.",
  "Soup, I think.",
}

lines "try a new recipe" { "Have you any saffron?" }

lines "cook something new" {
  "Is it meant to be green?",
  "A triumph. Probably.",
}

lines "eat leftovers standing up" {
  "This smells fine.",
  "Plates are overrated.",
}

lines "tidy the house" {
  "Whose socks are these?",
  "A place for everything.",
}

lines "take a nap" { "Just resting my eyes." }

lines "read by the stove" {
  "One more chapter.",
  "The butler. Surely.",
  "Don't go in the cellar, you fool.",
  "I've read this page twice.",
  "Oh, I didn't see that coming.",
}

lines "do the mending" {
  "A stitch in time.",
  "Good as new.",
  "More hole than sock.",
  "Where's my thimble?",
  "Ow.",
  "That'll last another year.",
  "Who loses this many buttons?",
}

lines "doze in a chair" {
  "This is the life.",
  "Peace at last.",
  "I'm not asleep. I'm thinking.",
  "The washing-up can soak.",
  "Feet up.",
  "Mmm. Cushion.",
  "I'll move in a minute.",
}

lines "have an early night" {
  "Bed for me.",
  "Early start tomorrow.",
  "That's enough for one day.",
  "I can hear my pillow calling.",
  "Up the wooden hill.",
  "Eight hours, no less.",
  "Lock up, lights out.",
  "I'm dead on my feet.",
}

lines "write in a diary" {
  "Dear diary...",
  "Where to begin?",
  'How do you spell "mortified"?',
  "Nobody must ever read this.",
  "That's three pages already.",
  "Tomorrow I shall be different.",
}

lines "look at the stars" {
  "There's the Plough.",
  "So many of them.",
  "Is that one moving?",
  "Makes you feel small.",
}
