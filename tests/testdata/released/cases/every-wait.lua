-- The scripts of v1.save. Neither may ever change: the save must open whole in every later release.
mood "fear" { half_life = "10s" }
relation "liking"
aspect "hunger" { baseline = 1, half_life = "10s" }
action "walk" { body = true, takes = "10s" }
local words = { "one", "two", greeting = "hello" }
function shout(text) return string.upper(text) .. "!" end

plan "count" { goal = "count", keep = function(me) return not me:believes("stop") end, run = function(me, from)
  local total, seen = from + me:random(100), { me:all("friend", ANY), me:get("colour") }
  for i, word in ipairs(words) do
    local ok, why = pcall(me.achieve, me, i == 1 and "stumble" or "stroll")
    total = total + i
    print(shout(word), total, ok, why, seen[1][1][1], seen[2])
  end
  print(me:level("fear"), me:level("liking", "Bob"), me:random(1000))
end, cleanup = function(_, why) print("count " .. why) end }
plan "stumble" { goal = "stumble", run = function(me) me:wait(1) me:fail("ouch") end }
plan "snack" { goal = "snack", utilities = { hunger = { high = 1 } }, opportunity = "lunch",
  run = function(me) print(me:utility("snack")) end }
plan "stroll" { goal = "stroll", run = function(me) me:walk() return "strolled" end }
plan "dash" { goal = "dash", priority = 1, run = function(me) me:walk() return me:sender() end }
plan "boss" { goal = "boss", run = function(me)
  me:tell("Ada", "rumour", true)
  me:wait(3)
  print(me:delegate("Ada", "dash"), me:wait_for("never", 5))
  me:believe("lunch")
  me:untell("Ada", "rumour", ANY)
end }
plan "doubt" { on_forget = "rumour", run = function(me) me:say(words.greeting .. " " .. me:sender()) end }

character "Ada" {
  propensities = { fear = 1 }, relations = { liking = { Bob = 0.5 } }, choose = { pick = "weighted", sharpness = 2 },
  beliefs = { { "friend", "Bob" }, { "colour", "red" } }, goals = { { "count", 5 } },
}
character "Bob" { goals = { "boss", "snack" }, desires = { weights = { hunger = 2 }, combine = "euclidean" } }
