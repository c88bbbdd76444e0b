lines "sit with an invalid" {
  "You look awful, {1}.",
  "I've brought grapes, {1}.",
}

lines "bring soup" { "Stay put. I'm bringing soup." }

lines "order soup" { "Soup to take away, please." }

lines "miss the concert for a friend" { "Never mind the band. I'm coming over." }

lines "go to the concert alone" { "Shame. I'll tell you how it was." }

lines "send the doctor round" { "I'm calling the doctor, and no arguing." }

lines "offer sympathy down the phone" { "Poor you. Drink plenty of water." }

lines "stay for the music instead" { "Now? They're about to play my song." }

lines "walk someone home" {
  "Lean on me, {1}.",
  "Take my arm, {1}.",
  "Let's get you home, {1}.",
}

lines "ask after someone who looks ill" {
  "Are you all right, {1}?",
  "You're very pale, {1}.",
  "You don't look yourself, {1}.",
  "Can I get you some water, {1}?",
}

lines "edge away from the germs" {
  "Don't breathe on me.",
  "Is it catching?",
}

lines "order someone to bed" { "You should be in bed, {1}." }

lines "not notice" { "Somebody's had a late night." }

lines "give in and go home" { "Perhaps you're right." }

lines "insist on being fine" { "I am perfectly fine. Atchoo!" }
