package assets

import _ "embed"

//go:embed icon.svg
var icon string

// Icon returns the program's icon as SVG.
func Icon() []byte { return []byte(icon) }
