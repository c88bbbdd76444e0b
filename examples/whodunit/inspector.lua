-- Left alone, the inspector goes by numbers, and a well-liked liar fools him. You can do better by asking
-- where each tale began: townsfolk run -play Inspector -seed 6 examples/whodunit
local house = require "house"

relation "suspicion"
words "servants" (house.servants)

local function servants() return house.servants end

lines "question" { "Who took the ladle, {1}?", "Well, {1}? What do you know?", "Now you, {1}. Who was it?" }

plan "investigate" {
  goal = "investigate",
  run = function(me)
    me:wait("30m")
    me:narrate("The silver ladle is gone, and the house has talked of nothing else all morning.")
    me:narrate("One servant saw the thief. The thief claims to have seen it too, and blames a third.")
    me:narrate("There is time for four questions.")
    for _ = 1, 4 do me:try("question") end
    if not me:try("accuse") then me:narrate("Nobody is accused, and the ladle is never seen again.") end
  end,
}

plan "question a servant" {
  goal = "question", for_each = servants, cooldown_each = "1d", weight = 1, label = "Question the {target}",
  run = function(me, servant)
    me:speak("question", servant)
    local answer = me:ask(servant, "thief", ANY)
    if answer then me:feel("suspicion", 0.2, answer[1]) end
  end,
}

plan "accuse a servant" {
  goal = "accuse", for_each = servants, propensities = { suspicion = 1 }, label = "Accuse the {target}",
  run = function(me, servant)
    me:narrate("The inspector has the {1}'s room searched.", servant)
    if servant == house.thief then
      me:narrate("The ladle is under the mattress.")
    else
      me:narrate("There is nothing. That night the {1} slips away with the ladle.", house.thief)
    end
    me:narrate("The tale about the {1} was the {2}'s invention.", house.scapegoat, house.thief)
  end,
}

character "Inspector" { goals = { "investigate" } }
