lines "feel it coming on" {
  "Oh. I don't feel right.",
  "Is it hot, or is it me?",
  "My head...",
  "Everything's spinning.",
  "I've come over all peculiar.",
  "Who turned the ground sideways?",
}

lines "warn the band" { "I may not make it tonight." }

lines "keep it from the band" { "It'll pass by eight." }

lines "fret about tonight" { "We'll be a shambles." }

lines "trust it will be all right" { "It'll be fine on the night." }

lines "take to bed" { "Bed. Now." }

lines "drag oneself to work" {
  "It won't do itself.",
  "I've never missed a day.",
}

lines "see the doctor" {
  "It could be anything.",
  "Better safe than sorry.",
}

lines "go to the concert regardless" { "Music's the best medicine." }

lines "call off the evening" { "I can't come, {1}. I'm ill." }

lines "cut the visit short" { "I'd better get home." }

lines "ask to be walked home" { "{1}, will you see me home?" }

lines "sit it out on a bench" { "I'll just sit down a while." }

lines "make a scene" { "I'm dying! Somebody do something!" }

lines "ring a friend" { "I feel dreadful, {1}." }

lines "stay in bed" {
  "Ugh.",
  "Wake me next week.",
  "Who's spinning the room?",
  "More blankets.",
}

lines "sit up with a hot drink" {
  "Honey and lemon.",
  "Atchoo!",
}

lines "recover out of town" { "Nearly there." }

lines "bounce back" { "I feel wonderful!" }

lines "rise warily" { "Better. For now." }
