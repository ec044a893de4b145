package svg

import (
	"regexp"
	"strconv"
	"strings"
)

// paint holds the properties that decide whether and how an element shows.
type paint struct {
	fill, stroke, fillOpacity, dashes string
	display, visibility               string
	fontSize, anchor, baseline        string
	transform                         string
}

func (p *paint) set(property, value string) {
	value = strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(value), "!important"))
	if value == "inherit" {
		return
	}
	switch strings.TrimSpace(property) {
	case "fill":
		p.fill = strings.ToLower(value)
	case "stroke":
		p.stroke = strings.ToLower(value)
	case "fill-opacity":
		p.fillOpacity = value
	case "stroke-dasharray":
		p.dashes = value
	case "display":
		p.display = value
	case "visibility":
		p.visibility = value
	case "font-size":
		p.fontSize = value
	case "text-anchor":
		p.anchor = value
	case "dominant-baseline":
		p.baseline = value
	case "transform":
		p.transform = value
	}
}

func (p *paint) declare(declarations string) {
	for declaration := range strings.SplitSeq(declarations, ";") {
		if property, value, found := strings.Cut(declaration, ":"); found {
			p.set(property, value)
		}
	}
}

func (p paint) stroked() bool { return p.stroke != "" && p.stroke != "none" }

func (p paint) filled() bool {
	opacity, err := strconv.ParseFloat(p.fillOpacity, 64)
	return p.fill != "none" && p.fill != "transparent" && (err != nil || opacity > 0)
}

// dashed leaves out patterns with no gap, which some programs give solid lines.
func (p paint) dashed() bool {
	lengths := numbersIn(p.dashes)
	return p.stroked() && len(lengths) > 0 && lengths[min(1, len(lengths)-1)] > 0
}

// stylesheet holds declarations by simple selector: path, .cut, path.cut or #a1.
type stylesheet map[string][]string

var cssComment = regexp.MustCompile(`(?s)/\*.*?\*/`)

func (s stylesheet) add(css string) {
	for rule := range strings.SplitSeq(cssComment.ReplaceAllString(css, ""), "}") {
		selectors, declarations, _ := strings.Cut(rule, "{")
		hides := strings.Contains(declarations, "display") || strings.Contains(declarations, "visibility")
		for selector := range strings.SplitSeq(selectors, ",") {
			selector = strings.TrimSpace(selector)
			// Of "g > path" only the end is matched, which must not hide other paths.
			if i := strings.LastIndexAny(selector, " >"); i >= 0 && !hides {
				selector = selector[i+1:]
			}
			s[selector] = append(s[selector], declarations)
		}
	}
}

// apply returns an element's paint, given its parent's. It stops when spend refuses.
func (s stylesheet) apply(e *element, inherited paint, spend func(bytes int) bool) paint {
	p := inherited
	p.display, p.transform = "", ""
	for _, attribute := range e.attributes {
		p.set(attribute.Name.Local, attribute.Value)
	}
	selectors := []string{"*", e.Kind}
	for class := range strings.FieldsSeq(e.get("class")) {
		selectors = append(selectors, "."+class, e.Kind+"."+class)
	}
	for _, selector := range append(selectors, "#"+e.Name) {
		for _, declarations := range s[selector] {
			if !spend(len(declarations) + 8) {
				return p
			}
			p.declare(declarations)
		}
	}
	p.declare(e.get("style"))
	return p
}
