lines "feed the duck" {
  "Here, ducky.",
  "Greedy thing.",
}

lines "read in the park" { "Now, where was I?" }

lines "haggle at the market" {
  "Robbery!",
  "Half, no more.",
}

lines "walk off a temper" {
  "The nerve of some people.",
  "Count to ten.",
}

lines "listen from afar" {
  "It carries well.",
  "Near enough for me.",
  "The best seat in town.",
  "They sound better with a pond in between.",
}

lines "stroll round the pond" {
  "Nobody about. Lovely.",
  "Evening, duck.",
  "Is that a bat?",
  "The water's like glass.",
  "Just me and the frogs.",
  "I can hear myself think.",
  "Once more round.",
  "Smell that honeysuckle.",
}
