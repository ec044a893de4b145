package guillotine

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// explainGreedy packs the first sequence once more, as a step for each copy.
func (d *descent) explainGreedy() {
	if !d.run.Tracing() {
		return
	}
	why := model.Say("The pieces are sorted by %s, largest first", string(d.sort))
	d.run.Step(model.Step{Kind: model.StepAssign, Why: why, Plan: &model.Plan{}, Sheet: -1})
	p := d.packer
	p.watch = func(c choice) {
		if !d.run.Cancelled() {
			d.run.Step(p.step(c))
		}
	}
	p.pack(d.sequence, true, d.run.Cancelled)
	p.watch = nil
}

// step shows a choice among the free rectangles of its sheet.
func (p *packer) step(c choice) model.Step {
	at, t := p.free[c.tier][c.location], &p.types[c.piece]
	chosen := placed{c.piece, c.posture, at.bin, at.x, at.y}
	step := model.Step{
		Kind: model.StepPlace, Why: p.reason(c), Plan: p.plan(append(slices.Clip(p.placed), chosen)),
		Sheet: at.bin, Piece: t.ID, Chosen: new(p.placement(chosen).Pose),
	}
	for kind, free := range p.free {
		for _, l := range free {
			right, top := l.x+l.width-p.job.Rules.Spacing, l.y+l.height-p.job.Rules.Spacing
			if l.bin != at.bin || right <= l.x || top <= l.y {
				continue
			}
			step.Free = append(step.Free, geom.Polygon{p.onSheet(l.x, l.y), p.onSheet(right, l.y), p.onSheet(right, top), p.onSheet(l.x, top)})
			for posture, s := range t.sizes {
				if p.fits(s, l.size) && p.takes(tier(kind), &l, s, c.piece) {
					step.Candidates = append(step.Candidates, p.placement(placed{c.piece, posture, l.bin, l.x, l.y}).Pose)
				}
			}
		}
	}
	return step
}

func (p *packer) reason(c choice) model.Message {
	id, by := p.types[c.piece].ID, string(p.fit[c.tier])
	switch {
	case c.newBin && p.headCut:
		return model.Say("%s fits nowhere, so it starts a sheet and sets the head cut", id)
	case c.newBin:
		return model.Say("%s fits nowhere, so it starts a sheet", id)
	case c.tier == onStack:
		return model.Say("%s goes on the stack where it leaves the least %s", id, by)
	case c.tier == onShelf:
		return model.Say("%s goes on the shelf where it leaves the least %s", id, by)
	}
	return model.Say("%s fits on no shelf, so it starts one where it leaves the least %s", id, by)
}
