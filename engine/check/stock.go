package check

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/contour"
	"nestwright/engine/model"
)

// stock is a kind of sheet, prepared once for all its layouts.
type stock struct {
	box       geom.Box
	tolerance float64
	// outline is nil for a rectangle.
	outline *contour.Region
	defects []defect
}

type defect struct {
	box    geom.Box
	region *contour.Region
}

func newStock(shape geom.Shape) *stock {
	s := &stock{box: shape.Bounds()}
	s.tolerance = Tolerance * max(s.box.Length(), s.box.Width())
	if outer := (geom.Shape{Outline: shape.Outline}); len(shape.Outline) != 4 || !outer.IsRectangle() {
		s.outline = contour.New(outer)
	}
	for _, hole := range shape.Holes {
		s.defects = append(s.defects, defect{hole.Bounds(), contour.New(geom.Shape{Outline: hole})})
	}
	return s
}

// clearance is the least distance from the part to a side of the sheet's box,
// negative beyond it, and the middle of the part's side there.
func (s *stock) clearance(part geom.Box) (least float64, at geom.Point) {
	least = math.Inf(1)
	side := func(distance, x, y float64) {
		if distance < least {
			least, at = distance, geom.Point{X: x, Y: y}
		}
	}
	centre := part.Centre()
	side(part.Min.X-s.box.Min.X, part.Min.X, centre.Y)
	side(s.box.Max.X-part.Max.X, part.Max.X, centre.Y)
	side(part.Min.Y-s.box.Min.Y, centre.X, part.Min.Y)
	side(s.box.Max.Y-part.Max.Y, centre.X, part.Max.Y)
	return least, at
}

func (c *checker) withinOutline(p *part, s *stock) {
	least := c.job.Rules.Margin - s.tolerance
	distance, at := s.clearance(p.box)
	off, near := distance < -s.tolerance, distance < least
	if s.outline != nil && !off {
		if at, off = p.material().Leaves(s.outline, s.tolerance); !off {
			distance, at, near = p.material().Gap(s.outline, least)
		}
	}
	if off {
		c.blame(OffSheet, at, model.Say("%s is off the sheet", p.ID), p)
	} else if near {
		c.blame(Margin, at, model.Say("%s is %s from the sheet's edge; the margin is %s",
			p.ID, number(max(0, distance)), number(c.job.Rules.Margin)), p)
	}
}

func (c *checker) offDefects(p *part, s *stock) {
	margin := c.job.Rules.Margin
	for _, d := range s.defects {
		if !d.box.Grow(margin).Meets(p.box) {
			continue
		}
		if at, found := intrusion(p.material(), d.region, s.tolerance); found {
			c.blame(OnDefect, at, model.Say("%s lies on a defect or clamp zone", p.ID), p)
		} else if distance, at, found := p.material().Gap(d.region, margin-s.tolerance); found {
			c.blame(Margin, at, model.Say("%s is %s from a defect or clamp zone; the margin is %s",
				p.ID, number(distance), number(margin)), p)
		}
	}
}
