// Package search is what every algorithm is given and must give back: its
// entry in the list, and the limits, settings and observer of one run.
package search

import "nestwright/engine/model"

// Algorithm is one entry of the engine's list.
type Algorithm struct {
	Name string
	// Summary is one line on what it does.
	Summary string
	// Source credits the paper it comes from.
	Source   string
	Settings []Setting
	// Keeps lists the rules it can keep. Spacing, margin, rotation lists and
	// locked sheets are kept by all.
	Keeps []Rule
	// Refuse, if set, explains why a job that Keeps admits is still out of reach.
	Refuse func(job *model.Job) error
	// Nest returns the best plan it finds. It leaves out what it cannot place
	// and does not fill in Unplaced or Cuts. When time is up it finishes its
	// plan the quickest way; when cancelled it returns what it has at once.
	Nest func(run *Run) (*model.Plan, error)
}

// Setting is one of an algorithm's own options.
type Setting struct {
	Key, Summary, Default string
	// Choices lists the allowed values. Without any, the value is a number
	// from Least to Most, and a whole one if Whole is set.
	Choices     []string
	Least, Most float64
	Whole       bool
}
