//go:build townsfolk_small

package gettext

import "golang.org/x/text/encoding"

// charsetNamed knows none in a small build, which leaves their tables out.
func charsetNamed(string) encoding.Encoding { return nil }
