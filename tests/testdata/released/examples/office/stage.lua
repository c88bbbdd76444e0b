local stage = {}

---Returns the steps of one turn in a conversation.
---@param direction string what the speaker does; %s is their name
---@param line string what they say
---@param outcome string? what the turn gives its caller
---@return fun(me: Me): string?
function stage.turn(direction, line, outcome)
  return function(me)
    print("    (" .. direction:format(me.name:match("%a+")) .. ")")
    me:say(line)
    me:wait("10s")
    return outcome
  end
end

return stage
