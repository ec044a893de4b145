package page

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// nesting is the form that steers a run.
func (b *builder) nesting() fyne.CanvasObject {
	s, form := b.s, kit.NewForm(labelWidth)
	b.algorithmFields(form)
	rotationFields(form, func() ([]float64, bool) {
		pieces := s.Job().Pieces
		if len(pieces) == 0 {
			return nil, true
		}
		differs := func(p model.Piece) bool { return !slices.Equal(p.Rotations, pieces[0].Rotations) }
		return pieces[0].Rotations, !slices.ContainsFunc(pieces, differs)
	}, func(angles []float64) error {
		return s.Edit(i18n.T("Rotation"), func(job *model.Job) error { edit.SetRotations(job, angles); return nil })
	})
	form.Number(i18n.T("Spacing"), kit.NotNegative, func() float64 { return s.Job().Rules.Spacing }, func(length float64) error {
		return b.setRules(func(r *model.Rules) { r.Spacing = length })
	}).In(s.Units)
	form.Number(i18n.T("Margin"), kit.NotNegative, func() float64 { return s.Job().Rules.Margin }, func(length float64) error {
		return b.setRules(func(r *model.Rules) { r.Margin = length })
	}).In(s.Units)
	b.timeField(form)
	form.Whole(i18n.T("Seed"), kit.Range{Most: 1e9, Whole: true}, func() int { return int(s.Settings.Seed) }, func(seed int) error {
		s.Settings.Seed = uint64(seed)
		return nil
	})
	get, set := kit.Into(&s.Settings.Continue, nil)
	form.Check(i18n.T("Go on from the present plan"), get, set).When(func() bool { return len(s.Sheets()) > 0 })
	b.settingFields(form)
	return b.edits(form, session.SettingsChanged)
}

func (b *builder) timeField(form *kit.Form) {
	s := b.s
	form.Number(i18n.T("Time"), kit.Range{Least: 0.1, Most: 86400}, func() float64 { return s.Settings.Time.Seconds() }, func(seconds float64) error {
		s.Settings.Time = time.Duration(seconds * float64(time.Second))
		s.Prefer(func(p *session.Preferences) { p.Time = s.Settings.Time })
		return nil
	}).In(func() string { return "s" })
}

// refusals keeps, for each algorithm, why it cannot nest the job.
type refusals struct {
	job     *model.Job
	reasons map[string]string
}

func (r *refusals) of(algorithm string, job *model.Job) string {
	if r.job == nil || r.job != job && !session.SameTask(r.job, job) {
		r.reasons = map[string]string{}
		for _, a := range engine.Algorithms() {
			if len(job.Pieces) == 0 || len(job.Sheets) == 0 {
				break
			} else if err := a.Accepts(job); err != nil {
				r.reasons[a.Name] = session.Explain(err)
			}
		}
	}
	r.job = job
	return r.reasons[algorithm]
}

// once tells a reason at the first algorithm that has it, and names the others there.
func (r *refusals) once(algorithm string, all []engine.Algorithm, job *model.Job) string {
	reason := r.of(algorithm, job)
	if reason == "" {
		return ""
	}
	var alike []string
	for _, a := range all {
		if strings.TrimPrefix(r.reasons[a.Name], a.Name) == strings.TrimPrefix(reason, algorithm) {
			alike = append(alike, a.Name)
		}
	}
	switch {
	case alike[0] != algorithm:
		return ""
	case len(alike) == 1:
		return reason
	}
	return i18n.T("%s. Likewise: %s", strings.TrimSuffix(reason, "."), strings.Join(alike[1:], ", "))
}

// algorithmFields pick an algorithm, and say what it does or why it cannot.
func (b *builder) algorithmFields(form *kit.Form) {
	s, all := b.s, engine.Algorithms()
	var refused refusals
	names := make([]string, len(all))
	form.Choice(i18n.T("Algorithm"), names, func() int {
		for i, a := range all {
			if names[i] = a.Name; refused.of(a.Name, s.Job()) != "" {
				names[i] += "  ×"
			}
		}
		return slices.IndexFunc(all, func(a engine.Algorithm) bool { return a.Name == s.Algorithm().Name })
	}, func(i int) error { s.SetAlgorithm(all[i].Name); return nil })
	form.Note(kit.Muted, func() string { return session.Sentence(i18n.Text(s.Algorithm().Summary)) })
	form.Note(kit.Bad, func() string { return refused.of(s.Algorithm().Name, s.Job()) })
}

// settingFields hold the chosen algorithm's own settings.
func (b *builder) settingFields(form *kit.Form) {
	s, holder, options, shown := b.s, container.NewStack(), kit.NewForm(0), ""
	hasSome := func() bool { return len(s.Algorithm().Settings) > 0 }
	form.Section(i18n.T("The algorithm's settings")).When(hasSome)
	form.Place(holder).When(hasSome)
	b.on(session.SettingsChanged|session.BusyChanged, func() {
		if algorithm := s.Algorithm(); algorithm.Name != shown {
			shown, options = algorithm.Name, kit.NewForm(form.LabelWidth)
			for _, setting := range algorithm.Settings {
				b.settingField(options, setting)
			}
			holder.Objects = []fyne.CanvasObject{options.Container}
		}
		options.Load()
		options.SetEnabled(!s.Busy())
		holder.Refresh()
	})
}

func (b *builder) settingField(form *kit.Form, setting engine.Setting) {
	s := b.s
	mine := func(option engine.Option) bool { return option.Key == setting.Key }
	get := func() string {
		if i := slices.IndexFunc(s.Settings.Options, mine); i >= 0 {
			return s.Settings.Options[i].Value
		}
		return setting.Default
	}
	set := func(value string) error {
		others := slices.DeleteFunc(slices.Clone(s.Settings.Options), mine) // a run may be reading the old list
		s.Settings.Options = append(others, engine.Option{Key: setting.Key, Value: value})
		s.Notify(session.SettingsChanged)
		return nil
	}
	if len(setting.Choices) > 0 {
		kit.Pick(form, setting.Key, setting.Choices, setting.Choices, get, set)
	} else {
		form.Text(setting.Key, get, func(text string) error {
			if text == "" || text == setting.Default {
				return set(setting.Default)
			}
			value, err := kit.Range{Least: setting.Least, Most: setting.Most, Whole: setting.Whole}.Read(text)
			if err != nil {
				return err
			}
			return set(strconv.FormatFloat(value, 'f', -1, 64))
		})
	}
	form.Note(kit.Muted, func() string { return session.Sentence(i18n.Text(setting.Summary)) })
}
