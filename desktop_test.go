//go:build linux

package main

import (
	"bufio"
	"encoding/binary"
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"nestwright/internal/scene"
)

// The window fills the screen, without a frame, so places are the same in both.
const (
	screen      = "1280x720x24"
	preferences = `{"window": "{\"Language\":\"en\",\"Appearance\":\"light\",\"Time\":600000000000,\"Elevation\":false}"}`
	frameless   = `<openbox_config xmlns="http://openbox.org/3.4/rc"><applications>
<application type="normal"><decor>no</decor><maximized>yes</maximized></application></applications></openbox_config>`
	// patience only ends a test that has failed. No step waits for it to pass.
	patience = 3 * time.Minute
)

var (
	rightPanel  = image.Rect(1000, 60, 1270, 120)
	firstSheets = image.Rect(275, 105, 975, 420)
	aside       = image.Pt(30, 55)
)

func nestBlue(c color.NRGBA) bool    { return c == color.NRGBA{0x15, 0x65, 0xd8, 255} }
func red(c color.NRGBA) bool         { return c.R > 180 && c.G < 160 && c.B < 160 }
func pieceColour(c color.NRGBA) bool { return slices.Contains(scene.Light.Fills[:], c) }

// desktop is an X server of the test's own, with a window manager and the program.
type desktop struct {
	t       *testing.T
	home    string
	env     []string
	program *exec.Cmd
}

func newDesktop(t *testing.T) *desktop {
	for _, tool := range []string{"Xvfb", "xdotool", "openbox"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("NESTWRIGHT_E2E") != "" {
			t.Fatal(err)
		} else if err != nil || testing.Short() {
			t.Skipf("needs %s, and no -short", tool)
		}
	}
	d := &desktop{t: t, home: t.TempDir()}
	// A bare environment keeps GTK away from the user's session and settings.
	d.env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + d.home, "LANG=C.UTF-8", "FYNE_SCALE=1", "LP_NUM_THREADS=1", "GOMAXPROCS=2",
		"NO_AT_BRIDGE=1", "DBUS_SESSION_BUS_ADDRESS=disabled:", "DBUS_SYSTEM_BUS_ADDRESS=disabled:", "GIO_USE_VFS=local", "GSETTINGS_BACKEND=memory",
		"GORACE=halt_on_error=1", asProgram + "=1"}
	d.write("rc.xml", frameless)
	d.write(filepath.Join(".config", "fyne", detail("ID"), "preferences.json"), preferences)

	server := d.command("Xvfb", "-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp", "-noreset", "-fbdir", d.home)
	announced, err := server.StdoutPipe()
	d.must(err)
	d.start(server)
	number, err := bufio.NewReader(announced).ReadString('\n')
	d.must(err)
	d.env = append(d.env, "DISPLAY=:"+strings.TrimSpace(number))
	d.start(d.command("openbox", "--config-file", "rc.xml"))
	d.waitFor("the window manager", func() bool { return d.ask("get_num_desktops") != "" })
	return d
}

func (d *desktop) must(err error) {
	d.t.Helper()
	if err != nil {
		d.t.Fatal(err)
	}
}

func (d *desktop) write(name, text string) {
	path := filepath.Join(d.home, name)
	d.must(os.MkdirAll(filepath.Dir(path), 0o700))
	d.must(os.WriteFile(path, []byte(text), 0o600))
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Env, command.Dir = d.env, d.home
	command.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	return command
}

func (d *desktop) start(command *exec.Cmd) {
	d.must(command.Start())
	d.t.Cleanup(func() {
		// Both fail harmlessly if it has ended.
		_ = command.Process.Signal(syscall.SIGTERM)
		timer := time.AfterFunc(5*time.Second, func() { _ = command.Process.Kill() })
		_ = command.Wait()
		timer.Stop()
	})
}

func (d *desktop) launch() {
	self, err := os.Executable()
	d.must(err)
	log, err := os.Create(filepath.Join(d.home, "log"))
	d.must(err)
	d.program = d.command(self)
	d.program.Stderr = log
	d.start(d.program)
	d.must(log.Close())
	d.waitForTitle("Nestwright")
	d.waitForColour(image.Rect(0, 0, 1280, 720), nestBlue)
}

func (d *desktop) log() string {
	text, _ := os.ReadFile(filepath.Join(d.home, "log")) // there is none before the launch
	return string(text)
}

func (d *desktop) kill() {
	d.must(d.program.Process.Kill())
	_ = d.program.Wait() // it reports the kill
	d.waitForTitle("")
}

func (d *desktop) quit() {
	d.key("ctrl+q")
	d.waitForTitle("")
	if err := d.program.Wait(); err != nil || strings.Contains(d.log(), "Fyne error") {
		d.t.Fatalf("the program ended with %v:\n%s", err, d.log())
	}
}

// ask returns what xdotool prints, or nothing if it has no answer yet.
func (d *desktop) ask(args ...string) string {
	answer, _ := d.command("xdotool", args...).Output()
	return strings.TrimSpace(string(answer))
}

func (d *desktop) do(args ...string) {
	d.t.Helper()
	if output, err := d.command("xdotool", args...).CombinedOutput(); err != nil {
		d.t.Fatalf("xdotool %v: %v: %s", args, err, output)
	}
}

func (d *desktop) key(keys ...string) { d.do(append([]string{"key"}, keys...)...) }

func (d *desktop) moveTo(at image.Point) {
	d.do("mousemove", strconv.Itoa(at.X), strconv.Itoa(at.Y))
}

func (d *desktop) click(at image.Point) {
	d.moveTo(at)
	d.do("click", "1")
	d.moveTo(image.Pt(640, 45)) // off the button, which the pointer tints
}

func (d *desktop) drag(from, to image.Point) {
	d.moveTo(from)
	d.do("mousedown", "1")
	d.moveTo(from.Add(to).Div(2))
	d.moveTo(to)
	d.do("mouseup", "1")
}

// answerFileDialog types a path into GTK's dialog of that title.
func (d *desktop) answerFileDialog(title, path string) {
	d.waitForTitle(title)
	if title == "Open File" {
		d.key("ctrl+l")
	}
	d.key("ctrl+a")
	d.do("type", path)
	// GTK ignores Enter until it has looked the path up.
	var pressed time.Time
	d.waitFor("the file dialog to close", func() bool {
		open := d.title() == title
		if open && time.Since(pressed) > 2*time.Second {
			d.do("sleep", "0.5", "key", "Return")
			pressed = time.Now()
		}
		return !open
	})
}

func (d *desktop) waitFor(what string, holds func() bool) {
	d.t.Helper()
	for began := time.Now(); !holds(); time.Sleep(150 * time.Millisecond) {
		if log := d.log(); time.Since(began) > patience || strings.Contains(log, "DATA RACE") || strings.Contains(log, "panic") {
			d.t.Fatalf("gave up waiting for %s; the active window is %q\n%s", what, d.title(), log)
		}
	}
}

func (d *desktop) title() string { return d.ask("getactivewindow", "getwindowname") }

func (d *desktop) waitForTitle(title string) {
	d.t.Helper()
	d.waitFor("the title "+strconv.Quote(title), func() bool { return d.title() == title })
}

// waitForColour returns the first place in an area that is well inside a patch of a wanted colour.
func (d *desktop) waitForColour(area image.Rectangle, wanted func(color.NRGBA) bool) (found image.Point) {
	d.t.Helper()
	const patch = 3
	d.waitFor("a colour on the screen", func() bool {
		at := d.screenshot()
		for y := area.Min.Y; y < area.Max.Y-2*patch; y++ {
			for x := area.Min.X; x < area.Max.X-2*patch; x++ {
				if c := at(x, y); wanted(c) && at(x+patch, y) == c && at(x, y+patch) == c && at(x+patch, y+patch) == c {
					found = image.Pt(x+patch, y+patch)
					return true
				}
			}
		}
		return false
	})
	return found
}

// screenshot reads the server's frame buffer, an XWD file of blue, green, red and a spare byte.
func (d *desktop) screenshot() func(x, y int) color.NRGBA {
	data, err := os.ReadFile(filepath.Join(d.home, "Xvfb_screen0"))
	d.must(err)
	field := func(n int) int { return int(binary.BigEndian.Uint32(data[4*n:])) }
	header, stride, colourMap := field(0), field(12), 12*field(19)
	return func(x, y int) color.NRGBA {
		pixel := data[header+colourMap+y*stride+4*x:]
		return color.NRGBA{pixel[2], pixel[1], pixel[0], 255}
	}
}
