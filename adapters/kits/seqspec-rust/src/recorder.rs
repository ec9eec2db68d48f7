//! Everything that one call does to its arguments.
//!
//! Recorders are global, so that an element is plain data: it can cross threads, and a copy of one
//! that is dead does no harm.

use crate::{adversary::Adversary, call::Call, location::Place, panics};
use serde_json::Value as Json;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// The call has done wrong, and is to be unwound.
pub struct Stop;
pub type Step<T> = Result<T, Stop>;
pub type Nest = Arc<dyn Fn() -> Json + Send + Sync>;

pub struct Trace {
    pub ids: Option<Vec<i64>>,
    limit: usize,
}

impl Trace {
    fn new(limit: &Json) -> Self {
        Self {
            ids: limit.is_number().then(Vec::new),
            limit: limit.as_f64().unwrap_or_default() as usize,
        }
    }

    pub fn add(&mut self, id: i64) {
        if let Some(ids) = self.ids.as_mut().filter(|ids| ids.len() < self.limit) {
            ids.push(id);
        }
    }
}

#[derive(Default)]
pub struct Counts {
    pub comparisons: u64,
    pub three_way: u64,
    pub second_calls: u64,
    pub projections: u64,
    pub keys: u64,
    pub reads: u64,
    pub writes: u64,
    pub held: u64,
}

/// An element that the kit or a clone has made.
pub struct Life {
    pub id: i64,
    pub is_live: bool,
}

pub struct Recorder {
    pub handle: Handle,
    pub call: Arc<Call>,
    /// The binding takes no function, so the elements' own operators stand for the predicate.
    pub has_operators_only: bool,
    pub counts: Counts,
    spent: u64,
    /// The reads in a row up to now, or the writes as a negative number.
    row: i64,
    pub compared: Trace,
    pub read: Trace,
    pub written: Trace,
    /// For each single-pass range, the position of the last element taken from it.
    pub consumed: Vec<Option<usize>>,
    pub lives: Vec<Life>,
    pub violation: Option<(&'static str, String)>,
    /// Where the call was first stopped.
    pub place: Option<Place>,
    pub adversary: Option<Adversary>,
    pub has_thrown: bool,
    pub nest: Option<Nest>,
    pub nested: Option<Json>,
}

impl Recorder {
    pub fn is_over_budget(&self) -> bool {
        self.spent > self.call.budget
    }

    pub fn spend(&mut self) -> Step<()> {
        self.spent += 1;
        if self.is_over_budget() {
            return Err(self.stop());
        }
        Ok(())
    }

    /// Anything but a read or a write that is done with an element.
    pub fn count_use(&mut self) -> Step<()> {
        self.row = 0;
        self.spend()
    }

    pub fn count_read(&mut self, range: usize, place: usize) -> Step<()> {
        if let Some(position) = &mut self.consumed[range] {
            *position = place - self.call.ranges[range].places.start;
        }
        self.counts.reads += 1;
        self.read.add(place as i64);
        self.lengthen_row(self.row.max(0) + 1)
    }

    pub fn count_write(&mut self, place: usize) -> Step<()> {
        self.counts.writes += 1;
        self.written.add(place as i64);
        self.lengthen_row(self.row.min(0) - 1)
    }

    fn lengthen_row(&mut self, row: i64) -> Step<()> {
        self.row = row;
        self.counts.held = self.counts.held.max(row.unsigned_abs());
        self.spend()
    }

    pub fn violate(&mut self, kind: &'static str, message: impl Into<String>) -> Stop {
        self.violation.get_or_insert_with(|| (kind, message.into()));
        self.stop()
    }

    fn stop(&mut self) -> Stop {
        self.place.get_or_insert_with(|| Place::here(None));
        Stop
    }

    pub fn require(&mut self, range: usize, category: &str, operation: &str) -> Step<()> {
        let span = &self.call.ranges[range];
        if span.is_at_least(category) {
            return Ok(());
        }
        let (name, given) = (&span.name, &span.category);
        let message = format!("it used {operation} on {name}, which has {given} iterators");
        Err(self.violate("category", message))
    }
}

/// The call under way, and those nested in it.
static ACTIVE: Mutex<Vec<Recorder>> = Mutex::new(Vec::new());
static LAST_HANDLE: AtomicU32 = AtomicU32::new(0);

fn active() -> MutexGuard<'static, Vec<Recorder>> {
    ACTIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(u32);

impl Handle {
    pub fn open(call: &Arc<Call>, has_operators_only: bool, nest: Option<Nest>) -> Self {
        let handle = Self(LAST_HANDLE.fetch_add(1, Relaxed).wrapping_add(1));
        let adversary = |period| Adversary::new(call.values.len(), period);
        active().push(Recorder {
            handle,
            call: call.clone(),
            has_operators_only,
            counts: Counts::default(),
            spent: 0,
            row: 0,
            compared: Trace::new(&call.trace["compared"]),
            read: Trace::new(&call.trace["read"]),
            written: Trace::new(&call.trace["written"]),
            consumed: call
                .ranges
                .iter()
                .map(|span| (span.category == "input").then_some(0))
                .collect(),
            lives: Vec::with_capacity(call.values.len() + 2),
            violation: None,
            place: None,
            adversary: call.adversary.map(adversary),
            has_thrown: false,
            nest,
            nested: None,
        });
        handle
    }

    pub fn close(self) -> Recorder {
        let mut recorders = active();
        let at = recorders.iter().position(|each| each.handle == self);
        recorders.remove(at.expect("a call is closed once"))
    }

    /// Works on this call's recorder, if the call is still under way.
    pub fn visit<R>(self, work: impl FnOnce(&mut Recorder) -> R) -> Option<R> {
        let mut recorders = active();
        let recorder = recorders.iter_mut().find(|each| each.handle == self);
        recorder.map(work)
    }

    /// The same, but unwinds the call if it has done wrong.
    pub fn with<R>(self, work: impl FnOnce(&mut Recorder) -> Step<R>) -> R {
        let step = self.visit(work).unwrap_or_else(|| {
            let message = "it used something that is no element of this call";
            let mut recorders = active();
            let current = recorders.last_mut();
            Err(current.map_or(Stop, |recorder| recorder.violate("bounds", message)))
        });
        step.unwrap_or_else(|stop| panics::unwind(stop))
    }

    /// One use of the main function, which nests and throws as the call asks.
    pub fn apply<R>(self, work: impl FnOnce(&mut Recorder) -> Step<R>) -> R {
        let (answer, nest, throws) = self.with(|recorder| {
            recorder.count_use()?;
            recorder.counts.comparisons += 1;
            let throws = recorder.call.throw_on == Some(recorder.counts.comparisons);
            let answer = work(recorder)?;
            recorder.has_thrown |= throws;
            Ok((answer, recorder.nest.clone(), throws))
        });
        if let Some(nest) = nest {
            let seen = nest();
            self.visit(|recorder| recorder.nested = Some(seen));
        }
        if throws {
            panics::unwind(panics::Thrown);
        }
        answer
    }
}
