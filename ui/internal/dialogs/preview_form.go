package dialogs

import (
	"slices"
	"strings"

	"nestwright/internal/i18n"
	nestio "nestwright/io"
	"nestwright/ui/internal/kit"
)

// mostLayers keeps a drawing with a layer for every part from stalling the form.
const mostLayers = 200

func (p *preview) buildForm() {
	form, options := kit.NewForm(142), &p.options
	p.form, p.layers = form, map[string]bool{}
	pick := func(label string, variable *string, values, names []string) *kit.Field {
		get, set := kit.Into(variable, p.reread)
		return kit.Pick(form, label, values, names, get, set)
	}
	check := func(label string, variable *bool) *kit.Field {
		get, set := kit.Into(variable, p.reread)
		return form.Check(label, get, set)
	}
	judge := func(label string, variable *nestio.Choice, yes, no string) *kit.Field {
		get, set := kit.Into(variable, p.reread)
		return kit.Pick(form, label, []nestio.Choice{nestio.ChoiceAuto, nestio.ChoiceYes, nestio.ChoiceNo},
			[]string{i18n.T("Automatic"), yes, no}, get, set)
	}
	drawn := func() bool { return len(p.found.Layers)+len(p.found.Outlines) > 0 }

	pick(i18n.T("Unit of the file"), &options.Units, append([]string{""}, nestio.ReadUnits()...), append([]string{i18n.T("Automatic")}, nestio.ReadUnits()...))
	form.Note(kit.Muted, func() string { return p.unitNote(nestio.UnitDeclared) })
	form.Note(kit.Caution, func() string { return p.unitNote(nestio.UnitAssumed) })
	get, set := kit.Into(&p.adding, nil)
	form.Check(i18n.T("Add to the open job"), get, set).When(p.d.canAdd)
	form.Note(kit.Muted, func() string {
		if p.adding || len(p.found.Job.Sheets) > 0 {
			return ""
		}
		return i18n.T("The new job gets the stock %s.", p.d.s.Prefs.Preset.Name)
	})
	check(i18n.T("These are sheets or remnants"), &options.AsStock)

	form.Section(i18n.T("Drawing")).When(drawn)
	check(i18n.T("Leave out window openings"), &options.SkipOpenings).When(drawn)
	form.Note(kit.Caution, p.openingsNote)
	judge(i18n.T("Outermost outline"), &options.Frames, i18n.T("Is a frame"), i18n.T("Is a piece")).When(drawn)
	judge(i18n.T("Lines across"), &options.Divide, i18n.T("Divide panels"), i18n.T("Are marks")).When(drawn)
	getGap, setGap := kit.Into(&options.Gap, p.reread)
	form.Number(i18n.T("Close gaps up to"), kit.Range{Above: true, Most: 1e6, Optional: true}, getGap, setGap).
		Hint(i18n.T("Automatic")).In(func() string { return string(p.found.Job.Units) }).When(drawn)

	form.Section(i18n.T("Text"))
	encodings := []string{"utf-8", "windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "shift_jis", "gbk", "euc-kr", "big5"}
	pick(i18n.T("Encoding"), &options.Encoding, append([]string{""}, encodings...), append([]string{i18n.T("Automatic")}, encodings...))
	pick(i18n.T("Decimal mark"), &options.Decimal, []string{"", ".", ","}, []string{i18n.T("Automatic"), "1.5", "1,5"}).When(func() bool { return !drawn() })
	form.Section(i18n.T("Layers")).When(func() bool { return len(p.layers) > 0 })
}

func (p *preview) unitNote(source nestio.UnitSource) string {
	var units []string
	for _, file := range p.found.Files {
		if file.UnitSource == source && !slices.Contains(units, file.Units) {
			units = append(units, file.Units)
		}
	}
	switch {
	case len(units) == 0:
		return ""
	case source == nestio.UnitAssumed:
		return i18n.T("The file names no unit, so %s is assumed. Check the sizes.", strings.Join(units, ", "))
	}
	return i18n.T("The file says that it is in %s.", strings.Join(units, ", "))
}

func (p *preview) openingsNote() string {
	likely := 0
	for _, outline := range p.found.Outlines {
		if outline.Kind == nestio.OutlineLikelyOpening && !outline.LeftOut {
			likely++
		}
	}
	if likely == 0 {
		return ""
	}
	return i18n.N(likely, "%d piece looks like an opening.", "%d pieces look like openings.")
}

// addLayers gives each layer that is new to the form a choice of roles.
func (p *preview) addLayers() {
	roles := []nestio.LayerRole{nestio.RoleCut, nestio.RoleMark, nestio.RoleIgnore, nestio.RoleOpening, nestio.RoleSheet, nestio.RoleLabel}
	names := []string{i18n.T("Cut out"), i18n.T("Mark"), i18n.T("Ignore"), i18n.T("Openings"), i18n.T("Sheets"), i18n.T("Labels only")}
	for _, layer := range p.found.Layers {
		if p.layers[layer.Name] || len(p.layers) == mostLayers {
			continue
		}
		p.layers[layer.Name] = true
		kit.Pick(p.form, layer.Name, roles, names, func() nestio.LayerRole { return layer.Role }, func(role nestio.LayerRole) error {
			if p.options.Layers == nil {
				p.options.Layers = map[string]nestio.LayerRole{}
			}
			layer.Role, p.options.Layers[layer.Name] = role, role
			p.reread()
			return nil
		})
	}
}
