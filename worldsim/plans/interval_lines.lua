lines "take the doctor's word" {
  "{1} says it's all right.",
  "If {1} is happy, so am I.",
  "{1} knows best. Let's play.",
  "You heard {1}. Places!",
}

lines "hope for the best" {
  "They need cheering up.",
  "Something gentle, eh?",
  "Silence will only make it worse.",
  "It's what we're here for.",
  "I say we play.",
}

lines "fear the worst" {
  "What if someone else goes down?",
  "It doesn't feel right.",
  "I couldn't play a note.",
  "We should send them home.",
  "Not after that. Please.",
}

lines "see nobody left to play to" {
  "Play to whom? They've gone.",
  "Look at the square. It's over.",
  "There are more of us than of them.",
}

lines "strike up again" {
  "From the top!",
  "Ready? Two, three...",
}

lines "go along with the band" {
  "All right. If you all want to.",
  "Outvoted. Fine.",
  "On your heads be it.",
}

lines "walk off the stage" {
  "Then play without me.",
  "I want no part of this.",
  "Find yourselves another player.",
}

lines "resent a bandmate's walking off" {
  "Walk off now, {1}, and don't come back!",
  "After all these years, {1}?",
  "Thanks for nothing, {1}.",
}

lines "let a bandmate go" {
  "Look after yourself, {1}.",
  "We'll keep your place, {1}.",
}

lines "announce the end" {
  "That's all for tonight. Get home safe.",
  "Sorry, everyone. We're stopping there.",
  "No more music tonight, friends.",
}
