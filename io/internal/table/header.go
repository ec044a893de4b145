package table

import (
	"regexp"
	"slices"
	"strings"

	"nestwright/io/internal/source"
)

// field is what a column holds.
type field int

const (
	label field = iota
	length
	width
	height
	size
	quantity
	material
	grain
	rotation
	mirror
	stack
	position
	drawingFile
	cost
	stock
	kind
	unit
	polygon
	vertex
	x
	y
	fields
)

// headings lists each field's names without spaces or accents. Where two
// columns could be one field, the name that comes first wins.
var headings = [fields]string{
	label: "label etiqueta name partname nombre nom nome bezeichnung id ref reference referencia mark code codigo piece part panel pieza teil " +
		"item designation description descripcion no nr number pos наименование название деталь",
	length:   "length len lenght lgth largo longitud lange laenge longueur lunghezza comprimento lengte dlugosc длина long l",
	width:    "width wid widht ancho anchura breite largeur larghezza largura breedte szerokosc ширина breadth wide w b",
	height:   "height alto altura hohe hoehe hauteur altezza hoogte высота h",
	size:     "size dimensions medidas masse",
	quantity: "quantity qty quantities qnty quant cantidad cant anzahl menge stuck stueck stk quantite qte quantita qta quantidade qtd aantal ilosc количество колво count copies demand pcs pieces parts uds unidades amount available instock q",
	material: "material materials materiau matiere materiale materiaal werkstoff материал mat",
	grain:    "grain graindirection veta maserung fil venatura",
	rotation: "rotation rotations rotate canrotate allowrotation rotatable rotacion giro girar",
	mirror:   "mirror flip espejo",
	stack:    "stack pila stapel pile",
	position: "position stackposition posicion",
	drawingFile: "file filename drawingfile dxf dxffile svg archivo fichero datei fichier path " +
		"drawing dibujo zeichnung",
	cost:    "cost price unitcost unitprice coste costo precio preis kosten prix prezzo",
	stock:   "stock sheet stocksheet remnant tablero plancha",
	kind:    "type kind tipo",
	unit:    "unit units unidad einheit",
	polygon: "polyno polygon polygonno polyid polygonid poly",
	vertex:  "pointno point pointid vertex vertexno",
	x:       "x",
	y:       "y",
}

type heading struct {
	field field
	rank  int
}

var byHeading = func() map[string]heading {
	all := map[string]heading{}
	for f, names := range headings {
		for rank, name := range strings.Fields(names) {
			all[name] = heading{field(f), rank}
		}
	}
	return all
}()

// fillers are the words that a heading may have besides its name.
const fillers source.Vocabulary = "part piece panel item pieza cut cutting finished final net required req of de del la in en per no nr number id name sheet stock"

const (
	// headerSearch is how many rows may come before the header.
	headerSearch = 100
	maxColumns   = 256
	// usable is the least score of a header that says what to cut.
	usable = 100
)

// column is a field's place in the rows.
type column struct {
	index, rank int
	title       string
	unit        source.Unit
}

type header struct {
	row
	columns [fields]*column
	// unknown holds the titles of the columns that are not read.
	unknown []string
	// repeated is a title that stands twice.
	repeated string
}

var bracketed = regexp.MustCompile(`[(\[][^)\]]*[)\]]`)

// readTitle finds a heading's field and unit, as in "Cutting length [mm]".
func readTitle(title string) (h heading, named source.Unit, known bool) {
	if len(title) > 80 {
		return h, named, false
	}
	if strings.ContainsAny(title, `"″`) {
		named = source.Inch
	}
	for _, word := range source.Words(title) { // the last wins: "length in cm"
		named = source.UnitNamed(word).Or(named)
	}
	words := source.Words(bracketed.ReplaceAllString(title, " "))
	if h, known = byHeading[strings.Join(words, "")]; known {
		return h, named, true
	}
	words = slices.DeleteFunc(words, func(word string) bool { return source.UnitNamed(word).Known() || word == "eur" || word == "usd" })
	if h, known = byHeading[strings.Join(words, "")]; known {
		return h, named, true
	}
	for _, suffix := range []string{"mm", "cm"} {
		if h, known = byHeading[strings.TrimSuffix(strings.Join(words, ""), suffix)]; known {
			return h, source.UnitNamed(suffix), true
		}
	}
	core := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return fillers.In([]string{word}) })
	switch {
	case len(core) > 0:
		h, known = byHeading[strings.Join(core, "")]
	case len(words) > 1 && (words[0] == "sheet" || words[0] == "stock"):
		h, known = byHeading[words[0]]
	case len(words) > 1: // "Part no.", "Piece name"
		h, known = byHeading[words[len(words)-1]]
	}
	return h, named, known
}

func readHeader(r row) *header {
	h := &header{row: r}
	for i, c := range r.cells[:min(len(r.cells), maxColumns)] {
		if c.text == "" {
			continue
		}
		found, named, known := readTitle(c.text)
		switch rival := h.columns[found.field]; {
		case !known || rival != nil && rival.rank < found.rank:
			h.unknown = append(h.unknown, c.text)
		case rival != nil && rival.rank == found.rank:
			if h.unknown = append(h.unknown, c.text); found.field != label {
				h.repeated = c.text
			}
		default:
			if rival != nil {
				h.unknown = append(h.unknown, rival.title)
			}
			h.columns[found.field] = &column{i, found.rank, c.text, named}
		}
	}
	h.settleSides()
	return h
}

// settleSides makes length the side along x, whichever two sides are named.
func (h *header) settleSides() {
	c := &h.columns
	switch {
	case h.listsVertices():
	case c[length] == nil && c[width] == nil && c[height] == nil:
		c[length], c[width] = c[x], c[y]
	case c[height] == nil:
	case c[length] == nil:
		c[length], c[width] = c[width], c[height]
	case c[width] == nil:
		c[width] = c[height]
	default:
		h.unknown = append(h.unknown, c[height].title)
	}
}

func (h *header) has(fields ...field) bool {
	return !slices.ContainsFunc(fields, func(f field) bool { return h.columns[f] == nil })
}

func (h *header) listsVertices() bool {
	return h.has(x, y, polygon) || h.has(x, y, vertex, label)
}

func (h *header) score() int {
	score := 0
	for _, c := range h.columns {
		if c != nil {
			score++
		}
	}
	if h.has(length, width) || h.listsVertices() || (h.has(drawingFile) || h.has(size)) && (score > 1 || len(h.cells) == 1) {
		score += usable
	}
	return score
}

func (h *header) cell(r row, f field) cell {
	if c := h.columns[f]; c != nil && c.index < len(r.cells) {
		return r.cells[c.index]
	}
	return cell{}
}

// namesStock reports whether a file's or a worksheet's name says that it lists stock.
func namesStock(name string) bool {
	const stockWords, others source.Vocabulary = "stock sheets remnants offcuts inventory tableros planchas retales", "list of my"
	words := source.Words(name)
	return stockWords.In(words) && !slices.ContainsFunc(words, func(word string) bool {
		return !(stockWords + " " + others).In([]string{word}) && strings.Trim(word, "0123456789") != ""
	})
}
