package bridge

// Signature describes a method. Its arguments are checked against it when it is
// called, and check, the stubs and the reference all read it.
type Signature struct {
	Name    string
	Params  []Param // with at most one Duration and one Fact
	Results string  // as the Lua language server writes types
	Doc     string  // whole sentences, in Markdown
}

// Param is one parameter, or with the name [Rest] all those that remain.
type Param struct {
	Name     string
	Type     Type
	Optional bool
	Use      Use
}

// Rest names a last parameter that takes any number of arguments. Its type is one of those that are copied as data.
const Rest = "..."

// ActionSignature is that of an action of the game, which takes and gives any data.
func ActionSignature(name string) Signature {
	return Signature{Name: name, Params: []Param{{Name: Rest, Type: Data}}, Results: "any"}
}

// Type is what an argument must be.
type Type uint8

// The types. Those up to Words take a string; where one names something and is written out, check looks it up.
const (
	Text Type = iota
	Belief
	Goal
	Propensity
	Feeling // a propensity that can change
	Network
	Plan
	Lines
	Words // or a number, as it would print

	Number
	Duration
	Fact

	// These are copied as data; package npc says what is wrong with them.
	Argument
	ArgumentOrNil
	Pattern
	Data

	Things // a list of arguments, or one alone

	// These the method reads for itself.
	Integer
	Character
	StandIn
)

// String gives the type as the Lua language server writes it.
func (t Type) String() string {
	return [...]string{
		Text: "string", Belief: "string", Goal: "Goal", Propensity: "Propensity", Feeling: "Feeling", Network: "NetworkName", Plan: "string", Lines: "LinesName",
		Words: "string|number", Number: "number", Duration: "Duration", Fact: "Fact",
		Argument: "Argument", ArgumentOrNil: "Argument?", Pattern: "Pattern", Data: "any",
		Things: "Argument|Argument[]", Integer: "integer", Character: "Character", StandIn: "StandIn",
	}[t]
}

// Use is what a call does with the belief or goal that an argument names. From it check learns which names nothing supplies.
type Use uint8

// The uses.
const (
	Unknown  Use = iota // it might supply it
	Supplies            // it gives the belief, or posts the goal
	Reads               // it is pointless unless something gives the belief
	Mentions            // it cannot supply it
)
