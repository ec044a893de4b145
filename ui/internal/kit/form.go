package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"nestwright/internal/i18n"
)

// Form is a column of labelled fields that edit values in place. A value that
// is refused is explained under its field.
type Form struct {
	*fyne.Container
	LabelWidth float32
	fields     []*Field
	// loading silences the callbacks that Fyne makes when a widget is set.
	loading bool
}

// Field is one row of a form.
type Field struct {
	widget.BaseWidget
	Label   string
	Control fyne.CanvasObject
	Mistake *Text

	content fyne.CanvasObject
	load    func()
	shown   func() bool
	unit    func() string
	suffix  *Text
}

// NewForm returns an empty form whose labels get the given width.
func NewForm(labelWidth float32) *Form {
	return &Form{Container: Column(4), LabelWidth: labelWidth}
}

// When shows the field only while a condition holds.
func (f *Field) When(shown func() bool) *Field { f.shown = shown; return f }

// In writes a unit after the value.
func (f *Field) In(unit func() string) *Field { f.unit = unit; return f }

// Hint sets what an empty text field stands for.
func (f *Field) Hint(text string) *Field {
	f.Control.(*Entry).PlaceHolder = text
	return f
}

// CreateRenderer implements fyne.Widget.
func (f *Field) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(f.content) }

func (f *Field) explain(err error) {
	text := ""
	if err != nil {
		text = i18n.Text(err.Error())
	}
	f.Mistake.Set(text)
	ShowIf(f.Mistake, err != nil)
}

func (f *Form) field(label string) *Field {
	field := &Field{Label: label, Mistake: Caption("").Wrapped(180), suffix: Caption(""), load: func() {}}
	field.Mistake.Colour, field.Mistake.Hidden = Bad, true
	field.ExtendBaseWidget(field)
	f.fields = append(f.fields, field)
	f.Objects = append(f.Objects, field)
	return field
}

func (f *Form) labelled(field *Field, control fyne.CanvasObject) *Field {
	field.suffix.Align = fyne.TextAlignTrailing
	layers := container.NewStack(control, Inset(8, 0, field.suffix))
	if _, borderless := control.(*widget.Select); borderless {
		layers.Add(newBorder())
	}
	box := Fixed(60, 0, layers)
	field.Control = control
	field.content = Column(1, Across(1, Fixed(f.LabelWidth, 0, NewText(field.Label).Clipped(1)), box), field.Mistake)
	return field
}

// Text adds a field for a line of text.
func (f *Form) Text(label string, get func() string, set func(string) error) *Field {
	field := f.field(label)
	entry := NewEntry(get, set, field.explain)
	field.load = entry.Load
	return f.labelled(field, entry)
}

// Choice adds a field that picks one of some options, by its number.
func (f *Form) Choice(label string, options []string, get func() int, set func(int) error) *Field {
	field, choice := f.field(label), widget.NewSelect(options, nil)
	choice.PlaceHolder = "—"
	field.load = func() {
		if i := get(); i < 0 {
			choice.ClearSelected()
		} else if i != choice.SelectedIndex() {
			choice.SetSelectedIndex(i)
		}
	}
	choice.OnChanged = func(option string) {
		if i := slices.Index(choice.Options, option); !f.loading && i != get() {
			f.hand(field, func() error { return set(i) })
		}
	}
	return f.labelled(field, choice)
}

// Pick adds a field that picks one of some values, which have the given names.
func Pick[V comparable](f *Form, label string, values []V, names []string, get func() V, set func(V) error) *Field {
	return f.Choice(label, names, func() int { return slices.Index(values, get()) }, func(i int) error { return set(values[i]) })
}

// Check adds a field that is on or off.
func (f *Form) Check(label string, get func() bool, set func(bool) error) *Field {
	field := f.field(label)
	check := widget.NewCheck(label, func(on bool) {
		if !f.loading {
			f.hand(field, func() error { return set(on) })
		}
	})
	field.Control, field.content = check, Column(1, Fixed(60, 0, check), field.Mistake)
	field.load = func() { check.SetChecked(get()) }
	return field
}

// hand passes a choice on, then shows the value that came of it.
func (f *Form) hand(field *Field, set func() error) {
	err := set()
	f.Load()
	field.explain(err)
}

// Note adds a paragraph, which is hidden while it is empty.
func (f *Form) Note(colour fyne.ThemeColorName, get func() string) *Field {
	note := Caption("").Wrapped(180)
	field := f.Place(Inset(0, 1, note)).When(func() bool { return get() != "" })
	field.load = func() { note.SetIn(get(), colour) }
	return field
}

// Section adds a heading.
func (f *Form) Section(title string) *Field { return f.Place(Column(0, Gap(6), Heading(title))) }

// Place adds any object as a row.
func (f *Form) Place(object fyne.CanvasObject) *Field {
	field := f.field("")
	field.Control, field.content = object, object
	return field
}

// Load shows the values as they are now.
func (f *Form) Load() {
	was := f.loading
	f.loading = true
	for _, field := range f.fields {
		shown := field.shown == nil || field.shown()
		if ShowIf(field, shown); !shown {
			continue
		}
		field.load()
		if field.unit != nil {
			field.suffix.Set(field.unit())
		}
	}
	f.loading = was
	f.Layout.Layout(f.Objects, f.Size())
}

// Reset is Load for a form that now edits something else: mistakes are dropped.
func (f *Form) Reset() {
	f.Load()
	for _, field := range f.fields {
		field.explain(nil)
		if entry, isEntry := field.Control.(*Entry); isEntry && field.Visible() {
			entry.Reset()
		}
	}
}

// Mistaken reports whether any field holds a value that was refused.
func (f *Form) Mistaken() bool {
	return slices.ContainsFunc(f.fields, func(field *Field) bool { return field.Visible() && field.Mistake.Visible() })
}

// SetEnabled lets the fields be changed, or not.
func (f *Form) SetEnabled(enabled bool) {
	for _, field := range f.fields {
		if control, can := field.Control.(fyne.Disableable); can {
			EnableIf(control, enabled)
		}
	}
}
