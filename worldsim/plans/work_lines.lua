lines "work through the in-tray" {
  "Next.",
  "That's the ledger done.",
  "Who filed this?",
}

lines "daydream at the desk" {
  "I could keep bees.",
  "Is it five yet?",
}

lines "check the figures again" {
  "Did I carry the one?",
  "This can't be right.",
}

lines "hold court by the kettle" {
  "Tea, anyone?",
  "You'll never guess.",
}

lines "get back to work" {
  "Where was I?",
  "Now for my own.",
  "Back to it.",
}

lines "help a colleague" {
  "Need a hand, {1}?",
  "Give me half of that, {1}.",
}

lines "slip out for some air" {
  "They won't miss me.",
  "Back in a tick.",
}

lines "serve with a smile" {
  "The usual, love?",
  "Lovely to see you!",
}

lines "polish the coffee machine" {
  "Machines don't chat.",
  "There. Gleaming.",
}

lines "wipe the tables" { "Crumbs everywhere." }

lines "cry the wares" {
  "Apples! Lovely apples!",
  "Fresh this morning!",
  "Two for one, today only!",
}

lines "count the takings" {
  "A penny short.",
  "Slow day.",
}

lines "weed the beds" {
  "Bindweed. Again.",
  "Out you come.",
}

lines "talk to the roses" {
  "Who's a beauty?",
  "Grow, my dears.",
}

lines "hold surgery" {
  "Next, please.",
  "Such paperwork.",
}

lines "read the medical journal" {
  "Fascinating.",
  "Leeches are back, I see.",
}

lines "practise scales" {
  "Once more, from the top.",
  "Slowly, then quickly.",
}

lines "write a new song" { "What rhymes with orange?" }

lines "drum up an audience" {
  "Concert tonight at eight!",
  "Free music in the square!",
}

lines "learn a bandmate's part" { "How does {1} do this bit?" }
