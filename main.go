// Nestwright is a nesting workbench: it lays pieces out on sheets.
//
//	nestwright [--example] [FILE...]
package main

import (
	_ "embed"
	"flag"
	"fmt"
	"os"
	"regexp"

	"nestwright/ui"
)

//go:embed FyneApp.toml
var metadata string

func detail(key string) string {
	return regexp.MustCompile(`(?m)^` + key + ` = "(.*)"`).FindStringSubmatch(metadata)[1]
}

func main() {
	flags := flag.NewFlagSet("nestwright", flag.ExitOnError)
	example := flags.Bool("example", false, "open the example facade")
	version := flags.Bool("version", false, "print the version")
	flags.Usage = func() {
		fmt.Fprintln(os.Stderr, "Usage: nestwright [--example] [FILE...]")
		flags.PrintDefaults()
	}
	_ = flags.Parse(os.Args[1:]) // it exits on an error
	if *version {
		fmt.Println("nestwright", detail("Version"))
		return
	}
	if err := ui.Run(ui.Options{ID: detail("ID"), Version: detail("Version"), Files: flags.Args(), Example: *example}); err != nil {
		fmt.Fprintln(os.Stderr, "nestwright:", err)
		os.Exit(1)
	}
}
