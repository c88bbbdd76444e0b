-- Helpers that the town's plans share.
local town = {}

---The priority of a reaction to a collapse.
town.URGENT = 10

---The priority of a word or a thought that a reaction's focus should not hold back. Its rivals need it too.
town.IN_PASSING = town.URGENT + 2

---The priority of taking flight or giving chase, for which an onlooker stops looking on. Its rivals need it too.
town.ALARMED = town.URGENT + 3

---The priority of helping a patient, from which no alarm distracts anyone.
town.TENDING = town.URGENT + 8

---A pattern for the needs of a plan whose first argument is a patient: they are still down.
town.DOWN = { "collapsed", ARG(1) }

---A pattern for the unless of a joke: they have lately seen someone fall.
town.SOBERED = { "saw_a_fall", ANY }

---Says whether a patient is still down, for a keep.
---@param me Me
---@param who string
---@return boolean
function town.still_down(me, who)
  return me:believes("collapsed", who)
end

---Says one of a list of texts, in which further arguments fill each %s. Unlike me:speak, it may repeat itself.
---@param me Me
---@param lines string[]
---@param ... string
function town.say(me, lines, ...)
  me:say(lines[me:random(#lines)]:format(...))
end

---Speaks now and then; the outgoing more often.
---@param me Me
---@param lines string|string[] the name of some lines, or a list as for town.say
---@param ... string
function town.mutter(me, lines, ...)
  if me:random() >= 0.2 + 0.12 * me:level("extraversion") then
    return
  elseif type(lines) == "string" then
    me:speak(lines, ...)
  else
    town.say(me, lines, ...)
  end
end

---Returns a duration of between so many minutes.
---@param me Me
---@param least number
---@param most number
---@return number seconds
function town.minutes(me, least, most)
  return me:random(least * 60, most * 60)
end

---Returns the time until the clock next shows an hour.
---@param me Me
---@param hour number
---@return number seconds
function town.until_hour(me, hour)
  return math.ceil((hour - me:clock()) % 24 * 3600)
end

---Returns a condition that holds between two hours of the day.
---@param from number
---@param to number
---@return fun(me: Me): boolean
function town.between(from, to)
  return function(me)
    local hour = me:clock()
    return hour >= from and hour < to
  end
end

---Returns a condition that holds at a place.
---@param place string
---@return fun(me: Me): boolean
function town.at(place)
  return function(me) return me:at(place) end
end

---Returns a condition that holds while a relation to the plan's first argument is above a level.
---@param relation string
---@param level number
---@return fun(me: Me, who: string): boolean
function town.feels(relation, level)
  return function(me, who) return me:level(relation, who) > level end
end

---Lists those whom a fact such as "friend" names.
---@param me Me
---@param fact string
---@return string[]
function town.all(me, fact)
  local names = {}
  for i, args in ipairs(me:all(fact, ANY)) do
    names[i] = args[1]
  end
  return names
end

---Tells everyone whom a fact such as "bandmate" names.
---@param me Me
---@param fact string
---@param name string
---@param ... Argument
function town.tell_all(me, fact, name, ...)
  for _, who in ipairs(town.all(me, fact)) do
    me:tell(who, name, ...)
  end
end

---Says something that calls for a reply: the other is given the goal, and our name. If they are too busy, it is lost.
---@param me Me
---@param other string
---@param goal Goal
function town.address(me, other, goal)
  me:tell(other, "addressed_for", goal, me.name)
end

---Lists the friends who are in sight.
---@param me Me
---@return string[]
function town.friends_in_sight(me)
  local seen = {}
  for _, friend in ipairs(town.all(me, "friend")) do
    local pose = me:doing(friend)
    if pose and pose ~= "lie" and pose ~= "sleep" and pose ~= "play" then
      seen[#seen + 1] = friend
    end
  end
  return seen
end

---Keeps something worth passing on: news(what, who, whom, day).
---@param me Me
---@param what string
---@param who string
---@param whom string?
function town.remember(me, what, who, whom)
  me:believe("news", what, who, whom or "", me:day())
end

---Gives up the present errand and decides afresh what to do. Not for use within "live".
---@param me Me
function town.rethink(me)
  me:drop("live")
  me:post("live")
end

---Goes somewhere and spends a while there.
---@param me Me
---@param place string
---@param spot string?
---@param pose string
---@param minutes number about how long
---@param lines string|string[] something to mutter on arrival
function town.pass_time(me, place, spot, pose, minutes, lines)
  me:go_to(place, spot)
  town.mutter(me, lines)
  me:spend(town.minutes(me, minutes - math.floor(minutes / 4), minutes + math.floor(minutes / 4)), pose)
end

return town
