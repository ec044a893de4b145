package auto

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
)

// shelves stacks bounding boxes in columns. It is how a plan is finished when
// time has run out.
type shelves struct {
	// next is the free corner in the open column, from the room's own corner,
	// and reach is where the next column starts.
	next  geom.Point
	reach float64
}

func (s *shelves) add(body *collide.Body, room collide.Room, spacing float64) (item collide.Item, fits bool) {
	var best shelves
	for _, corner := range [2]geom.Point{s.next, {X: s.reach}} {
		for _, b := range [2]*collide.Body{body, body.Twin} {
			for k := 0; b != nil && k < len(b.Angles) && (corner.X == 0 || !b.LeftEdge); k++ {
				box := b.Extent(b.Angles[k])
				end := corner.Add(box.Max.Sub(box.Min))
				after := shelves{geom.Point{X: corner.X, Y: end.Y + spacing}, max(s.reach, end.X+spacing)}
				if end.X <= room.Box.Length()+room.Tolerance && end.Y <= room.Box.Width()+room.Tolerance && (!fits || after.reach < best.reach) {
					item, best, fits = collide.Item{Body: b, Angle: b.Angles[k], At: room.Box.Min.Add(corner).Sub(box.Min)}, after, true
				}
			}
		}
	}
	if fits {
		*s = best
	}
	return item, fits
}
