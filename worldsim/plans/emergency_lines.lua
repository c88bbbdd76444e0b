local voice = require "voice"

lines "rush to help" {
  "Hold on, {1}!",
  "{1}! I'm coming!",
  "Let me through!",
  "Don't move, {1}!",
  "I've got you, {1}!",
  "Out of the way, please!",
  "Oh, you poor thing!",
  "Hang on, I'm nearly there!",
  voice.calm "All right. I know what to do.",
  voice.nervy "Oh no, oh no. Coming, {1}!",
}

lines "run to a friend's side" {
  "That's {1}! Let me through!",
  "No, no, no. {1}!",
  "{1}! Not you!",
  "That's my friend! Move!",
  "{1}, it's me!",
}

lines "run for the doctor" {
  "I'll get the doctor!",
  "Keep {1} warm. I'll fetch help!",
  "Where's the doctor? I'll go!",
  "Nobody move {1}. I'll be quick!",
}

lines "find the doctor" {
  "Doctor! It's {1}, quick!",
  "There you are! {1} has collapsed!",
  "Come quickly, doctor. It's {1}.",
}

lines "ring for the doctor" {
  "Pick up, pick up...",
  "Doctor? Someone's collapsed.",
  "Is that the clinic? It's urgent.",
  "Come on, answer...",
  "Doctor, you're needed. Now.",
  "Yes, collapsed. Just now.",
}

lines "clear a space" {
  "Stand back! Give {1} air!",
  "Make room, everyone!",
  "Back, please! Right back!",
  "Let {1} breathe, can't you?",
}

lines "comfort the frightened" {
  "It's all right, {1}. Breathe.",
  "Look at me, {1}, not at that.",
  "Come here, {1}. I've got you.",
}

lines "gawk" {
  "What happened?",
  "Is it serious?",
  "I can't see!",
  "Budge up, I'm missing it.",
  "Look at the colour of that face.",
  "Did anyone see how it started?",
}

lines "film it" {
  "Nobody will believe this.",
  "Move, you're in my shot.",
  "This'll get some views.",
  "Hold still, the light's awful.",
  "Wait till they see this.",
}

lines "freeze" {
  "I... I...",
  "I can't look.",
  "Oh. Oh no.",
  "My legs won't move.",
  "This isn't happening.",
}

lines "scream" {
  "Aaah! Somebody help!",
  "{1} isn't moving!",
  "Help! Help!",
  "Oh no! Oh, {1}!",
  "Do something, somebody!",
  "Eeek!",
  "{1} just dropped!",
  "Is {1} breathing?!",
}

lines "flee" {
  "I can't be here.",
  "Get me out!",
  "I can't. I just can't.",
  "Let me out!",
  "Sorry. Sorry. I have to go.",
  "Not this. Not again.",
  "I need air!",
}

lines "carry on regardless" {
  voice.day "Too much sun, I expect.",
  voice.night "One too many, I expect.",
  "Someone will see to it.",
  "People faint. It happens.",
  "Attention-seeking, if you ask me.",
  "Not my problem.",
  "There's always one.",
  "Should have had a proper meal.",
  "I didn't come out for this.",
  "It'll be nothing.",
}

lines "leave it to the others" {
  "Somebody must know first aid.",
  "I'd only be in the way.",
  "Surely someone's rung the doctor.",
  "They look as if they know what to do.",
  "With all these people here...",
  "It's not really my place.",
}

lines "fear to be next" { "Is that what I've got?" }
