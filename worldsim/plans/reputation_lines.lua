lines "repay a debt" {
  "You did it for me, {1}. Hold on!",
  "My turn, {1}!",
}

lines "live up to one's name" {
  "I've done this before. Let me through!",
  "Everyone's looking at me, aren't they? Right.",
}

lines "go to a hero's aid" {
  "Not {1}, of all people!",
  "{1} would do it for any of us.",
}

lines "settle an old score" {
  "Now you know how it feels, {1}.",
  "Don't look at me. Not after what {1} did.",
}

lines "let a thief lie" {
  "It's a trick. Watch your pockets.",
  "Help {1}? I'd lose my watch.",
}

lines "greet a hero" {
  "I still think of what you did, {1}.",
  "Saved anyone lately, {1}?",
  "I tell everyone I know you, {1}.",
  "We're all safer with you about, {1}.",
}

lines "keep a hand on one's purse" {
  "Hands where I can see them, {1}.",
  "I've counted my change, {1}.",
  "Not so close, {1}.",
  "I know about you, {1}.",
}

lines "do a helper a good turn" {
  "I baked you this, {1}. You know why.",
  "I haven't forgotten, {1}. This is for you.",
}
