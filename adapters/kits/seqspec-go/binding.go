package seqspec

// A Binding is one overload of an algorithm. Its methods set the options of the handshake.
type Binding struct {
	signature *signature
	variants  []*variant
	options   object
	notFound  *int
}

// Option sets any option, under its name in the protocol.
func (b *Binding) Option(name string, value any) *Binding {
	b.options[name] = value
	return b
}

func (b *Binding) words(option string) []string {
	words, _ := b.options[option].([]string)
	return words
}

// Label names the overload. Each needs a name if an algorithm has several.
func (b *Binding) Label(label string) *Binding { return b.Option("label", label) }

// Weakest says that it takes sequences as weak as "input" or "forward".
func (b *Binding) Weakest(category string) *Binding { return b.Option("weakest", category) }

// Robust says that it promises to lose no element when the order is inconsistent or panics.
func (b *Binding) Robust() *Binding { return b.Option("robust", true) }

// Ties says that it returns the "first" or the "last" of equal extremes.
func (b *Binding) Ties(which string) *Binding { return b.Option("ties", which) }

// Needs states the documented precondition "non-empty", "middle-inside", "reflexive" or
// "equivalence".
func (b *Binding) Needs(precondition string) *Binding {
	return b.Option("needs", append(b.words("needs"), precondition))
}

// Differs says that it does not make the promise of this clause.
func (b *Binding) Differs(clause, reason string) *Binding {
	reasons, isSet := b.options["differs"].(object)
	if !isSet {
		reasons = object{}
	}
	reasons[clause] = reason
	return b.Option("differs", reasons)
}

// Unobserved says that it has no "result", or that its "comparisons", "reads" or "writes" are the
// adapter's own.
func (b *Binding) Unobserved(what string) *Binding {
	return b.Option("unobserved", append(b.words("unobserved"), what))
}

// NotFound says that it returns this index, such as -1, in place of the end.
func (b *Binding) NotFound(index int) *Binding {
	b.notFound = &index
	return b
}

func (b *Binding) hidesResult() bool {
	for _, what := range b.words("unobserved") {
		if what == "result" {
			return true
		}
	}
	return false
}

// isUsual tells the variant that is no real range. Arithmetic is done on plain numbers.
func (b *Binding) isUsual(v *variant) bool {
	return v.hasIdentity() || b.signature.isNumeric && v == b.variants[0]
}

func (b *Binding) forms(v *variant) []string {
	kind := b.signature.mainFunction()
	switch {
	case kind == "", v.takesFunction && (kind == "less" || kind == "equals"):
		return []string{"default", "predicate"}
	case kind == "less" && v.hasIdentity():
		// Less can stand for any order, but Equal must be symmetric, as not all predicates are.
		return []string{"default", "predicate"}
	case v.takesFunction:
		return []string{"predicate"}
	}
	return []string{"default"}
}

// entry is what the handshake says of one variant.
func (b *Binding) entry(v *variant) object {
	entry := object{
		"forms":            b.forms(v),
		"writeOnly":        false,
		"exceptions":       true,
		"nested":           true,
		"signedZeros":      !b.signature.isNumeric,
		"adversary":        v.hasIdentity(),
		"throwingElements": v.hasIdentity(),
		"lacks":            v.lacks(),
	}
	for name, value := range b.options {
		entry[name] = value
	}
	if b.isUsual(v) {
		return entry
	}
	kind := *v.real
	kind.Of, _ = b.options["label"].(string)
	kind.Sole = v == b.variants[0]
	for _, each := range b.variants {
		kind.Sole = kind.Sole && !b.isUsual(each)
	}
	entry["label"] = kind.Name
	if kind.Of != "" {
		entry["label"] = kind.Of + ":" + kind.Name
	}
	entry["real"], entry["weakest"] = kind, "random-access"
	return entry
}

// lacks names the options that the types of the function's parameters rule out.
func (v *variant) lacks() []string {
	names := []string{}
	if !v.takesSequence {
		names = append(names, "weakest")
	}
	if !v.hasIdentity() {
		names = append(names, "adversary", "throwingElements", "mixedTypes")
		// A bad order can then only come through the function.
		if !v.takesFunction {
			names = append(names, "robust")
		}
	}
	return names
}
