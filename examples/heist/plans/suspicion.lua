-- How a guard comes to think that something is wrong.
local moves = require "moves"

belief "last_seen" { "x: number", "y: number" }

---@param me Me
---@param x number
---@param y number
local function grow_suspicious(me, x, y)
  local nearness = math.max(1 - moves.distance(me, x, y) / 90, 0)
  local jumpiness = (1 + me:level("neuroticism") / 3) * (me:believes("wanted") and 2 or 1)
  me:forget("last_seen", ANY, ANY)
  me:believe("last_seen", x, y)
  me:feel("suspicion", math.min((0.06 + 0.14 * nearness) * jumpiness, 1))
  if me:level("suspicion") > 0.9 then me:believe("hunting") end
end

-- It outranks every focus, so a guard goes on looking whatever else they do.
plan "keep an eye on the stranger" {
  on_belief = "sees", needs = { "guard" }, priority = 9, latest = true,
  when = function(_, who) return who == "thief" end,
  run = function(me)
    while me:believes("sees", "thief") do
      local x, y = me:where("thief")
      if me:believes("wanted") or moves.in_gallery(me, x) then grow_suspicious(me, x, y) end
      me:wait(0.1)
    end
  end,
}

plan "peer" {
  on_level = { "suspicion", above = 0.3 }, needs = { { "last_seen", var "x", var "y" } },
  priority = 3, focus = true, interrupted = "drop",
  run = function(me, x, y)
    me:face(x, y)
    if not me:believes("wanted") then me:speak("puzzled") end
    me:wait(1)
    moves.search(me, x, y)
  end,
}

plan "follow a noise" {
  on_belief = "noise", needs = { "guard" }, unless = { "hunting" }, priority = 3, cooldown = "1s",
  run = function(me, x, y)
    if not me:believes("searching") then me:speak("heard") end
    me:face(x, y)
    moves.search(me, x, y)
  end,
}

plan "miss the ruby" {
  on_belief = "sees", needs = { "guard" }, unless = { "ruby_gone" }, priority = 5,
  when = function(_, what) return what == "empty pedestal" end,
  run = function(me)
    me:believe("ruby_gone")
    me:believe("wanted")
    me:speak("ruby_gone")
    me:shout(me:where())
    if not me:believes("hunting") then moves.search(me, me:where("carpet")) end
  end,
}

plan "shut the door" {
  on_belief = "sees", needs = { "guard" }, unless = { "hunting", "searching" },
  priority = 1, focus = true, interrupted = "drop",
  when = function(me, what) return what == "open door" and not me:holder("door") end,
  run = function(me)
    me:claim("door")
    me:speak("open_door")
    me:go_to(moves.in_gallery(me, me:where()) and "gallery side" or "shop side")
    me:face("door")
    me:wait(0.5)
    me:set_door("shut")
    moves.look_about(me, 2, 0.8)
  end,
}
