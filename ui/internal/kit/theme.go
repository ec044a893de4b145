// Package kit holds the look of the window and the small widgets that its
// panels are made of. It knows nothing of nesting.
package kit

import (
	"cmp"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// Appearance says whether the window is light or dark.
type Appearance string

// The appearances.
const (
	FollowSystem Appearance = ""
	Light        Appearance = "light"
	Dark         Appearance = "dark"
)

// The colours of text and icons.
const (
	Plain   = theme.ColorNameForeground
	Muted   = theme.ColorNamePlaceHolder
	Accent  = theme.ColorNameHyperlink
	Good    = theme.ColorNameSuccess
	Caution = theme.ColorNameWarning
	Bad     = theme.ColorNameError
)

// colours holds 0xRRGGBBAA for the light and the dark appearance.
var colours = map[fyne.ThemeColorName][2]uint32{
	theme.ColorNameBackground:          {0xf7f8faff, 0x23262cff},
	theme.ColorNameHeaderBackground:    {0xeceef2ff, 0x2b2f36ff},
	theme.ColorNameOverlayBackground:   {0xf7f8faff, 0x282c33ff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x2f333bff},
	theme.ColorNameButton:              {0xe3e6ecff, 0x393e47ff},
	theme.ColorNameDisabledButton:      {0xeceef2ff, 0x2b2f36ff},
	theme.ColorNameInputBackground:     {0xffffffff, 0x1a1d21ff},
	theme.ColorNameInputBorder:         {0xbcc2ccff, 0x4d5460ff},
	theme.ColorNameSeparator:           {0xd6dae1ff, 0x383d46ff},
	theme.ColorNameForeground:          {0x1d232bff, 0xe4e7ecff},
	theme.ColorNamePlaceHolder:         {0x5c6675ff, 0x9da6b4ff},
	theme.ColorNameDisabled:            {0xa0a7b3ff, 0x68707dff},
	theme.ColorNamePrimary:             {0x1565d8ff, 0x2f7be8ff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0xffffffff},
	theme.ColorNameHyperlink:           {0x1259bfff, 0x7db4ffff},
	theme.ColorNameSelection:           {0x1565d82a, 0x4c94ff40},
	theme.ColorNameFocus:               {0x1565d822, 0x4c94ff30},
	theme.ColorNameHover:               {0x00000010, 0xffffff14},
	theme.ColorNameError:               {0xc62828ff, 0xff7369ff},
	theme.ColorNameSuccess:             {0x0b7a5bff, 0x4fcfa5ff},
	theme.ColorNameWarning:             {0xa85a00ff, 0xf2b04cff},
	theme.ColorNameScrollBar:           {0x00000050, 0xffffff50},
	theme.ColorNameScrollBarBackground: {0x00000000, 0x00000000},
	theme.ColorNameShadow:              {0x00000038, 0x00000070},
}

// sizes make the window denser than Fyne's own, which is sized for fingers.
var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            13,
	theme.SizeNameCaptionText:     11.5,
	theme.SizeNameSubHeadingText:  17,
	theme.SizeNameHeadingText:     26,
	theme.SizeNamePadding:         3,
	theme.SizeNameInnerPadding:    5,
	theme.SizeNameInlineIcon:      17,
	theme.SizeNameInputRadius:     4,
	theme.SizeNameSelectionRadius: 4,
	theme.SizeNameScrollBar:       10,
	theme.SizeNameScrollBarSmall:  4,
}

// textAlpha is opaque to the eye. Fyne gives a menu's shortcuts the low byte of
// 95% of it as their opacity: 69% here, but a faint 20% for 0xffff.
const textAlpha = 0xff76

type look struct {
	fyne.Theme
	appearance Appearance
}

// Theme returns the window's theme.
func Theme(appearance Appearance) fyne.Theme { return look{theme.DefaultTheme(), appearance} }

func (l look) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	which := 0
	if l.appearance == Dark || l.appearance == FollowSystem && variant == theme.VariantDark {
		which = 1
	}
	if pair, ours := colours[name]; ours {
		c := color.NRGBA{R: uint8(pair[which] >> 24), G: uint8(pair[which] >> 16), B: uint8(pair[which] >> 8), A: uint8(pair[which])}
		if name == Plain {
			return color.RGBA64{R: 257 * uint16(c.R), G: 257 * uint16(c.G), B: 257 * uint16(c.B), A: textAlpha}
		}
		return c
	}
	return l.Theme.Color(name, [2]fyne.ThemeVariant{theme.VariantLight, theme.VariantDark}[which])
}

func (l look) Size(name fyne.ThemeSizeName) float32 {
	if size, ours := sizes[name]; ours {
		return size
	}
	return l.Theme.Size(name)
}

// recoloured is a theme with other colours in the place of some.
type recoloured struct {
	fyne.Theme
	instead map[fyne.ThemeColorName]fyne.ThemeColorName
}

func (r recoloured) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	return r.Theme.Color(cmp.Or(r.instead[name], name), variant)
}

// Split puts one object over another, with a quiet divider that can be dragged.
func Split(top, bottom fyne.CanvasObject, share float64) fyne.CanvasObject {
	split := container.NewVSplit(top, bottom)
	split.Offset = share
	return container.NewThemeOverride(split, recoloured{theme.Current(), map[fyne.ThemeColorName]fyne.ThemeColorName{
		theme.ColorNameShadow: theme.ColorNameHeaderBackground, Plain: theme.ColorNameDisabled}})
}

// Tracked gives a slider a track that shows on a panel.
func Tracked(slider fyne.CanvasObject) fyne.CanvasObject {
	return container.NewThemeOverride(slider, recoloured{theme.Current(), map[fyne.ThemeColorName]fyne.ThemeColorName{
		theme.ColorNameInputBackground: theme.ColorNameInputBorder, Plain: theme.ColorNamePrimary}})
}
