local moves = require "moves"

plan "walk the round" {
  goal = "patrol",
  run = function(me, ...)
    local posts = { ... }
    local post = me:random(#posts)
    while true do
      moves.reach(me, 1, me:where(posts[post]))
      me:achieve("stand_watch")
      post = post % #posts + 1
    end
  end,
}

plan "check every corner" {
  goal = "stand_watch", propensities = { conscientiousness = 1 },
  run = function(me) moves.look_about(me, 2, 1) end,
}

plan "daydream" {
  goal = "stand_watch", propensities = { conscientiousness = -1 },
  run = function(me)
    if me:random(3) == 1 then me:speak(me:believes("wanted") and "weary" or "bored") end
    me:wait(4)
  end,
}

plan "jump at shadows" {
  goal = "stand_watch", propensities = { neuroticism = 1 },
  run = function(me)
    if me:random(4) == 1 then me:speak("jumpy") end
    moves.look_about(me, 2, 0.7)
    me:wait(2)
  end,
}
