package placing

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/outline"
	"nestwright/engine/model"
)

const (
	// fewCorners is how many corners an outline keeps before it is simplified.
	// A no-fit polygon costs about their fourth power.
	fewCorners = 24
	// The share of its size by which a simplified outline strays, at least and at most.
	finestSlack, coarsestSlack = 1.0 / 512, 1.0 / 32
	// slantStep, in degrees, is how finely a piece that fits only askew is turned.
	slantStep = 0.25
)

// Kind is one of the job's pieces. All its copies share it.
type Kind struct {
	*model.Piece
	// Index is its place in Catalogue.Kinds.
	Index int
	// Area is that of the true shape, and Footprint that of the grown one.
	Area, Footprint float64
	// Forms are its allowed turns, less those that look like an earlier one. A
	// piece that turns freely has four quarter turns.
	Forms []*Form

	rings, parts []geom.Polygon
	hull         geom.Polygon
	// alone holds, for each stock, a place on the empty sheet.
	alone []Placed
}

// Free reports whether the piece may take any angle.
func (k *Kind) Free() bool { return len(k.Rotations) == 0 }

// Fits reports whether an empty sheet of the stock takes the piece.
func (k *Kind) Fits(stock *Stock) bool { return k.alone[stock.Index].Form != nil }

// Alone returns a place on an empty sheet of a stock that the piece Fits, in
// the first of its forms that has one.
func (k *Kind) Alone(stock *Stock) Placed { return k.alone[stock.Index] }

func (c *Catalogue) addKind(piece *model.Piece, smallest float64) {
	region := c.grow(piece.Shape, smallest)
	kind := &Kind{
		Piece: piece, Index: len(c.Kinds), Area: piece.Shape.Area(), Footprint: region.Area(),
		rings: append([]geom.Polygon{region.Outer}, region.Holes...), parts: region.Convex(), hull: outline.Hull(region.Outer),
	}
	fits := !kind.Free() && c.setForms(kind, piece.Rotations)
	if kind.Free() {
		for angle := range kind.baseAngles {
			if fits = c.someBoxTakes(kind, angle) && c.setForms(kind, []float64{angle, angle + 90, angle + 180, angle + 270}); fits {
				break
			}
		}
	}
	if !fits {
		return
	}
	for _, form := range kind.Forms {
		c.enlist(form)
	}
	c.Kinds = append(c.Kinds, kind)
}

// grow adds half the spacing. Plain polygons keep every corner, so that their
// exact fits remain. Holes too small for the smallest piece are filled.
func (c *Catalogue) grow(shape geom.Shape, smallest float64) outline.Region {
	if c.Rules.KeepHolesEmpty {
		shape.Holes = nil
	}
	by, detail := c.Rules.Spacing/2, outline.Detail{Room: smallest * (1 - Rounding)}
	vertices := slices.Concat(append([]geom.Ring{shape.Outline}, shape.Holes...)...)
	if len(vertices) <= fewCorners && !slices.ContainsFunc(vertices, func(v geom.Vertex) bool { return v.Bulge != 0 }) {
		return outline.Coarsen(shape, by, detail)
	}
	for share := finestSlack; ; share *= 2 {
		detail.Slack = share * longerSide(shape.Bounds())
		detail.Mouth = 8 * detail.Slack
		region := outline.Coarsen(shape, by, detail)
		if len(region.Outer)+len(slices.Concat(region.Holes...)) <= fewCorners || share >= coarsestSlack {
			return region
		}
	}
}

// baseAngles yields, best first, the angles from which a free piece's quarter
// turns may start: as drawn if an edge lies along an axis, then with each edge
// of its hull laid flat, least bounding box first, and at last every slant.
func (k *Kind) baseAngles(yield func(float64) bool) {
	type choice struct{ angle, area float64 }
	var choices []choice
	for i, p := range k.hull {
		edge := k.hull[(i+1)%len(k.hull)].Sub(p)
		angle := math.Mod(360-math.Atan2(edge.Y, edge.X)*180/math.Pi, 90)
		if min(angle, 90-angle) < Rounding {
			choices = append(choices, choice{0, 0})
			continue
		}
		box := k.hull.Placed(geom.Pose{Rotation: angle}).Bounds()
		choices = append(choices, choice{angle, box.Length() * box.Width()})
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.area, b.area) })
	for _, c := range slices.Compact(choices) {
		if !yield(c.angle) {
			return
		}
	}
	for angle := 0.0; angle < 90 && yield(angle); {
		angle += slantStep
	}
}

// someBoxTakes is a quick test that spares building forms which are too large.
func (c *Catalogue) someBoxTakes(kind *Kind, angle float64) bool {
	box := kind.Shape.Outline.Placed(geom.Pose{Rotation: angle}).Bounds()
	turned := geom.Box{Max: geom.Point{X: box.Width(), Y: box.Length()}}
	return slices.ContainsFunc(c.Stock, func(stock *Stock) bool {
		_, along := nfp.Inner(stock.Usable, box, c.Tolerance)
		_, across := nfp.Inner(stock.Usable, turned, c.Tolerance)
		return (along || across) && model.MaterialsAgree(kind.Material, stock.Material)
	})
}

// setForms gives the kind these angles, and reports whether it then fits any stock.
func (c *Catalogue) setForms(kind *Kind, angles []float64) bool {
	kind.Forms, kind.alone = nil, make([]Placed, len(c.Stock))
	add := func(form *Form) {
		if !slices.ContainsFunc(kind.Forms, func(other *Form) bool { return form.looksLike(other, c.Tolerance/100) }) {
			kind.Forms = append(kind.Forms, form)
		}
	}
	for _, angle := range angles {
		add(kind.turned(geom.Pose{Rotation: angle}))
	}
	if kind.Mirror {
		for _, angle := range angles {
			if kind.Free() { // a mirrored edge lies flat at the opposite angle
				angle = math.Mod(360-angle, 360)
			}
			add(kind.turned(geom.Pose{Rotation: angle, Mirror: true}))
		}
	}
	fits := false
	var room nfp.Room
	for _, stock := range c.Stock {
		empty := Sheet{Stock: stock}
		for _, form := range kind.Forms {
			if c.Admits(&empty, kind) && c.Room(&room, &empty, form) {
				corners := nfp.AppendCorners(nil, slices.Concat(room.Walls, room.Contacts), c.Tolerance)
				kind.alone[stock.Index], fits = Placed{form, slices.MinFunc(corners, c.LowerLeft)}, true
				break
			}
		}
	}
	return fits
}
