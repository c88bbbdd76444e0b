lines "have a quiet word with the victim" {
  "{2}, don't look now, but {1} has robbed you.",
  "Check your things, {2}. I saw {1} at them.",
}

lines "rage at the theft" {
  "My {1}! Who's had my {1}?",
  "Robbed! In my own town!",
  "Which of you has got my {1}?",
}

lines "blame oneself for the theft" {
  "Oh no. I must have dropped my {1}.",
  "My {1}. How could I be so careless?",
}

lines "turn out one's pockets" {
  "Look, then. A hanky and a bus ticket.",
  "Search me. See? Nothing.",
}

lines "take an accusation badly" {
  "How dare you, {1}!",
  "Lay one finger on me, {1}, and you'll regret it.",
}

lines "blame a bystander" {
  "Me? It was {1}! I saw it!",
  "You've got the wrong one. Ask {1}.",
}

lines "accuse one's own thief" {
  "It was you, {1}! Give it back!",
  "Turn out your pockets, {1}.",
  "You've robbed me, {1}, and I know it.",
}

lines "cry thief" {
  "Thief! {1} has robbed {2}!",
  "I saw that, {1}! Give it back to {2}!",
  "Hands off, {1}! {2}, check your pockets!",
}
