package auto

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/jigsaw"
	"nestwright/engine/internal/outline"
)

// puzzle is the job seen as a jigsaw: plain pieces with half the spacing round
// them, and a sheet with the same.
type puzzle struct {
	*jigsaw.Set
	// items holds each tile's body and kind.
	items []collide.Item
	stock int
	box   geom.Box
	// sheets is how many the tiles would fill, and rims their perimeters' sum.
	sheets, rims float64
}

// newPuzzle takes the plain stock that is cheapest for its area. It returns nil
// if there is none, or the tiles could not fill one. Tiles are grown by play.
func (p *problem) newPuzzle(play float64) *puzzle {
	z := &puzzle{stock: -1}
	for i, s := range p.stocks {
		if s.room.Obstacle == nil && (z.stock < 0 || s.price/s.area <= p.stocks[z.stock].price/p.stocks[z.stock].area) {
			z.stock = i
		}
	}
	if z.stock < 0 || p.order != nil {
		return nil
	}
	reach := p.job.Rules.Spacing * p.scale / 2
	z.box = p.stocks[z.stock].room.Box.Grow(reach)
	var tiles []jigsaw.Tile
	for i := range p.kinds {
		k := &p.kinds[i]
		if k.plain == nil || k.pin != nil || !k.fits[z.stock] || k.body.LeftEdge {
			continue
		}
		rim := mitred(k.plain, reach+play)
		for v, at := range rim {
			z.rims += float64(k.count) * at.Sub(rim[(v+1)%len(rim)]).Length()
		}
		z.sheets += float64(k.count) * rim.Area() / (z.box.Length() * z.box.Width())
		for _, body := range []*collide.Body{k.body, k.body.Twin} {
			if body != nil {
				tile := jigsaw.Tile{Kind: i, Rim: rim, Parts: outline.Region{Outer: rim}.Convex()}
				if !body.Free {
					tile.Angles = body.Angles
				}
				tiles, z.items = append(tiles, tile), append(z.items, collide.Item{Body: body, Tag: int32(i)})
				rim = mirrored(rim)
			}
		}
	}
	if z.sheets < fullSheet {
		return nil
	}
	z.Set = jigsaw.NewSet(tiles, mateTolerance*max(z.box.Length(), z.box.Width())+playTolerance*play)
	return z
}

// mitred moves each edge outward and keeps every corner sharp.
func mitred(ring geom.Polygon, by float64) geom.Polygon {
	normal := func(from, to geom.Point) geom.Point {
		d := to.Sub(from)
		return geom.Point{X: d.Y, Y: -d.X}.Scale(1 / d.Length())
	}
	out := make(geom.Polygon, len(ring))
	for i, p := range ring {
		m, n := normal(ring[(i+len(ring)-1)%len(ring)], p), normal(p, ring[(i+1)%len(ring)])
		out[i] = p.Add(m.Add(n).Scale(by / max(1e-6, 1+m.Dot(n))))
	}
	return out
}
