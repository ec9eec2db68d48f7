import type { Claim } from "../harness/plan/assign";
import { roleIndex } from "../harness/plan/roles";
import type { Value } from "../spec/call";
import { showValue, writeList } from "../spec/show";
import { SetupError } from "../support/errors";
import { Then } from "./phrases";
import type { Script } from "./script";

const CLAIMS: Claim[] = [
  "the rule holds",
  "every rule holds",
  "every rule on cost holds",
  "the call is refused",
];
const PARTS = { is: "all", "starts with": "start", "ends with": "end" } as const;

for (const claim of CLAIMS) {
  Then(claim, function (this: Script) {
    this.claims.push(claim);
  });
}

Then("the result is {boolean}", function (this: Script, result: boolean) {
  this.expectations.push({ kind: "result", result, step: `the result is ${result}` });
});

Then("the value(s) returned is/are {values}", function (this: Script, values: Value[]) {
  if (values.length > 2) throw new SetupError("A call returns one value, or two.");
  const result = values.length === 1 ? values[0] : ([values[0], values[1]] as const);
  const subject = values.length === 1 ? "the value returned is" : "the values returned are";
  const step = `${subject} ${values.map(showValue).join(" and ")}`;
  this.expectations.push({ kind: "result", result, step });
});

Then("the position returned is {number}", function (this: Script, result: number) {
  this.expectations.push({ kind: "result", result, step: `the position returned is ${result}` });
});

Then(
  "the positions returned are {number} and {number}",
  function (this: Script, first: number, second: number) {
    const step = `the positions returned are ${first} and ${second}`;
    this.expectations.push({ kind: "result", result: [first, second], step });
  },
);

for (const [verb, part] of Object.entries(PARTS)) {
  Then(`{role} ${verb} {list}`, function (this: Script, role: string, values: Value[]) {
    const range = roleIndex(this.algorithm, role);
    this.expectations.push({
      kind: "elements",
      range,
      part,
      values,
      step: `${role} ${verb} ${writeList(values)}`,
    });
  });
}

Then("the buffer is {list}", function (this: Script, values: Value[]) {
  const range = this.algorithm.ranges.length - 1;
  this.expectations.push({
    kind: "elements",
    range,
    part: "buffer",
    values,
    step: `the buffer is ${writeList(values)}`,
  });
});

Then(
  "{limit} {number} {counter} is/are made",
  function (this: Script, limit: string, most: number, noun: string) {
    const counter = noun.startsWith("write") ? "writes" : "comparisons";
    const step = `${limit} ${most} ${noun} ${most === 1 ? "is" : "are"} made`;
    this.expectations.push({ kind: "count", counter, most, exact: limit === "exactly", step });
  },
);
