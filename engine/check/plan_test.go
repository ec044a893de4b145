package check

import (
	"fmt"
	"math"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func TestGuillotine(t *testing.T) {
	strips := sheet(at("square", 0, 0), at("wide", 10, 0), at("wide", 0, 10), at("square", 20, 10))
	uneven := sheet(at("square", 0, 0), at("bar", 10, 0), at("plate", 0, 10))
	threeStages := sheet(at("plate", 0, 0), at("square", 20, 0), at("square", 20, 10))
	pinwheel := sheet(at("wide", 0, 0), turned("wide", 30, 0, 90), at("wide", 10, 20), turned("wide", 10, 10, 90))
	diagonal := sheet(at("square", 0, 0), at("square", 20, 11), at("square", 0, 22), at("square", 12, 24))
	for i, c := range []struct {
		layout model.Layout
		rule   model.Guillotine
		kerf   float64
		valid  bool
	}{
		{strips, model.Guillotine{Stages: 2, FirstCut: model.Horizontal}, 0, true},
		{strips, model.Guillotine{Stages: 2, FirstCut: model.AnyDirection}, 0, true},
		{strips, model.Guillotine{Stages: 2, FirstCut: model.Vertical, Trimming: true}, 0, false},
		{strips, model.Guillotine{Stages: 3, FirstCut: model.Vertical}, 0, true},
		{uneven, model.Guillotine{Stages: 2, FirstCut: model.Horizontal}, 0, false},
		{uneven, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, Trimming: true}, 0, true},
		{threeStages, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, Trimming: true}, 0, false},
		{threeStages, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, HeadCut: true}, 0, true},
		{threeStages, model.Guillotine{FirstCut: model.Horizontal}, 0, true},
		{pinwheel, model.Guillotine{Trimming: true, HeadCut: true}, 0, false},
		{diagonal, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, Trimming: true}, 1, true},
		{diagonal, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, Trimming: true}, 2, false},
	} {
		job, want := testJob(), []Kind{Guillotine}
		job.Rules = model.Rules{Guillotine: &c.rule, Spacing: c.kerf}
		if c.valid {
			want = nil
		}
		expect(t, fmt.Sprint("case ", i), Layout(job, c.layout), want...)
	}
}

func TestQuantitiesAndStock(t *testing.T) {
	job, one := testJob(), sheet(at("square", 0, 0))
	job.Pieces = job.Pieces[:1]
	job.Pieces[0].Quantity, job.Sheets[0].Quantity = 2, new(2)
	plan := func(sheets ...model.Layout) *model.Plan { return &model.Plan{Sheets: sheets} }

	expect(t, "whole", Plan(job, plan(one, one)))
	expect(t, "no plan", Plan(job, nil), Missing)
	expect(t, "short", Plan(job, plan(one, sheet())), EmptySheet, Missing)
	expect(t, "too many", Plan(job, plan(one, one, one)), OutOfStock, Surplus)
	excused := plan(one)
	excused.Unplaced = []model.Unplaced{{Piece: "square", Quantity: 1}}
	expect(t, "listed as unplaced", Plan(job, excused))
	job.Rules.Overproduction = true
	expect(t, "overproduction", Plan(job, plan(one, sheet(at("square", 0, 0), at("square", 10, 0)))))
}

func TestStackOrder(t *testing.T) {
	job := testJob()
	job.Pieces = nil
	for stack, number := range []int{1, 2, 9} {
		for position := 1; position <= 2; position++ {
			job.Pieces = append(job.Pieces, model.Piece{ID: fmt.Sprintf("%c%d", 'a'+stack, position),
				Shape: rectangle(10, 10), Quantity: 1, Stack: number, Position: position})
		}
	}
	for _, c := range []struct {
		sheets []string
		order  model.Order
		want   []Kind
	}{
		{[]string{"a2a1", "b1c1", "c2b2"}, model.Order{}, nil},
		{[]string{"a2", "a1b1c1", "c2b2"}, model.Order{}, []Kind{StackOrder}},
		{[]string{"a1a2", "b1c1", "c2b2"}, model.Order{MaxOpen: 2, Window: 2}, nil},
		{[]string{"a1a2", "b1c1", "c2b2"}, model.Order{MaxOpen: 1}, []Kind{OpenStacks}},
		{[]string{"c1", "a1a2c2", "b1b2"}, model.Order{Window: 2}, []Kind{StackWindow}},
		{[]string{"c1", "a1a2c2", "b1b2"}, model.Order{Window: 3}, nil},
		{[]string{"c1c2", "b1b2", "a1a2"}, model.Order{MaxOpen: 1, Window: 1}, nil},
	} {
		plan := &model.Plan{}
		for _, ids := range c.sheets {
			layout := sheet()
			for i := 0; i < len(ids); i += 2 {
				layout.Placements = append(layout.Placements, at(ids[i:i+2], float64(5*i), 0))
			}
			plan.Sheets = append(plan.Sheets, layout)
		}
		job.Rules.Order = c.order
		expect(t, fmt.Sprint(c.sheets, c.order), Plan(job, plan), c.want...)
	}
}

func benchmarkValid(b *testing.B, job *model.Job, plan *model.Plan) {
	job.Rules.Overproduction = true
	for b.Loop() {
		if faults := Plan(job, plan); faults != nil {
			b.Fatal(faults[0])
		}
	}
}

func BenchmarkFacadeOf5000Panels(b *testing.B) {
	job, plan, x := testjobs.Facade(5000, 1), &model.Plan{}, math.Inf(1)
	for _, piece := range job.Pieces {
		length := piece.Shape.Bounds().Length()
		if x+length > 3661 {
			plan.Sheets, x = append(plan.Sheets, model.Layout{Sheet: job.Sheets[0].ID}), 5
		}
		last := &plan.Sheets[len(plan.Sheets)-1]
		last.Placements, x = append(last.Placements, at(piece.ID, x, 5)), x+length+6
	}
	benchmarkValid(b, job, plan)
}

func BenchmarkSheetOf10000TouchingWedges(b *testing.B) {
	job, layout := testJob(), sheet()
	job.Sheets[0].Shape, job.Pieces = rectangle(1000, 1000), job.Pieces[4:5]
	for i := range 5000 {
		x, y := float64(i%50*20), float64(i/50*10)
		layout.Placements = append(layout.Placements, at("wedge", x, y), turned("wedge", x+20, y+10, 180))
	}
	benchmarkValid(b, job, &model.Plan{Sheets: []model.Layout{layout}})
}

func BenchmarkTenMatingOutlinesOf1000Vertices(b *testing.B) {
	wave := make(geom.Polygon, 1000)
	for i := range 500 {
		x := float64(i) / 5
		wave[i], wave[999-i] = pt(x, math.Sin(x)), pt(x, math.Sin(x)+4)
	}
	job, layout := testJob(), sheet()
	job.Pieces = []model.Piece{{ID: "wave", Quantity: 10, Shape: geom.Shape{Outline: wave.Ring()}}}
	for i := range 10 {
		layout.Placements = append(layout.Placements, at("wave", 0, float64(1+4*i)))
	}
	benchmarkValid(b, job, &model.Plan{Sheets: []model.Layout{layout}})
}
