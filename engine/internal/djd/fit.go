package djd

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/placing"
)

func asListed(copies []*placing.Kind) []*placing.Kind { return copies }

func smallestFirst(copies []*placing.Kind) []*placing.Kind {
	return slices.SortedStableFunc(slices.Values(copies), func(a, b *placing.Kind) int { return cmp.Compare(a.Area, b.Area) })
}

func firstOpened(_, _ *placing.Sheet) int { return 0 }
func fullest(a, b *placing.Sheet) int     { return cmp.Compare(a.Spare(), b.Spare()) }
func emptiest(a, b *placing.Sheet) int    { return cmp.Compare(b.Spare(), a.Spare()) }

// fit makes the rules that keep every sheet open: each piece in the given order
// goes on the most preferred sheet that takes it, or else on a new one.
func fit(order func([]*placing.Kind) []*placing.Kind, prefer func(a, b *placing.Sheet) int) selection {
	return func(p *packer) []*placing.Kind {
		// refusal is a sheet as it was when it last turned a kind down. Until it
		// changes, it turns the kind's other copies down too.
		type refusal struct {
			kind   *placing.Kind
			pieces int
		}
		refused := map[int]refusal{}
		var open []int
		copies := order(p.Copies())
		for i, kind := range copies {
			if p.run.Stopped() {
				return copies[i:]
			}
			open = open[:0]
			oldest := 0
			if p.behind() {
				oldest = max(0, len(p.sheets)-placing.RecentSheets)
			}
			for on := oldest; on < len(p.sheets); on++ {
				if p.Admits(p.sheets[on], kind) && refused[on] != (refusal{kind, len(p.sheets[on].Pieces)}) {
					open = append(open, on)
				}
			}
			slices.SortStableFunc(open, func(a, b int) int { return prefer(p.sheets[a], p.sheets[b]) })
			placed := false
			for _, on := range open {
				if placed = p.put(on, kind); placed || p.run.Stopped() {
					break
				}
				refused[on] = refusal{kind, len(p.sheets[on].Pieces)}
			}
			if placed {
				continue
			}
			if p.run.Stopped() {
				return copies[i:]
			}
			p.open(kind)
		}
		return nil
	}
}
