lines "be glad of the music" {
  "That's better.",
  "Oh, I needed that.",
  "Life goes on.",
  "Good for them.",
  "There, we're back.",
  "It's what anyone would want.",
  "Now, where were we?",
  "I can breathe again.",
  "Never was a tune so welcome.",
  "Let's make the best of it.",
}

lines "walk out in protest" {
  "Music? After that? Shame on you!",
  "Someone nearly died, and you play on?",
  "I won't stand here and clap.",
  "Have you no decency?",
}

lines "join the walkout" {
  "Quite right. I'm going too.",
  "It isn't decent.",
  "Wait, I'll walk with you.",
  "I've no stomach for it either.",
  "They can play to the pigeons.",
  "It's too soon.",
  "Come on, we're leaving.",
  "I did think it was a bit much.",
}

lines "watch the crowd go" {
  "Where's everyone going?",
  "We're losing them.",
  "Come back!",
  "There goes the front row.",
}

lines "give up on an empty square" {
  "I'm not playing to cobblestones. Good night.",
  "That's it. There's hardly anybody left.",
}

lines "play to whoever is left" {
  "This is for those who stayed.",
  "Small crowd, big heart. Two, three...",
  "Come closer, there's room now.",
  "We've played to fewer.",
}
