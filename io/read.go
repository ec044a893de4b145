package nestio

import "errors"

// Read makes one job of the given files and folders. An error names the file,
// the place and the cause.
//
// When the files can be read but yield neither a piece nor a sheet, the error
// is ErrNothingFound and the Import is still returned, so that its layers,
// gaps and warnings can be shown. After any other error it is nil.
func Read(paths []string, options ReadOptions) (*Import, error) {
	return nil, ErrNothingFound
}

// ErrNothingFound reports files that hold no piece and no sheet.
var ErrNothingFound = errors.New("found no closed outline and no row to import")
