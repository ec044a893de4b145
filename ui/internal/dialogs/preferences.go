package dialogs

import (
	"cmp"
	"strings"

	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// Preferences edits the language, the look, and what new jobs start with.
func (d *Dialogs) Preferences() {
	prefs, form := d.s.Prefs, kit.NewForm(180)
	system := i18n.T("As the system")
	getLanguage, setLanguage := kit.Into(&prefs.Language, nil)
	kit.Pick(form, i18n.T("Language"), []i18n.Language{"", i18n.English, i18n.Spanish}, []string{system, "English", "Español"}, getLanguage, setLanguage)
	getLook, setLook := kit.Into(&prefs.Appearance, nil)
	kit.Pick(form, i18n.T("Appearance"), []kit.Appearance{kit.FollowSystem, kit.Light, kit.Dark}, []string{system, i18n.T("Light"), i18n.T("Dark")}, getLook, setLook)
	getUnits, setUnits := kit.Into(&prefs.Units, nil)
	kit.Pick(form, i18n.T("Unit of new jobs"), []model.Units{model.Millimetres, model.Inches}, []string{i18n.T("Millimetres"), i18n.T("Inches")}, getUnits, setUnits)
	getWheel, setWheel := kit.Into(&prefs.WheelZooms, nil)
	form.Check(i18n.T("The wheel zooms, and scrolls with Ctrl"), getWheel, setWheel)

	form.Section(i18n.T("Stock preset"))
	preset := &prefs.Preset
	form.Text(i18n.T("Name"), func() string { return preset.Name }, func(name string) error {
		preset.Name = cmp.Or(strings.TrimSpace(name), edit.Krion().Name)
		return nil
	})
	length := func(label string, allowed kit.Range, millimetres *float64) {
		k := func() float64 { return edit.Scale(model.Millimetres, prefs.Units) }
		form.Number(label, allowed, func() float64 { return *millimetres * k() }, func(value float64) error {
			*millimetres = value / k()
			return nil
		}).In(func() string { return string(prefs.Units) })
	}
	length(i18n.T("Length"), kit.Positive, &preset.Length)
	length(i18n.T("Width"), kit.Positive, &preset.Width)
	length(i18n.T("Spacing"), kit.NotNegative, &preset.Spacing)
	length(i18n.T("Margin"), kit.NotNegative, &preset.Margin)
	getPrice, setPrice := kit.Into(&preset.Price, nil)
	form.Number(i18n.T("Price"), kit.Range{Most: 1e12, Optional: true}, getPrice, setPrice).Hint(i18n.T("By area"))
	form.Load()
	d.askForm(i18n.T("Preferences"), form, i18n.T("OK"), func() { d.s.Prefer(func(p *session.Preferences) { *p = prefs }) })
}
