lines "say that it is catching" {
  "Keep back! What {1} has is catching!",
  "It's a fever. It'll go through the lot of us.",
  "My aunt looked just like {1}, and the whole street got it.",
}

lines "pass the rumour on" {
  "They say it's catching.",
  "Don't go near {1}. Pass it on.",
  "It's in the air, apparently.",
  "I heard three more have got it.",
  "You didn't hear it from me, but it spreads.",
}

lines "doubt the rumour" {
  "Says who?",
  "I'll believe it when a doctor says so.",
  "People will say anything.",
  "Stuff and nonsense.",
}

lines "scotch the rumour" {
  "Listen, all of you! It is not catching!",
  "Whoever started that about {1} should be ashamed!",
  "There's no plague. Stop frightening people!",
}

lines "hold one's breath and go" {
  "I'm not risking it.",
  "Don't touch anything.",
  "I've a tickle in my throat already.",
  "Straight home and into the bath.",
  "No tune's worth that.",
  "Cover your mouth and walk.",
  "I've children to think of.",
  "Is it me, or am I hot?",
}

lines "hear what is being said about one" {
  "{1} said what about me?",
  "Catching? Thank you very much, {1}.",
}

lines "shun the infected" {
  "That's near enough, {1}.",
  "Should you be out, {1}?",
  "I've heard what you've got, {1}.",
}

lines "stay away for fear of catching it" {
  "With that going round? No fear.",
  "I'll wait till it's blown over.",
  "Crowds are how it spreads.",
}
