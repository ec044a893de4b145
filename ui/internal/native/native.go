// Package native shows the system's own file dialogs.
package native

import (
	"errors"
	"fmt"
	"runtime"
	"strings"

	"github.com/sqweek/dialog"

	"nestwright/ui/internal/dialogs"
)

// Choose is a dialogs.Chooser. Only one call may be under way at a time.
func Choose(request dialogs.Request) (path string, err error) {
	// The toolkit's calls must stay on one thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer func() {
		if cause := recover(); cause != nil { // as the library does when GTK cannot start
			err = fmt.Errorf("no file dialog: %v", cause)
		}
	}()
	switch request.Kind {
	case dialogs.OpenFolder:
		path, err = dialog.Directory().Title(request.Title).SetStartDir(request.Folder).Browse()
	case dialogs.SaveFile:
		path, err = file(request).SetStartFile(request.Name).Save()
	default:
		path, err = file(request).Load()
	}
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	}
	return path, err
}

func file(request dialogs.Request) *dialog.FileBuilder {
	var endings []string
	for _, ending := range request.Endings {
		ending = strings.TrimPrefix(ending, ".")
		if endings = append(endings, ending); runtime.GOOS == "linux" { // GTK's filters heed case
			endings = append(endings, strings.ToUpper(ending))
		}
	}
	return dialog.File().Title(request.Title).SetStartDir(request.Folder).Filter(request.Filter, endings...)
}
