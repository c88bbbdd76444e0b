-- Odile, who keeps the key to the gallery on her counter.

plan "mind the counter" {
  goal = "keep_shop",
  run = function(me)
    while true do
      me:go_to("till")
      me:face("key")
      me:wait(2)
      me:face("customer")
      me:wait(2)
      me:face("key")
      me:wait(me:random(3, 6))
    end
  end,
}

---Lets the player pick what to say, and then does what that calls for.
---@param me Me
---@param greeting string the lines that she opens with
---@param subject string the player's goal
local function converse(me, greeting, subject)
  me:face("thief")
  me:speak(greeting)
  local answered, reply = pcall(me.delegate, me, "thief", subject)
  if answered and reply then me:achieve(reply) end
end

plan "greet a customer" {
  goal = "serve", unless = { "robbed" }, priority = 2, focus = true, timeout = "40s", interrupted = "drop",
  run = function(me)
    local greeting = me:believes("met") and "welcome_back" or "welcome"
    me:believe("met")
    converse(me, greeting, "browse")
  end,
}

plan "confide in a customer" {
  goal = "serve", needs = { "robbed" }, unless = { "wanted" },
  priority = 2, focus = true, timeout = "40s", interrupted = "drop",
  run = function(me) converse(me, "confide", "console") end,
}

plan "refuse a thief" {
  goal = "serve", needs = { "wanted" },
  run = function(me) me:speak("refuse") end,
}

-- The player's side. Each choice names the goal with which Odile answers.
---@param subject string
---@param label string
---@param reply string?
local function choice(subject, label, reply)
  plan(label) { goal = subject, label = label, run = function() return reply end }
end

choice("browse", "Ask about the ruby", "boast")
choice("browse", "Ask about the guards", "gossip")
choice("browse", "Ask to see the clock", "fetch_clock")
choice("browse", "Just looking")
choice("console", "How dreadful!", "be_comforted")
plan "blame Bruno" {
  goal = "console", label = "I saw Bruno with it", once = true,
  run = function() return "scold_bruno" end,
}
choice("console", "Say nothing")

plan "boast of the ruby" {
  goal = "boast",
  run = function(me)
    me:face("key")
    me:speak("boast")
    me:wait(3)
  end,
}

plan "gossip about the guards" { goal = "gossip", run = function(me) me:speak("gossip") me:wait(2) end }

plan "fetch the clock" {
  goal = "fetch_clock",
  run = function(me)
    me:speak("fetch")
    me:believe("sent_away")
    me:go_to("back shelf")
    me:face("clock")
    me:wait(7)
    me:speak("stuck_clock")
    me:go_to("till")
  end,
}

plan "be comforted" {
  goal = "be_comforted",
  run = function(me)
    me:feel("liking", 0.5, "thief")
    me:speak("comforted")
  end,
}

plan "call Bruno to account" {
  goal = "scold_bruno",
  run = function(me)
    me:speak("scold")
    me:request("Bruno", "be_scolded")
  end,
}

plan "stand and be scolded" {
  goal = "be_scolded", unless = { "wanted" }, priority = 1, focus = true, interrupted = "drop",
  run = function(me)
    me:go_to("customer")
    me:face("Odile")
    me:speak("protest")
    me:wait(12)
  end,
}
