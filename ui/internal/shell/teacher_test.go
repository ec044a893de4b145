package shell

import (
	"fmt"
	"reflect"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"nestwright/assets"
	"nestwright/ui/internal/session"
)

func (u *user) step() {
	u.t.Helper()
	lesson := &u.s.Lesson
	taken := len(lesson.Steps)
	u.key(fyne.KeyRight)
	u.until("the next step", func() bool { return len(lesson.Steps) > taken || lesson.Result != nil })
}

func TestTeacherStepsComparesAndAdopts(t *testing.T) {
	u := newUser(t)
	lesson := &u.s.Lesson
	u.pick("Cut-up squares")
	u.menu("Teach")
	u.fill("place", "caa")
	u.expect(len(u.s.Settings.Options) == 1 && u.s.Settings.Options[0].Value == "caa", "the algorithm's own setting")
	for seen := false; !seen; {
		u.step()
		u.expect(lesson.Step() != nil, "a step with a no-fit region, candidates and a choice")
		seen = len(lesson.Step().NoFit) > 0 && len(lesson.Step().Candidates) > 0 && lesson.Step().Chosen != nil
	}
	u.paint()
	paused := len(lesson.Steps)
	u.sees(fmt.Sprintf("STEP %d", paused))
	u.sees(lesson.Step().Why.String())
	u.step()
	u.key(fyne.KeyLeft)
	u.sees(fmt.Sprintf("STEP %d", paused))

	visible[*widget.Slider](u)[0].SetValue(6)
	u.sees("64 steps a second")
	u.key(fyne.KeySpace)
	u.until("steps to follow by themselves", func() bool { return len(lesson.Steps) > paused+3 })
	u.key(fyne.KeySpace)
	u.expect(!lesson.Playing && lesson.Running(), "a pause")
	u.press("Run to the end")
	u.until("the result", lesson.Ended)
	u.expect(u.s.Job().Plan == nil, "a lesson to leave the job alone")

	u.menu("Compare")
	for _, check := range visible[*widget.Check](u) {
		check.SetChecked(check.Text == "djd" || check.Text == "worst-fit")
	}
	for _, button := range visible[*widget.Button](u) {
		if button.Text == "Compare" {
			button.OnTapped()
		}
	}
	u.until("the comparison", func() bool { return !u.s.Contest.Running() })
	entries := u.s.Contest.Entries
	u.expect(len(entries) == 2 && entries[0].Result != nil && entries[1].Result != nil, "two results")
	u.sees("Best.")
	u.paint()
	u.press("Adopt")
	u.expect(u.s.Mode == session.Plan && reflect.DeepEqual(u.s.Job().Plan, entries[0].Result.Plan), "the first plan to be the job's")
}

func TestEachPapersExampleCanBeStepped(t *testing.T) {
	u := newUser(t)
	sources := map[string]bool{}
	for _, example := range assets.Examples() {
		if example.Algorithm == "auto" {
			continue
		}
		u.dialogs.Example(example, session.Teach)
		u.expect(u.s.Algorithm().Name == example.Algorithm, "the algorithm "+example.Algorithm)
		sources[u.s.Algorithm().Source] = true
		u.step()
		u.step()
		u.expect(u.s.Lesson.Step() != nil && u.s.Lesson.Step().Why.Format != "", "a reason for each step of "+example.Algorithm)
		u.paint()
	}
	u.expect(len(sources) == 5, "examples for five papers")
}
