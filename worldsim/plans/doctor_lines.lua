lines "prescribe" {
  "Rest and fluids, {1}.",
  "You'll live, {1}. Stay in bed.",
  "Two days' rest, {1}, and no arguing.",
}

lines "find nothing wrong" {
  "Nothing wrong with you.",
  "Sound as a bell.",
}

lines "push through as the doctor" {
  "Let me through. I'm a doctor.",
  "Doctor here. What happened?",
  "Right. Let me see.",
}

lines "wait to be asked" {
  "I'm off duty.",
  "There's bound to be a first-aider.",
  "One hour's peace. That's all I ask.",
}

lines "come in one's own time" {
  "I'll come when I've finished here.",
  "It's probably only a faint.",
  "Yes, yes. In a minute.",
}

lines "answer the call" {
  "On my way!",
  "On my way. Keep {1} warm!",
  "On my way. Don't move {1}!",
}

lines "examine a patient" { "Say aah." }

lines "promise that all will be well" {
  "{1} will be fine. Play on!",
  "Only a faint. Strike up!",
  "No harm done. Give us a tune.",
}

lines "make no promises" {
  "It's too soon to say.",
  "I'd like to run some tests.",
  "I don't like that pulse.",
}
