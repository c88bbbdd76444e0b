lines "stop for a meal" {
  "I'm starving.",
  "Was that my stomach?",
}

lines "doze on a bench" {
  "Just five minutes.",
  "What a yawn.",
}

lines "leave the concert for a bite" { "I can't hear them over my stomach." }

lines "leave the concert yawning" { "I'm asleep on my feet." }
