-- The round of the day. Each goal named here has several plans, and temperament picks among them.
local town = require "town"

local timetable = {
  { 6.5, "sleep" }, { 8.25, "morning" }, { 16.75, "work" },
  { 19, "leisure" }, { 22, "evening" }, { 23, "wind_down" }, { 24, "sleep" },
}
local visitors_timetable = { { 8, "go_home" }, { 19, "roam" }, { 22, "evening" }, { 24, "go_home" } }

local function usual_goal(me)
  local hour = me:clock()
  for _, entry in ipairs(me:believes("visitor") and visitors_timetable or timetable) do
    if hour < entry[1] then
      return entry[2]
    end
  end
end

local function next_goal(me)
  local goal = usual_goal(me)
  if (goal == "work" or goal == "leisure") and not me:believes("ill") then
    return me:achieve("heed_the_body", goal)
  elseif not me:believes("ill") or goal == "sleep" or goal == "go_home" then
    return goal
  elseif goal == "evening" and me:believes("musician") and not me:get("tonight") then
    return "decide_about_playing"
  elseif me:believes("weak") or me:get("coping") == "rest" or goal == "wind_down" then
    return "rest"
  elseif not me:get("coping") then
    return "cope"
  end
  return goal
end

local function begin_the_day(me)
  if not me:get("today") then
    me:achieve("set_the_body_clock")
  end
  me:set("today", me:day())
  me:set("tonight", nil)
  me:set("coping", nil)
  me:set("viewpoint", nil)
  me:forget("up")
  for _, news in ipairs(me:all("news", ANY, ANY, ANY, ANY)) do
    if news[4] < me:day() - 1 then
      me:forget("news", unpack(news))
    end
  end
end

plan "get on with the day" {
  goal = "live",
  interrupted = "restart",
  run = function(me)
    if me:get("today") ~= me:day() then
      begin_the_day(me)
    end
    -- A failed errand is worth a pause, or it would be tried again every second.
    if not me:try(next_goal(me)) then
      me:release()
      me:wait(town.minutes(me, 1, 2))
    end
    me:post("live")
  end,
}
