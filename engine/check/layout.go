package check

import (
	"math"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/internal/contour"
	"nestwright/engine/model"
)

// angleTolerance is in degrees.
const angleTolerance = 1e-7

// part is a placed copy of a piece.
type part struct {
	*model.Piece
	placement int
	pose      geom.Pose
	outline   geom.Ring
	box       geom.Box
	// region is made on demand: boxes settle most questions.
	region  *contour.Region
	clashes int
}

func (p *part) material() *contour.Region {
	if p.region == nil {
		shape := geom.Shape{Outline: p.outline}
		for _, hole := range p.Shape.Holes {
			shape.Holes = append(shape.Holes, hole.Placed(p.pose))
		}
		p.region = contour.New(shape)
	}
	return p.region
}

func (c *checker) blame(kind Kind, at geom.Point, message model.Message, parts ...*part) {
	fault := Fault{Kind: kind, At: &at, Message: message}
	for _, p := range parts {
		fault.Placements, fault.Pieces = append(fault.Placements, p.placement), append(fault.Pieces, p.ID)
	}
	c.report(fault)
}

func (c *checker) layout(layout model.Layout) {
	k, known := c.sheetIndex[layout.Sheet]
	if !known {
		c.report(Fault{Kind: UnknownSheet, Message: model.Say("the job has no stock %s", layout.Sheet)})
		return
	}
	if c.stock[k] == nil {
		c.stock[k] = newStock(c.job.Sheets[k].Shape)
	}
	stock, parts := c.stock[k], c.place(layout)
	for _, p := range parts {
		c.orientation(p)
		c.withinOutline(p, stock)
		c.offDefects(p, stock)
		if off := math.Abs(p.box.Min.X - stock.box.Min.X - c.job.Rules.Margin); p.LeftEdge && off > stock.tolerance {
			c.blame(LeftEdge, geom.Point{X: p.box.Min.X, Y: p.box.Centre().Y},
				model.Say("%s must touch the left margin, and is %s from it", p.ID, number(off)), p)
		}
	}
	c.materials(c.job.Sheets[k].Material, parts)
	c.types(parts)
	c.guillotine(parts, stock.tolerance)
	c.pairs(parts, stock.tolerance)
}

// place returns the parts that have a shape and a place, and reports the rest.
func (c *checker) place(layout model.Layout) []*part {
	parts, store := make([]*part, 0, len(layout.Placements)), make([]part, len(layout.Placements))
	for i, at := range layout.Placements {
		k, known := c.pieceIndex[at.Piece]
		if sum := at.X + at.Y + at.Rotation; !known {
			c.report(unknownPiece(at.Piece, i))
		} else if math.IsNaN(sum) || math.IsInf(sum, 0) {
			c.report(Fault{Kind: OffSheet, Placements: []int{i}, Pieces: []string{at.Piece},
				Message: model.Say("%s has a position that is not a number", at.Piece)})
		} else {
			outline := c.job.Pieces[k].Shape.Outline.Placed(at.Pose)
			store[i] = part{Piece: &c.job.Pieces[k], placement: i, pose: at.Pose, outline: outline, box: outline.Bounds()}
			parts = append(parts, &store[i])
		}
	}
	return parts
}

func (c *checker) orientation(p *part) {
	matches := func(angle float64) bool { return math.Abs(math.Remainder(p.pose.Rotation-angle, 360)) < angleTolerance }
	if len(p.Rotations) > 0 && !slices.ContainsFunc(p.Rotations, matches) {
		c.blame(Rotation, p.box.Centre(), model.Say("%s may not be turned by %s°", p.ID, number(p.pose.Rotation)), p)
	}
	if p.pose.Mirror && !p.Mirror {
		c.blame(Mirror, p.box.Centre(), model.Say("%s may not be flipped", p.ID), p)
	}
}

// materials holds the parts to the sheet's material, or else to the first that one names.
func (c *checker) materials(material string, parts []*part) {
	for _, p := range parts {
		if material == "" {
			material = p.Material
		} else if !model.MaterialsAgree(material, p.Material) {
			c.blame(Material, p.box.Centre(), model.Say("%s is of %s, on a sheet of %s", p.ID, p.Material, material), p)
		}
	}
}

func (c *checker) types(parts []*part) {
	limit := c.job.Rules.MaxTypesPerSheet
	if limit == 0 {
		return
	}
	seen := map[string]bool{}
	var excess []*part
	for _, p := range parts {
		if !seen[p.ID] && len(seen) >= limit {
			excess = append(excess, p)
		}
		seen[p.ID] = true
	}
	if len(excess) > 0 {
		c.blame(TooManyTypes, excess[0].box.Centre(),
			model.Say("the sheet has %s piece types; the limit is %s", strconv.Itoa(len(seen)), strconv.Itoa(limit)), excess...)
	}
}
