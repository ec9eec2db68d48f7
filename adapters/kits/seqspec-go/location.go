package seqspec

import (
	"encoding/json"
	"fmt"
	"os"
	"os/signal"
	"path"
	"reflect"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
)

// A location is a line of the library's source.
type location struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

func fileOf(function any) string {
	counter := reflect.ValueOf(function).Pointer()
	file, _ := runtime.FuncForPC(counter).FileLine(counter)
	return file
}

var (
	kitDirectory = path.Dir(fileOf(NewAdapter))
	// It is "." in a program that was built with -trimpath.
	standardDirectory = path.Dir(path.Dir(fileOf(runtime.Stack)))
	frameLine         = regexp.MustCompile(`(?m)^\t(.+):(\d+)(?: \+0x.*)?$`)
)

// locationIn gives the innermost line of the call that is not the kit's, and if possible not Go's own.
func locationIn(stack string) (fallback *location) {
	// The call starts where reflect makes it, and none has begun while its arguments are taken.
	stack, _, _ = strings.Cut(stack, "\nreflect.Value.call(")
	stack, _, _ = strings.Cut(stack, "seqspec.(*variant).observe(")
	for _, frame := range frameLine.FindAllStringSubmatch(stack, -1) {
		line, _ := strconv.Atoi(frame[2])
		directory := path.Dir(frame[1])
		switch {
		case directory == kitDirectory, directory == path.Join(standardDirectory, "runtime"):
		case strings.HasPrefix(frame[1], "<"), line < 1:
		case !strings.HasPrefix(directory, standardDirectory+"/"):
			return &location{frame[1], line}
		case fallback == nil:
			fallback = &location{frame[1], line}
		}
	}
	return fallback
}

func stacks(ofAll bool, size int) string {
	text := make([]byte, size)
	return string(text[:runtime.Stack(text, ofAll)])
}

// currentLocation also works in a deferred function, where the stack is still that of the panic.
func currentLocation() *location { return locationIn(stacks(false, 1<<14)) }

// locateOnSignal names the signal on which the process says where the call is. It is sent after a hang.
func locateOnSignal() string {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGQUIT)
	go func() {
		<-signals
		for _, stack := range strings.Split(stacks(true, 1<<20), "\n\n") {
			if strings.Contains(stack, "reflect.Value.Call(") {
				text, _ := json.Marshal(locationIn(stack))
				fmt.Fprintf(os.Stderr, "\nseqspec-location %s\n", text)
			}
		}
		os.Exit(1)
	}()
	return "SIGQUIT"
}
