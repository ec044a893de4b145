// Package command lists what the user can ask for. Menus, tool bars and keys
// all come from this one list.
package command

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// Command is one thing that the user can ask for.
type Command struct {
	Label string
	Icon  kit.Icon
	Keys  Keys
	// Enabled and On may be nil, for always and never.
	Enabled, On func() bool
	Run         func()

	set *Set
}

// Keys is a key and the modifiers held with it.
type Keys = desktop.CustomShortcut

func ctrl(key fyne.KeyName) Keys {
	return Keys{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) Keys {
	return Keys{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// Possible reports whether the command can be given now.
func (c *Command) Possible() bool { return c.Enabled == nil || c.Enabled() }

// Active reports whether the command is a switch that is on.
func (c *Command) Active() bool { return c.On != nil && c.On() }

// Do gives the command, unless a dialog is open or it is not possible.
func (c *Command) Do() {
	on := c.set.s.Window.Canvas()
	if on.Overlays().Top() != nil {
		return
	}
	// A field hands its text over when it is left, and the command must see it.
	if on.Unfocus(); c.Possible() {
		c.Run()
	}
}

// Item returns the command as a menu item, in its present state.
func (c *Command) Item() *fyne.MenuItem {
	item := &fyne.MenuItem{Label: c.Label, Action: c.Do, Disabled: !c.Possible(), Checked: c.Active()}
	// Fyne reports these three under their own names, never as plain keys.
	switch c.Keys {
	case Keys{}:
	case ctrl(fyne.KeyZ):
		item.Shortcut = &fyne.ShortcutUndo{}
	case ctrl(fyne.KeyY):
		item.Shortcut = &fyne.ShortcutRedo{}
	case ctrl(fyne.KeyA):
		item.Shortcut = &fyne.ShortcutSelectAll{}
		item.Action = func() {
			if field, typing := c.set.s.Window.Canvas().Focused().(fyne.Shortcutable); typing {
				field.TypedShortcut(item.Shortcut)
			} else {
				c.Do()
			}
		}
	default:
		item.Shortcut = new(c.Keys)
	}
	return item
}

// Button returns the command as an icon that explains itself under the pointer.
func (c *Command) Button() *kit.Tool {
	tool := kit.NewTool(c.Icon, "", c.Do)
	tool.Tips, tool.Tip = c.set.Tips, c.Name()
	if c.Keys != (Keys{}) {
		tool.Tip += "   " + Spell(c.Keys)
	}
	c.set.s.Listen(States, func(session.Change) { tool.SetState(c.Possible(), c.Active()) })
	return tool
}

// Labelled is Button with the command's name beside the icon.
func (c *Command) Labelled() *kit.Tool {
	tool := c.Button()
	tool.Label = c.Name()
	return tool
}

// Name is the label without the dots that promise a dialog.
func (c *Command) Name() string { return strings.TrimSuffix(c.Label, "…") }

// States are the changes that can alter whether a command is possible or on.
const States = session.JobChanged | session.SelectionChanged | session.ViewChanged | session.BusyChanged | session.LessonChanged

// Spell writes keys as a manual does.
func Spell(keys Keys) string {
	text := string(keys.KeyName)
	caps := map[fyne.KeyName]string{
		fyne.KeyPageUp: i18n.T("PgUp"), fyne.KeyPageDown: i18n.T("PgDn"), fyne.KeyHome: i18n.T("Home"), fyne.KeyEnd: i18n.T("End"),
		fyne.KeyReturn: i18n.T("Enter"), fyne.KeyDelete: i18n.T("Del"), fyne.KeySpace: i18n.T("Space"),
		fyne.KeyLeft: i18n.T("Left arrow"), fyne.KeyRight: i18n.T("Right arrow"),
	}
	if name, named := caps[keys.KeyName]; named {
		text = name
	}
	if keys.Modifier&fyne.KeyModifierShift != 0 {
		text = i18n.T("Shift+%s", text)
	}
	if keys.Modifier&fyne.KeyModifierShortcutDefault != 0 {
		text = "Ctrl+" + text
	}
	return text
}

// Menu makes a menu of commands, with a line for each nil.
func Menu(title string, commands ...*Command) *fyne.Menu {
	menu := fyne.NewMenu(title)
	for _, command := range commands {
		if command == nil {
			menu.Items = append(menu.Items, fyne.NewMenuItemSeparator())
		} else {
			menu.Items = append(menu.Items, command.Item())
		}
	}
	return menu
}
