package shell

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"nestwright/engine/model"
	"nestwright/ui/internal/session"
)

func (u *user) file(name, text string) string {
	path := filepath.Join(u.folder, name)
	u.must(os.WriteFile(path, []byte(text), 0o600))
	return path
}

// drawing is a DXF without a unit: two closed rectangles on layers of their own, and one left open.
func drawing() string {
	var text strings.Builder
	text.WriteString("0\nSECTION\n2\nENTITIES\n")
	for i, layer := range []string{"PANELS", "SPARES", "PANELS"} {
		x := 200 * i
		corners := [][2]int{{x, 0}, {x + 120, 0}, {x + 120, 60}, {x, 60}, {x, 20 * (i / 2)}}
		for k := range 4 {
			from, to := corners[k], corners[k+1]
			fmt.Fprintf(&text, "0\nLINE\n8\n%s\n10\n%d\n20\n%d\n11\n%d\n21\n%d\n", layer, from[0], from[1], to[0], to[1])
		}
	}
	return text.String() + "0\nENDSEC\n0\nEOF\n"
}

func TestImportIsPreviewedAndSteered(t *testing.T) {
	u := newUser(t)
	u.dialogs.Dropped([]string{u.file("wall.dxf", drawing())})
	u.waitsFor("2 pieces")
	u.sees("120 × 60 mm")
	u.sees("so mm is assumed")
	u.sees("wall.dxf: LINE")
	u.paint()
	u.fill("Unit of the file", "cm")
	u.waitsFor("1200 × 600 mm")
	u.fill("SPARES", "Ignore")
	u.waitsFor("1 piece ")
	u.press("Import")
	job := u.s.Job()
	u.expect(len(job.Pieces) == 1 && job.Sheets[0].ID == "Krion" && u.s.Document.Unsaved(), "a new job with the preset's stock")

	u.dialogs.Dropped([]string{u.file("a.csv", "label,length,width,quantity\nA,500,300,2\n"), u.file("b.csv", "label,length,width\nB,400,300\n")})
	u.waitsFor("3 pieces")
	u.paint()
	u.press("Import")
	u.expect(len(u.s.Job().Pieces) == 3, "both lists added to the job")
	u.menu("Undo")
	u.expect(u.s.Job() == job, "the import to be undone")

	u.dialogs.Dropped([]string{u.file("wall.dwg", "AC1032")})
	u.waitsFor("The file could not be read")
	u.sees("DXF")
}

func TestFailuresLoseNothing(t *testing.T) {
	u := newUser(t)
	path := u.open(wall())
	u.fill("Margin", "4")
	edited := u.s.Job()

	u.picks <- filepath.Join(u.folder, "no such folder", "job.nest")
	u.menu("Save as")
	u.waitsFor("The job was not saved")
	u.press("OK")
	u.s.Settings.Algorithm = "none such"
	u.press("Nest")
	u.waitsFor("The job and its plan are as they were.")
	u.press("OK")
	u.menu("New job")
	u.key(fyne.KeyEscape)
	u.expect(u.s.Job() == edited && u.s.Document.Unsaved() && u.s.Document.Path() == path, "the edit to be kept")

	// Without the system's dialog the window has its own, which must not empty the file.
	u.menu("Save as")
	u.waitsFor("Choose a folder")
	u.press("Save")
	u.sees("already exists")
	u.press("Cancel")
	saved, err := os.ReadFile(path)
	u.expect(err == nil && len(saved) > 0 && u.s.Document.Unsaved(), "the file to be untouched")
}

func TestPreferencesChangeTheWindowAndAreRemembered(t *testing.T) {
	u := newUser(t)
	u.open(wall())
	u.menu("Preferences")
	u.fill("Language", "Español")
	u.fill("Appearance", "Dark")
	u.fill("Length", "3680")
	u.fill("Unit of new jobs", "Inches")
	u.press("OK")
	u.waitsFor("Sin fallos")
	u.sees("29,1 %")
	u.paint()

	again := session.New(u.s.Window, fyne.CurrentApp().Preferences(), func(func()) {}, u.folder)
	u.must(again.Close())
	u.expect(again.Prefs.Language == "es" && again.Prefs.Preset.Length == 3680 && len(again.Prefs.Recent) == 1, "the preferences to be stored")
	u.menu("Nuevo trabajo")
	job := u.s.Job()
	u.expect(job.Units == model.Inches && near(job.Sheets[0].Shape.Bounds().Length(), 3680/25.4), "a new job with the edited preset, in inches")
}
