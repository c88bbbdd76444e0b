lines "loiter" {
  "Nothing ever happens.",
  "So dull.",
}

lines "lift it and melt away" {
  "Don't mind me.",
  "Excuse me. So crowded.",
  "Oops. Pardon me.",
}
