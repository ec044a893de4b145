package nestio

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

type inputPath struct {
	path     string
	inFolder bool
}

// listInputs opens folders, and puts the files in reading order: jobs, which
// set the unit, then lists, which may name drawings, then the rest.
func (r *reader) listInputs(paths []string) ([]inputPath, error) {
	if len(paths) == 0 {
		return nil, errors.New("no file to read")
	}
	var inputs []inputPath
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			inputs = append(inputs, inputPath{path: path})
			continue
		}
		entries, err := os.ReadDir(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, withoutPath(err))
		}
		for _, entry := range entries {
			name := entry.Name()
			switch whole := filepath.Join(path, name); {
			case strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$"): // hidden, or Excel's lock
			case entry.IsDir():
				r.warn(whole, "", model.Say("left out: folders within a folder are not read"))
			case endingOf(name) == ".dwg":
				r.warn(whole, "", model.Say("left out: save this DWG drawing as DXF to import it"))
			case slices.Contains(ReadEndings(), endingOf(name)):
				inputs = append(inputs, inputPath{whole, true})
			default:
				r.warn(whole, "", model.Say("left out: it is not in a format that can be imported"))
			}
		}
		if len(inputs) > source.MaxFiles {
			return nil, fmt.Errorf("%s: %w", path, source.TooMany("files", source.MaxFiles))
		}
	}
	rank := map[string]int{".nest": -2, ".json": -2, ".csv": -1, ".tsv": -1, ".txt": -1, ".xlsx": -1, ".xlsm": -1}
	slices.SortStableFunc(inputs, func(a, b inputPath) int { return rank[endingOf(a.path)] - rank[endingOf(b.path)] })
	return inputs, nil
}

var errDWG = errors.New("this is a DWG drawing, which cannot be read; open it in your CAD program and save it as DXF")

func loadFile(path string) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, withoutPath(err)
	case !info.Mode().IsRegular():
		return nil, errors.New("this is not an ordinary file")
	case endingOf(path) == ".dwg":
		return nil, errDWG
	case info.Size() > source.MaxFileBytes:
		return nil, source.TooMany("MiB in one file", source.MaxFileBytes>>20)
	}
	data, err := os.ReadFile(path)
	switch {
	case err != nil:
		return nil, withoutPath(err)
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case bytes.HasPrefix(data, []byte("AC10")) && bytes.IndexByte(data[:min(len(data), 16)], 0) >= 0:
		return nil, errDWG
	}
	return data, nil
}

// withoutPath keeps a message from naming its file twice.
func withoutPath(err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return inner.Err
	}
	return err
}

func errEnding(path string) error {
	switch endingOf(path) {
	case ".xls", ".ods", ".numbers", ".xlsb":
		return errors.New("this kind of workbook cannot be read; save it as xlsx or CSV")
	case ".pdf", ".ai", ".eps", ".cdr", ".svgz":
		return errors.New("this kind of drawing cannot be read; save it as plain SVG or as DXF")
	}
	return fmt.Errorf("the file's ending does not name a format that can be read: %s", strings.Join(ReadEndings(), " "))
}
