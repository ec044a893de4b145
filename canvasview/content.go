package canvasview

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/scene"
)

// content is what a State comes to on the board.
type content struct {
	scene *scene.Scene
	plan  *model.Plan
	cells []cell
	// cellOf finds the cell that shows a sheet of the plan.
	cellOf map[int]int
	// largest holds every sheet shown; expected is how many a growing plan will have.
	largest  geom.Point
	expected int
	faulty   map[edit.Ref]bool
	alarms   map[int][]alarm
	// open lists the stacks open after each sheet, in a job that has stacks.
	open  [][]int
	tray  []model.Unplaced
	drawn map[int]*scene.Sheet
}

// cell is one place on the board.
type cell struct {
	// sheets indexes the plan; there are several if they are identical. The
	// sheet that a drop would add has the index after the plan's last.
	sheets []int
	layout model.Layout
	fresh  bool
}

// alarm is the place of a fault, and the placements that it involves.
type alarm struct {
	at         geom.Point
	placements []int
}

// sceneOf reuses a scene, and the work kept in it, while the pieces and stock are the same.
func sceneOf(job *model.Job, old *scene.Scene) *scene.Scene {
	if old != nil && edit.SameParts(old.Job, job) {
		return old
	}
	return scene.New(job)
}

func gather(state State, old *scene.Scene) content {
	job := state.Job
	c := content{scene: sceneOf(job, old), plan: job.Plan, cellOf: map[int]int{}, drawn: map[int]*scene.Sheet{},
		faulty: map[edit.Ref]bool{}, alarms: map[int][]alarm{}}
	if c.plan == nil {
		c.plan = &model.Plan{}
	}
	for _, fault := range state.Faults {
		for _, i := range fault.Placements {
			c.faulty[edit.Ref{Sheet: fault.Sheet, Index: i}] = true
		}
		if fault.At != nil {
			c.alarms[fault.Sheet] = append(c.alarms[fault.Sheet], alarm{*fault.At, fault.Placements})
		}
	}
	c.listCells(state)
	c.measure(state)
	// A plan that is still growing does not show which stacks will stay open.
	if scene.HasStacks(job) && (state.Mode != Watch || len(edit.Unplaced(job)) == 0) {
		c.open = model.OpenStacks(job, c.plan)
	}
	if state.hasTray() {
		c.tray = edit.Unplaced(job)
	}
	return c
}

func (c *content) listCells(state State) {
	add := func(layout model.Layout, sheets ...int) {
		for _, sheet := range sheets {
			c.cellOf[sheet] = len(c.cells)
		}
		c.cells = append(c.cells, cell{sheets, layout, sheets[0] == len(c.plan.Sheets)})
	}
	switch {
	case state.Only > 0 && state.Only <= len(c.plan.Sheets):
		add(c.plan.Sheets[state.Only-1], state.Only-1)
		return
	case state.Only > 0:
	case state.Fold:
		faulty := map[int]bool{}
		for _, fault := range state.Faults {
			faulty[fault.Sheet] = true
		}
		for _, group := range scene.Groups(state.Job, c.plan) {
			size := len(group.Sheets)
			if slices.ContainsFunc(group.Sheets, func(sheet int) bool { return faulty[sheet] }) {
				size = 1 // the fault may lie with only one of them
			}
			for sheets := range slices.Chunk(group.Sheets, size) {
				add(c.plan.Sheets[sheets[0]], sheets...)
			}
		}
	default:
		for i, layout := range c.plan.Sheets {
			add(layout, i)
		}
	}
	if stock, found := edit.NextStock(state.Job); found && (state.Mode == Arrange || len(c.cells) == 0) {
		add(model.Layout{Sheet: stock.ID}, len(c.plan.Sheets))
	}
}

func (c *content) measure(state State) {
	job, used, roomiest := state.Job, map[string]bool{}, 0.0
	for _, cell := range c.cells {
		used[cell.layout.Sheet] = true
	}
	for _, stock := range job.Sheets {
		if box := stock.Shape.Bounds(); used[stock.ID] {
			c.largest = geom.Point{X: max(c.largest.X, box.Length()), Y: max(c.largest.Y, box.Width())}
			roomiest = max(roomiest, stock.Shape.Area())
		}
	}
	if roomiest == 0 {
		c.largest = geom.Point{X: 2, Y: 1}
		return
	}
	if state.Mode == Watch && state.Only == 0 && !state.Fold {
		const usualYield = 0.8
		area := 0.0
		for _, piece := range job.Pieces {
			area += float64(piece.Quantity) * piece.Shape.Area()
		}
		c.expected = int(min(1e4, math.Ceil(area/roomiest/usualYield)))
	}
}

// sheet returns the drawable form of a cell's sheet.
func (c *content) sheet(cell int) *scene.Sheet {
	if c.drawn[cell] == nil {
		sheet := c.scene.Sheet(c.cells[cell].layout)
		if sheet.Stock == nil && len(sheet.Pieces) == 0 {
			sheet.Bounds = geom.Box{Max: c.largest}
		}
		c.drawn[cell] = &sheet
	}
	return c.drawn[cell]
}

// piece returns the drawable form of a placement and its cell, if it is shown.
func (c *content) piece(ref edit.Ref) (piece scene.Piece, cell int, shown bool) {
	cell, shown = c.cellOf[ref.Sheet]
	if at := ref.In(c.plan); shown && at != nil {
		piece, shown = c.scene.Piece(*at)
		return piece, cell, shown
	}
	return piece, cell, false
}

func (c *content) ref(cell int, piece *scene.Piece) edit.Ref {
	return edit.Ref{Sheet: c.cells[cell].sheets[0], Index: piece.Index}
}

func (s *Sheets) view(cell int) scene.View { return s.board.View(cell, s.sheet(cell).Bounds) }

// under returns the cell nearest to a place of the pane, and that place on its sheet.
func (s *Sheets) under(at geom.Point) (cell int, place geom.Point) {
	cell = s.board.Nearest(at)
	return cell, s.view(cell).Point(at)
}

// pieceAt returns the topmost piece at a place of the pane. It may have been
// left beside its sheet, so the cells nearby are searched too.
func (s *Sheets) pieceAt(at geom.Point) (cell int, piece *scene.Piece) {
	const searched = 64
	if len(s.cells) == 0 || at.Y > s.board.Room.Y {
		return 0, nil
	}
	nearest := s.board.Nearest(at)
	var cells []int
	for first, end := s.board.Visible(); first < end && len(cells) < searched; first++ {
		if len(s.alarms[s.cells[first].sheets[0]]) > 0 {
			cells = append(cells, first)
		}
	}
	for _, cell := range append(cells, nearest) {
		pieces, place := s.sheet(cell).Pieces, s.view(cell).Point(at)
		for i := len(pieces) - 1; i >= 0; i-- {
			if pieces[i].Contains(place) {
				return cell, &pieces[i]
			}
		}
	}
	return nearest, nil
}
