package source

import (
	"fmt"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Origin names an entity and where its file has it.
type Origin struct {
	// Kind is the entity's type, such as LINE, path or row.
	Kind string
	// Name is its handle or id, if it has one.
	Name string
	// Line counts from 1; zero where the format has no lines.
	Line int
}

func (o Origin) String() string {
	text := o.Kind
	if o.Name != "" {
		text += " " + Excerpt(o.Name)
	}
	if o.Line > 0 && text != "" {
		text += ", "
	}
	if o.Line > 0 {
		text += "line " + strconv.Itoa(o.Line)
	}
	return text
}

// Errorf returns an error that begins with the origin.
func (o Origin) Errorf(format string, values ...any) error {
	return fmt.Errorf("%s: %w", o, fmt.Errorf(format, values...))
}

// Note is a warning about one file.
type Note struct {
	Origin  Origin
	At      *geom.Point
	Message model.Message
}

// notesOfAKind is how many alike are listed before the rest are only counted.
const notesOfAKind = 20

// Notes collects a file's warnings. The zero value is ready.
type Notes struct {
	listed []Note
	counts map[string]int
}

// Add notes something that has no place in a drawing.
func (n *Notes) Add(origin Origin, message model.Message) { n.add(Note{origin, nil, message}) }

// AddAt notes something at a place in a drawing.
func (n *Notes) AddAt(origin Origin, at geom.Point, message model.Message) {
	n.add(Note{origin, &at, message})
}

func (n *Notes) add(note Note) {
	if n.counts == nil {
		n.counts = map[string]int{}
	}
	n.counts[note.Message.Format]++
	if n.counts[note.Message.Format] <= notesOfAKind {
		n.listed = append(n.listed, note)
	}
}

// All returns the notes, with a count after the last listed one of a long run.
func (n *Notes) All() []Note {
	var all []Note
	seen := map[string]int{}
	for _, note := range n.listed {
		all = append(all, note)
		kind := note.Message.Format
		if seen[kind]++; seen[kind] == notesOfAKind && n.counts[kind] > notesOfAKind {
			all = append(all, Note{Message: model.Say("and %s more like the last", strconv.Itoa(n.counts[kind]-notesOfAKind))})
		}
	}
	return all
}

// Number formats a length for a message.
func Number(x float64) string {
	if x >= 1e4 && x < 1e12 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x, 'g', 5, 64)
}

// Excerpt shortens text from a file so that a message can quote it.
func Excerpt(text string) string {
	const most = 40
	runes := []rune(Tidy(text[:min(len(text), 8*most)]))
	if len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return string(runes)
}
