package shell

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"nestwright/engine/model"
	"nestwright/internal/testjobs"
	"nestwright/ui/internal/command"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

var monkeys = flag.Int("monkeys", 2, "how many awkward jobs to work on at random")

// fumble does one thing that a hand could do, whether or not it makes sense.
func (u *user) fumble(random *rand.Rand) {
	c := u.commands
	commands := []*command.Command{c.Undo, c.Redo, c.SelectAll, c.Clear, c.Select, c.Select, c.Measure, c.LayEdge, c.TurnLeft, c.Flip, c.Pin,
		c.ToTray, c.Lock, c.Cut, c.Broken, c.Previous, c.Next, c.Plan, c.Plan, c.Review, c.ZoomIn, c.ZoomOut, c.Fit, c.Overview, c.Fold}
	size := u.s.View.Object().Size()
	somewhere := func() fyne.Position { return fyne.NewPos(random.Float32()*size.Width, random.Float32()*size.Height) }
	switch random.IntN(6) {
	case 0, 1:
		commands[random.IntN(len(commands))].Do()
	case 2:
		u.drag(somewhere())
	case 3:
		u.drag(somewhere(), somewhere())
	case 4:
		if pieces := u.s.Job().Pieces; len(u.s.Faults) > 0 {
			u.s.FindFault(u.s.Faults[random.IntN(len(u.s.Faults))])
		} else {
			u.s.FindPiece(pieces[random.IntN(len(pieces))].ID)
		}
		u.key([]fyne.KeyName{fyne.KeyUp, fyne.KeyLeft, fyne.KeyEscape}[random.IntN(3)])
	case 5:
		fields := slices.DeleteFunc(visible[*kit.Field](u), func(f *kit.Field) bool { _, typed := f.Control.(*kit.Entry); return !typed })
		if len(fields) > 0 {
			u.fill(fields[random.IntN(len(fields))].Label, []string{"", "0", "1", "3", "-2", "x", "0.001", "1e30"}[random.IntN(8)])
		}
	}
}

func TestRandomWorkKeepsTheJobValidAndCanAllBeUndone(t *testing.T) {
	for seed := range uint64(*monkeys) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			u, job, random := newUser(t), testjobs.Random(seed), rand.New(rand.NewPCG(seed, 0))
			if seed%2 == 1 { // a file may name things that its job lacks
				job.Plan = &model.Plan{Sheets: []model.Layout{{Sheet: "lost", Placements: []model.Placement{{Piece: job.Pieces[0].ID}}},
					{Sheet: job.Sheets[0].ID, Placements: []model.Placement{{Piece: "lost"}}}}}
			}
			u.open(job)
			opened := u.s.Job()
			if job.Plan == nil {
				u.press("Nest")
				u.settle()
			}
			for range 50 {
				u.fumble(random)
				u.must(u.s.Job().Validate())
			}
			u.paint()
			for u.s.SetMode(session.Plan); u.commands.Undo.Possible(); {
				u.s.Undo()
			}
			u.expect(u.s.Job() == opened, "every edit to be undone")
		})
	}
}
