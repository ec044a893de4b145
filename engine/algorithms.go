package engine

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"nestwright/engine/internal/auto"
	"nestwright/engine/internal/djd"
	"nestwright/engine/internal/guillotine"
	"nestwright/engine/internal/jostle"
	"nestwright/engine/internal/matheuristic"
	"nestwright/engine/internal/ordered"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// Algorithm describes one way to nest.
type Algorithm struct {
	Name, Summary string
	// Source credits the paper that it comes from.
	Source   string
	Settings []Setting
	// Keeps names the rules it can keep, besides spacing, margin, rotations
	// and locked sheets, which all keep.
	Keeps []string

	entry search.Algorithm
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

// SettingsError reports an unknown algorithm, or a setting it cannot take.
type SettingsError struct{ Cause string }

func (e *SettingsError) Error() string { return e.Cause }

// RuleError reports that an algorithm cannot keep one of the job's rules.
type RuleError struct{ Algorithm, Rule string }

func (e *RuleError) Error() string {
	if e.Rule == string(search.FreeCutting) {
		return e.Algorithm + " plans for a saw, and the job has no guillotine rule"
	}
	return fmt.Sprintf("%s cannot keep this job's rule: %s", e.Algorithm, e.Rule)
}

// Algorithms lists every algorithm, the default first.
func Algorithms() []Algorithm {
	var list []Algorithm
	for _, entry := range slices.Concat(auto.Algorithms(), matheuristic.Algorithms(), djd.Algorithms(),
		jostle.Algorithms(), guillotine.Algorithms(), ordered.Algorithms()) {
		a := Algorithm{Name: entry.Name, Summary: entry.Summary, Source: entry.Source, entry: entry}
		for _, setting := range entry.Settings {
			a.Settings = append(a.Settings, Setting(setting))
		}
		for _, rule := range entry.Keeps {
			a.Keeps = append(a.Keeps, string(rule))
		}
		list = append(list, a)
	}
	return list
}

// Accepts returns nil if the algorithm can nest the job, or else the reason.
func (a Algorithm) Accepts(job *model.Job) error {
	for _, rule := range search.AllRules() {
		if !slices.Contains(a.entry.Keeps, rule) && rule.AskedBy(job) {
			return &RuleError{a.Name, string(rule)}
		}
	}
	if a.entry.Refuse != nil {
		if err := a.entry.Refuse(job); err != nil {
			return fmt.Errorf("%s cannot nest this job: %w", a.Name, err)
		}
	}
	return nil
}

// Check returns a *SettingsError if the settings name no algorithm or do not suit it.
func (s Settings) Check() error {
	_, _, err := s.resolve()
	return err
}

// resolve finds the algorithm and gives each of its settings a value.
func (s Settings) resolve() (Algorithm, []search.Option, error) {
	refuse := func(cause string) (Algorithm, []search.Option, error) { return Algorithm{}, nil, &SettingsError{cause} }
	list := Algorithms()
	i := slices.IndexFunc(list, func(a Algorithm) bool { return a.Name == s.Algorithm || s.Algorithm == "" })
	if i < 0 {
		return refuse(fmt.Sprintf("there is no algorithm %q", s.Algorithm))
	}
	if s.Time < 0 || s.Iterations < 0 || s.Threads < 0 {
		return refuse("time, iterations and threads cannot be negative")
	}
	a, keys := list[i], []string{}
	var options []search.Option
	for _, setting := range a.Settings {
		keys, options = append(keys, setting.Key), append(options, search.Option{Key: setting.Key, Value: setting.Default})
	}
	for _, option := range s.Options {
		k := slices.Index(keys, option.Key)
		switch {
		case len(keys) == 0:
			return refuse(fmt.Sprintf("%s has no settings, so not %q", a.Name, option.Key))
		case k < 0:
			return refuse(fmt.Sprintf("%s has no setting %q; it has %s", a.Name, option.Key, strings.Join(keys, ", ")))
		}
		if want, ok := a.Settings[k].admits(option.Value); !ok {
			return refuse(fmt.Sprintf("%s: %s must be %s, not %q", a.Name, option.Key, want, option.Value))
		}
		options[k].Value = option.Value
	}
	return a, options, nil
}

func (s Setting) admits(value string) (want string, ok bool) {
	if len(s.Choices) > 0 {
		return "one of " + strings.Join(s.Choices, ", "), slices.Contains(s.Choices, value)
	}
	number, err := strconv.ParseFloat(value, 64)
	kind, ok := "a number", err == nil && number >= s.Least && number <= s.Most
	if s.Whole {
		kind, ok = "a whole number", ok && number == float64(int64(number))
	}
	return fmt.Sprintf("%s from %g to %g", kind, s.Least, s.Most), ok || value == s.Default
}
