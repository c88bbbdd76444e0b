lines "feel for a runaway" {
  "Poor {1}. I know the feeling.",
  "Not everyone can face it.",
  "I nearly ran myself.",
  "Go easy on {1}.",
  "{1} was white as a sheet.",
}

lines "rebuke a gawker" {
  "Put that away, {1}!",
  "Have you no shame, {1}?",
  "That's a person, {1}, not a show!",
  "Stop filming, {1}!",
}

lines "warm to a kindness" {
  "You're a treasure, {1}.",
  "That's good of you, {1}.",
  "Bless you, {1}.",
  "You needn't have, {1}.",
  "What would we do without you, {1}?",
  "Heart of gold, that one.",
  "Ta, {1}.",
  "I'll return the favour, {1}.",
}

lines "bristle at rudeness" {
  "Manners, {1}!",
  "Oh, do be quiet, {1}.",
  "There's no call for that, {1}.",
  "Really, {1}!",
  "Who brought you up, {1}?",
  "That was unkind, {1}.",
  "Could you do better, {1}?",
  "Shame on you, {1}.",
  "Some of us are trying to be civil.",
  "Not again, {1}.",
}

lines "snigger at rudeness" {
  "Ha! Well said.",
  "Somebody had to say it.",
  "Heh. Harsh, but fair.",
  "Go on, give them another.",
  "That's told them.",
  "I was thinking the same.",
  "Best thing I've heard all day.",
  "Ouch. Lovely.",
}

lines "take a refusal to heart" { "I'll remember that." }

lines "make allowances" { "No, of course. Never mind." }

lines "glow at a dedication" {
  "That's me! That's my song!",
  "Oh, you shouldn't have!",
  "Did you hear that? For me!",
  "I've gone quite pink.",
  "Nobody's ever played one for me.",
  "I'm going to cry.",
  "I know the band, you know.",
}
