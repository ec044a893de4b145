package source

import "strings"

// Unit is a unit of length. The zero value means that none is known.
type Unit struct {
	Name string
	// MM is the unit's length in millimetres.
	MM float64
}

// The everyday units.
var (
	Millimetre = Unit{"mm", 1}
	Centimetre = Unit{"cm", 10}
	Metre      = Unit{"m", 1000}
	Inch       = Unit{"in", 25.4}
	Foot       = Unit{"ft", 304.8}
)

// Known reports whether u is a unit at all.
func (u Unit) Known() bool { return u.MM > 0 }

// Or returns u, or the fallback when u is not known.
func (u Unit) Or(fallback Unit) Unit {
	if u.Known() {
		return u
	}
	return fallback
}

// UnitNamed returns the unit with the given name or symbol, or the zero Unit.
func UnitNamed(name string) Unit {
	switch strings.ToLower(name) {
	case "mm", "мм", "millimetre", "millimetres", "millimeter", "millimeters":
		return Millimetre
	case "cm", "см", "centimetre", "centimetres", "centimeter", "centimeters":
		return Centimetre
	case "m", "м", "metre", "metres", "meter", "meters", "metros":
		return Metre
	case "in", "inch", "inches", `"`, "″", "”", "pulgadas", "zoll":
		return Inch
	case "ft", "foot", "feet", "'", "′":
		return Foot
	}
	return Unit{}
}

// Options are the user's answers that a reader may need.
type Options struct {
	// Unit overrides the file's own.
	Unit Unit
	// Encoding is for text that declares none.
	Encoding string
}
