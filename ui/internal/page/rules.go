package page

import (
	"fyne.io/fyne/v2"

	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
)

func (b *builder) setRules(change func(*model.Rules)) error {
	return b.s.Edit(i18n.T("Change a rule"), func(job *model.Job) error { change(&job.Rules); return nil })
}

// rules is the form for the job's name, unit and rules.
func (b *builder) rules() fyne.CanvasObject {
	s, form := b.s, kit.NewForm(labelWidth+24)
	form.Text(i18n.T("Job name"), func() string { return s.Job().Name }, func(name string) error {
		return s.Edit(i18n.T("Job name"), func(job *model.Job) error { job.Name = name; return nil })
	})
	kit.Pick(form, i18n.T("Unit"), []model.Units{model.Millimetres, model.Inches}, []string{i18n.T("Millimetres"), i18n.T("Inches")},
		func() model.Units { return s.Job().Units }, func(units model.Units) error {
			return s.Edit(i18n.T("Unit"), func(job *model.Job) error { edit.ConvertUnits(job, units); return nil })
		})

	form.Section(i18n.T("Cutting"))
	b.sawFields(form)
	limit := func(label string, field func(*model.Rules) *int) {
		form.Whole(label, kit.Limit, func() int { return *field(&s.Job().Rules) }, func(n int) error {
			return b.setRules(func(r *model.Rules) { *field(r) = n })
		}).Hint(i18n.T("Unlimited"))
	}
	flag := func(label string, field func(*model.Rules) *bool) {
		form.Check(label, func() bool { return *field(&s.Job().Rules) }, func(on bool) error {
			return b.setRules(func(r *model.Rules) { *field(r) = on })
		})
	}
	limit(i18n.T("Types on a sheet"), func(r *model.Rules) *int { return &r.MaxTypesPerSheet })
	flag(i18n.T("Fill spare room with extra copies"), func(r *model.Rules) *bool { return &r.Overproduction })
	flag(i18n.T("Keep cut-outs empty"), func(r *model.Rules) *bool { return &r.KeepHolesEmpty })

	form.Section(i18n.T("Stack order"))
	limit(i18n.T("Most open stacks"), func(r *model.Rules) *int { return &r.Order.MaxOpen })
	limit(i18n.T("Opening window"), func(r *model.Rules) *int { return &r.Order.Window })
	form.Note(kit.Muted, func() string {
		return i18n.T("A stack may open only when those a window or more before it are finished. Give each piece its stack under Pieces.")
	})
	return b.edits(form, 0)
}

func (b *builder) sawFields(form *kit.Form) {
	s := b.s
	sawing := func() bool { return s.Job().Rules.Guillotine != nil }
	saw := func() model.Guillotine { return *s.Job().Rules.Guillotine }
	set := func(change func(*model.Guillotine)) error {
		changed := saw()
		change(&changed)
		return b.setRules(func(r *model.Rules) { r.Guillotine = &changed })
	}
	kit.Pick(form, i18n.T("Machine"), []bool{false, true}, []string{i18n.T("Free cutting"), i18n.T("Panel saw")}, sawing, func(on bool) error {
		return b.setRules(func(r *model.Rules) {
			if r.Guillotine = nil; on {
				r.Guillotine = &model.Guillotine{Stages: 3, Trimming: true, FirstCut: model.Horizontal}
			}
		})
	})
	form.Note(kit.Muted, func() string { return i18n.T("Cuts run from edge to edge, and the spacing is the kerf.") }).When(sawing)
	kit.Pick(form, i18n.T("Stages"), []int{2, 3, 0}, []string{"2", "3", i18n.T("Unlimited")}, func() int { return saw().Stages },
		func(stages int) error { return set(func(g *model.Guillotine) { g.Stages = stages }) }).When(sawing)
	kit.Pick(form, i18n.T("First cut"), []model.Direction{model.Horizontal, model.Vertical, model.AnyDirection},
		[]string{i18n.T("Horizontal"), i18n.T("Vertical"), i18n.T("Either")}, func() model.Direction { return saw().FirstCut },
		func(way model.Direction) error { return set(func(g *model.Guillotine) { g.FirstCut = way }) }).When(sawing)
	form.Check(i18n.T("Allow trimming cuts"), func() bool { return saw().Trimming },
		func(on bool) error { return set(func(g *model.Guillotine) { g.Trimming = on }) }).When(sawing)
	form.Check(i18n.T("Allow a head cut"), func() bool { return saw().HeadCut },
		func(on bool) error { return set(func(g *model.Guillotine) { g.HeadCut = on }) }).When(sawing)
}
