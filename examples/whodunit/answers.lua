-- What the servants say when they are asked who took it.

lines "saw it" { "It was the {1}. I saw it myself.", "The {1}. With my own eyes, I saw it." }
lines "heard it" { "The {1}. The {2} saw it, and told me so.", "I have it from the {2}, who saw the {1} take it." }
lines "heard of it" { "The {1}, they say. The {2} told me, but it began with the {3}." }
lines "no idea" { "I couldn't say, I'm sure.", "Nobody tells me anything.", "I mind my own business." }

plan "lie" {
  on_ask = "thief", needs = { { "framing", ANY } }, overrides = { "tell all", "shrug" }, label = "Stick to your story",
  run = function(me)
    me:speak("saw it", me:get("framing"))
    return me:get("framing")
  end,
}

plan "tell all" {
  on_ask = "thief", needs = { { "thief", ANY } }, label = "Tell what you know",
  run = function(me)
    local who = me:get("thief")
    local source = me:source("thief", who)
    local kind = source.how ~= "told" and "saw it" or source.hops == 1 and "heard it" or "heard of it"
    me:speak(kind, who, source.teller, source.origin)
    return who
  end,
}

plan "shrug" { on_ask = "thief", label = "Say that you know nothing", run = function(me) me:speak("no idea") end }
