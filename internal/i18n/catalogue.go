package i18n

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"nestwright/assets"
)

// verb matches a place for a value. A translation may reorder them as %[2]s.
var verb = regexp.MustCompile(`%(?:\[(\d)\])?(?:\.\d)?[sdvwqgf]`)

// deepest limits how far sentences inside sentences are followed.
const deepest = 4

type catalogue struct {
	texts map[string]string
	// patterns has the formats with the most fixed text first.
	patterns []pattern
}

// pattern is a format cut at its values.
type pattern struct {
	fixed, verbs []string
	weight       int
	translated   string
}

func load(language Language) (*catalogue, error) {
	files, err := fs.Glob(assets.Translations, "translations/"+string(language)+"/*.json")
	if err != nil || len(files) == 0 {
		return nil, err
	}
	c := &catalogue{texts: map[string]string{}}
	for _, file := range files {
		data, err := assets.Translations.ReadFile(file)
		if err == nil {
			err = json.Unmarshal(data, &c.texts)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
	}
	for english, translated := range c.texts {
		if fixed := verb.Split(english, -1); len(fixed) > 1 {
			c.patterns = append(c.patterns, pattern{fixed, verb.FindAllString(english, -1), len(strings.Join(fixed, "")), translated})
		}
	}
	slices.SortFunc(c.patterns, func(a, b pattern) int {
		return cmp.Or(b.weight-a.weight, slices.Compare(a.fixed, b.fixed))
	})
	return c, nil
}

func (c *catalogue) sentence(english string, depth int) string {
	if translated, known := c.texts[english]; known {
		return translated
	}
	if depth > deepest {
		return english
	}
	if first, rest, found := strings.Cut(english, "\n"); found {
		return c.sentence(first, depth) + "\n" + c.sentence(rest, depth)
	}
	// Errors chain as "where: why", and either half may be one of ours.
	where, why, chained := strings.Cut(english, ": ")
	for _, p := range c.patterns {
		values, fits := p.match(english)
		if fits && (!chained || strings.Contains(strings.Join(p.fixed, ""), ": ")) {
			return c.fill(p.translated, values, depth)
		}
	}
	if chained {
		return c.value(where, depth) + ": " + c.sentence(why, depth)
	}
	return english
}

// value translates a phrase, and leaves alone what may be a label or a number.
func (c *catalogue) value(english string, depth int) string {
	if strings.Contains(english, " ") {
		return c.sentence(english, depth+1)
	}
	if translated, known := c.texts[english]; known && !strings.ContainsFunc(english, unicode.IsUpper) {
		return translated
	}
	return english
}

func (c *catalogue) fill(format string, values []string, depth int) string {
	next := 0
	return verb.ReplaceAllStringFunc(format, func(place string) string {
		if numbered, err := strconv.Atoi(verb.FindStringSubmatch(place)[1]); err == nil {
			next = numbered - 1
		}
		if next++; next > len(values) {
			return ""
		}
		return c.value(values[next-1], depth)
	})
}

// match returns the values with which the pattern makes the text.
func (p pattern) match(text string) (values []string, fits bool) {
	last := len(p.fixed) - 1
	if text, fits = strings.CutPrefix(text, p.fixed[0]); !fits {
		return nil, false
	}
	if text, fits = strings.CutSuffix(text, p.fixed[last]); !fits {
		return nil, false
	}
	for _, fixed := range p.fixed[1:last] {
		var value string
		if value, text, fits = strings.Cut(text, fixed); !fits {
			return nil, false
		}
		values = append(values, value)
	}
	values = append(values, text)
	for i, value := range values {
		if _, err := strconv.Atoi(value); err != nil && p.verbs[i] == "%d" {
			return nil, false
		}
	}
	return values, true
}
