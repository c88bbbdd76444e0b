-- Ways of getting about that all the plans share.
local moves = {}

---Says whether a point is beyond the door, where no customer may go.
---@param me Me
---@param x number
---@return boolean
function moves.in_gallery(me, x)
  return x > me:where("door")
end

---Gives the distance to a point.
---@param me Me
---@param x number
---@param y number
---@return number
function moves.distance(me, x, y)
  local own_x, own_y = me:where()
  return math.sqrt((x - own_x) ^ 2 + (y - own_y) ^ 2)
end

---Walks to a point, and opens the door if that is in the way.
---@param me Me
---@param pace number times their usual speed
---@param x number
---@param y number
---@return boolean arrived
function moves.reach(me, pace, x, y)
  local function walk(to_x, to_y) return (pcall(me.go_to, me, to_x, to_y, { pace = pace })) end
  if walk(x, y) then return true end
  local inside = moves.in_gallery(me, me:where())
  if inside == moves.in_gallery(me, x) or not walk(me:where(inside and "gallery side" or "shop side")) then
    return false
  end
  me:wait(0.6)
  me:set_door("open")
  return walk(x, y)
end

---Looks a few different ways.
---@param me Me
---@param glances integer
---@param pause number seconds for each
function moves.look_about(me, glances, pause)
  local angle = me:random() * 2 * math.pi
  for _ = 1, glances do
    local x, y = me:where()
    angle = angle + 2
    me:face(x + math.cos(angle), y + math.sin(angle))
    me:wait(pause)
  end
end

---Gives up any search, for one at a new point.
---@param me Me
---@param x number
---@param y number
function moves.search(me, x, y)
  me:drop("search")
  me:post("search", x, y)
end

return moves
