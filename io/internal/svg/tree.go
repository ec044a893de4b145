// Package svg reads SVG drawings at their real size.
package svg

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"nestwright/io/internal/source"
)

const (
	maxDepth  = 256
	namespace = "http://www.w3.org/2000/svg"
)

// element is a node of the document. A run of text has no Kind.
type element struct {
	source.Origin
	attributes []xml.Attr
	children   []*element
	text       string
	// size is the bytes of its own attributes and text.
	size int
}

// get returns an attribute, whatever its namespace.
func (e *element) get(name string) string {
	for _, attribute := range e.attributes {
		if attribute.Name.Local == name {
			return strings.TrimSpace(attribute.Value)
		}
	}
	return ""
}

type document struct {
	root   *element
	byID   map[string]*element
	styles stylesheet
	// head is the start of the file, where programs sign it.
	head string
}

func parse(data []byte, options source.Options, notes *source.Notes) (*document, error) {
	decoder, head, err := source.XML(data, options, notes)
	if err != nil {
		return nil, err
	}
	doc := &document{byID: map[string]*element{}, styles: stylesheet{}, head: head}
	open := []*element{{}}
	for count := 0; doc.root == nil || len(open) > 1; {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil, errors.New("this is not SVG: it has no <svg> element")
		} else if err != nil {
			return nil, fmt.Errorf("this is not SVG, or it is damaged: %w", err)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := doc.newElement(token, line)
			parent.children, open = append(parent.children, e), append(open, e)
			if count++; count > source.MaxEntities {
				return nil, e.Errorf("%w", source.TooMany("elements", source.MaxEntities))
			} else if len(open) > maxDepth {
				return nil, e.Errorf("%w", source.TooMany("levels of elements", maxDepth))
			} else if doc.root.Kind != "svg" {
				return nil, fmt.Errorf("this is not SVG: it begins with <%s>", source.Excerpt(e.Kind))
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			switch parent.Kind {
			case "style":
				doc.styles.add(string(token))
			case "text", "tspan", "textPath":
				parent.children = append(parent.children, &element{text: string(token), size: len(token)})
			}
		}
	}
	return doc, nil
}

func (doc *document) newElement(start xml.StartElement, line int) *element {
	e := &element{Origin: source.Origin{Kind: start.Name.Local, Line: line}, attributes: start.Attr}
	if doc.root == nil {
		doc.root = e
	} else if start.Name.Space != namespace && start.Name.Space != "" {
		e.Kind = "metadata" // an editor's own element
	}
	for _, attribute := range e.attributes {
		e.size += len(attribute.Value) + 8
	}
	if e.Name = e.get("id"); e.Name != "" && doc.byID[e.Name] == nil {
		doc.byID[e.Name] = e
	}
	return e
}
