// Package fonts embeds the typeface of pictures and reports, DejaVu Sans
// Condensed. Its licence is beside it.
package fonts

import _ "embed" // for the font files

var (
	//go:embed DejaVuSansCondensed.ttf
	regular string
	//go:embed DejaVuSansCondensed-Bold.ttf
	bold string
)

// Regular returns a copy of the TrueType file of the regular weight.
func Regular() []byte { return []byte(regular) }

// Bold returns a copy of the TrueType file of the bold weight.
func Bold() []byte { return []byte(bold) }
