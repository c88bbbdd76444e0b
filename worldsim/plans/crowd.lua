-- Helpers for the plans about the concert's crowd, and about leaving it in a way that others see.
local town = require "town"

local crowd = {}

-- Why is "panic", "rumour" or "protest".
belief "leaves" { "who: string", "why: string", lasts = "8m" }
belief "stood_through_the_pause" { "day: number", lasts = "2d" }
belief "leaving" { lasts = "20m" } -- from making up one's mind, which is a little before others see it
belief "has_left" { lasts = "45m" } -- so that the way home, if it crosses the square, starts nothing new
belief "awaits_the_band" { lasts = "2h" }

---Says whether someone is in the square for the concert.
---@param me Me
---@return boolean
function crowd.is_in(me)
  local tonight = me:get("tonight")
  return (tonight == "enjoy_concert" or tonight == "perform") and me:at("square") and not me:believes("concert_over")
end

---Says whether someone is in the crowd, and is not about to go.
---@param me Me
---@return boolean
function crowd.is_staying(me)
  return crowd.is_in(me) and not me:believes("leaving")
end

---Says whether another is awake, in sight and within so many tiles.
---@param me Me
---@param who string
---@param tiles number
---@return boolean
function crowd.is_near(me, who, tiles)
  for _, other in ipairs(me:nearby(tiles)) do
    if other == who then
      return true
    end
  end
  return false
end

---Lists the nearest few people within earshot.
---@param me Me
---@param most integer
---@return string[]
function crowd.neighbours(me, most)
  local near = me:nearby(4)
  return { unpack(near, 1, math.min(#near, most)) }
end

---Says whether the belief being answered was told, and is about someone else.
---@param me Me
---@param subject string
---@return boolean
function crowd.is_hearsay(me, subject)
  return me:sender() ~= nil and subject ~= me.name
end

---Says whether two people are both standing still, and so can talk.
---@param me Me
---@param other string
---@return boolean
function crowd.has_time_to_talk(me, other)
  return me:doing(other) ~= "walk" and me:doing(me.name) ~= "walk" and not me:believes("weak")
end

---Mutters, but seldom: for what a whole crowd may be moved to say at once.
---@param me Me
---@param lines string the name of some lines
---@param ... string
function crowd.murmur(me, lines, ...)
  if me:random() < 0.4 then
    town.mutter(me, lines, ...)
  end
end

---Counts those who have lately been seen to leave.
---@param me Me
---@param why string|userdata a reason, or ANY
---@return integer
function crowd.leavers(me, why)
  return #me:all("leaves", ANY, why)
end

---Says whether a musician sees few but the band from the stage.
---@param me Me
---@return boolean
function crowd.has_thinned(me)
  return #me:nearby(9) < #me:all("bandmate", ANY) + 6
end

---Remembers having been there when the music stopped, if it has.
---@param me Me
function crowd.note_any_pause(me)
  if me:believes("music_paused") and me:at("square") then
    me:believe("stood_through_the_pause", me:day())
    me:believe("awaits_the_band")
  end
end

---Ends the evening out, once the present errand is over.
---@param me Me
function crowd.go_home(me)
  if me:get("tonight") then
    me:set("tonight", me:believes("local") and "evening_in" or "go_home")
  end
end

---Gives up the concert before everyone's eyes.
---@param me Me
---@param why "panic"|"rumour"|"protest"
function crowd.leave(me, why)
  if crowd.is_in(me) then
    me:show("leaves", why)
  end
  me:believe("has_left")
  crowd.go_home(me)
end

return crowd
