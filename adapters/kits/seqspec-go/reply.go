package seqspec

import (
	"fmt"
	"math"
	"runtime"
	"strings"
)

// observe makes one call, and says what was seen.
func (v *variant) observe(c *call) object {
	r := newRecorder(c, !v.takesFunction)
	if c.Nested != nil {
		r.nest = func() object { return v.observe(c.Nested) }
	}
	out := v.perform(r)
	seen := r.ending(out)

	r.mutex.Lock()
	defer r.mutex.Unlock()
	seen["counts"], seen["nested"], seen["length"] = v.counts(r), r.nested, out.length
	if r.spent > c.Budget {
		seen["failure"] = object{"kind": "budget"}
	}
	if v.hasIdentity() {
		seen["origins"] = changedBuffers(c, out.cells, func(place int) any { return place })
		seen["compared"], seen["violations"] = r.compared.ids, []object{}
	} else {
		seen["after"] = changedBuffers(c, out.cells, func(place int) any { return c.values[place].plain() })
	}
	if r.location != nil {
		seen["location"] = r.location
	}
	if r.violation != nil {
		seen["violations"] = []object{r.violation}
	}
	if v.seesReads {
		seen["read"], seen["consumed"] = r.read.ids, r.consumed
	}
	if v.seesWrites {
		seen["written"] = r.written.ids
	}
	if r.adversary != nil {
		seen["frozen"] = r.adversary.values
	}
	return seen
}

// ending starts a reply with how the call ended.
func (r *recorder) ending(out outcome) object {
	seen := object{"result": out.result, "resultOrigins": out.origins}
	err, _ := out.panicked.(error)
	if r.hasThrown {
		seen["exception"] = "lost"
	}
	_, isRuntime := err.(runtime.Error)
	switch {
	case out.hasReturned, err == errStop:
	case err == errThrown:
		seen["exception"] = "propagated"
	case isRuntime && strings.Contains(err.Error(), "out of range"):
		r.note("bounds", "it panicked: %v", err)
	default:
		seen["failure"] = object{"kind": "threw", "message": fmt.Sprintf("it panicked: %.400s", fmt.Sprint(out.panicked))}
	}
	return seen
}

func (v *variant) counts(r *recorder) object {
	counts := object{}
	if v.hasIdentity() || v.takesFunction {
		counts["comparisons"] = r.comparisons
	}
	if r.threeWay > 0 {
		counts["threeWay"] = r.threeWay
	}
	if r.call.SecondPredicate != nil {
		counts["secondCalls"] = r.secondCalls
	}
	if v.seesReads {
		counts["reads"], counts["held"] = r.read.count, r.held
	}
	if v.seesWrites {
		counts["writes"] = r.written.count
	}
	return counts
}

// changedBuffers gives the cells of each buffer, or nil for one that is as it was.
func changedBuffers(c *call, cells []any, before func(place int) any) [][]any {
	buffers, start := make([][]any, len(c.ends)), 0
	for at, end := range c.ends {
		for place := start; place < end && buffers[at] == nil; place++ {
			if !isSame(cells[place], before(place)) {
				buffers[at] = cells[start:end]
			}
		}
		start = end
	}
	// Indexes are handed over as a copy, and their buffer cannot be told in the elements' type.
	if last := c.Ranges[len(c.Ranges)-1]; last.Name == "indexes" {
		buffers[last.Buffer] = nil
	}
	return buffers
}

// isSame tells -0 from 0.
func isSame(x, y any) bool {
	number, isNumber := x.(float64)
	return x == y && (!isNumber || math.Signbit(number) == math.Signbit(y.(float64)))
}
