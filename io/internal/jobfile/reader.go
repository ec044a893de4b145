package jobfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Error says what is wrong with a job file, and where.
type Error struct {
	File string
	// Line counts from 1, and is 0 when the cause has no one place.
	Line int
	// Err may be ErrNotJob, ErrNewer or a *model.InvalidError.
	Err error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s, line %d: %v", e.File, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// reader decodes the parts of one file and keeps the first error.
type reader struct {
	name    string
	data    []byte
	ignored []string
	err     error
}

// failAt blames the given byte, or no place if the offset is negative.
func (r *reader) failAt(offset int, cause error) {
	if r.err != nil {
		return
	}
	line := 0
	if offset >= 0 {
		line = 1 + bytes.Count(r.data[:min(offset, len(r.data))], []byte("\n"))
	}
	r.err = &Error{File: r.name, Line: line, Err: cause}
}

// fail blames the line on which raw, a part of the file, begins.
func (r *reader) fail(raw []byte, where, cause string) {
	if r.err == nil {
		r.failAt(bytes.Index(r.data, raw), fmt.Errorf("%s: %s", where, cause))
	}
}

// read decodes a well-formed part of the file, or nothing after an error.
func read[T any](r *reader, raw []byte, where string) (value T) {
	if r.err != nil || raw == nil {
		return value
	}
	strict := json.NewDecoder(bytes.NewReader(raw))
	strict.DisallowUnknownFields()
	err := strict.Decode(&value)
	if field, unknown := strings.CutPrefix(fmt.Sprint(err), "json: unknown field "); unknown {
		r.ignore(field)
		err = json.Unmarshal(raw, &value)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		// Package json puts the Go names of embedded structs in the path.
		field := strings.NewReplacer("shape.", "", "pose.", "", "header.", "").Replace(wrong.Field)
		r.fail(raw, strings.Trim(where+"."+field, "."), fmt.Sprintf("expected %s, found %s", expected(wrong.Type), wrong.Value))
	} else if err != nil {
		r.fail(raw, where, err.Error())
	}
	return value
}

func (r *reader) ignore(quotedField string) {
	const enough = 20
	field := strings.Trim(quotedField, `"`)
	if len(r.ignored) < enough && !slices.Contains(r.ignored, field) {
		r.ignored = append(r.ignored, field)
	}
}

// readList decodes each entry as a T and converts it.
func readList[T, M any](r *reader, list []json.RawMessage, where string, convert func(T, entry) M) (out []M) {
	for i, raw := range list {
		if r.err != nil {
			return nil
		}
		at := entry{r, raw, fmt.Sprintf("%s[%d]", where, i)}
		out = append(out, convert(read[T](r, raw, at.where), at))
	}
	return out
}

// entry is the place of one item of a list.
type entry struct {
	reader *reader
	raw    []byte
	where  string
}

func (e entry) fail(cause string) { e.reader.fail(e.raw, e.where, cause) }
