lines "put out the light" {
  "Night, all.",
  "Well, that was a day.",
  "Where's the hot-water bottle?",
  "Tomorrow can wait.",
  "Cold feet again.",
  "Alarm's set.",
  "Sleep tight, town.",
}
