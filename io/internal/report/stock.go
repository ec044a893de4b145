package report

import (
	"fmt"
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// RemnantSize returns the size under which an offcut is kept: rounded down to
// 0.1 mm or 0.001 in, so that it is never promised larger than it is.
func (r *Report) RemnantSize(box geom.Box) (length, width float64) {
	steps := 10.0
	if r.Job.Units == model.Inches {
		steps = 1000
	}
	down := func(x float64) float64 {
		if rounded := math.Floor(x*steps+1e-6) / steps; rounded > 0 {
			return rounded
		}
		return x
	}
	return down(box.Length()), down(box.Width())
}

// RemnantStock returns the plan's offcuts as stock. Equal ones are counted
// together, and each costs its share of its sheet's price.
func (r *Report) RemnantStock() []model.Sheet {
	var stock []model.Sheet
	index := map[string]int{}
	for _, pattern := range r.Patterns {
		for _, box := range r.Remnants(pattern) {
			length, width := r.RemnantSize(box)
			id, material := pattern.Stock.ID, pattern.Material()
			if material != pattern.Stock.Material {
				id += " " + material
			}
			id = fmt.Sprintf("%s %sx%s", id, Number(length, 6), Number(width, 6))
			if _, seen := index[id]; !seen {
				sheet := model.Sheet{ID: id, Shape: geom.Shape{Outline: geom.Rectangle(length, width)}, Material: material, Quantity: new(0)}
				if pattern.Stock.Cost != nil {
					sheet.Cost = new(math.Round(*pattern.Stock.Cost*length*width/pattern.Shape.Area()*1e4) / 1e4)
				}
				index[id], stock = len(stock), append(stock, sheet)
			}
			*stock[index[id]].Quantity += len(pattern.Sheets)
		}
	}
	return stock
}
