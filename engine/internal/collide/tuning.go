package collide

import (
	"os"
	"strconv"
)

// Knob is temporary.
func Knob(name string, value float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		return v
	}
	return value
}

var (
	sizePower    = Knob("SIZEPOW", 0.35)
	sideBias     = Knob("SIDEBIAS", 1.5)
	kneeShare    = Knob("KNEE", 0.4)
	farWindows   = int(Knob("FAR", 3))
	farBatches   = int(Knob("FARB", 2))
	insertLooks  = int(Knob("INS", 4))
	coarseSteps  = int(Knob("COARSE", 3))
	fineSteps    = int(Knob("FINE", 6))
	twistSteps   = int(Knob("TWIST", 1))
	gainLeast    = float32(Knob("GL", 1.3))
	gainMost     = float32(Knob("GM", 2.5))
	decay        = float32(Knob("DECAY", 0.95))
	relaxDepth   = Knob("RDEPTH", 0.1)
	relaxKeep    = Knob("RKEEP", 1)
	relaxGain    = Knob("RGAIN", 0.7)
	relaxWhen    = float32(Knob("RWHEN", 2))
	hintReach    = Knob("HREACH", 0.5)
	insertHinted = Knob("IHINT", 0.7)
	moveHinted   = Knob("MHINT", 0.4)
	abroad       = Knob("ABROAD", 0.7)
	fieldSize    = Knob("FIELD", 120)
	firstDamping = Knob("DAMP", 0.02)
)

const (
	cachedStances = 8
	// overlook is the depth that float32 cannot tell from touching.
	overlook = 4e-7
	// MaxItems is the most items that Separate takes, since it keeps a weight for each pair.
	MaxItems = 1200
)

// Work is counted in rough nanoseconds of a fast core, so that limits on it
// are repeatable and still share time fairly.
const (
	workStance  = 40
	workCollect = 12
	workNofit   = 8
	workProbe   = 25
	workContact = 90
)
