local voice = require "voice"

lines "see to business out of town" { "Is that the time?" }

lines "browse the stalls" {
  "Just looking.",
  voice.day "How much for these?",
  voice.day "Are these local?",
  voice.day "I'll think about it.",
  voice.night "All shut. I'll come back.",
  voice.night "Nothing left but cabbage leaves.",
  voice.night "I should have come earlier.",
  "What a funny little market.",
  "I need something for my sister.",
}

lines "stop for tea" {
  "Is this seat free?",
  "Nice little place.",
  "A pot for one, please.",
  "Is the cake home-made?",
}

lines "rest on a bench" {
  "My poor feet.",
  "That's better.",
  "Who was this bench in memory of?",
  "I'll just get my breath.",
  "These shoes were a mistake.",
  "I could sit here for hours.",
  "Five minutes, then on.",
}

lines "admire the square" {
  "What a fountain!",
  "Look at those chimneys.",
  "It's smaller than on the postcard.",
  "Are these the original cobbles?",
  "I must take a picture.",
  "We've nothing like this at home.",
  voice.early "Is there a show on?",
}

lines "get lost" {
  "The map says left.",
  "I've passed this.",
  "Was it left at the lamp?",
  "All these streets look alike.",
  "This map is upside down.",
  "I'm sure the gate was here.",
  "Recalculating, it says.",
}

lines "drift towards the music" {
  "A concert? Why not.",
  "Let's see what's on.",
  "That sounds like a band.",
  "We've time before the bus.",
  "Ooh, live music.",
}

lines "follow the crowd" {
  "Where's everyone going?",
  "They all seem to know the way.",
  "When in town...",
  "It must be something good.",
}
