lines "boast of having helped" {
  "So there I was, with {1} out cold...",
  "Everyone froze, of course. Not me. {1} was lucky.",
  "Did I ever tell you how I saved {1}?",
}

lines "be shaken by the news" {
  "No! Not {1}!",
  "Oh, how awful. Poor {1}.",
  "It could have been any of us.",
  "I feel quite faint myself.",
}

lines "want all the details" {
  "Go on. Then what?",
  "Start from the beginning.",
  "And who was there?",
  "And then what happened?",
}

lines "think better of a helper" {
  "Good for {1}.",
  "I always said {1} was sound.",
  "That's {1} all over.",
  "We could do with more like {1}.",
}

lines "admire a trouper" { "{1} is made of iron." }

lines "think worse of a culprit" {
  "Shame on {1}.",
  "That's {1} all over.",
  "I expected better of {1}.",
  "I'll remember that about {1}.",
}

lines "stick up for the absent" {
  "Leave {1} be. Shock takes people oddly.",
  "You don't know what you'd have done.",
  "{1} was frightened, that's all.",
}

lines "believe a tale of theft" {
  "I never trusted {1}.",
  "{1}? I'll count my spoons.",
}

lines "want proof of a theft" {
  "Did you see {1} do it?",
  "That's a serious thing to say of {1}.",
}

lines "news: collapsed" {
  "Did you hear? {1} collapsed!",
  "{1} went down like a tree.",
  "You missed it. {1} keeled right over.",
  "{1} had a terrible turn.",
  "One minute {1} was standing there, and then...",
}

lines "news: helped" {
  "{1} was marvellous with {2}.",
  "{2} has {1} to thank.",
  "{1} went straight to {2}.",
  "You should have seen {1} with {2}.",
  "{1} never left {2}'s side.",
  "{1} knew just what to do for {2}.",
  "Thank goodness {1} was there for {2}.",
  "{1} looked after {2}, you know.",
  "I didn't know {1} could be so gentle. Ask {2}.",
}

lines "news: fled" {
  "{1} just ran off and left {2}.",
  "{1} took one look at {2}, and legged it.",
  "You couldn't see {1} for dust.",
  "And where was {1}? Running away.",
  "{2} fell, and {1} fled.",
  "I'd not count on {1} in a crisis.",
}

lines "news: filmed" {
  "{1} stood there filming {2}.",
  "{1} had a phone in {2}'s face.",
  "{1} has it all on video, if you please.",
}

lines "news: came_round" {
  "{1} came round, thank goodness.",
  "{1} was sitting up, last I saw.",
  "They got {1} back, you know.",
  "{1} is awake and talking.",
}

lines "news: stole" {
  "{1} went through {2}'s pockets!",
  "They say {1} robbed {2}.",
  "Mind your purse round {1}. Ask {2}.",
  "{1} is light-fingered, it seems.",
  "{2} was robbed, and it was {1}.",
}

lines "news: ill" {
  "{1} is poorly, you know.",
  "{1} looked dreadful.",
  "{1} is under the weather.",
  "{1} has come down with something.",
}

lines "news: recovered" {
  "{1} is up and about again.",
  "{1} is on the mend.",
}

lines "news: covered" {
  "{1} took on {2}'s whole part.",
  "{1} stood in for {2}, at no notice.",
}

lines "news: played_ill" {
  "{1} played with a fever!",
  "{1} went on stage half dead.",
}

lines "news: cancelled" {
  "The concert was called off!",
  "No music after all, did you hear?",
}
