// Package jobfile reads and writes the JSON file that holds a job and its plan.
// Its types are apart from the engine's, so that either can change alone.
package jobfile

import "encoding/json"

const (
	formatName = "nestwright"
	// Version is the newest version of the format that is understood.
	Version = 1
)

// header is what every version of the format begins with.
type header struct {
	Format  string `json:"format"`
	Version *count `json:"version"`
}

// file keeps its lists raw, so that an error can name the entry.
type file struct {
	header
	Name   string            `json:"name"`
	Units  string            `json:"units"`
	Sheets []json.RawMessage `json:"sheets"`
	Pieces []json.RawMessage `json:"pieces"`
	Rules  json.RawMessage   `json:"rules"`
	Plan   json.RawMessage   `json:"plan"`
}

type shape struct {
	Length  *float64   `json:"length,omitempty"`
	Width   *float64   `json:"width,omitempty"`
	Outline []vertex   `json:"outline,omitempty"`
	Holes   [][]vertex `json:"holes,omitempty"`
}

type sheet struct {
	ID       string   `json:"id"`
	Quantity *count   `json:"quantity,omitempty"`
	Cost     *float64 `json:"cost,omitempty"`
	Material string   `json:"material,omitempty"`
	shape
}

type piece struct {
	ID        string    `json:"id"`
	Quantity  *count    `json:"quantity"`
	Material  string    `json:"material,omitempty"`
	Rotations rotations `json:"rotations"`
	Mirror    bool      `json:"mirror,omitempty"`
	Stack     count     `json:"stack,omitempty"`
	Position  count     `json:"position,omitempty"`
	LeftEdge  bool      `json:"left_edge,omitempty"`
	shape
	Marks     []mark `json:"marks,omitempty"`
	Elevation []pose `json:"elevation,omitempty"`
}

type mark struct {
	Path   []vertex `json:"path"`
	Closed bool     `json:"closed,omitempty"`
}

type pose struct {
	X        float64 `json:"x"`
	Y        float64 `json:"y"`
	Rotation float64 `json:"rotation"`
	Mirror   bool    `json:"mirror,omitempty"`
}

type rules struct {
	Spacing          float64     `json:"spacing"`
	Margin           float64     `json:"margin"`
	Guillotine       *guillotine `json:"guillotine,omitempty"`
	MaxTypesPerSheet count       `json:"max_types_per_sheet,omitempty"`
	Overproduction   bool        `json:"overproduction,omitempty"`
	KeepHolesEmpty   bool        `json:"keep_holes_empty,omitempty"`
	Order            order       `json:"order,omitzero"`
}

type guillotine struct {
	Stages   count  `json:"stages"`
	Trimming *bool  `json:"trimming"`
	FirstCut string `json:"first_cut"`
	HeadCut  bool   `json:"head_cut"`
}

type order struct {
	MaxOpen count `json:"max_open,omitempty"`
	Window  count `json:"window,omitempty"`
}

type plan struct {
	Sheets   []json.RawMessage `json:"sheets"`
	Unplaced []json.RawMessage `json:"unplaced"`
}

type layout struct {
	Sheet      string            `json:"sheet"`
	Locked     bool              `json:"locked"`
	Done       bool              `json:"done"`
	Placements []json.RawMessage `json:"placements"`
	Cuts       []json.RawMessage `json:"cuts"`
}

type placement struct {
	Piece string `json:"piece"`
	pose
	Pinned bool `json:"pinned,omitempty"`
	Broken bool `json:"broken,omitempty"`
}

type cut struct {
	Stage count  `json:"stage"`
	Trim  bool   `json:"trim,omitempty"`
	From  vertex `json:"from"`
	To    vertex `json:"to"`
}

type unplaced struct {
	Piece    string `json:"piece"`
	Quantity *count `json:"quantity"`
	Reason   string `json:"reason"`
}
