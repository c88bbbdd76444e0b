// Package npc is a decision core for game characters with personalities.
//
// Each NPC has beliefs, goals and propensities: traits, moods and relations.
// One library of plans serves them all. When an event comes, the NPC selects
// the plan that best suits who it is, and runs it as an intention.
//
//   - Make a world: [NewWorld], with a [Library] of Go plans or one from package scripting.
//   - Add and remove characters: [Character], [World.Spawn], [NPC.Remove].
//   - Run it: [World.Update], once per frame.
//   - Tell an NPC what it sees: [NPC.Perceive], [NPC.Unperceive], [NPC.Glimpse].
//   - Set and list its beliefs: [NPC.Set], [NPC.All], [NPC.Beliefs], [BeliefSpec].
//   - Let it doubt, lie and learn: [BeliefSpec.Trust], [Plan.OnAsk], [Choice.Learning].
//   - Trace a rumour: [World.Spread], [Me.Source].
//   - Spawn many of a kind: [CharacterKind], [Character.Kind], [NPC.DisplayName].
//   - Stop one, or move it to another world: [NPC.Freeze], [NPC.Depart], [World.Admit].
//   - Give it a goal: [NPC.Post], or [NPC.Delegate] to learn how that ends.
//   - Animate it: [NPC.Doing].
//   - Give it lines to say: [LineSet], [Me.Speak].
//   - Translate them: [World.SetTranslation], [Library.Phrases].
//   - Let the player choose for it: [Character.Played], [NPC.Offers], [NPC.Choose].
//   - Share beds and chairs: [Me.Claim], [World.Claim].
//   - Make the arguments of facts and goals: [Value], [Text], [Number], [Any].
//   - Let plans act in the game: [Action], [Act].
//   - Write a plan in Go: [Plan], [Steps], [Me], [Var].
//   - Change how an NPC chooses: [Choice].
//   - Add desires or emotions: [Plan.Utilities], [Network], [Weights].
//   - Follow what happens, and why: [World.Listen], [Event.Explain].
//   - Look into a mind: [NPC.Inspect], [World.KeepDecisions].
//   - Save in the middle of any plan: [World.Save], [World.Load], [NPC.ID].
//   - Change the plans while the game runs: [World.Reload].
//   - Keep to a frame budget: [Options.TurnsPerTick], [NPC.ThinkEvery].
//   - Find faults: [World.Errors], [Limits].
//
// # Determinism
//
// The same seed, library and calls give the same run on the same platform;
// [World.Digest] shows it. There is one simulated clock, each NPC has its own
// random stream, and listening changes nothing.
//
// # For implementers of a language
//
// A game needs none of the names in this section. They are for a package that runs
// plans written in another language, as package scripting does for Lua.
//
//   - Make a library for each world: [Source], [Host], [Library.Open].
//   - Run a plan that keeps its place between ticks: [Code], [Routine].
//   - Learn whether it may go on: [Me.Status], and [Status] with its constants.
//   - Let it catch a failure, and report its errors: [Me.Recover], [Me.Abort].
//   - Count its work against the limits: [Me.Spend].
package npc
