package shell

import (
	"slices"

	"fyne.io/fyne/v2"

	"nestwright/assets"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/command"
	"nestwright/ui/internal/session"
)

// keepMenus gives the window new menus whenever they would look different.
func (sh *Shell) keepMenus() {
	s, examples := sh.Session, assets.Examples()
	var shown []*fyne.Menu
	s.Listen(command.States, func(session.Change) {
		if menus := sh.menus(examples); !slices.EqualFunc(menus, shown, sameMenu) {
			shown = menus
			s.Window.SetMainMenu(fyne.NewMainMenu(menus...))
		}
	})
}

func sameMenu(a, b *fyne.Menu) bool {
	if a == nil || b == nil {
		return a == b
	}
	return slices.EqualFunc(a.Items, b.Items, func(x, y *fyne.MenuItem) bool {
		return x.Label == y.Label && x.Disabled == y.Disabled && x.Checked == y.Checked && sameMenu(x.ChildMenu, y.ChildMenu)
	})
}

func (sh *Shell) menus(examples []assets.Example) []*fyne.Menu {
	s, c := sh.Session, sh.commands
	var recent, builtIn []*command.Command
	for _, path := range s.Prefs.Recent {
		recent = append(recent, c.Add(command.Command{Label: path, Run: func() { sh.dialogs.Read([]string{path}, false) }}))
	}
	for _, example := range examples {
		builtIn = append(builtIn, c.Add(command.Command{Label: i18n.Text(example.Title), Run: func() { sh.dialogs.Example(example, session.Plan) }}))
	}
	file := command.Menu(i18n.T("File"), c.New, c.Open, nil, c.Import, c.ImportFolder, nil, c.Save, c.SaveAs, c.Export, nil, c.Close, nil, c.Quit)
	file.Items[len(file.Items)-1].IsQuit = true
	file.Items = slices.Insert(file.Items, 2,
		&fyne.MenuItem{Label: i18n.T("Open recent"), ChildMenu: command.Menu("", recent...), Disabled: len(recent) == 0},
		&fyne.MenuItem{Label: i18n.T("Examples"), ChildMenu: command.Menu("", builtIn...)})

	edit := command.Menu(i18n.T("Edit"), c.Undo, c.Redo, nil, c.SelectAll, c.Find, c.AddShape, nil, c.Preferences)
	undo, redo := s.Document.History()
	for i, name := range []string{undo, redo} {
		if name != "" {
			edit.Items[i].Label += ": " + i18n.Text(name)
		}
	}
	return []*fyne.Menu{
		file, edit,
		command.Menu(i18n.T("Nesting"), c.Nest, c.Stop, c.Clear),
		command.Menu(i18n.T("Arrange"), c.Select, c.LayEdge, c.Measure, c.Snap, nil, c.TurnLeft, c.TurnRight, c.Flip, c.Pin, c.ToTray, c.Broken),
		command.Menu(i18n.T("Sheet"), c.Settle, c.Compact, nil, c.Lock, c.Cut, nil, c.Previous, c.Next),
		command.Menu(i18n.T("View"), c.Plan, c.Review, c.Teach, c.Compare, nil, c.ZoomIn, c.ZoomOut, c.Fit, c.Overview, nil, c.Elevation, c.Fold),
		command.Menu(i18n.T("Help"), c.Keys, c.About),
	}
}
