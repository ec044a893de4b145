// Package ui is Nestwright's window.
package ui

import (
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"nestwright/assets"
	"nestwright/ui/internal/native"
	"nestwright/ui/internal/shell"
)

// Options say what the window starts with.
type Options struct {
	// ID is the program's name in reverse domain order.
	ID, Version string
	// Files are opened or imported. Without any, Example opens the example facade.
	Files   []string
	Example bool
}

// Run shows the window until it is closed. Call it on the main goroutine.
func Run(options Options) (err error) {
	fyneapp.SetMetadata(fyne.AppMetadata{ID: options.ID, Name: "Nestwright", Version: options.Version,
		Icon: fyne.NewStaticResource("nestwright.svg", assets.Icon()), Migrations: map[string]bool{"fyneDo": true}})
	program := fyneapp.NewWithID(options.ID)
	settings, err := os.UserConfigDir()
	if err != nil {
		settings = os.TempDir()
	}
	window := shell.New(shell.Host{App: program, Post: fyne.Do, Chooser: native.Choose, Drafts: filepath.Join(settings, "nestwright", "drafts")})
	// Deferred, so that a panic in the window also leaves a last draft behind.
	defer func() { err = window.Session.Close() }()
	program.Lifecycle().SetOnStarted(func() { window.Begin(options.Files, options.Example) })
	window.Session.Window.ShowAndRun()
	return nil
}
