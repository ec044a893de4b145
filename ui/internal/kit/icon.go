package kit

import (
	"fmt"
	"hash/crc32"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Icon is an SVG path, drawn as a line on a 24-unit square.
type Icon string

// The icons.
const (
	IconOpen      Icon = "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z"
	IconImport    Icon = "M12 3v11M8 10l4 4 4-4M4 15v5h16v-5"
	IconExport    Icon = "M12 15V4M8 8l4-4 4 4M4 15v5h16v-5"
	IconSave      Icon = "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6"
	IconNew       Icon = "M6 3h8l5 5v13H6zM14 3v5h5"
	IconUndo      Icon = "M8 5L4 9l4 4M4 9h10c8 0 8 10 0 10h-4"
	IconRedo      Icon = "M16 5l4 4-4 4M20 9H10c-8 0-8 10 0 10h4"
	IconAdd       Icon = "M12 5v14M5 12h14"
	IconMinus     Icon = "M5 12h14"
	IconDelete    Icon = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5"
	IconSelect    Icon = "M6 3l13 10-6 1-3 6z"
	IconMeasure   Icon = "M2 8h20v8H2zM6 8v3M10 8v4M14 8v3M18 8v4"
	IconLayEdge   Icon = "M3 21L14 3M9 20L19 4l3 16z"
	IconTurnLeft  Icon = "M4 4v5h5M4.5 9C8 1 20 4 20 12c0 9-12 11-15 4"
	IconTurnRight Icon = "M20 4v5h-5M19.5 9C16 1 4 4 4 12c0 9 12 11 15 4"
	IconPin       Icon = "M8 3h8M10 3v6l-4 5h12l-4-5V3M12 14v7"
	IconLock      Icon = "M5 11h14v9H5zM8 11V8c0-6 8-6 8 0v3M12 14v3"
	IconTray      Icon = "M3 14h5l2 3h4l2-3h5v6H3zM12 3v9M9 9l3 3 3-3"
	IconSettle    Icon = "M12 4v16M9 12H2M5 9l-3 3 3 3M15 12h7M19 9l3 3-3 3"
	IconCompact   Icon = "M3 4v16M7 7h6v10H7zM22 12h-6M19 9l-3 3 3 3"
	IconMagnet    Icon = "M4 4h5v8c0 4 6 4 6 0V4h5v8c0 11-16 11-16 0zM4 8h5M15 8h5"
	IconFit       Icon = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5"
	IconOverview  Icon = "M3 4h8v4H3zM14 4h7v4h-7zM3 11h8v3H3zM14 11h7v3h-7zM3 17h8v4H3zM14 17h7v4h-7z"
	IconElevation Icon = "M3 21V9l9-6 9 6v12zM3 15h18M3 9h18M9 9v6M15 15v6"
	IconPlay      Icon = "M7 4l12 8-12 8z"
	IconPause     Icon = "M8 5v14M16 5v14"
	IconStep      Icon = "M6 5l9 7-9 7zM18 5v14"
	IconStepBack  Icon = "M18 5l-9 7 9 7zM6 5v14"
	IconFinish    Icon = "M3 6l7 6-7 6zM11 6l7 6-7 6zM21 6v12"
	IconPrevious  Icon = "M15 5l-7 7 7 7"
	IconNext      Icon = "M9 5l7 7-7 7"
	IconUnfold    Icon = "M6 9l6 6 6-6"
	IconFold      Icon = "M6 15l6-6 6 6"
	IconDone      Icon = "M4 13l5 5L20 7"
	IconBroken    Icon = "M4 4h16v16H4zM13 4l-3 6 5 3-4 7"
	IconWarning   Icon = "M12 3l10 17H2zM12 9v5M12 17v0.3"
)

// In returns the icon in a colour of the current theme.
func (i Icon) In(name fyne.ThemeColorName) fyne.Resource {
	r, g, b, _ := theme.Color(name).RGBA()
	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">`+
		`<path d="%s" fill="none" stroke="#%02x%02x%02x" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"/></svg>`,
		i, r>>8, g>>8, b>>8)
	// Fyne caches pictures by name.
	return fyne.NewStaticResource(fmt.Sprintf("%08x.svg", crc32.ChecksumIEEE(svg)), svg)
}
