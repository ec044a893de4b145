package dialogs

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// Kind says what a file dialog is for.
type Kind int

// The kinds of file dialog.
const (
	OpenFile Kind = iota
	OpenFolder
	SaveFile
)

// Request describes a file dialog.
type Request struct {
	Kind                Kind
	Title, Folder, Name string
	// Filter names the Endings, which are in lower case with their dots.
	Filter  string
	Endings []string
}

// Chooser shows the system's file dialog and waits. It returns an empty path
// if the user cancels, and an error if there is no such dialog to be had.
type Chooser func(Request) (string, error)

// choose asks for a path, with the window's own dialog if the system has none.
func (d *Dialogs) choose(request Request, chosen func(path string)) {
	if d.choosing {
		return
	}
	request.Folder, d.choosing = d.s.Prefs.Folder, true
	if path := d.s.Document.Path(); path != "" && request.Kind == SaveFile {
		request.Folder = filepath.Dir(path)
	}
	if _, err := os.Stat(request.Folder); err != nil {
		request.Folder, _ = os.Getwd() // failing that, the dialog picks one
	}
	remember := func(path string) {
		d.s.Prefer(func(p *session.Preferences) { p.Folder = filepath.Dir(path) })
		chosen(path)
	}
	var path string
	d.s.Background(func() (err error) {
		path, err = d.chooser(request)
		return err
	}, func(err error) {
		switch d.choosing = false; {
		case err != nil && request.Kind == SaveFile:
			d.ownSave(request, remember)
		case err != nil:
			d.ownOpen(request, remember)
		case path != "":
			remember(path)
		}
	})
}

// chooseTarget asks where to write, and adds the first ending if none was typed.
func (d *Dialogs) chooseTarget(request Request, chosen func(path string)) {
	d.choose(request, func(path string) {
		if slices.Contains(request.Endings, strings.ToLower(filepath.Ext(path))) {
			chosen(path)
		} else {
			// The dialog has not asked about the file with the ending.
			d.replacing(path+request.Endings[0], chosen)
		}
	})
}

// replacing goes on at once if the file is new, and else after asking.
func (d *Dialogs) replacing(path string, then func(path string)) {
	if _, err := os.Stat(path); err != nil {
		then(path)
		return
	}
	kit.Ask(d.canvas(), i18n.T("Replace the file?"), kit.Paragraph(i18n.T("%s already exists.", path)),
		kit.Cancel(), kit.Answer{Label: i18n.T("Replace"), Importance: widget.DangerImportance, Then: func() { then(path) }})
}

// stem is the document's name without an ending, fit for a file's.
func (d *Dialogs) stem() string {
	name := d.Name()
	if d.s.Document.Path() != "" {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, name)
}

func (d *Dialogs) ownOpen(request Request, chosen func(path string)) {
	var picker *dialog.FileDialog
	if request.Kind == OpenFolder {
		picker = dialog.NewFolderOpen(func(folder fyne.ListableURI, err error) {
			if d.s.Try(err); folder != nil {
				chosen(folder.Path())
			}
		}, d.s.Window)
	} else {
		picker = dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
			if d.s.Try(err); err == nil && file != nil {
				d.s.Try(file.Close())
				chosen(file.URI().Path())
			}
		}, d.s.Window)
		picker.SetFilter(storage.NewExtensionFileFilter(request.Endings))
	}
	if folder, err := storage.ListerForURI(storage.NewFileURI(request.Folder)); err == nil {
		picker.SetLocation(folder)
	}
	picker.Show()
	picker.Resize(fyne.NewSize(760, 520))
}

// ownSave asks for a folder and a name. Fyne's save dialog will not do: it
// empties the file as soon as it is chosen.
func (d *Dialogs) ownSave(request Request, chosen func(path string)) {
	form := kit.NewForm(90)
	form.Text(i18n.T("Name"), func() string { return request.Name }, func(name string) error {
		if strings.TrimSpace(name) == "" {
			return errors.New(i18n.T("It needs a name."))
		}
		request.Name = name
		return nil
	})
	get, set := kit.Into(&request.Folder, form.Load)
	form.Text(i18n.T("Folder"), get, set)
	form.Place(widget.NewButton(i18n.T("Choose a folder…"), func() {
		d.ownOpen(Request{Kind: OpenFolder, Folder: request.Folder}, func(folder string) { d.s.Try(set(folder)) })
	}))
	form.Load()
	d.askForm(request.Title, form, i18n.T("Save"), func() { d.replacing(filepath.Join(request.Folder, request.Name), chosen) })
}

// askForm opens a dialog whose main answer waits until the form has no mistake.
func (d *Dialogs) askForm(title string, form *kit.Form, label string, then func()) {
	main := kit.Main(label, then)
	main.If = func() bool { return !form.Mistaken() }
	kit.Ask(d.canvas(), title, kit.Fixed(kit.DialogWidth, 0, form.Container), kit.Cancel(), main)
}
