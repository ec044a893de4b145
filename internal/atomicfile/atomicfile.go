// Package atomicfile replaces files whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

var (
	errFolder   = errors.New("it is a folder")
	errSpecial  = errors.New("it is not an ordinary file")
	errReadOnly = errors.New("the file is read-only")
)

// Write gives path the bytes that fill writes. If anything fails, or the
// program dies, path keeps what it had. A file keeps its permissions, and a
// symbolic link is followed. The error is an *fs.PathError that names path.
func Write(path string, fill func(io.Writer) error) error {
	draft, target, err := begin(path)
	if err != nil {
		return failure(path, err)
	}
	defer discard(draft)
	if err := finish(draft, fill); err != nil {
		return failure(path, err)
	}
	if err := os.Rename(draft.Name(), target); err != nil {
		return failure(path, err)
	}
	// The rename survives a power cut once the folder is synced. Not every
	// system can do that, and the file is whole either way.
	if folder, err := os.Open(filepath.Dir(target)); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
	return nil
}

// WriteBytes is Write for bytes already in memory.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Probe returns the error that Write would begin with, and changes nothing.
func Probe(path string) error {
	draft, _, err := begin(path)
	if err != nil {
		return failure(path, err)
	}
	discard(draft)
	return nil
}

// begin opens a draft beside the file that path leads to.
func begin(path string) (draft *os.File, target string, err error) {
	if target, err = filepath.EvalSymlinks(path); err != nil {
		target = path
	}
	old, err := os.Stat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return nil, "", err
	case old.IsDir():
		return nil, "", errFolder
	case !old.Mode().IsRegular():
		return nil, "", errSpecial
	case old.Mode().Perm()&0o222 == 0:
		return nil, "", errReadOnly
	}
	name := filepath.Join(filepath.Dir(target), ".nestwright-"+rand.Text()+".tmp")
	draft, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil && old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // memory sticks and shares may have no permissions
	}
	return draft, target, err
}

func finish(draft *os.File, fill func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(draft, 1<<16)
	if err := fill(buffer); err != nil {
		return err
	}
	if err := buffer.Flush(); err != nil {
		return err
	}
	if err := draft.Sync(); err != nil {
		return err
	}
	return draft.Close()
}

// discard does nothing to a draft that has been closed and renamed.
func discard(draft *os.File) { _, _ = draft.Close(), os.Remove(draft.Name()) }

// failure names the user's file in place of the draft.
func failure(path string, err error) error {
	switch cause := err.(type) {
	case *fs.PathError:
		err = cause.Err
	case *os.LinkError:
		err = cause.Err
	}
	return &fs.PathError{Op: "cannot write", Path: path, Err: err}
}
