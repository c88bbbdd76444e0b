-- Chasing, losing and searching.
local moves = require "moves"

plan "run them down" {
  goal = "run_down",
  keep = function(me) return me:believes("sees", "thief") end,
  run = function(me, pace)
    me:go_to("thief", { pace = pace })
    me:seize()
  end,
}

---@param me Me
---@param pace number
local function chase(me, pace)
  me:believe("wanted")
  me:drop("search")
  repeat
    me:try("run_down", pace)
    local x, y = unpack(me:all("last_seen", ANY, ANY)[1])
    if not me:believes("sees", "thief") then me:try("run_to_last_sight", pace, x, y) end
    me:wait(0.1)
  until not me:believes("sees", "thief")
  me:speak("lost")
  moves.search(me, me:where())
end

plan "run to where they were" {
  goal = "run_to_last_sight",
  keep = function(me) return not me:believes("sees", "thief") end,
  run = moves.reach,
}

---@param me Me
local function stop_hunting(me) me:forget("hunting") end

plan "give chase" {
  on_belief = "hunting", priority = 4, focus = true, cleanup = stop_hunting,
  propensities = { conscientiousness = 0.8, neuroticism = -0.5 },
  run = function(me)
    me:speak("halt")
    chase(me, 2.3)
  end,
}

plan "puff along behind" {
  on_belief = "hunting", priority = 4, focus = true, cleanup = stop_hunting,
  propensities = { conscientiousness = -1 },
  run = function(me)
    me:speak("puff")
    chase(me, 1.8)
  end,
}

plan "cry for help" {
  on_belief = "hunting", priority = 4, focus = true, cleanup = stop_hunting,
  propensities = { neuroticism = 1, extraversion = 0.3 },
  run = function(me)
    me:speak("help")
    me:shout(me:where("thief"))
    me:wait(0.8)
    chase(me, 2)
  end,
}

---@param me Me
---@param x number
---@param y number
local function go_and_look(me, x, y)
  me:believe("searching")
  moves.reach(me, me:believes("wanted") and 1.6 or 1.2, x, y)
end

---@param me Me
local function give_up(me) me:speak(me:believes("wanted") and "gone" or "nothing") end

---@param me Me
local function stop_searching(me) me:forget("searching") end

plan "search high and low" {
  goal = "search", priority = 2, focus = true, interrupted = "drop", cleanup = stop_searching,
  propensities = { conscientiousness = 1 },
  run = function(me, x, y)
    go_and_look(me, x, y)
    moves.look_about(me, 3, 0.7)
    local urn = me:nearest_urn()
    if urn ~= "" and pcall(me.go_to, me, urn) then
      me:face(urn)
      me:speak("urn")
      me:wait(1.2)
      me:rummage(urn)
      me:wait(0.5)
    end
    give_up(me)
  end,
}

plan "have a quick look" {
  goal = "search", priority = 2, focus = true, interrupted = "drop", cleanup = stop_searching,
  propensities = { conscientiousness = -1 },
  run = function(me, x, y)
    go_and_look(me, x, y)
    moves.look_about(me, 1, 1.5)
    give_up(me)
  end,
}

plan "creep up and call out" {
  goal = "search", priority = 2, focus = true, interrupted = "drop", cleanup = stop_searching,
  propensities = { neuroticism = 1 },
  run = function(me, x, y)
    me:believe("searching")
    me:face(x, y)
    me:wait(1.2)
    me:speak("call_out")
    go_and_look(me, x, y)
    moves.look_about(me, 4, 0.5)
    give_up(me)
  end,
}
