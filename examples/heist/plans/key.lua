-- What follows when the key is gone.
local moves = require "moves"

---@param me Me
local function raise_the_alarm(me)
  me:face("thief")
  me:shout(me:where("thief"))
end

---@param what string
local function is_the_cushion(_, what) return what == "empty cushion" end

---@param me Me
local function is_by_the_cushion(me)
  local key_x, key_y = me:where("key")
  local x, y = me:where("thief")
  return math.abs(x - key_x) + math.abs(y - key_y) < 40
end

---@param me Me
local function accuse(me)
  me:believe("robbed")
  me:believe("wanted")
  me:feel("liking", -1, "thief")
  me:speak("red_handed")
  raise_the_alarm(me)
end

plan "see who took the key" {
  on_belief = "sees", needs = { "guard", { "sees", "thief" } }, unless = { "wanted", "key_gone" },
  overrides = "note the empty cushion", priority = 5,
  when = function(me, what) return is_the_cushion(me, what) and is_by_the_cushion(me) end,
  run = function(me)
    me:believe("wanted")
    me:speak("saw_that")
  end,
}

plan "note the empty cushion" {
  on_belief = "sees", needs = { "guard" }, unless = { "key_gone" }, priority = 5,
  when = is_the_cushion,
  run = function(me) me:believe("key_gone") end,
}

plan "catch them in the act" {
  on_belief = "sees", unless = { "robbed" }, needs = { "shopkeeper", { "sees", "thief" } },
  overrides = "miss the key", priority = 3,
  when = function(me, what)
    return is_the_cushion(me, what) and moves.distance(me, me:where("thief")) < 64
  end,
  run = accuse,
}

plan "miss the key" {
  on_belief = "sees", unless = { "robbed" }, needs = { "shopkeeper" }, priority = 3,
  when = is_the_cushion,
  run = function(me)
    me:believe("robbed")
    me:speak("missing")
    me:wait(2)
    if me:believes("sees", "thief") and is_by_the_cushion(me) then
      accuse(me)
    elseif me:believes("sent_away") then
      me:post("put_two_and_two_together")
    end
  end,
}

-- A customer who is kind to her in time is never suspected.
plan "think it over" {
  goal = "put_two_and_two_together",
  run = function(me)
    me:wait(15)
    if me:level("liking", "thief") > 0.25 then return end
    me:feel("liking", -1, "thief")
    me:believe("wanted")
    me:speak("realise")
  end,
}

plan "know the thief again" {
  on_belief = "sees", needs = { "shopkeeper", "wanted" }, cooldown = "6s", priority = 3,
  when = function(_, who) return who == "thief" end,
  run = function(me)
    me:speak("recognise")
    raise_the_alarm(me)
  end,
}
