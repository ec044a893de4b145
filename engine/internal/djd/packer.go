package djd

import (
	"slices"
	"strconv"

	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// packer is the plan in the making, with the moves that selection rules make on it.
type packer struct {
	*placing.Catalogue
	run    *search.Run
	placer placer
	sheets []*placing.Sheet
	// used counts the sheets taken of each stock.
	used           []int
	placed, wanted int
}

func newPacker(run *search.Run) *packer {
	c := placing.Prepare(run)
	return &packer{Catalogue: c, run: run, used: c.Used(nil), wanted: len(c.Copies()),
		placer: placer{Catalogue: c, run: run, rule: placementRule(run.Choice(placeSetting.Key))}}
}

// behind reports whether the run must cut corners, and has the placer do so.
func (p *packer) behind() bool {
	p.placer.hurried = placing.Behind(p.run, float64(p.placed)/float64(p.wanted))
	return p.placer.hurried
}

// open starts a new sheet with the piece, and reports whether there was stock for it.
func (p *packer) open(kind *placing.Kind) bool {
	stock := p.Cheapest(kind, p.used)
	if stock == nil {
		return false
	}
	p.used[stock.Index]++
	p.sheets = append(p.sheets, &placing.Sheet{Stock: stock})
	last := len(p.sheets) - 1
	if p.run.Tracing() {
		p.tell(model.StepAssign, kind.ID, model.Say("Sheet %s is opened for %s.", strconv.Itoa(last+1), kind.ID))
	}
	place, ok := p.placer.find(p.sheets[last], kind)
	why := p.placer.reason
	if !ok { // every start lies in a defect or off an irregular outline
		place = kind.Alone(stock)
		why = func(placing.Placed) model.Message {
			return model.Say("The rule finds no place for %s on this irregular sheet, so it takes the lowest free one.", kind.ID)
		}
	}
	p.commit(last, place, why)
	return true
}

// put places the piece on an open sheet if the placement rule finds it a place.
func (p *packer) put(on int, kind *placing.Kind) bool {
	if !p.Admits(p.sheets[on], kind) {
		return false
	}
	place, ok := p.placer.find(p.sheets[on], kind)
	if ok {
		p.commit(on, place, p.placer.reason)
	} else if p.run.Tracing() {
		p.run.Step(p.Step(model.StepReject, noPlace(kind, on), placing.Attempt{Sheets: p.sheets, On: on, Kind: kind}))
	}
	return ok
}

func noPlace(kind *placing.Kind, on int) model.Message {
	return model.Say("%s finds no place on sheet %s.", kind.ID, strconv.Itoa(on+1))
}

func (p *packer) commit(on int, place placing.Placed, why func(placing.Placed) model.Message) {
	if p.run.Tracing() {
		p.run.Step(p.Step(model.StepPlace, why(place),
			placing.Attempt{Sheets: p.sheets, On: on, Kind: place.Kind, Weighed: p.placer.weighed, Chosen: place}))
	}
	p.sheets[on].Add(place)
	p.placed++
	p.run.Show(func() *model.Plan { return placing.Plan(p.sheets) })
}

// try finds the piece a place on a trial copy of the newest sheet, and keeps nothing.
func (p *packer) try(trial *placing.Sheet, kind *placing.Kind) (placing.Placed, bool) {
	place, ok := p.placer.find(trial, kind)
	if p.run.Tracing() {
		last := len(p.sheets) - 1
		attempt := placing.Attempt{Sheets: append(slices.Clone(p.sheets[:last]), trial), On: last,
			Kind: kind, Weighed: p.placer.weighed, Chosen: place}
		if ok {
			p.run.Step(p.Step(model.StepTry, model.Say("%s is tried here as part of a group.", kind.ID), attempt))
		} else {
			p.run.Step(p.Step(model.StepReject, noPlace(kind, last), attempt))
		}
	}
	return place, ok
}

// tell reports a decision about the newest sheet.
func (p *packer) tell(kind model.StepKind, piece string, why model.Message) {
	p.run.Step(model.Step{Kind: kind, Why: why, Plan: placing.Plan(p.sheets), Sheet: len(p.sheets) - 1, Piece: piece})
}
