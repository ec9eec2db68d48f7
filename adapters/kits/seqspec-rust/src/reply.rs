//! Says what was seen of a call.

use crate::arguments::Usage;
use crate::binding::Habits;
use crate::call::{Call, Value};
use crate::panics::Ending;
use crate::recorder::Recorder;
use crate::results::Answer;
use serde_json::{json, Value as Json};

/// What the call left behind.
pub struct Remains {
    /// What each place holds, as an id or else as a value.
    pub cells: Vec<Json>,
    pub has_identity: bool,
    /// Of the `Vec`, if the binding took one.
    pub length: Option<usize>,
}

impl Remains {
    /// `kept` is what is left of the first range, if that was moved out of `cells` into a `Vec`.
    pub fn new(
        call: &Call,
        mut cells: Vec<Json>,
        kept: Option<Vec<Json>>,
        has_identity: bool,
    ) -> Self {
        let length = kept.as_ref().map(Vec::len);
        if let Some(mut kept) = kept {
            let places = &call.ranges[0].places;
            kept.resize(places.len(), Json::Null);
            cells.splice(places.start..places.start, kept);
        }
        Self {
            cells,
            has_identity,
            length,
        }
    }
}

fn check_remains(recorder: &mut Recorder, has_returned: bool, length: Option<usize>) {
    let room = recorder.call.ranges[0].places.len();
    if let Some(length) = length.filter(|&length| length > room) {
        recorder.violate(
            "bounds",
            format!("it lengthened the Vec from {room} to {length}"),
        );
    }
    // Rust allows a panic to leak.
    let leaked = recorder.lives.iter().filter(|life| life.is_live).count();
    if has_returned && !recorder.has_thrown && leaked > 0 {
        let noun = if leaked == 1 { "element" } else { "elements" };
        recorder.violate("bounds", format!("it leaked {leaked} {noun}"));
    }
}

/// Each buffer, or `null` for one that is as it was.
fn buffers(call: &Call, remains: &Remains) -> Json {
    let is_kept = |place: usize| match (&remains.cells[place], &call.values[place]) {
        (id, _) if remains.has_identity => *id == place,
        // Bits tell -0 from 0.
        (cell, Value::Number(was)) => cell.as_f64().map(f64::to_bits) == Some(was.to_bits()),
        (cell, Value::Text(was)) => *cell == **was,
    };
    // Indexes are handed over as a copy, and their buffer cannot be told in the elements' type.
    let has_indexes = call.ranges.iter().any(|span| span.name == "indexes");
    let reported = call.buffers.iter().enumerate().map(|(at, places)| {
        let holds_indexes = has_indexes && at + 1 == call.buffers.len();
        let has_changed = !holds_indexes && !places.clone().all(is_kept);
        has_changed.then(|| remains.cells[places.clone()].to_vec())
    });
    reported
        .map(|cells| cells.map_or(Json::Null, Json::Array))
        .collect()
}

fn counts(recorder: &Recorder, habits: Habits, has_identity: bool) -> Json {
    let (counts, call) = (&recorder.counts, &recorder.call);
    let mut seen = json!({});
    for (name, count, is_seen) in [
        (
            "comparisons",
            counts.comparisons,
            has_identity || habits.takes_function(),
        ),
        ("threeWay", counts.three_way, counts.three_way > 0),
        ("keys", counts.keys, counts.keys > 0),
        (
            "secondCalls",
            counts.second_calls,
            call.second_predicate.is_some(),
        ),
        ("projections", counts.projections, call.is_projected),
        ("reads", counts.reads, habits.sees_reads()),
        ("held", counts.held, habits.sees_reads()),
        ("writes", counts.writes, habits.sees_writes()),
    ] {
        if is_seen {
            seen[name] = json!(count);
        }
    }
    seen
}

pub fn reply(
    mut recorder: Recorder,
    habits: Habits,
    ending: Result<Answer, Ending>,
    remains: Remains,
) -> Json {
    let has_identity = remains.has_identity;
    let mut seen = json!({ "counts": counts(&recorder, habits, has_identity) });
    if recorder.has_thrown {
        let is_propagated = matches!(ending, Err(Ending::Propagated));
        seen["exception"] = json!(if is_propagated { "propagated" } else { "lost" });
    }
    let has_returned = ending.is_ok();
    match ending {
        Ok(answer) if answer.is_blank && !habits.hides_result => {}
        Ok(answer) => (seen["result"], seen["resultOrigins"]) = (answer.result, answer.origins),
        Err(Ending::Panicked(message, place)) => {
            seen["failure"] = json!({ "kind": "threw", "message": message });
            // Under a bad order a panic is no fault, and its line is not worth the search.
            let place = place.filter(|_| recorder.call.disorder.is_none());
            recorder.place = recorder.place.take().or(place);
        }
        Err(Ending::OutOfBounds(message, place)) => {
            recorder.place = recorder.place.take().or(place);
            recorder.violate("bounds", message);
        }
        Err(Ending::Stopped | Ending::Propagated) => {}
    }
    check_remains(&mut recorder, has_returned, remains.length);
    if recorder.is_over_budget() {
        seen["failure"] = json!({ "kind": "budget" });
    }
    seen[if has_identity { "origins" } else { "after" }] = buffers(&recorder.call, &remains);
    let is_watched = has_identity || (habits.sees_reads() && !habits.uses(Usage::MutableSlice));
    let violations = match recorder.violation {
        Some((kind, message)) => Some(json!([{ "kind": kind, "message": message }])),
        None => is_watched.then(|| json!([])),
    };
    let traced = |ids: Option<Vec<i64>>, is_seen| ids.filter(|_| is_seen).map(Json::from);
    for (name, field) in [
        ("violations", violations),
        (
            "location",
            recorder.place.and_then(|place| place.location()),
        ),
        ("length", remains.length.map(Json::from)),
        ("compared", traced(recorder.compared.ids, has_identity)),
        ("read", traced(recorder.read.ids, habits.sees_reads())),
        (
            "written",
            traced(recorder.written.ids, habits.sees_writes()),
        ),
        (
            "consumed",
            habits.sees_reads().then(|| json!(recorder.consumed)),
        ),
        ("frozen", recorder.adversary.map(|each| each.values.into())),
        ("nested", recorder.nested),
    ] {
        if let Some(field) = field {
            seen[name] = field;
        }
    }
    seen
}
