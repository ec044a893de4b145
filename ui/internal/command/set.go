package command

import (
	"fyne.io/fyne/v2"

	"nestwright/canvasview"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/dialogs"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// Set is every command of a window, named in the current language.
type Set struct {
	New, Open, Import, ImportFolder, Save, SaveAs, Export, Close, Quit *Command
	Undo, Redo, SelectAll, Find, AddShape, Preferences                 *Command
	Nest, Stop, Clear                                                  *Command
	Select, Measure, LayEdge, Snap                                     *Command
	TurnLeft, TurnRight, Flip, Pin, ToTray                             *Command
	Settle, Compact, Lock, Cut, Broken, Previous, Next                 *Command
	Plan, Review, Teach, Compare                                       *Command
	ZoomIn, ZoomOut, Fit, Overview, Elevation, Fold                    *Command
	Play, Step, Back, Finish, Restart                                  *Command
	Keys, About                                                        *Command

	// Tips is the layer that the commands' buttons explain themselves in.
	Tips *kit.Tips
	s    *session.Session
	all  []*Command
}

// NewSet returns the commands of a session.
func NewSet(s *session.Session, d *dialogs.Dialogs) *Set {
	c := &Set{s: s, Tips: kit.NewTips()}
	c.addFile(d)
	c.addEdit(d)
	c.addArrange()
	c.addView()
	c.addLesson()
	c.Keys = c.Add(Command{Label: i18n.T("Keys and mouse"), Keys: Keys{KeyName: fyne.KeyF1}, Run: c.showKeys})
	c.About = c.Add(Command{Label: i18n.T("About Nestwright"), Run: d.About})
	return c
}

// Add makes a command one of the set.
func (c *Set) Add(command Command) *Command {
	if command.set = c; command.Keys != (Keys{}) {
		c.all = append(c.all, &command)
	}
	return &command
}

func (c *Set) hasJob() bool   { return c.s.Mode != session.Welcome }
func (c *Set) idle() bool     { return c.hasJob() && !c.s.Busy() }
func (c *Set) planning() bool { return c.s.Mode == session.Plan && !c.s.Busy() }
func (c *Set) marking() bool  { return c.planning() || c.s.Mode == session.Review && !c.s.Busy() }

func (c *Set) addFile(d *dialogs.Dialogs) {
	// Importing may add to the job, which a review must leave as it is.
	importing := func() bool { return c.s.Mode != session.Review }
	c.New = c.Add(Command{Label: i18n.T("New job"), Icon: kit.IconNew, Keys: ctrl(fyne.KeyN), Run: d.New})
	c.Open = c.Add(Command{Label: i18n.T("Open…"), Icon: kit.IconOpen, Keys: ctrl(fyne.KeyO), Run: d.Open})
	c.Import = c.Add(Command{Label: i18n.T("Import…"), Icon: kit.IconImport, Keys: ctrl(fyne.KeyI), Enabled: importing, Run: d.Import})
	c.ImportFolder = c.Add(Command{Label: i18n.T("Import a folder…"), Enabled: importing, Run: d.ImportFolder})
	c.Save = c.Add(Command{Label: i18n.T("Save"), Icon: kit.IconSave, Keys: ctrl(fyne.KeyS), Enabled: c.hasJob, Run: func() { d.Save(nil) }})
	c.SaveAs = c.Add(Command{Label: i18n.T("Save as…"), Keys: ctrlShift(fyne.KeyS), Enabled: c.hasJob, Run: func() { d.SaveAs(nil) }})
	c.Export = c.Add(Command{Label: i18n.T("Export…"), Icon: kit.IconExport, Keys: ctrl(fyne.KeyE), Run: d.Export,
		Enabled: func() bool { return c.idle() && len(c.s.Sheets()) > 0 }})
	c.Close = c.Add(Command{Label: i18n.T("Close job"), Keys: ctrl(fyne.KeyW), Enabled: c.hasJob, Run: d.Close})
	c.Quit = c.Add(Command{Label: i18n.T("Quit"), Keys: ctrl(fyne.KeyQ), Run: d.Quit})
}

func (c *Set) addEdit(d *dialogs.Dialogs) {
	s := c.s
	allowed := func(name string) bool {
		return name != "" && c.idle() && (s.Mode != session.Review || session.IsMark(name))
	}
	c.Undo = c.Add(Command{Label: i18n.T("Undo"), Icon: kit.IconUndo, Keys: ctrl(fyne.KeyZ), Run: s.Undo,
		Enabled: func() bool { name, _ := s.Document.History(); return allowed(name) }})
	c.Redo = c.Add(Command{Label: i18n.T("Redo"), Icon: kit.IconRedo, Keys: ctrl(fyne.KeyY), Run: s.Redo,
		Enabled: func() bool { _, name := s.Document.History(); return allowed(name) }})
	c.SelectAll = c.Add(Command{Label: i18n.T("Select all"), Keys: ctrl(fyne.KeyA), Enabled: c.planning, Run: s.ChooseAll})
	c.Find = c.Add(Command{Label: i18n.T("Find a label"), Keys: ctrl(fyne.KeyF), Enabled: func() bool { return s.Search != nil },
		Run: func() { s.Window.Canvas().Focus(s.Search) }})
	c.AddShape = c.Add(Command{Label: i18n.T("Add a shape…"), Icon: kit.IconAdd, Enabled: c.planning, Run: d.AddShape})
	c.Preferences = c.Add(Command{Label: i18n.T("Preferences…"), Keys: ctrl(fyne.KeyComma), Run: d.Preferences})
	c.Nest = c.Add(Command{Label: i18n.T("Nest"), Keys: ctrl(fyne.KeyR), Enabled: c.planning, Run: s.Nest})
	c.Stop = c.Add(Command{Label: i18n.T("Stop"), Keys: ctrl(fyne.KeyPeriod), Enabled: s.Busy, Run: s.Stop})
	c.Clear = c.Add(Command{Label: i18n.T("Clear the plan"), Enabled: func() bool { return c.planning() && len(s.Sheets()) > 0 },
		Run: func() {
			s.Try(s.Edit(i18n.T("Clear the plan"), func(job *model.Job) error { edit.ClearPlan(job); return nil }))
		}})
}

func (c *Set) addArrange() {
	s := c.s
	tool := func(label string, icon kit.Icon, key fyne.KeyName, which canvasview.Tool, enabled func() bool) *Command {
		return c.Add(Command{Label: label, Icon: icon, Keys: Keys{KeyName: key}, Enabled: enabled,
			On: func() bool { return s.Tool == which }, Run: func() { s.SetTool(which) }})
	}
	c.Select = tool(i18n.T("Select"), kit.IconSelect, fyne.KeyV, canvasview.Select, c.marking)
	c.Measure = tool(i18n.T("Measure"), kit.IconMeasure, fyne.KeyM, canvasview.Measure, c.marking)
	c.LayEdge = tool(i18n.T("Lay an edge along another"), kit.IconLayEdge, fyne.KeyE, canvasview.LayEdge, c.planning)

	c.TurnLeft = c.Add(Command{Label: i18n.T("Turn left"), Icon: kit.IconTurnLeft, Keys: Keys{KeyName: fyne.KeyR},
		Enabled: c.Holding, Run: func() { s.Turn(90) }})
	c.TurnRight = c.Add(Command{Label: i18n.T("Turn right"), Icon: kit.IconTurnRight, Keys: Keys{KeyName: fyne.KeyR, Modifier: fyne.KeyModifierShift},
		Enabled: c.Holding, Run: func() { s.Turn(-90) }})
	c.Flip = c.Add(Command{Label: i18n.T("Flip"), Run: s.Flip, Enabled: func() bool {
		piece := edit.Piece(s.Job(), s.Piece)
		return c.Holding() && (piece != nil && piece.Mirror || s.Chosen().Mirror)
	}})
	c.Pin = c.Add(Command{Label: i18n.T("Pin"), Icon: kit.IconPin, Keys: Keys{KeyName: fyne.KeyP}, Enabled: c.Holding, Run: s.TogglePinned,
		On: func() bool { return s.Chosen() != nil && s.Chosen().Pinned }})
	c.ToTray = c.Add(Command{Label: i18n.T("Send to the tray"), Icon: kit.IconTray, Keys: Keys{KeyName: fyne.KeyDelete}, Enabled: c.Holding, Run: s.ToTray})

	c.Settle = c.Add(Command{Label: i18n.T("Settle overlaps"), Icon: kit.IconSettle, Keys: Keys{KeyName: fyne.KeyS}, Run: s.Settle,
		Enabled: func() bool { return c.planning() && len(s.Crowded()) > 0 }})
	c.Compact = c.Add(Command{Label: i18n.T("Compact sheet"), Icon: kit.IconCompact, Keys: Keys{KeyName: fyne.KeyC}, Run: s.Compact,
		Enabled: func() bool { return c.planning() && s.Layout() != nil && !s.Layout().Locked }})
	c.Lock = c.Add(Command{Label: i18n.T("Lock sheet"), Icon: kit.IconLock, Keys: Keys{KeyName: fyne.KeyL}, Run: s.ToggleLocked,
		Enabled: func() bool {
			layout := s.Layout()
			return c.planning() && layout != nil && !layout.Done && (!layout.Locked || !edit.HasBroken(layout))
		},
		On: func() bool { return s.Layout() != nil && s.Layout().Locked }})
	c.Cut = c.Add(Command{Label: i18n.T("Mark as cut"), Icon: kit.IconDone, Keys: Keys{KeyName: fyne.KeyX}, Run: s.ToggleCut,
		Enabled: func() bool { return c.marking() && s.Layout() != nil },
		On:      func() bool { return s.Layout() != nil && s.Layout().Done }})
	c.Broken = c.Add(Command{Label: i18n.T("Mark as broken"), Icon: kit.IconBroken, Keys: Keys{KeyName: fyne.KeyB}, Run: s.ToggleBroken,
		Enabled: func() bool { return c.marking() && len(s.Selected) == 1 },
		On:      func() bool { return s.Chosen() != nil && s.Chosen().Broken }})
	c.Previous = c.Add(Command{Label: i18n.T("Previous sheet"), Icon: kit.IconPrevious, Keys: Keys{KeyName: fyne.KeyPageUp},
		Enabled: func() bool { return c.marking() && s.Sheet > 0 }, Run: func() { s.GoTo(s.Sheet - 1) }})
	c.Next = c.Add(Command{Label: i18n.T("Next sheet"), Icon: kit.IconNext, Keys: Keys{KeyName: fyne.KeyPageDown},
		Enabled: func() bool { return c.marking() && s.Sheet+1 < len(s.Sheets()) }, Run: func() { s.GoTo(s.Sheet + 1) }})
}

// Holding reports whether some pieces are selected and may be moved.
func (c *Set) Holding() bool { return c.planning() && c.s.Chosen() != nil }

func (c *Set) addView() {
	s := c.s
	mode := func(label string, key fyne.KeyName, which session.Mode) *Command {
		return c.Add(Command{Label: label, Keys: ctrl(key), Enabled: c.hasJob,
			On: func() bool { return s.Mode == which }, Run: func() { s.SetMode(which) }})
	}
	c.Plan, c.Review = mode(i18n.T("Plan"), fyne.Key1, session.Plan), mode(i18n.T("Review"), fyne.Key2, session.Review)
	c.Teach, c.Compare = mode(i18n.T("Teach"), fyne.Key3, session.Teach), mode(i18n.T("Compare"), fyne.Key4, session.Compare)

	viewing := func() bool { return s.View != nil }
	c.ZoomIn = c.Add(Command{Label: i18n.T("Zoom in"), Icon: kit.IconAdd, Keys: ctrl(fyne.KeyEqual), Enabled: viewing, Run: func() { s.View.Zoom(1.4) }})
	c.ZoomOut = c.Add(Command{Label: i18n.T("Zoom out"), Icon: kit.IconMinus, Keys: ctrl(fyne.KeyMinus), Enabled: viewing, Run: func() { s.View.Zoom(1 / 1.4) }})
	c.Fit = c.Add(Command{Label: i18n.T("Fit to view"), Icon: kit.IconFit, Keys: ctrl(fyne.Key0), Enabled: viewing, Run: func() { s.View.Fit(false) }})
	c.Overview = c.Add(Command{Label: i18n.T("Show all sheets"), Icon: kit.IconOverview, Keys: ctrl(fyne.Key9),
		Enabled: func() bool { return s.Mode == session.Plan }, Run: func() { s.View.Fit(true) }})

	toggle := func(label string, icon kit.Icon, flag *bool, enabled func() bool) *Command {
		return c.Add(Command{Label: label, Icon: icon, Enabled: enabled, On: func() bool { return *flag },
			Run: func() { s.Prefer(func(*session.Preferences) { *flag = !*flag }) }})
	}
	c.Snap = toggle(i18n.T("Snap to neighbours"), kit.IconMagnet, &s.Prefs.Snap, c.hasJob)
	c.Fold = toggle(i18n.T("Show identical sheets once"), "", &s.Prefs.Fold, c.hasJob)
	c.Elevation = toggle(i18n.T("Show the elevation"), kit.IconElevation, &s.Prefs.Elevation, func() bool {
		return (s.Mode == session.Plan || s.Mode == session.Review) && edit.HasElevation(s.Job())
	})
}

func (c *Set) addLesson() {
	lesson := &c.s.Lesson
	teaching := func() bool { return c.s.Mode == session.Teach && !lesson.Finishing() }
	unfinished := func() bool { return teaching() && !lesson.Ended() }
	c.Play = c.Add(Command{Label: i18n.T("Play or pause"), Icon: kit.IconPlay, Keys: Keys{KeyName: fyne.KeySpace}, Enabled: teaching,
		On: func() bool { return lesson.Playing }, Run: func() {
			if lesson.Playing {
				lesson.Pause()
			} else {
				lesson.Play()
			}
		}})
	c.Step = c.Add(Command{Label: i18n.T("Next step"), Icon: kit.IconStep, Keys: Keys{KeyName: fyne.KeyRight}, Enabled: unfinished, Run: lesson.Next})
	c.Back = c.Add(Command{Label: i18n.T("Previous step"), Icon: kit.IconStepBack, Keys: Keys{KeyName: fyne.KeyLeft},
		Enabled: func() bool { return teaching() && lesson.At > 0 }, Run: func() { lesson.GoTo(lesson.At - 1) }})
	c.Finish = c.Add(Command{Label: i18n.T("Run to the end"), Icon: kit.IconFinish, Keys: Keys{KeyName: fyne.KeyEnd}, Enabled: unfinished, Run: lesson.Finish})
	c.Restart = c.Add(Command{Label: i18n.T("Start again"), Icon: kit.IconTurnLeft, Keys: Keys{KeyName: fyne.KeyHome}, Run: lesson.Reset,
		Enabled: func() bool { return c.s.Mode == session.Teach && (lesson.Running() || lesson.Result != nil) }})
}
