lines "catch the fear" {
  "What? What is it?",
  "You're scaring me.",
  "Why do you look like that?",
  "Now I'm frightened too.",
  "What do you know that I don't?",
  "My heart's going.",
  "I don't like this.",
  "Something's wrong, isn't it?",
  "I've gone all cold.",
  "Don't. You'll start me off.",
}

lines "keep one's head" {
  "Pull yourself together, {1}.",
  "Don't make a fuss, {1}.",
  "That isn't helping, {1}.",
  "Get a grip, {1}.",
  "Less of the drama, {1}.",
  "It's not about you, {1}.",
  "Steady, {1}.",
  "Shaking won't mend it, {1}.",
  "Oh, do stop it, {1}.",
  "Keep your hair on, {1}.",
  "Worse things happen at sea.",
}

lines "offer a calm word" {
  "It'll be all right, {1}.",
  "Deep breaths, {1}.",
  "I'm right here, {1}.",
  "In through the nose, {1}.",
  "Look at me, {1}. You're safe.",
  "It'll pass, {1}.",
  "Hold on to my arm, {1}.",
  "Count to ten with me, {1}.",
  "Nobody's going to hurt you, {1}.",
  "One thing at a time, {1}.",
  "You're doing fine, {1}.",
  "There, there, {1}.",
}

lines "catch the joy" {
  "Ha! You've set me off.",
  "What a grin!",
  "You've cheered me right up.",
  "Whatever you're having, I'll have one.",
  "It's catching, that smile.",
  "Now I'm grinning too.",
  "Somebody's happy!",
  "That's the spirit!",
  "It does me good to see it.",
  "What a day to be alive.",
  "Oh, go on, then. Whee!",
  "Look at you, beaming away.",
  "Isn't life grand?",
  "I can't keep a straight face.",
}

lines "stay unmoved" {
  "What's so funny?",
  "Hmph.",
  "Some people are easily pleased.",
  "It'll end in tears.",
  "Must you be so cheerful?",
  "I'm smiling on the inside.",
  "All right, calm down.",
  "I don't see the appeal.",
  "Wipe that grin off.",
  "It's too much, all this.",
  "Good for you, I suppose.",
  "Give it a rest.",
  "How exhausting.",
}
