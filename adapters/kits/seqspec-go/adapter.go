// Package seqspec is the Go kit: it binds a library's algorithms to seqspec.
//
//	adapter := seqspec.NewAdapter("my-lib", "1.0")
//	adapter.Bind("stable_sort", sort.Stable)
//	adapter.Serve()
package seqspec

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
)

// The default is a gigabyte, which endless recursion takes long to fill.
const maxStack = 128 << 20

type object = map[string]any

// An Adapter collects bindings, and serves them over standard input and output.
type Adapter struct {
	name, version string
	bindings      []*Binding
}

// NewAdapter takes the name and the version of the library.
func NewAdapter(name, version string) *Adapter {
	return &Adapter{name: name, version: version}
}

func giveUp(format string, values ...any) {
	fmt.Fprintf(os.Stderr, format+"\n", values...)
	os.Exit(2)
}

// Bind offers an algorithm. The function takes its ranges, its scalars and its functions, in the
// order of `seqspec list`. Any more functions do the same for other types of element.
func (a *Adapter) Bind(algorithm string, function any, more ...any) *Binding {
	binding := &Binding{signature: signatureNamed(algorithm), options: object{}}
	for _, each := range append([]any{function}, more...) {
		binding.variants = append(binding.variants, match(binding, each))
	}
	a.bindings = append(a.bindings, binding)
	return binding
}

type overloadID struct{ algorithm, label string }

func (a *Adapter) describe() (handshake object, overloads map[overloadID]*variant) {
	algorithms := map[string][]object{}
	overloads = map[overloadID]*variant{}
	for _, binding := range a.bindings {
		name := binding.signature.name
		for _, each := range binding.variants {
			each.checkResults()
			entry := binding.entry(each)
			label, _ := entry["label"].(string)
			overloads[overloadID{name, label}] = each
			algorithms[name] = append(algorithms[name], entry)
		}
	}
	return object{
		"protocol":   1,
		"kit":        "go",
		"name":       a.name,
		"version":    a.version,
		"algorithms": algorithms,
		"realRanges": object{"option": "Bind(ALGORITHM, f[int], f[int8], …)", "kinds": realKindNames()},
	}, overloads
}

// Serve answers calls until the input ends.
func (a *Adapter) Serve() {
	debug.SetMaxStack(maxStack)
	handshake, overloads := a.describe()
	handshake["locatesOn"] = locateOnSignal()
	input, output := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request call
		if err := input.Decode(&request); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			giveUp("Cannot read the call: %v.", err)
		}
		reply := handshake
		if request.Protocol == 0 {
			overload, isBound := overloads[overloadID{request.Algorithm, request.Label}]
			if !isBound {
				giveUp("There is no such binding of %q.", request.Algorithm)
			}
			request.layOut()
			reply = overload.observe(&request)
			reply["id"] = request.ID
		}
		if err := output.Encode(reply); err != nil {
			giveUp("Cannot write the reply: %v.", err)
		}
	}
}
