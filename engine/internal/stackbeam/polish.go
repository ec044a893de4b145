package stackbeam

import (
	"slices"

	"nestwright/engine/internal/stackgraph"
)

// polish plans ever longer runs of sheets again, between the same two states,
// for a higher F or a sheet fewer.
func (n *nester) polish() {
	lastWork := n.work() + polishWork
	going := func() bool { return n.spent() < 1 && (len(n.sheets) > n.least || n.work() < lastWork) }
	for length := 2; going(); length *= 2 {
		sheets, from := slices.Clone(n.sheets), n.Nothing()
		for first := 0; first+1 < len(sheets) && going(); first += length / 2 {
			last := min(first+length, len(sheets))
			to := slices.Clone(from)
			for _, sheet := range sheets[first:last] {
				to.Add(sheet.Items)
			}
			s := sweep{nester: n, from: from, to: to, width: n.polishWidth(), until: 1, expected: last - first, forF: true}
			atEnd := last == len(sheets)
			if again := s.search(); again != nil && n.Better(again, sheets[first:last]) {
				sheets = slices.Replace(sheets, first, last, again...)
			}
			if atEnd {
				break
			}
			for _, sheet := range sheets[first:min(len(sheets), first+length/2)] {
				from.Add(sheet.Items)
			}
		}
		n.offer(sheets)
		if length >= len(sheets) {
			return
		}
	}
}

// polishWidth is narrow where sheets are sampled: samples never run out.
func (n *nester) polishWidth() int {
	if n.workers[0].pause > 0 {
		return 8
	}
	return min(polishWidth, int(n.widest()))
}

// squeeze pushes the emptiest sheet's pieces together, for a larger remnant.
func (n *nester) squeeze() {
	emptiest := 0
	for k, sheet := range n.sheets {
		if n.Fill(sheet.Items) < n.Fill(n.sheets[emptiest].Items)-1e-12 {
			emptiest = k
		}
	}
	sheet, packer := n.sheets[emptiest], &n.workers[0].Fitter.Packer
	packer.Stop = n.run.Cancelled // its cost is bounded, so it may run after the time is up
	spots := packer.Squeeze(n.Sheet, n.Boxes(nil, sheet.Items), sheet.Spots)
	n.sheets[emptiest] = stackgraph.Sheet{Items: sheet.Items, Spots: spots}
}
