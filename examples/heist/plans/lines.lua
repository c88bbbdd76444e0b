local careful, careless, nervous = { conscientiousness = 1 }, { conscientiousness = -1 }, { neuroticism = 1 }

-- The guards.
lines "bored" { "Two more hours.", "My poor feet.", "I wonder what's for supper.", "Nothing ever happens here." }
lines "weary" { "A thief, on my shift!", "Long gone, I expect." }
lines "jumpy" { "Did that painting move?", "Just the pipes. Just the pipes.", "I hate nights." }
lines "puzzled" { "Hm?", "Who's that?", { "W-what was that?", propensities = nervous } }
lines "heard" { "What was that noise?", "I heard something.", { "Oh, what now?", propensities = careless } }
lines "halt" { "Halt!", "Stop right there!", "You're mine!" }
lines "puff" { "Oi! Don't make me run!", "Come back, you!" }
lines "help" { "Help! Intruder!", "Over here! Quick!" }
lines "lost" { "Where did they go?", "Lost them!", { "You can't have gone far.", propensities = careful } }
lines "urn" { "Anyone in this urn?", "Let's have a look in here." }
lines "call_out" { "H-hello?", "I'm armed, you know!" }
lines "nothing" { "Must have been a mouse.", "Nothing here.", { "I'll note it down.", propensities = careful } }
lines "gone" { "They're here somewhere.", "I'll be watching.", { "Not worth the bother.", propensities = careless } }
lines "open_door" { "Who left this open?", "This should be locked." }
lines "saw_that" { "I saw that!" }
lines "ruby_gone" { "The ruby! It's gone!" }
lines "warn" { "{1}! There's a thief about.", "Look out for a red hat, {1}." }
lines "warned" { "I'll keep my eyes open.", { "A thief? Here?", propensities = nervous } }
lines "coming" { "Coming, {1}!", "On my way!" }
lines "protest" { "Me? I never touched it!", "Search my pockets, then!" }

-- Odile.
lines "welcome" { "Good evening! What can I show you?" }
lines "welcome_back" { "Anything else, dear?", "Yes, dear?" }
lines "boast" {
  "The Ember? It's locked in the gallery, and I never take my eyes off this key.",
  "Not for sale, and not for viewing.",
}
lines "gossip" {
  "Vera misses nothing. She even looks in the urns.",
  "Poor Pip runs to any little whistle.",
  "Bruno? Asleep on his feet.",
}
lines "fetch" { "The clock? One moment, it's rather high up.", "The clock? I'll see if I can reach it." }
lines "stuck_clock" { "No, it won't come down.", "It's quite stuck, I'm afraid." }
lines "red_handed" { "My key! Stop, thief!" }
lines "missing" { "My key! Where's my key?" }
lines "realise" { "That customer and their clock... I've been tricked!" }
lines "confide" { "I've been robbed! Did you see anyone?", "Still no sign of my key." }
lines "comforted" { "You're very kind.", "At least one person cares." }
lines "scold" { "Bruno! Come here this minute!" }
lines "refuse" { "I don't serve thieves.", "You robbed me. I won't forget it." }
lines "recognise" { "That's the one who took my key!", "There! The thief!" }
