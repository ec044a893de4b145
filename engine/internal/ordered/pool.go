package ordered

import "slices"

// pool holds the sets that did not fit, each under its lowest item.
type pool [][]pooledSet

type pooledSet struct {
	// signature has a bit for each item, modulo 64, to dismiss most sets at once.
	signature uint64
	items     []int
}

func signatureOf(items []int) (signature uint64) {
	for _, item := range items {
		signature |= 1 << (item & 63)
	}
	return signature
}

func (p pool) add(sorted []int) {
	p[sorted[0]] = append(p[sorted[0]], pooledSet{signatureOf(sorted), sorted})
}

func (p pool) hasSubsetOf(sorted []int) (found bool, work int) {
	signature := signatureOf(sorted)
	missing := func(item int) bool { return !slices.Contains(sorted, item) }
	for _, item := range sorted {
		work += 2 + len(p[item])/16
		for _, set := range p[item] {
			if set.signature&^signature == 0 && !slices.ContainsFunc(set.items, missing) {
				return true, work
			}
		}
	}
	return false, work
}
