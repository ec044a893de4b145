package app

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"testing/synctest"
	"time"

	"nestwright/internal/testjobs"
)

func TestADraftIsWrittenWithinThirtySecondsAndRemovedWhenSaved(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		folder := t.TempDir()
		a := StartAutosave(folder, func(err error) { t.Error(err) })
		a.Keep(testjobs.Facade(3, 1), "wall.nest")
		time.Sleep(29 * time.Second)
		if _, err := (Draft{file: a.draft}).Open(); err != nil {
			t.Error(err)
		}
		if drafts := Drafts(folder); len(drafts) > 0 {
			t.Errorf("the draft of a running program is offered: %v", drafts)
		}
		a.Keep(nil, "")
		must(t, a.Close())
		if left, _ := os.ReadDir(folder); len(left) > 0 {
			t.Errorf("%v stayed", left)
		}
	})
}

func TestAFailingAutosaveSaysSoOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		notAFolder, failures := filepath.Join(t.TempDir(), "file"), 0
		must(t, os.WriteFile(notAFolder, nil, 0o600))
		a := StartAutosave(notAFolder, func(error) { failures++ })
		a.Keep(testjobs.Facade(3, 1), "")
		time.Sleep(time.Minute)
		if a.Close() == nil || failures != 1 {
			t.Errorf("%d failures were reported", failures)
		}
	})
}

const victimsFolder = "NESTWRIGHT_TEST_VICTIM"

// editUntilKilled prints the number of each edit once its file and its draft are written.
func editUntilKilled(t *testing.T, folder string) {
	d, a := NewDocument(testjobs.Facade(100, 1), ""), StartAutosave(filepath.Join(folder, "drafts"), func(error) {})
	for n := range 10000 {
		must(t, d.Apply(rename(strconv.Itoa(n), "")))
		must(t, d.Save(filepath.Join(folder, "wall.nest")))
		a.Keep(d.Job(), d.Path())
		must(t, a.Flush())
		fmt.Println(n)
	}
}

func TestAKillDamagesNeitherTheFileNorTheDraft(t *testing.T) {
	if folder := os.Getenv(victimsFolder); folder != "" {
		editUntilKilled(t, folder)
	}
	for round := range 8 {
		folder := t.TempDir()
		victim := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		victim.Env = append(os.Environ(), victimsFolder+"="+folder)
		output, err := victim.StdoutPipe()
		must(t, err)
		must(t, victim.Start())
		lines := bufio.NewScanner(output)
		lines.Scan()
		time.Sleep(time.Duration(round) * 1700 * time.Microsecond) // to land at another point of a save
		must(t, victim.Process.Kill())
		done := 0
		for lines.Scan() {
			done++
		}
		_ = victim.Wait() // it reports the kill

		path, drafts := filepath.Join(folder, "wall.nest"), Drafts(filepath.Join(folder, "drafts"))
		if len(drafts) != 1 || drafts[0].Origin != path {
			t.Fatalf("the drafts are %v", drafts)
		}
		for _, draft := range []Draft{drafts[0], {file: path}} {
			d, err := draft.Open()
			must(t, err)
			if n, _ := strconv.Atoi(d.Job().Name); n < done || len(d.Job().Pieces) != 100 {
				t.Errorf("%s has edit %d and %d pieces, after edit %d", draft.file, n, len(d.Job().Pieces), done)
			}
		}
	}
}
