local stage = {}

---Returns the steps of one turn in a conversation.
---@param direction string what the speaker does
---@param line string what they say
---@param outcome string? what the turn gives its caller
---@return fun(me: Me): string?
function stage.turn(direction, line, outcome)
  return function(me)
    me:narrate("    ({1})", direction)
    me:say(line)
    me:wait("10s")
    return outcome
  end
end

return stage
