package auto

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
	"nestwright/engine/model"
)

// plan gives each item the name of one of its kind's copies, and its pose in the job's units.
func (p *problem) plan(sheets solution) *model.Plan {
	type cursor struct{ member, named int }
	next := make([]cursor, len(p.kinds))
	plan := &model.Plan{Sheets: make([]model.Layout, len(sheets))}
	for i, l := range sheets {
		out := model.Layout{Sheet: p.job.Sheets[l.stock].ID, Placements: make([]model.Placement, len(l.items))}
		for n, item := range l.items {
			k, c := &p.kinds[item.Tag], &next[item.Tag]
			if c.named == k.members[c.member].count && c.member+1 < len(k.members) {
				*c = cursor{member: c.member + 1}
			}
			c.named++
			out.Placements[n] = p.placement(l.stock, item, k.members[c.member])
		}
		plan.Sheets[i] = out
	}
	return plan
}

func (p *problem) placement(stock int, item collide.Item, m member) model.Placement {
	k, piece := &p.kinds[item.Tag], &p.job.Pieces[m.piece]
	if k.pin != nil {
		return *k.pin
	}
	pose := geom.Pose{Mirror: item.Body != k.body}
	pose.Rotation = degrees(item.Angle + m.turnAs(pose))
	if len(piece.Rotations) > 0 {
		pose.Rotation = nearest(piece.Rotations, pose.Rotation)
	} else {
		// Whole degrees read better, and the difference is only rounding.
		if whole := math.Round(pose.Rotation); math.Abs(whole-pose.Rotation) < 1e-9 {
			pose.Rotation = whole
		}
		pose.Rotation = math.Mod(math.Mod(pose.Rotation, 360)+360, 360)
	}
	at := item.At.Scale(1 / p.scale).Add(p.stocks[stock].origin).Sub(pose.Apply(m.centre))
	pose.X, pose.Y = at.X, at.Y
	return model.Placement{Piece: piece.ID, Pose: pose}
}

// turnAs is the member's turn as seen in a pose: a mirror reverses it.
func (m member) turnAs(pose geom.Pose) float64 {
	if pose.Mirror {
		return -m.turn
	}
	return m.turn
}

// startingSheets reads the job's plan. Copies beyond what is wanted are left out.
func (p *problem) startingSheets() solution {
	if p.job.Plan == nil {
		return nil
	}
	type role struct {
		kind int32
		member
	}
	roles, pins := map[string]*role{}, map[*model.Placement]*role{}
	for i, k := range p.kinds {
		for _, m := range k.members {
			if k.pin != nil {
				pins[k.pin] = &role{int32(i), m}
			} else {
				roles[p.job.Pieces[m.piece].ID] = &role{int32(i), m}
			}
		}
	}
	var sheets solution
	stocks := p.job.SheetIndex()
	for _, given := range p.job.Plan.Sheets {
		var items []collide.Item
		stock := stocks[given.Sheet]
		for n, at := range given.Placements {
			r := roles[at.Piece]
			if at.Pinned {
				r = pins[&given.Placements[n]]
			}
			if r != nil && r.count > 0 {
				r.count--
				items = append(items, p.item(stock, at, r.kind, r.member))
			}
		}
		if len(items) > 0 {
			sheets = append(sheets, p.newLayout(stock, items))
		}
	}
	return sheets
}

func (p *problem) item(stock int, at model.Placement, kind int32, m member) collide.Item {
	body := p.kinds[kind].body
	if at.Mirror && body.Twin != nil {
		body = body.Twin
	}
	return collide.Item{
		Body: body, Tag: kind, Pinned: at.Pinned,
		At:    at.Apply(m.centre).Sub(p.stocks[stock].origin).Scale(p.scale),
		Angle: radians(at.Rotation) - m.turnAs(at.Pose),
	}
}
