package session

import (
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"nestwright/engine/check"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
)

// Explain words an error for a person, without a panic's stack.
func Explain(err error) string {
	text, _, _ := strings.Cut(err.Error(), "\ngoroutine ")
	return i18n.Text(text)
}

// Sentence gives a phrase of the engine a capital.
func Sentence(phrase string) string {
	first, size := utf8.DecodeRuneInString(phrase)
	if size == 0 {
		return phrase
	}
	return string(unicode.ToUpper(first)) + phrase[size:]
}

// Remark translates a message as a sentence. A label that begins it keeps its case.
func Remark(message model.Message) string {
	if strings.HasPrefix(message.Format, "%s") {
		return i18n.Say(message)
	}
	return Sentence(i18n.Say(message))
}

// Where names the sheet of a fault.
func Where(fault check.Fault) string {
	if fault.Sheet < 0 {
		return i18n.T("Whole plan")
	}
	return i18n.T("Sheet %d", fault.Sheet+1)
}

// CountSheets words a number of sheets.
func CountSheets(n int) string { return i18n.N(n, "%d sheet", "%d sheets") }

// CountPieces words a number of pieces.
func CountPieces(n int) string { return i18n.N(n, "%d piece", "%d pieces") }

// CountFaults words a number of faults.
func CountFaults(n int) string { return i18n.N(n, "%d fault", "%d faults") }

// Seconds writes a time in seconds, with the decimals that its size deserves.
func Seconds(elapsed time.Duration) string {
	if elapsed < time.Second {
		return i18n.Number(max(0.001, elapsed.Seconds()), 3)
	}
	return i18n.Number(elapsed.Seconds(), 1)
}
