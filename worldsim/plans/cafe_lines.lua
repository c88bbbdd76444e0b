lines "have coffee on the way" {
  "Strong and quick, please.",
  "Morning, all!",
}

lines "have the usual" {
  "The usual.",
  "Same as yesterday.",
}

lines "try the special" {
  "Beetroot cake? Go on, then.",
  "Surprise me.",
}

lines "send the soup back" {
  "This soup is cold!",
  "You call this soup?",
}

lines "eat a sandwich at work" { "No time to stop." }

lines "picnic in the park" {
  "Not for you, duck.",
  "What a day for it.",
}

lines "dine out" {
  "What's good tonight?",
  "I'm starving.",
}

lines "watch the world from the terrace" {
  "Look at that hat.",
  "Another pot, please.",
}

lines "nurse a drink" {
  "Quiet in here. Good.",
  "Same again.",
  "Leave the pot.",
  "I'm making this one last.",
  "No, I'm not waiting for anyone.",
}

lines "stand a round" {
  "This one's on me!",
  "Drinks for everyone!",
  "Put it on my slate.",
  "What's everyone having?",
  "Same again, all round.",
  "Put your money away.",
  "Cake for the table!",
  "My treat, and no arguing.",
  "Fill them up, please!",
  "Who's dry?",
  "Go on, have a large one.",
  "I'm feeling flush.",
  "And one for yourself.",
}

lines "drink a toast" {
  "Your health!",
  "To absent friends.",
  "Down the hatch.",
  "Here's to us.",
  "To tomorrow!",
}

lines "go on for a nightcap" {
  "The night is young!",
  "Just the one.",
  "Something warming, please.",
  "Last orders already?",
  "I'll regret this at seven.",
}
