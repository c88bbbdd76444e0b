-- A town warden decides whether to allow a late concert. The cultures and the faith are invented.
--
-- Harbour folk trade gifts and like a joke. To hill folk a gift is a bribe, and a joke is cheek;
-- they want to be greeted by their lineage. Those devoted to the Still Hour hold midnight sacred.

trait "harbour" { high = "of the harbour" }
trait "hill" { high = "of the hills" }
trait "devotion" { high = "devout" }

mood "warmth" { high = "warm", low = "offended" }

network "regard" {
  states = {
    familiar = { degree = 0.3, utility = 100 },
    respected = { degree = 0.4, utility = 150 },
    insulted = { degree = 0, utility = -150 },
  },
  actions = { small_talk = { effects = { familiar = 0.2 } } },
  layers = {
    harbour = { actions = {
      gift = { effects = { respected = 0.5, familiar = 0.2 } },
      joke = { effects = { familiar = 0.4 } },
      lineage = { effects = { familiar = -0.3, insulted = 0.3 } },
    } },
    hill = { actions = {
      gift = { effects = { respected = -0.4, insulted = 0.7 } },
      joke = { effects = { insulted = 0.4 } },
      lineage = { effects = { respected = 0.6, familiar = 0.3 } },
    } },
    devotion = { actions = { hush_at_midnight = { effects = { respected = 0.3 } } } },
  },
  moods = { hope = { warmth = 0.4 }, joy = { warmth = 0.6 }, fear = { warmth = -1 }, distress = { warmth = -1 } },
}

network "granting leave" {
  trust = "regard",
  states = {
    trade = { degree = 0.2, utility = 200 },
    sleepless_town = { degree = 0.7, utility = -150 },
    midnight_broken = { degree = 1, utility = 0 },
    thanked = { degree = 0, utility = 60 },
  },
  actions = {
    share_takings = { promises = { trade = 0.6 } },
    muffle_drums = { promises = { sleepless_town = -0.6 } },
    hush_at_midnight = { promises = { midnight_broken = -1 } },
    announce_it = { own = true, needs = { "trade" }, effects = { thanked = 0.8 } },
  },
  layers = {
    devotion = { states = { midnight_broken = { utility = -250 } } },
    neuroticism = { states = { sleepless_town = { utility = -80 } } },
  },
}

network "refusing" {
  states = { quiet_night = { degree = 1, utility = 70 } },
}

plan "hear an offer" {
  goal = "hear",
  run = function(me, offer)
    local before = me:appraise("regard").utility
    me:believe(offer)
    me:dwell_on("regard")
    local change = me:appraise("regard").utility - before
    local leave = me:appraise("granting leave")
    me:say(change < -1 and "How dare you." or change > 1 and "That is handsomely said." or "Go on.")
    print(("    trust %.2f; leave would bring hope %.0f, joy %.0f, fear %.0f, distress %.0f"):format(
      leave.trust, leave.hope, leave.joy, leave.fear, leave.distress))
  end,
}

plan "grant leave" {
  goal = "decide", course = "granting leave",
  run = function(me) me:say(me:level("warmth") > 0.5 and "Play, and save me a seat." or "Very well. You may play.") end,
}

plan "refuse" {
  goal = "decide", course = "refusing",
  run = function(me) me:say(me:level("warmth") < 0 and "No. And see yourself out." or "I am sorry. No.") end,
}
