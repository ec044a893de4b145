package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"nestwright/engine"
)

func algorithmsCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "algorithms",
		Short: "List the algorithms, their settings, and the rules that each keeps",
		Args:  cobra.NoArgs,
		Run: func(*cobra.Command, []string) {
			for _, a := range engine.Algorithms() {
				c.result("%s\n    %s", a.Name, a.Summary)
				if a.Source != "" {
					c.result("    source: %s", a.Source)
				}
				c.result("    rules: %s", strings.Join(a.Keeps, ", "))
				for _, s := range a.Settings {
					c.result("    --set %s=%s (default %s)\n        %s", s.Key, allowedValues(s), s.Default, s.Summary)
				}
				c.result("")
			}
			c.result("All keep spacing, margin, rotation lists and locked sheets.")
		},
	}
}

func allowedValues(s engine.Setting) string {
	if len(s.Choices) > 0 {
		return strings.Join(s.Choices, "|")
	}
	return fmt.Sprintf("%.10g..%.10g", s.Least, s.Most)
}
