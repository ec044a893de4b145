// Package shell puts the window together: menus, tool bar, pages and status bar.
package shell

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/lang"

	"nestwright/app"
	"nestwright/assets"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/command"
	"nestwright/ui/internal/dialogs"
	"nestwright/ui/internal/kit"
	_ "nestwright/ui/internal/locale" // must run before Fyne reads the locale
	"nestwright/ui/internal/page"
	"nestwright/ui/internal/session"
)

// Host is what a window needs of the world around it.
type Host struct {
	App fyne.App
	// Post queues a function for the window's goroutine.
	Post    func(func())
	Chooser dialogs.Chooser
	// Drafts is the folder that keeps unsaved work.
	Drafts string
}

// Shell is the program's window.
type Shell struct {
	Session  *session.Session
	host     Host
	dialogs  *dialogs.Dialogs
	commands *command.Set
	pages    map[session.Mode]page.Page
	// language and appearance are those that the window was built with.
	language   i18n.Language
	appearance kit.Appearance
}

// New makes the window, with no job open.
func New(host Host) *Shell {
	window := host.App.NewWindow("Nestwright")
	s := session.New(window, host.App.Preferences(), host.Post, host.Drafts)
	sh := &Shell{Session: s, host: host, dialogs: dialogs.New(s, host.Chooser)}
	window.SetPadded(false)
	window.SetMaster()
	window.SetCloseIntercept(sh.dialogs.Quit)
	window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) {
		var paths []string
		for _, uri := range dropped {
			paths = append(paths, uri.Path())
		}
		sh.dialogs.Dropped(paths)
	})
	sh.build()
	window.Resize(s.Prefs.Size)
	return sh
}

// Begin opens what the command line names, and offers any work that a crash left behind.
func (sh *Shell) Begin(paths []string, example bool) {
	if len(paths) > 0 {
		sh.dialogs.Read(paths, false)
	} else if example {
		sh.dialogs.Example(assets.Examples()[0], session.Plan)
	}
	if drafts := app.Drafts(sh.host.Drafts); len(drafts) > 0 {
		sh.dialogs.Recover(drafts[0])
	}
}

// build makes all of the window's content, in the preferred language and look.
func (sh *Shell) build() {
	s := sh.Session
	sh.language, sh.appearance = s.Prefs.Language, s.Prefs.Appearance
	language := sh.language
	if language == "" {
		code, _, _ := strings.Cut(lang.SystemLocale().LanguageString(), "-")
		language = i18n.Language(code)
	}
	s.Try(i18n.Use(language))
	sh.host.App.Settings().SetTheme(kit.Theme(sh.appearance))

	s.Forget()
	sh.commands, sh.pages = command.NewSet(s, sh.dialogs), map[session.Mode]page.Page{}
	stage := container.NewStack()
	s.Listen(session.ViewChanged, func(change session.Change) { sh.turnPage(stage, change) })
	s.Listen(session.JobChanged|session.ViewChanged|session.BusyChanged, func(session.Change) { sh.retitle() })
	s.Listen(session.ViewChanged, func(session.Change) {
		if s.Prefs.Language != sh.language || s.Prefs.Appearance != sh.appearance {
			sh.language, sh.appearance = s.Prefs.Language, s.Prefs.Appearance
			s.Post(sh.build)
		}
	})
	sh.keepMenus()
	s.Window.Canvas().SetOnTypedKey(sh.commands.TypedKey)
	sh.commands.AddAliases()
	s.Window.SetContent(container.NewStack(kit.Down(2, sh.toolBar(), kit.Line(), stage, kit.Line(), sh.statusBar()), sh.commands.Tips.Layer))
	s.Notify(session.Everything &^ session.OpenChanged)
}

// turnPage shows the page of the session's mode, which is built on first sight.
func (sh *Shell) turnPage(stage *fyne.Container, change session.Change) {
	s := sh.Session
	current, built := sh.pages[s.Mode]
	if !built {
		current = page.New(s.Mode, s, sh.commands, sh.dialogs)
		sh.pages[s.Mode] = current
	}
	if s.View, s.Search = current.View, current.Search; len(stage.Objects) == 0 || stage.Objects[0] != current.Content {
		s.Window.Canvas().Unfocus()
		stage.Objects = []fyne.CanvasObject{current.Content}
		// Not before the page's listeners have filled it in.
		s.Post(stage.Refresh)
	}
	if change&session.OpenChanged != 0 {
		s.Post(sh.fitAll)
	}
}

func (sh *Shell) fitAll() {
	for _, built := range sh.pages {
		if built.View != nil {
			built.View.Fit(false)
		}
	}
}

func (sh *Shell) retitle() {
	s, title := sh.Session, "Nestwright"
	if s.Mode != session.Welcome {
		name := sh.dialogs.Name()
		if s.Document.Unsaved() {
			name = "*" + name
		}
		if s.Live != nil {
			name += " (" + i18n.T("Nesting…") + ")"
		}
		title = name + " - " + title
	}
	if title != s.Window.Title() {
		s.Window.SetTitle(title)
	}
}
