lines "play on through the fever" {
  "The show must go on.",
  "I've played through worse.",
}

lines "withdraw from the concert" {
  "I can't. Play without me.",
  "Sorry, all. Not tonight.",
}

lines "ask a bandmate to cover" { "{1}, could you take my part?" }

lines "agree to cover" { "Leave it to me. Get some rest." }

lines "refuse to cover" { "I've enough to do with my own." }

lines "wish a bandmate well" { "We'll manage, {1}." }

lines "resent being left short" { "Tonight of all nights!" }

lines "refuse to play short-handed" {
  "Without {1}? We'd be laughed off.",
  "I'm not going on without {1}.",
  "It won't work without {1}. Count me out.",
}

lines "give the band up as a bad job" {
  "That's not a band, that's a queue.",
  "Well, I'm not doing it alone.",
  "Last one out, turn off the lights.",
}

lines "carry the band" {
  "Then I'll play it by myself.",
  "The posters are up, and I keep my word.",
}
