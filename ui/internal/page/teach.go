package page

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"nestwright/assets"
	"nestwright/canvasview"
	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// teach is the teacher's page: an algorithm, one decision at a time.
func (b *builder) teach() fyne.CanvasObject {
	s, lesson := b.s, &b.s.Lesson
	b.View = canvasview.NewSheets(canvasview.Events{})
	overview := canvasview.NewSheets(canvasview.Events{})
	overview.Fit(true)
	strip := kit.Column(0, kit.Line(), kit.Fixed(0, 130, overview.Object()))
	stage := kit.Down(0, b.View.Object(), strip)
	b.on(session.LessonChanged|session.JobChanged, func() {
		state := canvasview.State{Job: lesson.Job(), Step: lesson.Step()}
		overview.Show(canvasview.State{Job: state.Job})
		if state.Step != nil {
			state.Only = state.Step.Sheet + 1
		}
		if state.Tray = state.Only == 0 && !lesson.Ended(); state.Step != nil {
			state.Piece = state.Step.Piece
		}
		kit.ShowIf(strip, state.Only > 0)
		stage.Layout.Layout(stage.Objects, stage.Size())
		b.View.Show(state)
	})
	centre := kit.Down(4, b.transport(), kit.Line(), b.narration(), kit.Line(), stage, kit.Line(), b.legend())

	form := kit.NewForm(labelWidth - 18)
	b.algorithmFields(form)
	form.Note(kit.Muted, func() string { return i18n.Text(s.Algorithm().Source) })
	b.timeField(form)
	b.settingFields(form)
	taught := s.Settings
	b.on(session.SettingsChanged, func() {
		if taught.Algorithm != s.Settings.Algorithm || !slices.Equal(taught.Options, s.Settings.Options) {
			taught = s.Settings
			lesson.Reset()
			if _, picking := s.Window.Canvas().Focused().(*widget.Select); picking {
				s.Window.Canvas().Unfocus() // Space and the arrows go back to the lesson
			}
		}
	})
	papers := slices.DeleteFunc(assets.Examples(), func(e assets.Example) bool { return e.Algorithm == engine.Algorithms()[0].Name })
	left := kit.Down(0, scrolling(b.edits(form, session.SettingsChanged)), kit.Line(), title(i18n.T("An example for each paper")),
		kit.Fixed(0, 5*56+10, b.examples(papers, 2, session.Teach)))
	right := kit.Down(1, title(i18n.T("Steps")), b.stepList())
	return kit.Across(2, kit.Fixed(leftWidth, 0, left), kit.Line(), centre, kit.Line(), kit.Fixed(leftWidth, 0, right))
}

func (b *builder) transport() fyne.CanvasObject {
	c, lesson := b.c, &b.s.Lesson
	play, pace := c.Play.Button(), kit.Caption("")
	// The slider holds the speed's logarithm to base two.
	speed := widget.NewSlider(-1, 6)
	speed.Step, speed.Value = 1, math.Log2(lesson.Speed)
	speed.OnChanged = func(exponent float64) {
		lesson.Speed = math.Exp2(exponent)
		pace.Set(i18n.T("%s steps a second", i18n.Number(lesson.Speed, 1)))
	}
	speed.OnChangeEnded = func(float64) { b.s.Window.Canvas().Unfocus() } // the arrows go back to stepping
	speed.OnChanged(speed.Value)
	adopt := widget.NewButton(i18n.T("Adopt this plan"), func() { b.adopt(lesson.Result) })
	adopt.Importance = widget.HighImportance
	b.on(session.LessonChanged, func() {
		icon := kit.IconPlay
		if lesson.Playing {
			icon = kit.IconPause
		}
		if icon != play.Icon {
			play.Icon = icon
			play.Refresh()
		}
		kit.ShowIf(adopt, lesson.Result != nil)
	})
	return toolStrip(1, kit.Row(2, c.Restart.Button(), c.Back.Button(), play, c.Step.Button(), c.Finish.Button(), divider(),
		kit.Fixed(120, 0, kit.Tracked(speed)), pace), kit.Gap(8), kit.Row(6, adopt, b.zoomTools()))
}

func (b *builder) adopt(result *engine.Result) {
	b.s.WhenIdle(func() {
		b.s.Adopt(result)
		b.s.SetMode(session.Plan)
	})
}

func kindName(kind model.StepKind) string {
	return map[model.StepKind]string{
		model.StepAssign: i18n.T("Assign"), model.StepTry: i18n.T("Try"), model.StepPlace: i18n.T("Place"),
		model.StepReject: i18n.T("Reject"), model.StepMend: i18n.T("Mend"), model.StepImprove: i18n.T("Improve"),
	}[kind]
}

// narration says which step is shown, and why it was taken.
func (b *builder) narration() fyne.CanvasObject {
	s, lesson := b.s, &b.s.Lesson
	where, why := kit.Heading(""), kit.NewText("").Sized(theme.SizeNameSubHeadingText).Clipped(3)
	b.on(session.LessonChanged|session.SettingsChanged, func() {
		heading, text := s.Algorithm().Name, i18n.T("Press Space to play, or the right arrow for one step.")
		switch step := lesson.Step(); {
		case step != nil:
			heading, text = i18n.T("Step %d", lesson.Dropped+lesson.At+1)+"  ·  "+kindName(step.Kind), i18n.Say(step.Why)
			if turns := anglesTried(*step); turns != "" {
				heading += "  ·  " + turns
			}
		case lesson.Result != nil:
			heading, text = i18n.T("Result"), session.Outcome(lesson.Result)
		case lesson.Running():
			text = i18n.T("Nesting…")
		case s.Algorithm().Name == engine.Algorithms()[0].Name:
			text = i18n.T("auto reports no steps. Choose one of the papers' algorithms, or one of the examples.")
		}
		where.Set(strings.ToUpper(heading))
		why.Set(text)
	})
	return kit.Inset(14, 8, kit.Across(0, kit.Column(0, where, why), kit.Gap(10), b.pieceInHand()))
}

// pieceInHand shows the piece that the step is about.
func (b *builder) pieceInHand() fyne.CanvasObject {
	picture, label := canvas.NewRaster(nil), kit.Caption("").Clipped(1)
	label.Align = fyne.TextAlignCenter
	b.on(session.LessonChanged, func() {
		var piece model.Piece
		job, colour := b.s.Job(), 0
		if step := b.s.Lesson.Step(); step != nil {
			if i := slices.IndexFunc(job.Pieces, func(p model.Piece) bool { return p.ID == step.Piece }); i >= 0 {
				piece, colour = job.Pieces[i], colourOf(job, i)
			}
		}
		picture.Generator = canvasview.Thumbnail(piece.Shape, colour)
		picture.Refresh()
		label.Set(piece.ID)
	})
	return kit.Fixed(96, 0, kit.Down(0, picture, label))
}

// anglesTried words the candidates of a step and their rotations.
func anglesTried(step model.Step) string {
	const mostListed = 6
	if len(step.Candidates) == 0 {
		return ""
	}
	var angles []string
	for _, pose := range step.Candidates {
		if angle := i18n.Number(pose.Rotation, 1) + "°"; !slices.Contains(angles, angle) {
			angles = append(angles, angle)
		}
	}
	turns := strings.Join(angles, " ")
	if len(angles) > mostListed {
		turns = i18n.N(len(angles), "%d angle", "%d angles")
	}
	return i18n.N(len(step.Candidates), "%d candidate", "%d candidates") + "  ·  " + turns
}

func (b *builder) legend() fyne.CanvasObject {
	row := kit.Row(6)
	for sign, name := range []string{i18n.T("No-fit region"), i18n.T("Room considered"), i18n.T("Candidate"), i18n.T("Choice"), i18n.T("Moved from")} {
		row.Add(container.NewCenter(kit.Fixed(20, 16, canvas.NewRaster(canvasview.StepSign(sign)))))
		row.Add(kit.Caption(name))
		row.Add(kit.Gap(4))
	}
	return kit.Inset(14, 6, kit.Fixed(300, 0, row))
}

func (b *builder) stepList() fyne.CanvasObject {
	lesson := &b.s.Lesson
	list := kit.NewList(kit.ListStyle{Details: 2}, func() int { return len(lesson.Steps) }, func(i int) kit.Item {
		step := lesson.Steps[i]
		return kit.Item{Title: strconv.Itoa(lesson.Dropped+i+1) + ".  " + kindName(step.Kind), Detail: i18n.Say(step.Why), Note: step.Piece, Chosen: i == lesson.At}
	}, lesson.GoTo)
	b.on(session.LessonChanged, func() {
		if list.Refresh(); lesson.Step() != nil {
			list.ScrollTo(lesson.At)
		}
	})
	return list
}
