relation "liking"
lines "greet" {
  { "You again, {1}.", when = function(me, who) return me:level("liking", who) < 0 end },
  { "You must be new here, {1}. I am {who}.", once = true, propensities = { liking = 1 } },
}
plan "greet all" { goal = "greet", run = function(me)
  for _, who in ipairs { "Cy", "Bob", "Dee" } do
    print(me:speak("greet", who))
    me:wait(1)
  end
  me:narrate("{who} greeted {1} people.", 2)
end }
character "Ada" { relations = { liking = { Cy = -0.5 } }, goals = { "greet" } }
--> [Ada] You again, Cy.
--> You again, Cy.
--> [Ada] You must be new here, Bob. I am Ada.
--> You must be new here, Bob. I am Ada.
--> nil
--> Ada greeted 2 people.
