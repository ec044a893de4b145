package source

import (
	"encoding/xml"
	"io"
	"regexp"
	"strings"
)

var (
	declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)
	declaredEntity   = regexp.MustCompile(`<!ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,256})"|'([^']{0,256})')`)
)

// XML returns a decoder for a document in any encoding, and the document's
// start as text. The short entities that Illustrator declares are known to
// it; they are never expanded within each other or fetched.
func XML(data []byte, options Options, notes *Notes) (decoder *xml.Decoder, head string, err error) {
	const headBytes = 16 << 10
	name := options.Encoding
	if found := declaredEncoding.FindSubmatch(data[:min(len(data), 200)]); found != nil && !strings.HasPrefix(strings.ToLower(string(found[1])), "utf") {
		name = string(found[1])
	}
	text, err := Decode(data, name, notes)
	if err != nil {
		return nil, "", err
	}
	head = text[:min(len(text), headBytes)]
	decoder = xml.NewDecoder(strings.NewReader(PlainLines(text)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	decoder.Entity = map[string]string{"nbsp": " "}
	grown := len(text)
	for _, entity := range declaredEntity.FindAllStringSubmatch(head, -1) {
		decoder.Entity[entity[1]] = entity[2] + entity[3]
		if grown += strings.Count(text, "&"+entity[1]+";") * len(entity[2]+entity[3]); grown > MaxFileBytes {
			return nil, "", TooMany("bytes once its entities are expanded", MaxFileBytes)
		}
	}
	return decoder, head, nil
}
