package scripting

// fieldDocs gives the type and meaning of each field of a declaration, by its name or by class and name.
func fieldDocs() map[string]string {
	return map[string]string{
		"high":      `string A word for someone high in it, such as "afraid".`,
		"low":       `string A word for someone low in it, such as "calm".`,
		"baseline":  "number The level when unset, to which it decays.",
		"half_life": "Duration Without one it never decays.",

		"body":    "boolean It needs the body, which one intention holds at a time.",
		"query":   "boolean It changes nothing, so conditions may call it.",
		"takes":   "Duration How long its stand-in takes.",
		"returns": "any What its stand-in gives.",
		"fails":   "string The reason with which it fails.",

		"Character.propensities": "Levels Traits and starting moods.",
		"beliefs":                "Fact[] These trigger nothing.",
		"goals":                  "Fact[]",
		"relations":              "table<string,table<string,number>> Starting levels, by relation and then by name.",
		"choose":                 "Choose",

		"measure":   `"dot"|"l1"|"cosine"|string`,
		"pick":      `"best"|"weighted"`,
		"sharpness": "number A weighted pick is in proportion to the score to this power.",
		"aggregate": `"mean"|"max"|"first"|"weighted"|string`,
		"fairness":  "number The weight of an intention's age, from 0 to 1.",
		"per_tick":  "integer How many intentions may run in a tick.",

		"goal":         "Goal",
		"on_belief":    "string",
		"on_forget":    "string",
		"on_failure":   "Goal",
		"needs":        "Fact[] All must hold.",
		"unless":       "Fact[] None may hold.",
		"when":         "(fun(me: Me, ...: any): any) Any further condition. It may only read.",
		"keep":         "(fun(me: Me, ...: any): any) It must stay true while the plan runs.",
		"for_each":     "Fact|(fun(me: Me, ...: any): Argument[]) One option for each target.",
		"propensities": "Levels Whom the plan suits.",
		"effects":      "Effects What choosing it adds to moods and relations.",
		"priority":     "integer A higher one takes the body from a lower.",
		"interrupted":  `"resume"|"restart"|"drop"`,
		"story":        `string As in "{who} ran to help {target}".`,
		"run":          "(fun(me: Me, ...: any): any) The steps.",
		"cleanup":      `fun(me: Me, reason: "done"|"failed"|"dropped"|"removed", ...: any) Runs once however it ends.`,
	}
}
