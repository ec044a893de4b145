// Package locale keeps Fyne from logging an error at start under the C locale.
// Fyne reads the locale in an init function. This package's runs before it,
// because it imports less and Go initialises ready packages in order of path.
package locale

import (
	"cmp"
	"os"
	"strings"
)

func init() {
	locale := cmp.Or(os.Getenv("LANGUAGE"), os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if name, _, _ := strings.Cut(locale, "."); name == "C" || name == "POSIX" {
		_ = os.Setenv("LANGUAGE", "en") // at worst the log line stays
	}
}
