// Package contour turns a drawing's lines into pieces: it closes outlines,
// tells panels from holes, frames and openings, and attaches labels and marks.
package contour

import (
	"errors"
	"math"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

// Choice settles a question that is otherwise judged from the drawing.
type Choice string

// The empty Choice leaves it to be judged.
const (
	Yes Choice = "yes"
	No  Choice = "no"
)

// Options are those of nestio.ReadOptions, in the drawing's numbers.
type Options struct {
	// Layers is keyed in lower case.
	Layers         map[string]Role
	Unit           source.Unit
	Gap            float64
	Frames, Divide Choice
}

// Kind says what a closed shape was taken for.
type Kind string

// The kinds, which nestio.OutlineKind explains.
const (
	Piece         Kind = "piece"
	Stock         Kind = "sheet"
	LikelyOpening Kind = "likely opening"
	SureOpening   Kind = "opening"
	Frame         Kind = "frame"
	Joint         Kind = "joint"
)

// IsMaterial reports whether shapes of this kind become pieces or sheets.
func (k Kind) IsMaterial() bool { return k == Piece || k == LikelyOpening || k == Stock }

// Found is a closed shape where it was drawn.
type Found struct {
	Shape  geom.Shape
	Kind   Kind
	Label  string
	Marks  []model.Mark
	Origin source.Origin
	// Inner is a point inside its outline.
	Inner geom.Point
}

// Break is a gap in an outline, or a loose end when From equals To.
type Break struct {
	From, To geom.Point
	Closed   bool
}

// Result is what a drawing holds.
type Result struct {
	Found  []Found
	Breaks []Break
	Layers []*Layer
	Bounds geom.Box
}

// A drawing needs some steps for each vertex; one that needs far more is a tangle.
const baseSteps, stepsPerVertex = 12_000_000, 50

var errTangle = errors.New("too many lines cross or lie on each other to find the outlines; remove exploded hatching or ignore its layer")

// assembly is the state of one drawing's conversion.
type assembly struct {
	*drawing.Drawing
	options Options
	layers  layers
	gap     planar.Gap
	budget  *source.Budget
	result  *Result
}

// Assemble finds a drawing's pieces and sheets. It adds to the drawing's notes.
func Assemble(d *drawing.Drawing, options Options) (*Result, error) {
	all, err := surveyLayers(d, options.Layers)
	if err != nil {
		return nil, err
	}
	a := &assembly{Drawing: d, options: options, layers: all}
	a.result = &Result{Layers: a.layers.list, Bounds: geom.EmptyBox()}
	byRole, vertices := map[Role][]int{}, 0
	for i, path := range d.Paths {
		role := a.layers.of(path.Style).Role
		byRole[role] = append(byRole[role], i)
		if role != Ignore && role != Label {
			vertices += len(path.Vertices)
			a.result.Bounds = a.result.Bounds.Union(path.Bounds())
		}
	}
	a.noteLayers()
	if vertices == 0 {
		return a.result, nil
	}
	a.gap, a.budget = chooseGap(a.result.Bounds, options), source.NewBudget(baseSteps+stepsPerVertex*vertices)

	sheets := &pass{assembly: a, stock: true}
	sheets.run(byRole[Sheet], nil, nil)
	pieces := &pass{assembly: a, nested: len(sheets.shapes) > 0}
	pieces.run(byRole[Cut], byRole[Opening], byRole[Mark])
	if a.budget.Spent() {
		return nil, errTangle
	}
	return a.result, nil
}

func chooseGap(bounds geom.Box, options Options) planar.Gap {
	const usualMM, shareOfDrawing = 0.5, 1.0 / 500
	// Far from the origin, digits run short.
	least := max(1e-9, 1e-11*math.Max(bounds.Min.Length(), bounds.Max.Length()))
	usual := max(least, min(usualMM/options.Unit.MM, shareOfDrawing*bounds.Max.Sub(bounds.Min).Length()))
	if options.Gap == 0 {
		return planar.Gap{Widest: usual, Usual: usual}
	}
	return planar.Gap{Widest: max(least, options.Gap), Usual: usual}
}

func (a *assembly) noteLayers() {
	isExport := slices.ContainsFunc(a.layers.list, func(layer *Layer) bool { return layer.outer })
	for _, layer := range a.layers.list {
		switch {
		case layer.chosen, layer.Role == Ignore && a.layers.has(Sheet) && isPlanNote(layer.Name):
		case layer.Role == Ignore:
			a.Notes.Add(layer.first, model.Say("the layer %s is ignored, by its name or because it is switched off; %s left out", layer.Name, strconv.Itoa(layer.Entities)))
		case layer.Role == Sheet && layer.paths > 0 && a.layers.has(Cut) && !isExport:
			a.Notes.Add(layer.first, model.Say("the layer %s is read as stock, by its name", layer.Name))
		case layer.Role == Label && layer.paths > 0:
			a.Notes.Add(layer.first, model.Say("only text is read from the layer %s; %s left out", layer.Name, strconv.Itoa(layer.paths)))
		}
	}
}

// pass assembles either the sheets or the pieces.
type pass struct {
	*assembly
	stock bool
	// nested says that the drawing is a cutting plan rather than an elevation.
	nested bool

	texts     []drawing.Text
	textIndex *planar.Index
	openings  regionSet
	// open lists the paths that are no outline by themselves.
	open      []int
	tangled   map[int]bool
	looseEnds []planar.Break
	loops     []*loop
	loopIndex *planar.Index
	shapes    []*shape
}

func (p *pass) run(cut, openings, marks []int) {
	p.tangled = map[int]bool{}
	p.gatherTexts()
	p.openings = p.openingRegions(openings, cut)
	p.findLoops(append(cut, openings...))
	roots := p.nest()
	p.placeTexts()
	p.classify(roots)
	p.judgePanels()
	p.placeLines(marks)
	p.report()
}

func (a *assembly) note(path int, at geom.Point, message model.Message) {
	a.Notes.AddAt(a.Paths[path].Origin, at, message)
}
