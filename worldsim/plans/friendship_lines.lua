local voice = require "voice"

lines "nod" {
  "{1}.",
  "Mm.",
  "Hello.",
  "Oh. Hi.",
  "Hm. {1}.",
  "Yes. Hello.",
  "Ah. {1}.",
  "Right.",
  "Hello, I suppose.",
  "Don't let me keep you.",
  "Just passing.",
  "As you were.",
  voice.sour "What?",
  voice.sour "You again.",
  voice.sour "Do you mind?",
  voice.warm "After you, {1}.",
  voice.warm "Sorry. Hello.",
  voice.nervy "Um. Hi, {1}.",
  voice.nervy "Was that to me?",
  voice.calm "Quite.",
  voice.tidy "Good day.",
  voice.lax "'Lo.",
  voice.dreamy "Sorry, miles away.",
  voice.plain "Aye.",
}

lines "say hello" {
  voice.morning "Morning, {1}!",
  voice.morning "You're up early, {1}.",
  voice.morning "Sleep well, {1}?",
  voice.morning "Good morning to you, {1}.",
  voice.afternoon "Afternoon, {1}!",
  voice.afternoon "Busy day, {1}?",
  voice.afternoon "Had your lunch, {1}?",
  voice.evening "Evening, {1}!",
  voice.evening "Good evening, {1}.",
  voice.evening "Fine night for it, {1}.",
  voice.evening "Not in bed yet, {1}?",
  "Hello, {1}.",
  "How do, {1}?",
  "All right, {1}?",
  "Keeping well, {1}?",
  "How's life, {1}?",
  "Hello there.",
  "How are things, {1}?",
  "What's new, {1}?",
  "Still in one piece, {1}?",
  voice.warm "You're looking well, {1}.",
  voice.warm "Always a pleasure, {1}.",
  voice.warm "Love to the family, {1}.",
  voice.warm "That colour suits you, {1}.",
  voice.warm "Nice to see a friendly face.",
  voice.loud "Well, if it isn't {1}!",
  voice.loud "Ahoy, {1}!",
  voice.loud "{1}! What a treat!",
  voice.loud "Look who it is!",
  voice.dreamy "I dreamt about you, {1}. You had antlers.",
  voice.dreamy "New hat, {1}? Bold.",
  voice.tidy "Your lace is undone, {1}.",
  voice.tidy "How do you do, {1}?",
  voice.lax "Hiya, {1}.",
  voice.lax "Do I owe you money, {1}?",
  voice.nervy "Oh! You made me jump, {1}.",
  voice.nervy "I'm not in your way, am I, {1}?",
  voice.calm "Easy does it, {1}.",
  voice.plain "Same as ever, {1}?",
  voice.plain "Mustn't grumble, {1}.",
}

lines "hail a friend" {
  "{1}! There you are!",
  "Hello, you!",
  "There's my favourite person.",
  "I was hoping I'd see you, {1}.",
  "{1}, you old rogue!",
  "Where have you been hiding, {1}?",
  "I've so much to tell you, {1}.",
  "Now it's a party.",
  "You owe me a coffee, {1}.",
  "Speak of the devil!",
  "I'd know that walk anywhere, {1}.",
  "Good. Somebody sensible.",
  "Just the person, {1}.",
  "Here comes trouble.",
  voice.loud "{1}! Over here!",
  voice.loud "Give us a hug, {1}!",
  voice.shy "Oh good, it's you, {1}.",
  voice.shy "I'm glad you're here, {1}.",
  voice.warm "I've missed you, {1}.",
  voice.warm "Are you eating properly, {1}?",
  voice.sour "You'll do, {1}.",
  voice.sour "The only one I can stand.",
  voice.nervy "Stay near me, {1}, will you?",
  voice.dreamy "I was just thinking of you, {1}.",
}

lines "invite a friend to the concert" {
  "Concert tonight, {1}? Do come.",
  "You are coming tonight, {1}?",
  "Eight o'clock in the square, {1}. Be there.",
  "Save me a dance tonight, {1}.",
}

lines "needle a rival" {
  "Still wearing that coat, {1}?",
  "Oh. They let you out, {1}.",
  "Hard at work as ever, {1}?",
  "You look tired, {1}.",
  "Did you cut that hair yourself, {1}?",
  "I thought I smelt something, {1}.",
  "Still here, {1}? Pity.",
}

lines "snap back" {
  "Look who's talking.",
  "Get lost, {1}.",
  "At least I have friends.",
  "Say that again, {1}.",
  "Go and boil your head, {1}.",
}

lines "rise above it" {
  "And a good day to you, {1}.",
  "Charming as ever, {1}.",
  "I hope you feel better soon, {1}.",
  "If you say so, {1}.",
}

lines "offer an olive branch" {
  "Life's too short, {1}. Truce?",
  "Can't we start again, {1}?",
  "I've forgotten what we fell out about, {1}.",
}

lines "meet a friend for coffee" { "Coffee, {1}?" }

lines "chat over coffee" {
  "So, tell me everything.",
  "Have I got news for you.",
  "Shall we split a bun?",
  "And then what did you say?",
  "We should do this more often.",
}

lines "plead being busy" { "Another time, {1}." }

lines "join a friend for coffee" { "On my way!" }
