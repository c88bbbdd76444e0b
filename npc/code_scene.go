package npc

// codeScene writes an empty scene for an NPC that has none, and keeps none that it reads if it is empty.
func (s *coder) codeScene(a *agent) {
	sc := a.scene
	if sc == nil {
		s.blank = scene{}
		sc = &s.blank
	}
	sc.cooldowns.Code(s.Codec, s.now, s.codeValue)
	if s.Reading() && a.scene == nil && !sc.isEmpty() {
		*a.needScene() = *sc
	}
}
