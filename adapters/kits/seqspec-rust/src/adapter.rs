//! Collects the bindings, and serves them over standard input and output.

use crate::arguments::Usage;
use crate::binding::{Binding, Function, Signature, Variant};
use crate::call::{text, Call};
use crate::panics;
use crate::session::observe;
use serde_json::{json, Value as Json};
use std::collections::HashMap;
use std::io::{self, BufRead, Write};
use std::sync::Arc;

const REAL_KINDS: [&str; 17] = [
    "i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "i128", "u128", "isize", "usize", "bool",
    "char", "f32", "f64", "String",
];

pub struct Adapter {
    name: String,
    version: String,
    bindings: Vec<Binding>,
}

fn give_up(reason: impl std::fmt::Display) -> ! {
    eprintln!("{reason}");
    std::process::exit(2)
}

impl Adapter {
    /// The name and the version are those of the library.
    pub fn new(name: &str, version: &str) -> Self {
        Self {
            name: name.to_owned(),
            version: version.to_owned(),
            bindings: Vec::new(),
        }
    }

    #[doc(hidden)]
    pub fn offer(
        &mut self,
        signature: Signature,
        usages: &'static [Usage],
        variants: Vec<Variant>,
    ) -> &mut Binding {
        let binding = Binding {
            signature,
            usages,
            variants,
            options: json!({}),
        };
        let Signature { name, function, .. } = binding.signature;
        if function == Function::Required && !binding.habits().takes_function() {
            give_up(format!("The binding of {name} must take its function."));
        }
        self.bindings.push(binding);
        self.bindings.last_mut().expect("one was just added")
    }

    /// Answers calls until the input ends.
    pub fn serve(&self) {
        panics::silence();
        if let Err(error) = self.converse() {
            give_up(error);
        }
    }

    fn converse(&self) -> io::Result<()> {
        let mut algorithms: HashMap<&str, Vec<Json>> = HashMap::new();
        let mut overloads = HashMap::new();
        for binding in &self.bindings {
            let name = binding.signature.name;
            for (at, variant) in binding.variants.iter().enumerate() {
                let entry = binding.entry(at);
                overloads.insert(
                    (name.to_owned(), text(&entry["label"])),
                    (binding.habits(), variant),
                );
                algorithms.entry(name).or_default().push(entry);
            }
        }
        let handshake = json!({
            "protocol": 1,
            "kit": "rust",
            "name": self.name,
            "version": self.version,
            "algorithms": algorithms,
            "realRanges": { "option": "bind!(adapter, ALGORITHM for PartialOrd, …)", "kinds": REAL_KINDS },
        });
        for line in io::stdin().lock().lines() {
            let request: Json = serde_json::from_str(&line?)?;
            let overload = overloads.get(&(text(&request["algorithm"]), text(&request["label"])));
            let reply = match overload {
                Some((habits, variant)) => {
                    let mut seen =
                        observe(&variant.performer, *habits, &Arc::new(Call::read(&request)));
                    seen["id"] = request["id"].clone();
                    seen
                }
                None if request.get("protocol").is_some() => handshake.clone(),
                None => give_up(format!(
                    "There is no such binding of {}.",
                    request["algorithm"]
                )),
            };
            let mut bytes = serde_json::to_vec(&reply)?;
            bytes.push(b'\n');
            let mut output = io::stdout().lock();
            output.write_all(&bytes)?;
            output.flush()?;
        }
        Ok(())
    }
}
