package auto

import (
	"math"
	"math/rand/v2"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/outline"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackrule"
	"nestwright/engine/model"
)

// problem is the job in the search's terms, scaled so that the longest sheet
// is 1 long. That keeps every tuning value free of units. It is read-only.
type problem struct {
	job    *model.Job
	scale  float64
	stocks []stock
	kinds  []kind
	// order is nil unless pieces are stacked.
	order *stackrule.Rule
	// restricted says that some pieces may not share a sheet.
	restricted bool
	// keys gives each kind and stock a random number, so that a sum of them names a set.
	keys *rand.PCG
}

// stock is a kind of sheet.
type stock struct {
	room collide.Room
	// origin is the point of the job's sheet that the room's origin stands for.
	origin geom.Point
	// area is the true area, and capacity the most bulk that can fit.
	area, capacity float64
	// price is a share of the dearest sheet's.
	price    float64
	quantity int
	material string
	key      uint64
}

// newProblem returns nil if the run is cancelled first.
func newProblem(run *search.Run) *problem {
	job := run.Job
	p := &problem{job: job, keys: rand.NewPCG(1, 1), restricted: job.Rules.MaxTypesPerSheet > 0 || search.Materials.AskedBy(job)}
	longest, dearest := 0.0, 0.0
	for _, sheet := range job.Sheets {
		box := sheet.Shape.Bounds()
		longest, dearest = max(longest, box.Length(), box.Width()), max(dearest, sheet.Price())
	}
	p.scale = 1 / longest
	for _, sheet := range job.Sheets {
		if run.Cancelled() {
			return nil
		}
		s := p.newStock(sheet)
		// A free sheet still counts for a little, so that none is opened idly.
		s.price, s.key = 1e-4*s.area, p.keys.Uint64()
		if sheet.Price() > 0 {
			s.price = sheet.Price() / dearest
		}
		p.stocks = append(p.stocks, s)
	}
	p.groupKinds()
	if !p.shapeKinds(run) {
		return nil
	}
	if search.Stacks.AskedBy(job) {
		p.applyOrder(run)
	}
	return p
}

func (p *problem) newStock(sheet model.Sheet) stock {
	box := sheet.Shape.Bounds()
	side := max(box.Length(), box.Width()) * p.scale
	shape := sheet.Shape.Placed(geom.Pose{X: -box.Min.X, Y: -box.Min.Y}).Scaled(p.scale)
	rules := model.Rules{Spacing: p.job.Rules.Spacing * p.scale, Margin: p.job.Rules.Margin * p.scale}
	usable, blocked := outline.Stock(shape, rules, sheetSlack*side)
	s := stock{
		room:   collide.Room{Box: usable, Tolerance: touching * side},
		origin: box.Min, area: shape.Area(), quantity: math.MaxInt32, material: sheet.Material,
	}
	if sheet.Quantity != nil {
		s.quantity = *sheet.Quantity
	}
	// Mitred corners may stand a little further out than half the spacing.
	grown := usable.Grow(0.55 * rules.Spacing)
	s.capacity = grown.Length() * grown.Width() * (1 + 1e-6)
	if len(blocked) > 0 {
		s.room.Obstacle = collide.NewBody(blocked, nil)
		s.capacity -= max(0, shape.Bounds().Length()*shape.Bounds().Width()-s.area-2*rules.Margin*(grown.Length()+grown.Width()))
	}
	return s
}

// applyOrder keeps stacks from waiting for pieces that fit no sheet.
func (p *problem) applyOrder(run *search.Run) {
	homeless := make([]bool, len(p.job.Pieces))
	for _, k := range p.kinds {
		homeless[k.piece()] = !k.fitsAny()
	}
	p.order = stackrule.New(p.job, run.Whole, run.Locked, func(piece int) bool { return homeless[piece] })
	for i := range p.kinds {
		if k := &p.kinds[i]; p.order.Overtaken(k.piece()) {
			clear(k.fits)
		}
	}
}
