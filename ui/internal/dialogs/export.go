package dialogs

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/widget"

	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	nestio "nestwright/io"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// format is one thing that a plan can be exported as.
type format struct {
	name, about string
	// suffix ends the proposed file name.
	suffix string
	// perSheet and offcuts say which options it has.
	perSheet, offcuts bool
	labels, remnants  bool
}

func formats() []format {
	return []format{
		{name: i18n.T("DXF drawing"), about: i18n.T("For the cutting machine: full size, with true arcs, on layers."), suffix: ".dxf", perSheet: true},
		{name: i18n.T("SVG drawing"), about: i18n.T("A drawing in real units."), suffix: ".svg", perSheet: true},
		{name: i18n.T("PNG picture"), about: i18n.T("A picture of the sheets."), suffix: ".png", perSheet: true},
		{name: i18n.T("PDF report"), about: i18n.T("For the operator: a summary, each sheet with a tick list, and the elevation."), suffix: ".pdf", offcuts: true},
		{name: i18n.T("PDF sticker labels"), about: i18n.T("One label for each piece."), suffix: "-" + i18n.T("labels") + ".pdf", labels: true},
		{name: i18n.T("Cut list (CSV)"), about: i18n.T("Pieces, sheets, yield and cost."), suffix: ".csv", offcuts: true},
		{name: i18n.T("Cut list (Excel)"), about: i18n.T("Pieces, sheets, yield and cost."), suffix: ".xlsx", offcuts: true},
		{name: i18n.T("Remnants as stock"), about: i18n.T("The offcuts worth keeping, to import into the next job."), suffix: "-" + i18n.T("remnants") + ".nest", offcuts: true, remnants: true},
	}
}

// Export writes the plan for the shop floor. A faulty plan goes out only after
// the user has been told its faults.
func (d *Dialogs) Export() {
	const mostTold = 50
	faults := d.s.Faults
	if len(faults) == 0 {
		d.askFormat(nestio.WriteOptions{})
		return
	}
	lines := []string{i18n.T("Cutting it as it is may ruin material."), ""}
	for _, fault := range faults[:min(mostTold, len(faults))] {
		lines = append(lines, session.Where(fault)+": "+i18n.Say(fault.Message))
	}
	if len(faults) > mostTold {
		lines = append(lines, i18n.T("and %d more", len(faults)-mostTold))
	}
	kit.Ask(d.canvas(), i18n.T("The plan has %s", session.CountFaults(len(faults))), kit.Paragraph(strings.Join(lines, "\n")),
		kit.Cancel(),
		kit.Answer{Label: i18n.T("Export anyway"), Importance: widget.DangerImportance, Then: func() { d.askFormat(nestio.WriteOptions{AllowFaults: true}) }},
		kit.Main(i18n.T("Show the first"), func() { d.s.FindFault(faults[0]) }))
}

func (d *Dialogs) askFormat(options nestio.WriteOptions) {
	// The job is fixed here, with its faults: the file dialog does not stop edits.
	job, all, form := d.s.Job(), formats(), kit.NewForm(150)
	k := edit.Scale(model.Millimetres, job.Units)
	options.RemnantLength, options.RemnantWidth = d.s.Prefs.Remnant.X*k, d.s.Prefs.Remnant.Y*k
	var names []string
	for _, f := range all {
		names = append(names, f.name)
	}
	chosen := min(max(0, d.s.Prefs.Export), len(all)-1)
	get, set := kit.Into(&chosen, nil)
	form.Choice(i18n.T("Format"), names, get, set)
	form.Note(kit.Muted, func() string { return all[chosen].about })
	getSplit, setSplit := kit.Into(&options.PerSheet, nil)
	form.Check(i18n.T("One file for each sheet"), getSplit, setSplit).When(func() bool { return all[chosen].perSheet })
	for i, size := range []*float64{&options.RemnantLength, &options.RemnantWidth} {
		get, set := kit.Into(size, nil)
		form.Number([]string{i18n.T("Least remnant length"), i18n.T("Least remnant width")}[i], kit.Positive, get, set).
			In(d.s.Units).When(func() bool { return all[chosen].offcuts })
	}
	form.Note(kit.Caution, func() string {
		if left := d.s.Figures.Unplaced; left > 0 {
			return i18n.N(left, "%d piece is on no sheet", "%d pieces are on no sheet") + "."
		}
		return ""
	})
	form.Load()
	d.askForm(i18n.T("Export the plan"), form, i18n.T("Export…"), func() {
		d.s.Prefer(func(p *session.Preferences) {
			p.Export, p.Remnant.X, p.Remnant.Y = chosen, options.RemnantLength/k, options.RemnantWidth/k
		})
		f := all[chosen]
		options.Labels, options.Remnants, options.PerSheet = f.labels, f.remnants, options.PerSheet && f.perSheet
		request := Request{Kind: SaveFile, Title: i18n.T("Export the plan"), Name: d.stem() + f.suffix, Filter: f.name, Endings: []string{filepath.Ext(f.suffix)}}
		d.chooseTarget(request, func(path string) {
			write := func(string) { d.write(job, path, options) }
			if ending := filepath.Ext(path); options.PerSheet { // the file dialog knew nothing of the numbered files
				d.replacing(strings.TrimSuffix(path, ending)+"-001"+ending, write)
			} else {
				write(path)
			}
		})
	})
}

func (d *Dialogs) write(job *model.Job, path string, options nestio.WriteOptions) {
	var written, warnings []string
	options.Warn = func(message string) { warnings = append(warnings, i18n.Text(message)) }
	d.s.Say(i18n.T("Writing %s…", path))
	d.s.Background(func() (err error) {
		written, err = nestio.Write(path, job, options)
		return err
	}, func(err error) {
		switch {
		case err != nil:
			d.s.Say("")
			d.s.Fail(i18n.T("The plan was not exported"), err)
		case len(written) > 1:
			d.s.Say(i18n.T("Exported %d files to %s", len(written), filepath.Dir(path)))
		default:
			d.s.Say(i18n.T("Exported %s", written[0]))
		}
		if len(warnings) > 0 {
			kit.Tell(d.canvas(), i18n.T("Exported with warnings"), strings.Join(warnings, "\n"))
		}
	})
}
