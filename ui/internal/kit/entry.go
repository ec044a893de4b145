package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is a text box that hands its text over on Enter or when it is left.
// Escape puts the old text back and leaves it.
type Entry struct {
	widget.Entry
	// loaded is the text that the value last had.
	loaded string
	get    func() string
	set    func(string) error
	failed func(error)
}

// NewEntry returns a box for a value. failed gets each refusal of set, and nil
// when the box is right again.
func NewEntry(get func() string, set func(string) error, failed func(error)) *Entry {
	e := &Entry{get: get, set: set, failed: failed}
	e.ExtendBaseWidget(e)
	e.OnSubmitted = func(string) { e.commit() }
	return e
}

// Short stops the box from scrolling, which leaves the wheel to its panel.
func (e *Entry) Short() *Entry {
	e.Scroll, e.Wrapping = fyne.ScrollNone, fyne.TextWrapOff
	return e
}

// Load shows the value if it has changed, and otherwise leaves what was typed.
func (e *Entry) Load() {
	if e.get() != e.loaded {
		e.Reset()
	}
}

// Reset shows the value and forgets what was typed.
func (e *Entry) Reset() {
	if e.loaded = e.get(); e.Text != e.loaded {
		e.SetText(e.loaded)
	}
	e.failed(nil)
}

func (e *Entry) commit() {
	if e.Text != e.loaded {
		if err := e.set(e.Text); err != nil {
			e.failed(err)
			return
		}
	}
	e.Reset()
}

// FocusLost implements fyne.Focusable.
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	e.commit()
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		e.Reset()
		release(e)
		return
	}
	e.Entry.TypedKey(key)
}

// release takes the focus from whatever has it in an object's window.
func release(object fyne.CanvasObject) {
	if on := fyne.CurrentApp().Driver().CanvasForObject(object); on != nil {
		on.Unfocus()
	}
}
