//! How a call that does not return is unwound and described.

use crate::location::Place;
use crate::recorder::Stop;
use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

/// The payload of the predicate's panic, when a scenario asks for one.
pub struct Thrown;

pub enum Ending {
    Stopped,
    Propagated,
    OutOfBounds(String, Option<Place>),
    Panicked(String, Option<Place>),
}

/// What the standard library says of a bad index or range.
const BAD_INDEX: [&str; 3] = [
    "index out of bounds",
    "out of range for slice",
    "slice index starts at",
];
/// What it says before it aborts, when standard error is all that seqspec will get.
const FATAL: [&str; 3] = ["unsafe precondition", "cannot unwind", "in a destructor"];

static LAST_PLACE: Mutex<Option<Place>> = Mutex::new(None);

fn message_of(payload: &(dyn Any + Send)) -> &str {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let literal = payload.downcast_ref::<&str>().copied();
    owned.or(literal).unwrap_or("with no message")
}

/// Keeps the panics that are caught off standard error.
pub fn silence() {
    panic::set_hook(Box::new(|info| {
        let message = message_of(info.payload());
        let place = Place::here(info.location());
        if FATAL.iter().any(|part| message.contains(part)) {
            eprintln!("{info}");
            if let Some(location) = place.location() {
                eprintln!("seqspec-location {location}");
            }
        }
        *LAST_PLACE.lock().unwrap_or_else(PoisonError::into_inner) = Some(place);
    }));
}

pub fn unwind(payload: impl Any + Send) -> ! {
    panic::resume_unwind(Box::new(payload))
}

pub fn catch<R>(work: impl FnOnce() -> R) -> Result<R, Ending> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(ending_of)
}

fn ending_of(payload: Box<dyn Any + Send>) -> Ending {
    if payload.is::<Stop>() {
        return Ending::Stopped;
    }
    if payload.is::<Thrown>() {
        return Ending::Propagated;
    }
    let mut last = LAST_PLACE.lock().unwrap_or_else(PoisonError::into_inner);
    let said: String = message_of(&*payload).chars().take(400).collect();
    let message = format!("it panicked: {said}");
    if BAD_INDEX.iter().any(|part| said.contains(part)) {
        Ending::OutOfBounds(message, last.take())
    } else {
        Ending::Panicked(message, last.take())
    }
}
