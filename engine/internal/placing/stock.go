package placing

import (
	"cmp"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/outline"
	"nestwright/engine/model"
)

// Stock is one kind of sheet.
type Stock struct {
	*model.Sheet
	// Index is its place in Catalogue.Stock.
	Index       int
	Area, Price float64
	// Usable is the box that true outlines must stay in.
	Usable geom.Box
	// Blocked covers the defects and what the outline lacks of its box. It is
	// nil for a plain rectangle.
	Blocked *Form
}

func (c *Catalogue) addStock(sheet *model.Sheet) {
	side := longerSide(sheet.Shape.Bounds())
	c.Tolerance = min(c.Tolerance, touching*side)
	usable, blocked := outline.Stock(sheet.Shape, c.Rules, stockSlack*side)
	stock := &Stock{Sheet: sheet, Index: len(c.Stock), Area: sheet.Shape.Area(), Price: sheet.Price(), Usable: usable}
	if len(blocked) > 0 {
		stock.Blocked = &Form{Shape: nfp.NewShape(blocked), Rings: blocked}
		c.enlist(stock.Blocked)
	}
	c.Stock = append(c.Stock, stock)
}

// Cheapest returns the stock that takes the kind at the lowest price for its
// area, the largest among equals, or nil. used counts the sheets taken of each.
func (c *Catalogue) Cheapest(kind *Kind, used []int) *Stock {
	var best *Stock
	for _, stock := range c.Stock {
		if !kind.Fits(stock) || !stock.InStock(used[stock.Index]+1) {
			continue
		}
		if best == nil || cmp.Or(Compare(stock.Price/stock.Area, best.Price/best.Area), Compare(best.Area, stock.Area)) < 0 {
			best = stock
		}
	}
	return best
}

// Used counts the sheets taken of each stock.
func (c *Catalogue) Used(sheets []*Sheet) []int {
	used := make([]int, len(c.Stock))
	for _, s := range sheets {
		used[s.Stock.Index]++
	}
	return used
}
