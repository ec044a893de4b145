package assets

import "embed"

// Translations holds the window's catalogues, translations/LANGUAGE/PART.json,
// each an object from English text to its translation.
//
//go:embed translations
var Translations embed.FS
