package engine

import (
	"context"

	"nestwright/engine/check"
	"nestwright/engine/internal/auto"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// Settle moves a sheet's pieces, by as little as it can, until none overlap.
// Pinned pieces stay, and placements keep their order. If it finds no valid
// layout within about a second it returns the given one and false.
func Settle(ctx context.Context, job *model.Job, layout model.Layout) (model.Layout, bool) {
	if job.Validate() == nil && len(check.Layout(job, layout)) == 0 {
		return layout, true
	}
	return adjust(ctx, job, layout, auto.Settle)
}

// Compact is Settle that then pushes the pieces together, toward x = 0 or
// y = 0, to leave the largest remnant that it can find.
func Compact(ctx context.Context, job *model.Job, layout model.Layout) (model.Layout, bool) {
	return adjust(ctx, job, layout, auto.Compact)
}

func adjust(ctx context.Context, job *model.Job, layout model.Layout, method func(*search.Run, model.Layout) []model.Placement) (adjusted model.Layout, ok bool) {
	const iterations = 700
	defer func() {
		if recover() != nil {
			adjusted, ok = layout, false
		}
	}()
	if job.Validate() != nil {
		return layout, false
	}
	adjusted = layout
	adjusted.Placements = method(search.NewRun(ctx, search.Config{Job: job, Iterations: iterations}), layout)
	if len(adjusted.Placements) != len(layout.Placements) || len(check.Layout(job, adjusted)) > 0 {
		return layout, false
	}
	return adjusted, true
}
