package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"nestwright/internal/i18n"
)

// DialogWidth is the width of a dialog's paragraphs.
const DialogWidth = 420

// Answer is a button of a dialog.
type Answer struct {
	Label string
	// Then runs after the dialog has closed. It may be nil.
	Then func()
	// If, when set, can keep the dialog open.
	If         func() bool
	Importance widget.Importance
}

// Cancel is the answer that does nothing.
func Cancel() Answer { return Answer{Label: i18n.T("Cancel")} }

// Main is the answer that the dialog was opened for.
func Main(label string, then func()) Answer {
	return Answer{Label: label, Then: then, Importance: widget.HighImportance}
}

// Dialog is a modal panel. Escape gives its first answer and Enter its main one.
type Dialog struct {
	widget.BaseWidget
	Buttons []*widget.Button
	popUp   *widget.PopUp
	content fyne.CanvasObject
}

// Ask opens a dialog.
func Ask(on fyne.Canvas, title string, body fyne.CanvasObject, answers ...Answer) *Dialog {
	d, buttons := &Dialog{}, Row(8, layout.NewSpacer())
	for _, answer := range answers {
		button := widget.NewButton(answer.Label, func() { d.answer(answer) })
		button.Importance = answer.Importance
		d.Buttons = append(d.Buttons, button)
		buttons.Add(Fixed(max(88, button.MinSize().Width+20), 32, button))
	}
	heading := NewText(title).Strong().Sized(theme.SizeNameSubHeadingText)
	d.content = Inset(16, 12, Down(2, heading, Gap(10), body, Gap(14), buttons))
	d.ExtendBaseWidget(d)
	d.popUp = widget.NewModalPopUp(d, on)
	d.popUp.Show()
	on.Focus(d)
	return d
}

// Paragraph returns text for a dialog, which scrolls if it is long.
func Paragraph(text string) fyne.CanvasObject {
	const tallest = 320
	body := NewText(text).Wrapped(DialogWidth)
	if body.MinSize().Height <= tallest {
		return body
	}
	return Fixed(0, tallest, container.NewVScroll(body))
}

// Tell opens a dialog that only has something to say.
func Tell(on fyne.Canvas, title, text string) {
	Ask(on, title, Paragraph(text), Main(i18n.T("OK"), nil))
}

// Enlarge gives the dialog most of the window.
func (d *Dialog) Enlarge() {
	room := d.popUp.Canvas.Size()
	d.popUp.Resize(fyne.NewSize(room.Width*0.9, room.Height*0.9))
}

func (d *Dialog) answer(answer Answer) {
	d.popUp.Canvas.Unfocus() // a field hands its text over when it is left
	if answer.If != nil && !answer.If() {
		return
	}
	d.popUp.Hide()
	if answer.Then != nil {
		answer.Then()
	}
}

// CreateRenderer implements fyne.Widget.
func (d *Dialog) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(d.content) }

// TypedKey implements fyne.Focusable.
func (d *Dialog) TypedKey(key *fyne.KeyEvent) {
	for i, button := range d.Buttons {
		enter := key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter
		if key.Name == fyne.KeyEscape && i == 0 || enter && button.Importance == widget.HighImportance && !button.Disabled() {
			button.OnTapped()
			return
		}
	}
}

// TypeOn gives a key to an overlay if it is a dialog, which may have lost the focus.
func TypeOn(overlay fyne.CanvasObject, key *fyne.KeyEvent) {
	if popUp, is := overlay.(*widget.PopUp); is {
		if dialog, is := popUp.Content.(*Dialog); is {
			dialog.TypedKey(key)
		}
	}
}

// TypedRune implements fyne.Focusable.
func (d *Dialog) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (d *Dialog) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (d *Dialog) FocusLost() {}
