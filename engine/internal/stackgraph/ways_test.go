package stackgraph

import (
	"math"
	"testing"

	"nestwright/engine/internal/onesheet"
)

func TestTheLeftEdgeIsNotTakenForARoundingError(t *testing.T) {
	held := []onesheet.Size{{Length: 600, Width: 400}}
	loose := []onesheet.Size{{Length: math.Nextafter(600, 601), Width: 400}}
	if boxKey(held, true) == boxKey(loose, false) {
		t.Error("a box held to the left edge has the key of a loose one")
	}
}
