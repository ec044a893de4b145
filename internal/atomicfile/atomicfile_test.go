package atomicfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func oldFile(t *testing.T, mode fs.FileMode) string {
	path := filepath.Join(t.TempDir(), "plan.nest")
	must(t, os.WriteFile(path, []byte("old"), mode))
	return path
}

// expectOnly also fails if a draft was left beside the file.
func expectOnly(t *testing.T, path, want string) {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	entries, err := os.ReadDir(filepath.Dir(path))
	must(t, err)
	if string(data) != want || len(entries) != 1 {
		t.Errorf("the file holds %q, in a folder of %v", data, entries)
	}
}

func TestWriteFollowsALinkAndKeepsPermissions(t *testing.T) {
	path, link := oldFile(t, 0o600), filepath.Join(t.TempDir(), "link")
	must(t, os.Symlink(path, link))
	must(t, Probe(link))
	expectOnly(t, path, "old")
	must(t, WriteBytes(link, []byte("new")))
	expectOnly(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Error(info, err)
	}
}

func TestAFullDiskLeavesTheOldFile(t *testing.T) {
	path := oldFile(t, 0o644)
	err := Write(path, func(w io.Writer) error {
		_, err := w.Write(make([]byte, 1<<20))
		must(t, err)
		return &fs.PathError{Op: "write", Path: "draft", Err: syscall.ENOSPC}
	})
	if !errors.Is(err, syscall.ENOSPC) || !strings.HasPrefix(err.Error(), "cannot write "+path+": no space") {
		t.Error(err)
	}
	expectOnly(t, path, "old")
}

func TestRefusalsNameTheFile(t *testing.T) {
	path := oldFile(t, 0o444)
	folder := filepath.Dir(path)
	for name, want := range map[string]error{path: errReadOnly, folder: errFolder, filepath.Join(folder, "no", "a"): fs.ErrNotExist} {
		for _, err := range []error{Probe(name), WriteBytes(name, nil)} {
			if !errors.Is(err, want) || !strings.Contains(err.Error(), name) {
				t.Errorf("got %v, want %v", err, want)
			}
		}
	}
	expectOnly(t, path, "old")
}

func TestAReadOnlyFolderLeavesTheOldFile(t *testing.T) {
	if os.Geteuid() <= 0 {
		t.Skip("a folder's permissions bind neither root nor Windows")
	}
	path := oldFile(t, 0o644)
	must(t, os.Chmod(filepath.Dir(path), 0o555))
	defer func() { must(t, os.Chmod(filepath.Dir(path), 0o755)) }()
	if err := WriteBytes(path, []byte("new")); !errors.Is(err, fs.ErrPermission) {
		t.Error(err)
	}
	expectOnly(t, path, "old")
}
