lines "ask after yesterday's invalid" {
  "Feeling better, {1}?",
  "Good to see you up, {1}.",
}

lines "accuse someone of shamming" { "Enjoy your day off, {1}?" }

lines "describe the symptoms" { "First the shivers, then the sweats..." }

lines "make up for lost time" { "Look at this backlog." }

lines "take it easy" { "Doctor's orders. More or less." }

lines "say thank you" {
  "I won't forget what you did, {1}.",
  "Thank you, {1}. Truly.",
  "I owe you, {1}.",
  "I don't know how to thank you, {1}.",
}

lines "wave thanks away" {
  "Anyone would have done it.",
  "Don't mention it.",
  "I'm just glad you're well.",
}

lines "bask in thanks" {
  "I was rather good, wasn't I?",
  "All in a day's work!",
  "Do tell people, won't you?",
}

lines "look in on a convalescent" { "How's the invalid?" }

lines "find the invalid out" { "Not in. That's a good sign." }
