package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
)

// console sends results to standard output and all else to standard error.
type console struct {
	stdout, stderr io.Writer
	quiet, json    bool
	// outErr is the first failure to write a result.
	outErr error
}

func (c *console) addQuietFlag(command *cobra.Command) {
	command.Flags().BoolVarP(&c.quiet, "quiet", "q", false, "show only warnings and errors")
}

func (c *console) addJSONFlag(command *cobra.Command) {
	command.Flags().BoolVar(&c.json, "json", false, "print the result as JSON")
}

// result prints one line.
func (c *console) result(format string, values ...any) {
	_, err := fmt.Fprintln(c.stdout, harmless(fmt.Sprintf(format, values...)))
	c.outErr = cmp.Or(c.outErr, err)
}

func printJSON[T any](c *console, value T) {
	encoder := json.NewEncoder(c.stdout)
	encoder.SetIndent("", "  ")
	c.outErr = cmp.Or(c.outErr, encoder.Encode(value))
}

func (c *console) remark(text string) {
	_, _ = fmt.Fprintln(c.stderr, harmless(text)) // there is nowhere left to report a failure
}

func (c *console) progress(text string) {
	if !c.quiet {
		c.remark(text)
	}
}

func (c *console) warn(text string) { c.remark("warning: " + text) }

func (c *console) complain(err error) { c.remark("nestwright-cli: " + err.Error()) }

// onTerminal reports whether a person is watching standard error.
func (c *console) onTerminal() bool {
	file, ok := c.stderr.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// harmless keeps a label from sending control codes to the terminal.
func harmless(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
