package seqspec

import (
	"fmt"
	"reflect"
	"strings"
)

// A variant is one function of a binding, with the type of element that it takes.
type variant struct {
	binding  *Binding
	function reflect.Value
	element  reflect.Type
	// It is nil for Element.
	real                         *realRange
	takesFunction, takesSequence bool
	// Every input, or every range that can be written, is handed over in a way that counts.
	seesReads, seesWrites bool
	// Which of the function's results make the answer.
	results []int
	// Lays out the elements of a call, and runs the function on them.
	perform func(*recorder) outcome
}

func (v *variant) hasIdentity() bool { return v.real == nil }

// match finds the type of element, and the way to hand over each argument, that a function takes.
func match(binding *Binding, function any) *variant {
	signature, value := binding.signature, reflect.ValueOf(function)
	if value.Kind() == reflect.Func {
		for _, each := range kindsFor(signature) {
			if found := each.fit(binding, value); found != nil {
				return found
			}
		}
	}
	giveUp("Cannot bind %s to a %T. It takes: %s.", signature.name, function, kindsFor(signature)[0].usage(signature))
	return nil
}

func (k kind[T]) fit(binding *Binding, function reflect.Value) *variant {
	signature, given := binding.signature, function.Type()
	parameters := signature.parameters
	if signature.hasDefaultForm && given.NumIn() == len(parameters)-signature.functions {
		parameters = parameters[:given.NumIn()]
	}
	if given.NumIn() != len(parameters) || given.IsVariadic() {
		return nil
	}
	v := &variant{binding: binding, function: function, element: typeOf[T](), real: k.real, seesReads: true}
	v.takesFunction = signature.functions > 0 && len(parameters) == len(signature.parameters)
	var chosen []offer[T]
	writesUnseen := false
	for at, each := range parameters {
		taken, isTaken := firstFor(given.In(at), k.offers(each))
		if !isTaken {
			return nil
		}
		chosen = append(chosen, taken)
		v.takesSequence = v.takesSequence || each.role == "read" && taken.given.Kind() == reflect.Func
		isWritable := each.role == "write" || each.role == "shrinks"
		v.seesReads = v.seesReads && (taken.isCounted || !isWritable && each.role != "read")
		v.seesWrites = v.seesWrites || isWritable
		writesUnseen = writesUnseen || isWritable && !taken.isCounted
	}
	v.seesWrites = v.seesWrites && !writesUnseen
	v.perform = func(r *recorder) outcome { return k.perform(v, chosen, r) }
	return v
}

func firstFor[T any](wanted reflect.Type, offers []offer[T]) (offer[T], bool) {
	for _, each := range offers {
		if each.given.AssignableTo(wanted) {
			return each, true
		}
	}
	return offer[T]{}, false
}

// usage lists the types that each parameter can have.
func (k kind[T]) usage(signature *signature) string {
	var lines []string
	for _, each := range signature.parameters {
		var types []string
		for _, way := range k.offers(each) {
			types = append(types, way.given.String())
		}
		lines = append(lines, fmt.Sprintf("%s as %s", each.name, strings.Join(types, " or ")))
	}
	return strings.Join(lines, "; ")
}

func typeOf[T any]() reflect.Type { return reflect.TypeOf((*T)(nil)).Elem() }
