package model

// Rules are the limits that every plan of a job must keep.
type Rules struct {
	// Spacing is the least distance between two pieces, or the saw's kerf.
	Spacing float64
	// Margin is the least distance from a piece to the sheet's outline and holes.
	Margin float64
	// Guillotine is nil for free cutting.
	Guillotine *Guillotine
	// MaxTypesPerSheet limits the distinct piece IDs on a sheet; zero means no limit.
	MaxTypesPerSheet int
	// Overproduction lets spare room take extra copies.
	Overproduction bool
	// KeepHolesEmpty forbids a piece inside another piece's cut-out.
	KeepHolesEmpty bool
	Order          Order
}

// Direction is the way a straight cut runs.
type Direction string

// A horizontal cut runs along x.
const (
	Horizontal   Direction = "horizontal"
	Vertical     Direction = "vertical"
	AnyDirection Direction = "any"
)

// Guillotine allows only edge-to-edge cuts. Pieces count as their bounding boxes.
type Guillotine struct {
	// Stages is 2, 3, or 0 for unlimited.
	Stages int
	// Trimming allows one more cut to free a piece from waste after the last stage.
	Trimming bool
	FirstCut Direction
	// HeadCut allows one cut across the first stage's direction before it.
	HeadCut bool
}

// Order limits the stacks that are open at once. Zero means no limit.
type Order struct {
	// MaxOpen is the most stacks begun and unfinished after any sheet.
	MaxOpen int
	// Window lets a stack be open only when all stacks at least this many
	// places before it are finished.
	Window int
}
