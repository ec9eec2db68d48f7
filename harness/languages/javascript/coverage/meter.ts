import { selfMeasuring, type Meter, type Subject } from "../../meter";

/** Each worker loads `v8_probe` when it finds the subject in its environment. */
export function v8Meter(subject: Subject): Meter {
  const meter = selfMeasuring(subject);
  return {
    ...meter,
    // Without its map, a transpiled file would be measured by the lines of its output.
    env: { ...meter.env, JITI_SOURCE_MAPS: "true" },
    measures: (location) => "module" in location,
  };
}
