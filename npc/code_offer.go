package npc

import "github.com/townsfolk/townsfolk/internal/wire"

func (s *coder) codeOffer(in *intention) {
	has := in.offer != nil
	if s.Bool(&has); !has {
		return
	}
	if s.Reading() {
		in.offer = &offer{}
	}
	o := in.offer
	s.Uint(&o.id)
	wire.Slice(s.Codec, &o.options, func(option *offered) {
		s.codeAttempt(&option.attempt)
		s.Float(&option.score)
	})
	s.Require(len(o.options) > 0)
	o.random.Code(s.Codec)
	s.Uint(&o.asker)
	s.Bool(&o.held)
	s.Bool(&o.volatile)
	s.Bool(&o.declined)
	chosen := o.chosen.plan != nil
	if s.Bool(&chosen); chosen {
		s.codeAttempt(&o.chosen)
	}
}
