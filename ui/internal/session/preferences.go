package session

import (
	"encoding/json"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
)

const (
	preferencesKey = "window"
	mostRecent     = 8
)

// Preferences are what is remembered from one start to the next.
type Preferences struct {
	// Language is empty to follow the system.
	Language   i18n.Language
	Appearance kit.Appearance
	// Units and Preset are what a new job starts with.
	Units  model.Units
	Preset edit.Preset
	Time   time.Duration
	// Folder is where file dialogs open.
	Folder string
	Recent []string
	Size   fyne.Size
	// Export numbers the last format used. Remnant is the least offcut worth keeping, in millimetres.
	Export  int
	Remnant geom.Point

	Snap, Fold, Elevation, WheelZooms bool
}

func loadPreferences(store fyne.Preferences) Preferences {
	usual := Preferences{Units: model.Millimetres, Preset: edit.Krion(), Time: engine.DefaultTime,
		Size: fyne.NewSize(1280, 700), Remnant: geom.Point{X: 300, Y: 150}, Snap: true, Fold: true, Elevation: true}
	stored := usual
	if json.Unmarshal([]byte(store.String(preferencesKey)), &stored) != nil {
		return usual
	}
	return stored
}

// Prefer changes the preferences and stores them.
func (s *Session) Prefer(change func(*Preferences)) {
	change(&s.Prefs)
	if data, err := json.Marshal(s.Prefs); err == nil {
		s.store.SetString(preferencesKey, string(data))
	}
	s.Notify(ViewChanged)
}

// Remember puts a file first among the recent ones.
func (s *Session) Remember(path string) {
	s.Prefer(func(p *Preferences) {
		others := slices.DeleteFunc(slices.Clone(p.Recent), func(recent string) bool { return recent == path })
		p.Recent = append([]string{path}, others[:min(len(others), mostRecent-1)]...)
	})
}
