package dxf

import (
	"io"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
)

// Handles that other records point to. The rest of the tables take those up to
// firstEntityHandle.
const (
	modelSpaceHandle = iota + 1
	paperSpaceHandle
	rootDictionaryHandle
	groupDictionaryHandle
	plotStylesHandle
	normalPlotStyleHandle
	firstTableHandle
	firstEntityHandle = 0x100
)

// document writes the entities in w, with the header, tables, blocks and
// objects that a drawing of AutoCAD 2000 or later must have.
func (w *tagWriter) document(to io.Writer, extents geom.Box, units model.Units) error {
	file := &tagWriter{handles: firstTableHandle}
	file.section("HEADER", func() { file.header(w, extents, units) })
	file.section("CLASSES", func() {})
	file.section("TABLES", func() { file.tables(extents) })
	file.section("BLOCKS", func() {
		file.emptyBlock("*Model_Space", modelSpaceHandle)
		file.emptyBlock("*Paper_Space", paperSpaceHandle)
	})
	file.section("ENTITIES", func() { file.Write(w.Bytes()) })
	file.section("OBJECTS", file.objects)
	file.tag(0, "EOF")
	_, err := file.WriteTo(to)
	return err
}

func (w *tagWriter) section(name string, content func()) {
	w.tag(0, "SECTION")
	w.tag(2, name)
	content()
	w.tag(0, "ENDSEC")
}

func (w *tagWriter) header(body *tagWriter, extents geom.Box, units model.Units) {
	// More machines read the 2000 version; 2007 is the first in UTF-8.
	version, unitCode, metric := "AC1015", 4, 1
	if !body.isASCII() {
		version = "AC1021"
	}
	if units == model.Inches {
		unitCode, metric = 1, 0
	}
	w.tag(9, "$ACADVER")
	w.tag(1, version)
	w.tag(9, "$DWGCODEPAGE")
	w.tag(3, "ANSI_1252")
	w.tag(9, "$EXTMIN")
	w.point(10, extents.Min)
	w.tag(9, "$EXTMAX")
	w.point(10, extents.Max)
	w.tag(9, "$INSUNITS")
	w.integer(70, unitCode)
	w.tag(9, "$MEASUREMENT")
	w.integer(70, metric)
	w.tag(9, "$HANDSEED")
	w.handle(5, body.handles)
}

// table writes one symbol table. rest writes what follows each record's name.
func (w *tagWriter) table(kind, class string, names []string, rest func(i int)) {
	table := w.nextHandle()
	w.tag(0, "TABLE")
	w.tag(2, kind)
	w.handle(5, table)
	w.handle(330, 0)
	w.tag(100, "AcDbSymbolTable")
	w.integer(70, len(names))
	if kind == "DIMSTYLE" {
		w.tag(100, "AcDbDimStyleTable")
	}
	for i, name := range names {
		if kind == "BLOCK_RECORD" {
			w.object(kind, modelSpaceHandle+i, table)
		} else {
			w.object(kind, w.nextHandle(), table)
		}
		w.tag(100, "AcDbSymbolTableRecord")
		w.tag(100, "AcDb"+class+"TableRecord")
		w.tag(2, name)
		rest(i)
	}
	w.tag(0, "ENDTAB")
}

func (w *tagWriter) tables(extents geom.Box) {
	const screenAspect, border = 1.5, 1.1
	noFlags := func(int) { w.integer(70, 0) }
	w.table("VPORT", "Viewport", []string{"*Active"}, func(int) { // opens on the whole drawing
		w.integer(70, 0)
		for i, p := range []geom.Point{{}, {X: 1, Y: 1}, extents.Centre()} {
			w.number(10+i, p.X)
			w.number(20+i, p.Y)
		}
		w.number(40, border*max(extents.Width(), extents.Length()/screenAspect))
		w.number(41, screenAspect)
	})
	w.table("LTYPE", "Linetype", []string{"ByBlock", "ByLayer", "Continuous"}, func(int) {
		w.integer(70, 0)
		w.tag(3, "")
		w.integer(72, 'A')
		w.integer(73, 0)
		w.number(40, 0)
	})
	const white, grey, cyan, green, orange = 7, 8, 4, 3, 30
	layers := []string{"0", string(scene.LayerSheet), string(scene.LayerOuter), string(scene.LayerInner), string(scene.LayerMark), string(scene.LayerLabel)}
	w.table("LAYER", "Layer", layers, func(i int) {
		w.integer(70, 0)
		w.integer(62, []int{white, grey, white, orange, cyan, green}[i])
		w.tag(6, "Continuous")
		w.handle(390, normalPlotStyleHandle)
	})
	w.table("STYLE", "TextStyle", []string{"Standard"}, func(int) {
		w.integer(70, 0)
		w.number(40, 0)
		w.number(41, 1)
		w.tag(3, "arial.ttf")
	})
	w.table("VIEW", "View", nil, noFlags)
	w.table("UCS", "UCS", nil, noFlags)
	w.table("APPID", "RegApp", []string{"ACAD"}, noFlags)
	w.table("DIMSTYLE", "DimStyle", []string{"Standard"}, noFlags)
	w.table("BLOCK_RECORD", "Block", []string{"*Model_Space", "*Paper_Space"}, func(int) {})
}

func (w *tagWriter) emptyBlock(name string, record int) {
	w.entity("BLOCK", "0", "AcDbBlockBegin", record)
	w.tag(2, name)
	w.integer(70, 0)
	w.point(10, geom.Point{})
	w.tag(3, name)
	w.tag(1, "")
	w.entity("ENDBLK", "0", "AcDbBlockEnd", record)
}

func (w *tagWriter) objects() {
	entry := func(name string, handle int) {
		w.tag(3, name)
		w.handle(350, handle)
	}
	w.object("DICTIONARY", rootDictionaryHandle, 0)
	w.tag(100, "AcDbDictionary")
	entry("ACAD_GROUP", groupDictionaryHandle)
	entry("ACAD_PLOTSTYLENAME", plotStylesHandle)
	w.object("DICTIONARY", groupDictionaryHandle, rootDictionaryHandle)
	w.tag(100, "AcDbDictionary")
	w.object("ACDBDICTIONARYWDFLT", plotStylesHandle, rootDictionaryHandle)
	w.tag(100, "AcDbDictionary")
	entry("Normal", normalPlotStyleHandle)
	w.tag(100, "AcDbDictionaryWithDefault")
	w.handle(340, normalPlotStyleHandle)
	w.object("ACDBPLACEHOLDER", normalPlotStyleHandle, plotStylesHandle)
}
