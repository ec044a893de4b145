package app

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"

	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/atomicfile"
	nestio "nestwright/io"
)

const (
	// autosaveEvery is the most work that a crash can lose.
	autosaveEvery = 5 * time.Second
	// A running program touches its draft at each autosave, so one left alone
	// this long has no owner, even if its process number is in use again.
	abandonedAfter = 2 * time.Minute
	draftEnding    = ".nest"
	// originEnding names the file beside a draft that holds the document's path.
	originEnding = ".origin"
)

// Autosave keeps a draft of unsaved work in a folder of its own, and never
// touches the user's file. Its methods are safe for concurrent use.
type Autosave struct {
	draft      string
	stop, done chan struct{}

	mu     sync.Mutex
	job    *model.Job
	origin string

	writing     sync.Mutex
	written     *model.Job
	writtenFrom string
}

// StartAutosave writes a draft every few seconds until Close. failed is told,
// from another goroutine, when drafts begin to fail.
func StartAutosave(folder string, failed func(error)) *Autosave {
	name := fmt.Sprintf("%d-%d%s", os.Getpid(), time.Now().UnixNano(), draftEnding)
	a := &Autosave{draft: filepath.Join(folder, name), stop: make(chan struct{}), done: make(chan struct{})}
	go a.loop(failed)
	return a
}

func (a *Autosave) loop(failed func(error)) {
	defer close(a.done)
	ticker := time.NewTicker(autosaveEvery)
	defer ticker.Stop()
	for failing := false; ; {
		select {
		case <-a.stop:
			return
		case <-ticker.C:
		}
		err := a.Flush()
		if err != nil && !failing {
			failed(err)
		}
		failing = err != nil
	}
}

// Keep sets the work to protect and the path of its document. A nil job says
// that nothing is unsaved.
func (a *Autosave) Keep(job *model.Job, path string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.job, a.origin = job, path
}

// Flush brings the draft up to date now.
func (a *Autosave) Flush() error {
	a.writing.Lock()
	defer a.writing.Unlock()
	a.mu.Lock()
	job, origin := a.job, a.origin
	a.mu.Unlock()
	if job == nil {
		a.written = nil
		return Draft{file: a.draft}.Discard()
	}
	if now := time.Now(); job == a.written && os.Chtimes(a.draft, now, now) == nil {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(a.draft), 0o700); err != nil {
		return err
	}
	if origin != a.writtenFrom { // a crash must not leave one document's work under another's path
		if err := (Draft{file: a.draft}).Discard(); err != nil {
			return err
		}
	}
	if _, err := nestio.Write(a.draft, job, nestio.WriteOptions{}); err != nil {
		return err
	}
	a.written, a.writtenFrom = job, origin
	return atomicfile.WriteBytes(a.draft+originEnding, []byte(origin))
}

// Close stops the autosave and leaves a draft only if some work is still kept.
func (a *Autosave) Close() error {
	close(a.stop)
	<-a.done
	return a.Flush()
}

// Draft is unsaved work that a program left behind.
type Draft struct {
	file string
	// Origin is the path of the document that it was, if that had one.
	Origin string
	Saved  time.Time
}

// Drafts lists the drafts in a folder that no running program owns, newest first.
func Drafts(folder string) []Draft {
	entries, _ := os.ReadDir(folder) // no folder, no drafts
	var drafts []Draft
	for _, entry := range entries {
		owner, _, _ := strings.Cut(entry.Name(), "-")
		pid, notOurs := strconv.Atoi(owner)
		info, gone := entry.Info()
		if notOurs != nil || gone != nil || filepath.Ext(entry.Name()) != draftEnding {
			continue
		}
		if time.Since(info.ModTime()) > abandonedAfter || !running(pid) {
			file := filepath.Join(folder, entry.Name())
			origin, _ := os.ReadFile(file + originEnding) // without it, Save asks for a name
			drafts = append(drafts, Draft{file, string(origin), info.ModTime()})
		}
	}
	slices.SortFunc(drafts, func(a, b Draft) int { return b.Saved.Compare(a.Saved) })
	return drafts
}

func running(pid int) bool {
	process, err := os.FindProcess(pid)
	if err != nil {
		return false
	}
	defer func() { _ = process.Release() }()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}

// Open returns the draft as a document with unsaved work.
func (d Draft) Open() (*Document, error) {
	read, err := nestio.Read([]string{d.file}, nestio.ReadOptions{})
	if err != nil {
		return nil, err
	}
	if job := read.Job; job.Plan != nil { // it may be the plan of a run that was under way
		engine.Annotate(job, job.Plan)
	}
	document := NewDocument(read.Job, d.Origin)
	document.MarkUnsaved()
	return document, nil
}

// Discard deletes the draft.
func (d Draft) Discard() error {
	for _, file := range []string{d.file, d.file + originEnding} {
		if err := os.Remove(file); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
