-- How word of the thief gets round.
local moves = require "moves"

local staff = { Bruno = true, Vera = true, Pip = true }

plan "warn a colleague" {
  on_belief = "sees", needs = { "wanted" }, unless = { "hunting", { "warned", ARG(1) } }, priority = 5,
  when = function(_, who) return staff[who] == true end,
  run = function(me, who)
    me:believe("warned", who)
    me:speak("warn", who)
    me:wait(1)
    me:tell(who, "wanted")
    me:tell(who, "warned", me.name)
  end,
}

plan "take the warning" {
  on_belief = "wanted", needs = { "guard" }, unless = { "hunting" }, priority = 5,
  when = function(me) return me:sender() ~= nil end,
  run = function(me) me:speak("warned") end,
}

plan "answer a shout" {
  on_belief = "alarm", needs = { "guard" }, unless = { "hunting" }, priority = 5,
  when = function(me, _, _, who) return who ~= me.name end,
  run = function(me, _, _, who, x, y)
    me:believe("wanted")
    me:believe("warned", who)
    me:tell(who, "warned", me.name)
    me:wait(0.5)
    if me:believes("hunting") then return end
    me:speak("coming", who)
    moves.search(me, x, y)
  end,
}
