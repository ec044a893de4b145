package guillotine

import "nestwright/engine/model"

func (p *packer) planSoFar() *model.Plan { return p.plan(p.placed) }

func (p *problem) plan(copies []placed) *model.Plan {
	plan := &model.Plan{}
	for _, c := range copies {
		if c.bin == len(plan.Sheets) {
			plan.Sheets = append(plan.Sheets, model.Layout{Sheet: p.job.Sheets[0].ID})
		}
		plan.Sheets[c.bin].Placements = append(plan.Sheets[c.bin].Placements, p.placement(c))
	}
	return plan
}

func (p *problem) placement(c placed) model.Placement {
	t, corner := &p.types[c.piece], p.onSheet(c.x, c.y)
	return t.postures[c.posture].At(t.ID, corner.X, corner.Y)
}
