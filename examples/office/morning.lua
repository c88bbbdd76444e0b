-- The shape of the morning. Every turn is a goal, and the plans for a turn differ only in whom they suit.
-- Each has a label, so that anyone can be played: townsfolk run -play "Alice 4" -with "Bob 4" examples/office

mood "stress" { half_life = "30m", high = "stressed", low = "relieved" }

plan "meet early" {
  goal = "morning",
  run = function(me, number, bob)
    me:wait((number - 1) * 600)
    print("")
    me:narrate("Cast {1}. Half past seven, in an office that should be empty.", number)
    me:achieve("greet")
    me:delegate(bob, "greet_back")
    me:achieve("raise_deadline")
    me:delegate(bob, "own_up")

    local shared = false
    if me:achieve("weigh_helping") == "refused" then
      me:delegate(bob, "take_refusal")
    else
      local answer = me:delegate(bob, "take_offer")
      shared = answer == "accepted" or answer == "dumped" and me:achieve("take_dumping") == "accepted"
    end

    me:delegate(bob, "offer_coffee")
    me:achieve("answer_coffee")
    me:narrate("Half past eight. The team's breakfast is being laid out down the hall.")
    me:delegate(bob, "weigh_breakfast")
    me:achieve("weigh_own_breakfast")
    me:narrate("Noon. The review is over, and the client has gone.")
    me:delegate(bob, shared and "after_success" or "after_failure")
    me:achieve(shared and "sum_up_success" or "sum_up_failure")
  end,
}
