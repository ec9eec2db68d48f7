import { assetOf } from "../language";
import { selfMeasuring, type Meter, type Subject } from "../meter";

const MEASURE = assetOf("python", "measure.py");

/** Runs the adapter under coverage.py. */
export function pythonMeter(subject: Subject): Meter {
  return {
    ...selfMeasuring(subject),
    context: { interpreterArguments: [MEASURE] },
    measures: (location) => "command" in location && location.command.args.includes(MEASURE),
  };
}
