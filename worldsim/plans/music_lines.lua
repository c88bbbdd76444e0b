lines "tune up" {
  "Give me an A.",
  "One, two. One, two.",
  "A touch flat. There.",
  "Who moved my stand?",
  "More of me in the monitor.",
  "Has everyone got the set list?",
  "Spare strings, spare reed, water.",
  "From the second bar, slowly.",
  "That cable's a death trap.",
}

lines "get stage fright" {
  "I've forgotten every note.",
  "Look how many there are!",
  "My hands won't stop shaking.",
  "What if they hate it?",
  "I think I'm going to be sick.",
  "How does the first one go?",
  "Is it too late to be a plumber?",
  "Don't look at the crowd. Don't look.",
  "Why do I do this to myself?",
  "My mouth's gone dry.",
}

lines "work the crowd" {
  "Come closer, don't be shy!",
  "Are you ready?",
  "Plenty of room at the front!",
  "Who's come to dance?",
  "I can't hear you!",
  "Nearly time, folks!",
  "Tell your friends, there's still time!",
  "What a good-looking crowd!",
  "Any birthdays tonight?",
}

lines "play it as rehearsed" {
  "Two, three, four!",
  "This one's an old favourite.",
  "You all know this one.",
  "Just as we practised.",
  "Here's a slow one.",
  "This one's about a river.",
  "Next on the list.",
  "Same tempo as Tuesday, please.",
}

lines "take a solo" {
  "Watch this!",
  "Keep up, you lot!",
  "Stand back, I'm going in!",
  "I've been saving this one.",
  "Let's see where this goes.",
}

lines "dedicate a song" {
  "This one's for {1}!",
  "{1}, this is yours.",
  "I wrote this one for {1}.",
  "Where's {1}? This is for you.",
  "For my dear friend {1}.",
  "{1} asked for this, so blame {1}.",
  "Here's one that {1} likes.",
}

lines "play a bandmate's part as well" {
  "This is {1}'s bit. Bear with me.",
  "{1} makes this look easy.",
  "Two parts, ten fingers. Here goes.",
}
