package pdf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"nestwright/internal/scene"
	"nestwright/io/internal/report"
)

// tickList has a row for each piece on the sheet. Pieces too small for their
// label get a letter as a key; dotLength is a dot in the job's units.
func (b *book) tickList(p report.Pattern, dotLength float64) (*list, map[string]string) {
	type entry struct {
		scene.Piece
		copies, broken, flipped int
	}
	var entries []*entry
	byID, keys := map[string]*entry{}, map[string]string{}
	for _, piece := range p.Pieces {
		id := piece.Source.ID
		if byID[id] == nil {
			byID[id] = &entry{Piece: piece}
			entries = append(entries, byID[id])
		}
		e := byID[id]
		e.copies++
		if piece.Placement.Broken {
			e.broken++
		}
		if piece.Placement.Mirror {
			e.flipped++
		}
		if size, _ := piece.Label.Fit(2 * legible * dotLength); size < legible*dotLength {
			keys[id] = ""
		}
	}
	slices.SortStableFunc(entries, func(x, y *entry) int { return b.labelOrder.CompareString(x.Source.ID, y.Source.ID) })
	l := &list{ticked: true, fields: []field{left("Key"), {title: "Label", bold: true}, right("Size (" + b.Unit() + ")"), right("Qty" + only(len(p.Sheets) > 1, " each")), right("Stack"), right("Pos."), left("")}}
	lettered := 0
	for _, e := range entries {
		source := e.Source
		if _, small := keys[source.ID]; small {
			keys[source.ID], lettered = letters(lettered), lettered+1
		}
		note := strings.TrimSpace(only(e.flipped > 0, fmt.Sprintf("%d flipped ", e.flipped)) + only(e.broken > 0, fmt.Sprintf("%d broken", e.broken)))
		l.add(keys[source.ID], source.ID, b.Size(source.Shape.Bounds()), strconv.Itoa(e.copies),
			only(source.Stack > 0, strconv.Itoa(source.Stack)), only(source.Position > 0, strconv.Itoa(source.Position)), note)
	}
	return l, keys
}

// letters counts a, b, ... z, aa, ab, without those that pass for digits.
func letters(n int) string {
	const alphabet = "abcdefghjkmnpqrstuvwxyz"
	if n < len(alphabet) {
		return alphabet[n : n+1]
	}
	return letters(n/len(alphabet)-1) + letters(n%len(alphabet))
}

func (b *book) cutList(p report.Pattern) *list {
	l := &list{fields: []field{{title: "Cut", bold: true, align: scene.Right}, left("Stage"), left("Position"), right("Length")}}
	for i, cut := range p.SawCuts() {
		l.add(strconv.Itoa(i+1), cut.StageName(), b.Place(cut), b.Length(cut.End-cut.Start))
	}
	return l
}
