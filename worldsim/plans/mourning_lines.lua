lines "see a ghost" {
  "{1}! But you're dead!",
  "Aaah! {1}! They said you'd died!",
  "{1}? You look well, considering.",
}

lines "give the patient up for dead" {
  "It's {1}. Dead. I saw it.",
  "{1} has gone. Just like that.",
  "Are you sitting down? It's {1}.",
  "Nobody gets up from that. Poor {1}.",
}

lines "believe the worst" {
  "Not {1}. It can't be.",
  "But I saw {1} only today!",
  "Oh, poor, poor {1}.",
  "And I never said goodbye.",
  "{1}? Dead?",
  "It makes you think.",
  "So sudden.",
  "I owed {1} a letter.",
  "Who'll tell the family?",
}

lines "put the record straight" {
  "Dead? {1} came round!",
  "Nonsense. {1} is alive.",
  "{1} sat up and spoke!",
  "Who told you that? {1} is fine.",
  "{1} fainted, that's all.",
}

lines "learn that the dead are alive" {
  "Alive? Oh, thank goodness!",
  "But I was told... Oh, I feel a fool.",
  "{1} is alive!",
  "And I've been crying my eyes out.",
  "I'd better cancel the wreath.",
  "Are you quite sure?",
  "That's the best news I ever had.",
}

lines "break the sad news" {
  "Have you heard? We've lost {1}.",
  "It's bad news. {1} is dead.",
  "{1} never got up again, they say.",
  "Brace yourself. It's about {1}.",
  "They'll be burying {1} by Friday.",
  "I hate to be the one, but {1} has died.",
  "Dropped dead, {1} did.",
  "We shan't see {1} again.",
}

lines "hear of one's own death" {
  "Dead, am I? I'll have words with {1}.",
  "{1} might have checked first.",
}
