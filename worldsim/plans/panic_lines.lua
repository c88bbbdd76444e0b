lines "bolt" {
  "I'm getting out!",
  "Run!",
  "Let me past!",
  "I can't stay here!",
  "Move! Move!",
  "No, no, no!",
}

lines "run with the rest" {
  "Why are we running?",
  "Wait for me!",
  "They must know something!",
  "Is it a fire?",
  "Don't leave me here!",
  "I'm not being the last!",
  "Which way? Which way?",
  "Everyone's going!",
}

lines "stand one's ground" {
  "I'm staying put.",
  "Running won't help anyone.",
  "Feet, stay where you are.",
  "Somebody has to keep their head.",
}

lines "call for calm" {
  "Stay where you are! There's no danger!",
  "Everybody, stop! There's nothing to run from!",
  "Walk, don't run! You'll hurt someone!",
  "Calm down, all of you!",
}

lines "be past calming" {
  "That's easy for you to say, {1}!",
  "How do you know, {1}?",
  "Don't tell me to be calm!",
  "That's what they always say!",
  "Then why is everyone running?",
}
