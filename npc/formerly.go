package npc

// formerNames checks that each can stand for only one plan.
func (c *checker) formerNames(plans []Plan, declared map[string]Position) {
	heirs := map[string]string{}
	for i := range plans {
		p := &plans[i]
		c.kind, c.name, c.at = "plan", p.Name, p.At
		for _, name := range p.Formerly {
			if _, inUse := declared[name]; inUse {
				c.fault("formerly", "in formerly, %q is still the name of a plan", name)
			} else if heir, taken := heirs[name]; taken && heir != p.Name {
				c.fault("formerly", "in formerly, %q is also a former name of %q", name, heir)
			}
			heirs[name] = p.Name
		}
	}
}

// presentName returns what the plan that had a name is called now.
func (c *catalog) presentName(name string) string {
	if present, renamed := c.renamed[name]; renamed {
		return present
	}
	return name
}

// savedPlan returns nil if the plan that had a name is gone.
func (c *catalog) savedPlan(name string) *plan { return c.planNamed[c.presentName(name)] }
