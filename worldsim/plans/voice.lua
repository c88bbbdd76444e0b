-- Short ways to say whom a line suits, or when: voice.warm "Mind how you go."
-- A file whose name ends in _lines holds what the plans in the file beside it say.
local town = require "town"

---@alias Marker fun(text: string): table

---@param trait string
---@param level number
---@return Marker
local function suiting(trait, level)
  return function(text) return { text, propensities = { [trait] = level } } end
end

---@param condition fun(me: Me, ...): boolean
---@return Marker
local function only(condition)
  return function(text) return { text, when = condition } end
end

---@param wrong string what the one who is spoken to has done, as wrongs.lua names it
---@return Marker
local function after(wrong)
  return only(function(me, who) return me:believes("wronged_by", who, wrong) end)
end

local daylight = town.between(7, 19)

return {
  warm = suiting("agreeableness", 1), sour = suiting("agreeableness", -1),
  loud = suiting("extraversion", 1), shy = suiting("extraversion", -1),
  nervy = suiting("neuroticism", 1), calm = suiting("neuroticism", -1),
  tidy = suiting("conscientiousness", 1), lax = suiting("conscientiousness", -1),
  dreamy = suiting("openness", 1), plain = suiting("openness", -1),

  morning = only(town.between(4, 12)), afternoon = only(town.between(12, 18)), evening = only(town.between(18, 24)),
  day = only(daylight), night = only(function(me) return not daylight(me) end),
  early = only(town.between(4, 19.9)), -- before the concert
  witness = only(function(me) return me:believes("witnessed", ANY, ANY) end),

  deserted = after("deserted"), filmed = after("filmed"), rumour = after("rumour"), accused = after("accused"),
  robbed = after("robbed"), walked_off = after("walked_off"), let_down = after("let_down"),
}
