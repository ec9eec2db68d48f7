package seqspec

import (
	"errors"
	"fmt"
	"sync"
)

// The values with which the kit panics.
var (
	errStop   = errors.New("seqspec stops the call")
	errThrown = errors.New("the predicate panics, as the scenario asks")
)

type trace struct {
	// It is nil unless the call asks for it.
	ids          []int
	limit, count int
}

func newTrace(c *call, name string) trace {
	if limit, isWanted := c.Trace[name]; isWanted {
		return trace{ids: []int{}, limit: limit}
	}
	return trace{}
}

func (t *trace) add(id int) {
	t.count++
	if len(t.ids) < t.limit {
		t.ids = append(t.ids, id)
	}
}

// A recorder notes all that one call does to its arguments, from any goroutine.
type recorder struct {
	call *call
	// The binding takes no function, so the elements' own methods stand for the predicate.
	hasMethodsOnly bool
	nest           func() object

	mutex                              sync.Mutex
	spent                              float64
	comparisons, threeWay, secondCalls int
	compared, read, written            trace
	// For each range, the position of the last element that was taken from it as a sequence.
	consumed []int
	// The reads or the writes in a row up to now, and the longest such row.
	row, held         int
	rowOf             *trace
	adversary         *adversary
	hasThrown         bool
	violation, nested object
	// Where the call was first stopped, or else where it panicked.
	location *location
}

func newRecorder(c *call, hasMethodsOnly bool) *recorder {
	r := &recorder{call: c, hasMethodsOnly: hasMethodsOnly, consumed: make([]int, len(c.Ranges))}
	r.compared, r.read, r.written = newTrace(c, "compared"), newTrace(c, "read"), newTrace(c, "written")
	if c.Adversary != nil {
		r.adversary = newAdversary(len(c.values), *c.Adversary)
	}
	return r
}

// spend does one operation under the lock, unless the budget is used up.
func (r *recorder) spend(work func()) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.spent++; r.spent > r.call.Budget {
		r.locate()
		panic(errStop)
	}
	work()
}

// locate needs the lock.
func (r *recorder) locate() {
	if r.location == nil {
		r.location = currentLocation()
	}
}

func (r *recorder) countAccess(of *trace, place int) {
	r.spend(func() {
		of.add(place)
		if r.rowOf != of {
			r.rowOf, r.row = of, 0
		}
		if r.row++; r.row > r.held {
			r.held = r.row
		}
	})
}

func (r *recorder) countRead(place int) { r.countAccess(&r.read, place) }

func (r *recorder) countWrite(place int) { r.countAccess(&r.written, place) }

// apply is one use of the main function, which nests and panics as the call asks, or of the second.
func (r *recorder) apply(which int, work func(), arguments ...subject) {
	throws := false
	r.spend(func() {
		r.rowOf = nil
		if which != mainFunction {
			r.secondCalls++
		} else {
			r.comparisons++
			for _, each := range arguments {
				r.compared.add(each.id)
			}
			throws = r.comparisons == r.call.ThrowOn
			r.hasThrown = r.hasThrown || throws
		}
		work()
	})
	if which == mainFunction && r.nest != nil {
		seen := r.nest()
		r.mutex.Lock()
		r.nested = seen
		r.mutex.Unlock()
	}
	if throws {
		panic(errThrown)
	}
}

// note keeps the first violation.
func (r *recorder) note(kind, format string, values ...any) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.violation == nil {
		r.violation = object{"kind": kind, "message": fmt.Sprintf(format, values...)}
	}
}

func (r *recorder) violate(kind, format string, values ...any) {
	r.note(kind, format, values...)
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.locate()
	panic(errStop)
}

func (r *recorder) require(at int, category, operation string) {
	if span := r.call.Ranges[at]; strength[span.Category] < strength[category] {
		r.violate("category", "it used %s on %s, which has %s iterators", operation, span.Name, span.Category)
	}
}
