package pdf

import (
	"fmt"
	"io"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"nestwright/engine/model"
	"nestwright/internal/scene"
	"nestwright/io/internal/report"
)

const (
	pageMargin    = 12
	headingHeight = 8
	blockGap      = 4
)

var (
	headingStyle = style{size: 4.8, bold: true}
	factStyle    = style{size: 3.2}
	noteStyle    = style{size: 2.7, colour: grey}
)

// book is the report: blocks that follow each other down its pages.
type book struct {
	*document
	// body is the part of each page inside its margins, and y the top of its free part.
	body frame
	y    float64
	// labelOrder puts A2 before A10.
	labelOrder *collate.Collator
}

// Report writes a summary, each sheet to scale with its tick list and cuts,
// and the elevation. A job without a plan gets a catalogue of its pieces.
// Pages are A4, or Letter for a job in inches.
func Report(to io.Writer, r *report.Report) error {
	width, height := 297.0, 210.0
	if r.Job.Units == model.Inches {
		width, height = 279.4, 215.9
	}
	b := &book{document: newDocument(r, width, height), labelOrder: collate.New(language.Und, collate.Numeric)}
	b.body = frame{pageMargin, pageMargin - 3, width - 2*pageMargin, height - 2*pageMargin + 3}
	b.summary()
	if r.Nested() {
		b.turnPage()
	} else {
		b.catalogue()
	}
	for _, pattern := range r.Patterns {
		b.sheet(pattern)
	}
	b.elevation()
	b.footers()
	return b.file.Output(to)
}

func (b *book) turnPage() {
	b.addPage()
	b.y = b.body.y
}

func (b *book) free() frame { return b.body.below(b.y) }

// need turns the page unless the height is free, or the page is still empty.
func (b *book) need(height float64) {
	if b.free().h < height && b.y > b.body.y {
		b.turnPage()
	}
}

// heading writes a title, with facts to its right, over a rule.
func (b *book) heading(title, facts string) {
	middle, room := b.y+headingHeight/2-0.5, b.body.w-min(factStyle.width(facts), b.body.w*0.6)-columnGap
	b.textWithin(b.body.x, middle, room, headingStyle, title)
	b.textWithin(b.body.right(), middle, b.body.w-min(room, headingStyle.width(title))-columnGap, factStyle.aligned(scene.Right), facts)
	b.y += headingHeight
	b.line(b.body.x, b.y-1, b.body.right(), b.y-1, scene.Pen{Colour: ink, Width: 1})
}

func (b *book) bookmark(title string) { b.file.Bookmark(basicPlane(title), 0, b.y) }

// note writes one line across the page.
func (b *book) note(s style, text string) {
	b.textWithin(b.body.x, b.y+rowHeight/2, b.body.w, s, text)
	b.y += rowHeight
}

// section writes a list under a heading, over as many pages as it takes.
func (b *book) section(title string, l *list) {
	const leastLines = 7
	if len(l.rows) == 0 {
		return
	}
	b.need(headingHeight + float64(min(leastLines, len(l.rows)+1))*rowHeight)
	b.heading(title, "")
	strips, rest := balance([]*list{l}, b.free(), leastLines)
	b.drawStrips(strips)
	b.y = lowest(strips, b.y) + blockGap
	b.carryOver(title, rest)
}

// carryOver sets what is left of lists on new pages.
func (b *book) carryOver(title string, rest []*list) {
	const leastLines = 12
	for len(rest) > 0 {
		b.turnPage()
		b.heading(title, "continued")
		var strips []strip
		strips, rest = balance(rest, b.free(), leastLines)
		b.drawStrips(strips)
		b.y = lowest(strips, b.y) + blockGap
	}
}

// footers go on last, when the number of pages is known. A faulty plan says so
// on every page, since pages get handed out one by one.
func (b *book) footers() {
	pages, y := b.file.PageCount(), b.body.bottom()+4.5
	for page := 1; page <= pages; page++ {
		b.file.SetPage(page)
		b.font.chosen = false
		b.textWithin(b.body.x, y, b.body.w/3, noteStyle, b.name())
		b.text(b.body.right(), y, noteStyle.aligned(scene.Right), fmt.Sprintf("Page %d of %d", page, pages))
		if len(b.Faults) > 0 {
			warning := "This plan has " + report.Count(len(b.Faults), "fault") + ": see the summary before cutting"
			b.text(b.page.w/2, y, style{size: 3, bold: true, colour: alarm, align: scene.Centre}, warning)
		}
	}
}
