package seqspec

import "reflect"

// A stage is the memory of one call, from which its arguments are taken.
type stage[T any] struct {
	*recorder
	kind   kind[T]
	memory []T
	// The range that can shrink, if there is one.
	shrinking *[]T
}

// An outcome is what a call gave, and what it left behind.
type outcome struct {
	answer
	hasReturned bool
	panicked    any
	// What each place holds: an id, a value, or nil.
	cells  []any
	length *int
}

func (k kind[T]) perform(v *variant, chosen []offer[T], r *recorder) (out outcome) {
	s := &stage[T]{recorder: r, kind: k, memory: make([]T, len(r.call.values))}
	for id := range s.memory {
		s.memory[id] = k.create(r, id)
	}
	defer func() {
		if out.panicked = recover(); out.panicked != nil && out.panicked != errThrown {
			r.mutex.Lock()
			r.locate()
			r.mutex.Unlock()
		}
		out.cells, out.length = s.remains()
	}()
	arguments := make([]reflect.Value, len(chosen))
	for at, each := range chosen {
		arguments[at] = reflect.ValueOf(each.take(s))
	}
	return outcome{answer: s.answer(v, v.function.Call(arguments)), hasReturned: true}
}

func (s *stage[T]) open(x T) subject { return s.kind.open(s.recorder, x) }

// slice has the capacity that it would have in a program, so that a stray append shows.
func (s *stage[T]) slice(at int) []T {
	s.require(at, "random-access", "an index")
	span := s.call.Ranges[at]
	return s.memory[span.first : span.first+span.length() : s.call.ends[span.Buffer]]
}

func (s *stage[T]) container() *[]T {
	whole := s.slice(0)
	s.shrinking = &whole
	return s.shrinking
}

func (s *stage[T]) indexes(at int) []int {
	span := s.call.Ranges[at]
	indexes := make([]int, span.length())
	for place := range indexes {
		indexes[place] = int(s.call.values[span.first+place].number)
	}
	return indexes
}

// sequence is an iter.Seq.
func (s *stage[T]) sequence(at int) func(func(T) bool) {
	span, isStarted := s.call.Ranges[at], false
	return func(yield func(T) bool) {
		if isStarted {
			s.require(at, "forward", "a second pass")
		}
		isStarted = true
		for place := span.first; span.holds(place); place++ {
			s.countRead(place)
			s.consumed[at] = place - span.first
			if !yield(s.memory[place]) {
				return
			}
		}
	}
}

func (s *stage[T]) remains() (cells []any, length *int) {
	cells = make([]any, len(s.memory))
	for place, each := range s.memory {
		cells[place] = s.kind.report(s.recorder, each)
	}
	if s.shrinking == nil {
		return cells, nil
	}
	span, kept := s.call.Ranges[0], *s.shrinking
	for at := 0; at < span.length(); at++ {
		cells[span.first+at] = nil
		if at < len(kept) {
			cells[span.first+at] = s.kind.report(s.recorder, kept[at])
		}
	}
	left := len(kept)
	if left > span.length() {
		s.note("bounds", "it lengthened the slice from %d to %d", span.length(), left)
	}
	return cells, &left
}
