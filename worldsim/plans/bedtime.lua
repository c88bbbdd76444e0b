-- At bedtime, feelings that have changed enough change who counts as a friend.
local town = require "town"

local function changed(fact, has_changed)
  return function(me)
    local names = {}
    for _, other in ipairs(town.all(me, fact)) do
      if has_changed(me:level("liking", other)) then
        names[#names + 1] = other
      end
    end
    return names
  end
end

plan "count someone a new friend" {
  goal = "think_over_the_day",
  for_each = function(me)
    local helpers = {}
    for _, news in ipairs(me:all("news", "helped", ANY, me.name, ANY)) do
      if me:level("liking", news[2]) > 0.35 and not me:believes("friend", news[2]) then
        helpers[#helpers + 1] = news[2]
      end
    end
    return helpers
  end,
  propensities = { gratitude = 1 },
  story = "{who} went to bed counting {target} a friend",
  run = function(me, helper)
    me:believe("friend", helper)
    me:forget("rival", helper)
  end,
}

plan "give up on a friend" {
  goal = "think_over_the_day", for_each = changed("friend", function(liking) return liking < 0.3 end),
  propensities = { grudge = 1 },
  story = "{who} no longer thought of {target} as a friend",
  run = function(me, friend)
    me:forget("friend", friend)
    me:tell(friend, "dropped_by", me.name)
    me:show("falls_out", friend)
  end,
}

plan "let a rivalry go" {
  goal = "think_over_the_day", for_each = changed("rival", function(liking) return liking > -0.15 end),
  propensities = { agreeableness = 0.5 },
  story = "{who} decided that {target} was not so bad after all",
  run = function(me, rival) me:forget("rival", rival) end,
}

plan "put out the light" {
  goal = "think_over_the_day",
  run = function(me) town.mutter(me, "put out the light") end,
}
