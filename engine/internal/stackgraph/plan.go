package stackgraph

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// Sheet is an edge with its layout: a spot for each item.
type Sheet struct {
	Items []int
	Spots []onesheet.Spot
}

// Occupy makes space the free part of a sheet.
func (p *Problem) Occupy(space *onesheet.Space, sheet Sheet) {
	space.Reset(p.Sheet)
	for k, item := range sheet.Items {
		space.Put(p.Items[item].Box, sheet.Spots[k])
	}
}

// squares sums each sheet's fill squared, which rises as the waste is gathered.
func (p *Problem) squares(sheets []Sheet) (sum float64) {
	for _, sheet := range sheets {
		fill := p.Fill(sheet.Items)
		sum += fill * fill
	}
	return sum
}

// Better reports whether a has fewer sheets than b, or as many and a higher F.
func (p *Problem) Better(a, b []Sheet) bool {
	return len(a) < len(b) || len(a) == len(b) && p.squares(a) > p.squares(b)+1e-9
}

// Renumber makes the copies of each piece come in order, as states expect.
func (p *Problem) Renumber(sheets []Sheet) {
	seen := p.Nothing()
	for k, sheet := range sheets {
		items := make([]int, len(sheet.Items))
		for n, item := range sheet.Items {
			items[n] = seen.nextMissing(p.Items[item].copies.from)
			seen.flip(items[n])
		}
		sheets[k].Items = items
	}
}

// Finish completes the sheets the quickest way, showing them as they come. It
// leaves them incomplete only if the run is cancelled.
func (p *Problem) Finish(run *search.Run, sheets []Sheet) []Sheet {
	walker := p.NewWalker(run.Cancelled)
	walker.MoveTo(p.After(sheets))
	return walker.FillRest(slices.Clip(sheets), func([]Sheet) bool { return !run.Cancelled() })
}

// Show offers the sheets to whoever watches the run.
func (p *Problem) Show(run *search.Run, sheets []Sheet) {
	run.Show(func() *model.Plan { return p.Plan(sheets) })
}

// Plan puts each sheet on the cheapest stock that suits its material. Sheets
// for which the stock runs out are left out.
func (p *Problem) Plan(sheets []Sheet) *model.Plan {
	plan := &model.Plan{}
	for k, stock := range p.chooseStock(sheets) {
		if stock == nil {
			continue
		}
		layout, origin := model.Layout{Sheet: stock.ID}, p.Origin(stock)
		for n, item := range sheets[k].Items {
			layout.Placements = append(layout.Placements, model.Placement{
				Piece: p.Job.Pieces[p.Items[item].Piece].ID, Pose: p.Pose(item, sheets[k].Spots[n], origin)})
		}
		plan.Sheets = append(plan.Sheets, layout)
	}
	return plan
}

// Origin is the point of a sheet from which spots are measured.
func (p *Problem) Origin(stock *model.Sheet) geom.Point {
	return stock.Shape.Bounds().Grow(-p.Job.Rules.Margin).Min
}

// Pose puts an item's piece on a spot.
func (p *Problem) Pose(item int, spot onesheet.Spot, origin geom.Point) geom.Pose {
	pose := p.poses[p.Items[item].Piece][spot.Way]
	pose.X, pose.Y = pose.X+origin.X+spot.X, pose.Y+origin.Y+spot.Y
	return pose
}

// chooseStock serves the sheets of a named material first, since the others
// can take whatever is left.
func (p *Problem) chooseStock(sheets []Sheet) []*model.Sheet {
	kinds := p.Job.Sheets
	chosen, used, prices := make([]*model.Sheet, len(sheets)), make([]int, len(kinds)), make([]float64, len(kinds))
	for i := range kinds {
		prices[i] = kinds[i].Price()
	}
	for _, named := range []bool{true, false} {
		for k, sheet := range sheets {
			material, best := p.materialOf(sheet), -1
			if (material != "") != named {
				continue
			}
			for i := range kinds {
				if kinds[i].InStock(used[i]+1) && model.MaterialsAgree(kinds[i].Material, material) &&
					(best < 0 || prices[i] < prices[best] || prices[i] == prices[best] && kinds[best].Material == "" && kinds[i].Material != "") {
					best = i
				}
			}
			if best >= 0 {
				chosen[k] = &kinds[best]
				used[best]++
			}
		}
	}
	return chosen
}

func (p *Problem) materialOf(sheet Sheet) string {
	for _, item := range sheet.Items {
		if it := &p.Items[item]; it.Material != 0 {
			return p.Job.Pieces[it.Piece].Material
		}
	}
	return ""
}
