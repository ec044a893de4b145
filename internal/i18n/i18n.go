// Package i18n puts what the window says into the user's language. English
// text is its own key, so a missing translation shows in English.
package i18n

import (
	"fmt"
	"sync/atomic"

	"nestwright/engine/model"
)

// Language is a language's two-letter code.
type Language string

// The languages that the window speaks.
const (
	English Language = "en"
	Spanish Language = "es"
)

// current is nil for English.
var current atomic.Pointer[catalogue]

// Use switches to a language. One without a catalogue gives English.
func Use(language Language) error {
	c, err := load(language)
	current.Store(c)
	return err
}

// T translates a literal and fills in its values as fmt.Sprintf does.
func T(format string, values ...any) string {
	return fmt.Sprintf(lookUp(format), values...)
}

// N translates the literal that suits a count, and fills the count in.
func N(count int, one, many string) string {
	if count == 1 {
		many = one
	}
	return fmt.Sprintf(lookUp(many), count)
}

// Say translates a message of the engine.
func Say(message model.Message) string {
	c := current.Load()
	if c == nil {
		return message.String()
	}
	translated, known := c.texts[message.Format]
	if !known {
		return Text(message.String())
	}
	return c.fill(translated, message.Args, 0)
}

// Text translates a finished sentence, such as an error, by finding the format
// that it was made from.
func Text(english string) string {
	if c := current.Load(); c != nil {
		return c.sentence(english, 0)
	}
	return english
}

func lookUp(english string) string {
	if c := current.Load(); c != nil {
		if translated, known := c.texts[english]; known {
			return translated
		}
	}
	return english
}
