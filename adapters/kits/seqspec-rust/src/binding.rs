//! One overload of an algorithm, and what the handshake says of it.

use crate::arguments::Usage;
use crate::item::Item;
use crate::session::{performer, Performer, Run};
use serde_json::{json, Value as Json};

/// An algorithm's main function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Absent,
    Order,
    Equality,
    Optional,
    Required,
}

pub struct Signature {
    pub name: &'static str,
    pub function: Function,
    pub is_numeric: bool,
}

/// How a binding takes its arguments, which decides what can be seen.
#[derive(Clone, Copy)]
pub struct Habits {
    pub usages: &'static [Usage],
    pub hides_result: bool,
}

impl Habits {
    pub fn uses(self, usage: Usage) -> bool {
        self.usages.contains(&usage)
    }

    pub fn takes_function(self) -> bool {
        self.uses(Usage::Function) || self.uses(Usage::Key)
    }

    pub fn sees_reads(self) -> bool {
        self.uses(Usage::Iter) && !self.uses(Usage::Slice)
    }

    pub fn sees_writes(self) -> bool {
        self.uses(Usage::Output) && !self.uses(Usage::MutableSlice)
    }

    /// The options that these arguments rule out.
    fn lacks(self, has_identity: bool) -> Vec<&'static str> {
        let options = [
            ("weakest", self.uses(Usage::Iter)),
            ("writeOnly", self.uses(Usage::Output)),
            ("overlaps", self.uses(Usage::Buffer)),
            ("projections", has_identity && self.uses(Usage::Key)),
            ("adversary", has_identity),
            ("throwingElements", has_identity),
            ("mixedTypes", has_identity),
            // With plain values, a bad order can only come through the function.
            ("robust", has_identity || self.takes_function()),
        ];
        let lacking = options.iter().filter(|(_, is_possible)| !is_possible);
        lacking.map(|(name, _)| *name).collect()
    }
}

/// A binding, compiled for one type of element.
pub struct Variant {
    name: &'static str,
    domain: Option<Json>,
    pub(crate) performer: Performer,
}

impl Variant {
    pub fn of<T: Item>(run: Run<T>) -> Self {
        Self {
            name: T::NAME,
            domain: T::domain(),
            performer: performer(run),
        }
    }
}

/// What [`bind!`](crate::bind) returns. Its methods set the options of the handshake.
pub struct Binding {
    pub(crate) signature: Signature,
    pub(crate) usages: &'static [Usage],
    pub(crate) variants: Vec<Variant>,
    pub(crate) options: Json,
}

impl Binding {
    /// Any option, under its name in the protocol.
    pub fn option(&mut self, name: &str, value: impl Into<Json>) -> &mut Self {
        self.options[name] = value.into();
        self
    }

    fn append(&mut self, name: &str, word: &str) -> &mut Self {
        let mut words = self.options[name].as_array().cloned().unwrap_or_default();
        words.push(word.into());
        self.option(name, words)
    }

    /// Names the overload. Each needs a name if an algorithm has several.
    pub fn label(&mut self, label: &str) -> &mut Self {
        self.option("label", label)
    }

    /// It takes iterators as weak as `"input"`, `"forward"` or `"bidirectional"`.
    pub fn weakest(&mut self, category: &str) -> &mut Self {
        self.option("weakest", category)
    }

    /// It promises to lose no element when the order is inconsistent or panics.
    pub fn robust(&mut self) -> &mut Self {
        self.option("robust", true)
    }

    /// It returns the `"first"` or the `"last"` of equal extremes.
    pub fn ties(&mut self, which: &str) -> &mut Self {
        self.option("ties", which)
    }

    /// It documents the precondition `"non-empty"`, `"middle-inside"`, `"reflexive"` or
    /// `"equivalence"`.
    pub fn needs(&mut self, precondition: &str) -> &mut Self {
        self.append("needs", precondition)
    }

    /// It does not make the promise of this clause.
    pub fn differs(&mut self, clause: &str, reason: &str) -> &mut Self {
        self.options["differs"][clause] = reason.into();
        self
    }

    /// It has no `"result"`, or its `"comparisons"`, `"reads"` or `"writes"` are the adapter's.
    pub fn unobserved(&mut self, what: &str) -> &mut Self {
        self.append("unobserved", what)
    }

    pub(crate) fn habits(&self) -> Habits {
        let unobserved = self.options["unobserved"].as_array();
        Habits {
            usages: self.usages,
            hides_result: unobserved.is_some_and(|all| all.contains(&json!("result"))),
        }
    }

    /// Arithmetic is done on plain `i64`, as all else is on `Element`.
    fn is_usual(&self, variant: &Variant) -> bool {
        variant.domain.is_none() || (self.signature.is_numeric && variant.name == "i64")
    }

    fn forms(&self, has_identity: bool) -> Json {
        match (self.signature.function, self.habits().takes_function()) {
            (Function::Absent, _) | (Function::Order | Function::Equality, true) => {
                json!(["default", "predicate"])
            }
            // `Ord` can stand for any order, but `PartialEq` must be symmetric, as not all predicates are.
            (Function::Order, false) if has_identity => json!(["default", "predicate"]),
            (_, true) => json!(["predicate"]),
            (_, false) => json!(["default"]),
        }
    }

    /// The entry of the handshake for one of its variants.
    pub(crate) fn entry(&self, at: usize) -> Json {
        let (habits, variant) = (self.habits(), &self.variants[at]);
        let has_identity = variant.domain.is_none();
        let mut entry = json!({
            "forms": self.forms(has_identity),
            "writeOnly": habits.sees_writes(),
            "overlaps": habits.uses(Usage::Buffer),
            "exceptions": true,
            "nested": true,
            "signedZeros": !self.signature.is_numeric,
            "adversary": has_identity,
            "throwingElements": has_identity,
            "lacks": habits.lacks(has_identity),
            "projections": has_identity && habits.uses(Usage::Key),
        });
        for (name, value) in self.options.as_object().into_iter().flatten() {
            entry[name] = value.clone();
        }
        if let Some(domain) = variant.domain.as_ref().filter(|_| !self.is_usual(variant)) {
            let is_sole = at == 0 && !self.variants.iter().any(|each| self.is_usual(each));
            let (name, parent) = (variant.name, self.options["label"].as_str());
            entry["label"] =
                json!(parent.map_or(name.to_owned(), |parent| format!("{parent}:{name}")));
            entry["real"] = domain.clone();
            entry["real"]["name"] = json!(name);
            entry["real"]["sole"] = json!(is_sole);
            if let Some(parent) = parent {
                entry["real"]["of"] = json!(parent);
            }
            entry["weakest"] = json!("random-access");
        }
        entry
    }
}
