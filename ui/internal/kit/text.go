package kit

import (
	"sort"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Text is a label without padding. Set its fields before it is shown.
type Text struct {
	widget.BaseWidget
	Text   string
	Colour fyne.ThemeColorName
	Scale  fyne.ThemeSizeName
	Bold   bool
	Align  fyne.TextAlign
	// Width is the least width, from which the text wraps. Zero asks for the
	// width of the whole text on one line.
	Width float32
	// Lines, if set, fixes the height; what does not fit ends in an ellipsis.
	Lines int
}

// NewText returns a line of plain text.
func NewText(text string) *Text {
	t := &Text{Text: text, Colour: Plain, Scale: theme.SizeNameText}
	t.ExtendBaseWidget(t)
	return t
}

// Caption returns a line of small, muted text.
func Caption(text string) *Text {
	t := NewText(text)
	t.Colour, t.Scale = Muted, theme.SizeNameCaptionText
	return t
}

// Heading returns the title of a section.
func Heading(text string) *Text { return Caption(strings.ToUpper(text)).Strong() }

// Strong makes the text bold.
func (t *Text) Strong() *Text { t.Bold = true; return t }

// Sized gives the text another of the theme's sizes.
func (t *Text) Sized(scale fyne.ThemeSizeName) *Text { t.Scale = scale; return t }

// Wrapped makes the text a paragraph at least so wide.
func (t *Text) Wrapped(width float32) *Text { t.Width = width; return t }

// Clipped gives the text so many lines, in whatever width it gets.
func (t *Text) Clipped(lines int) *Text { t.Width, t.Lines = 1, lines; return t }

// Set changes the text.
func (t *Text) Set(text string) { t.SetIn(text, t.Colour) }

// SetIn changes the text and its colour.
func (t *Text) SetIn(text string, colour fyne.ThemeColorName) {
	if text != t.Text || colour != t.Colour {
		t.Text, t.Colour = text, colour
		t.Refresh()
	}
}

func (t *Text) measure(text string) fyne.Size {
	return fyne.MeasureText(text, theme.Size(t.Scale), fyne.TextStyle{Bold: t.Bold})
}

// wrap breaks the text into the lines that it has at a width.
func (t *Text) wrap(width float32) []string {
	if t.Width == 0 {
		return []string{t.Text}
	}
	var lines []string
	for paragraph := range strings.SplitSeq(t.Text, "\n") {
		for rest := []rune(paragraph); ; {
			if t.measure(string(rest)).Width <= width || len(rest) < 2 {
				lines = append(lines, string(rest))
				break
			}
			if len(lines)+1 == t.Lines {
				return append(lines, string(rest[:t.fitting(rest, "…", width)])+"…")
			}
			end := max(1, t.fitting(rest, "", width))
			line := string(rest[:end])
			if space := strings.LastIndex(string(rest[:end+1]), " "); space > 0 {
				line = line[:space]
			}
			lines = append(lines, line)
			rest = []rune(strings.TrimLeft(string(rest)[len(line):], " "))
		}
		if len(lines) == t.Lines {
			break
		}
	}
	return lines
}

// fitting counts the characters that fit in a width with an ending after them.
func (t *Text) fitting(text []rune, ending string, width float32) int {
	return sort.Search(len(text)-1, func(n int) bool { return t.measure(string(text[:n+1])+ending).Width > width })
}

// CreateRenderer implements fyne.Widget.
func (t *Text) CreateRenderer() fyne.WidgetRenderer { return &textRenderer{text: t} }

type textRenderer struct {
	text    *Text
	objects []fyne.CanvasObject
	// lines are the text wrapped, wrapped at the width.
	lines   []string
	wrapped string
	width   float32
}

func (r *textRenderer) rewrap() []string {
	t := r.text
	if width := max(t.Width, t.Size().Width); r.lines == nil || r.wrapped != t.Text || r.width != width {
		r.lines, r.wrapped, r.width = t.wrap(width), t.Text, width
	}
	return r.lines
}

func (r *textRenderer) MinSize() fyne.Size {
	t := r.text
	if t.Width == 0 {
		return fyne.NewSize(t.measure(t.Text).Width, t.measure("M").Height)
	}
	lines := t.Lines
	if lines == 0 {
		lines = len(r.rewrap())
	}
	return fyne.NewSize(t.Width, float32(lines)*t.measure("M").Height)
}

func (r *textRenderer) Layout(size fyne.Size) {
	t, lines := r.text, r.rewrap()
	height := t.measure("M").Height
	top := max(0, size.Height-height*float32(max(len(lines), t.Lines))) / 2
	for len(r.objects) < len(lines) {
		r.objects = append(r.objects, &canvas.Text{})
	}
	r.objects = r.objects[:len(lines)]
	for i, object := range r.objects {
		line := object.(*canvas.Text)
		line.Text, line.Color, line.TextSize = lines[i], theme.Color(t.Colour), theme.Size(t.Scale)
		line.TextStyle.Bold, line.Alignment = t.Bold, t.Align
		line.Move(fyne.NewPos(0, top+float32(i)*height))
		line.Resize(fyne.NewSize(size.Width, height))
	}
}

func (r *textRenderer) Refresh() {
	r.Layout(r.text.Size())
	canvas.Refresh(r.text)
}

func (r *textRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *textRenderer) Destroy()                     {}
