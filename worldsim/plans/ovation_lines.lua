lines "hail the rescuer" {
  "Before we go on: a big hand for {1}!",
  "We'd not be playing but for {1}. Let's hear it!",
  "Friends, I give you {1}!",
}

lines "salute a trouper" {
  "{1} has a fever, and hasn't dropped a note!",
  "Sick as a dog and still playing: {1}, everyone!",
}

lines "join the ovation" {
  "Three cheers for {1}!",
  "{1}! {1}! {1}!",
  "Well done, {1}!",
  "Hip hip, hooray!",
  "That's our {1}!",
  "Speech!",
  "{1} for mayor!",
  "Bravo, {1}!",
  "You're a marvel, {1}!",
  "Drinks are on me, {1}!",
}

lines "take a bow" {
  "Thank you! You're too kind!",
  "Oh, stop. No, go on.",
}

lines "shrink from the applause" {
  "Please, it was nothing.",
  "Oh, don't. Everyone's looking.",
}
