import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { expect } from "chai";
import fc from "fast-check";
import { SetupError } from "../../dist/support/errors.js";
import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import { parseObject, readGreeting } from "../../dist/harness/call/protocol/handshake.js";
import { decodeObservation } from "../../dist/harness/call/protocol/reply.js";
import { encodeCall } from "../../dist/harness/call/protocol/wire.js";
import { counterexampleOf } from "../../dist/harness/judge/counterexample.js";
import { Tally } from "../../dist/harness/judge/tally.js";
import { isSweep } from "../../dist/harness/plan/plan.js";
import { callsOf } from "../../dist/harness/generate/calls.js";
import { variantsOf } from "../../dist/harness/generate/variants.js";
import { weightOf } from "../../dist/spec/call.js";
import { algorithmNamed } from "../../dist/spec/index.js";
import { refusal } from "../../dist/spec/validity.js";
import { reference, scenarios } from "../support/judge.mjs";
import { ROOT } from "../support/project.mjs";

const SCHEMA = JSON.parse(readFileSync(`${ROOT}/schemas/protocol.schema.json`, "utf8"));
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(SCHEMA);
const { observation, overload } = SCHEMA.definitions;
const candidate = new ModuleCandidate(reference);
const sent = (message) => JSON.parse(JSON.stringify(message));
const nulls = (names) => Object.fromEntries(names.map((name) => [name, null]));

/** A call from each small example, with the reference's reply to it. */
const EXCHANGES = scenarios.flatMap(({ plan, checks }) => {
  if (isSweep(plan) || checks.length === 0) return [];
  const algorithm = algorithmNamed(plan.algorithm);
  const calls = [...callsOf(algorithm, plan, variantsOf(algorithm, plan), { depth: "quick" })];
  const call = calls.findLast((each) => !refusal(algorithm, each) && weightOf(each) < 40);
  return call ? [{ algorithm, plan, call, reply: sent(candidate.observeOne(0, call)) }] : [];
});

const GREETING = {
  protocol: 1,
  name: "mine",
  version: "1",
  cursors: true,
  algorithms: {
    max_element: { ties: "last", needs: ["non-empty"], differs: { comparisons: "it is lazy" } },
    sort: [
      { label: "a", forms: ["default"], unobserved: ["reads"] },
      { label: "b", huge: true },
    ],
  },
};

const NAMES = [observation, overload].flatMap(({ properties }) => Object.keys(properties));
const part = fc.oneof(
  fc.integer({ min: -3, max: 12 }),
  fc.constantFrom(null, undefined, true, "", "lost", 2 ** 53, -1e300, 0.5, [], [[]], [0, 1], {}),
  fc.array(fc.integer({ min: -3, max: 40 })),
  fc.constantFrom({ kind: "threw", message: null }, { kind: "budget" }, { toString: 1 }),
  fc.jsonValue({ maxDepth: 2 }),
);
const edits = fc.array(
  fc.record({
    path: fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
    name: fc.option(fc.constantFrom(...NAMES, "constructor", "__proto__"), { freq: 2 }),
    part,
  }),
  { minLength: 1, maxLength: 3 },
);

/** A copy with the part put in where the path leads, or beside that under a name. */
function edited(value, { path: [step, ...path], name, part }) {
  if (step === undefined || typeof value !== "object" || value === null) return part;
  const keys = Object.keys(value);
  const isAdded = path.length === 0 && name !== null && !Array.isArray(value);
  const key = isAdded ? name : (keys[step % keys.length] ?? 0);
  const inner = edited(value[key], { path, name, part });
  return Array.isArray(value)
    ? Object.assign([...value], { [key]: inner })
    : { ...value, [key]: inner };
}

function judgeByEveryClause({ algorithm, plan, call }, reply) {
  const seen = decodeObservation(call, reply);
  if (seen.failure?.kind === "nonsense" && reply.failure?.kind !== "nonsense")
    expect(seen.failure.message).to.match(/malformed: (\/\w+|"\w+" must)|in place of/);
  const [can] = candidate.description.algorithms[algorithm.name];
  for (const { id } of algorithm.clauses) {
    const tally = new Tally(algorithm, plan, { clause: id, strict: true }, can);
    tally.add(call, plan.repeat ? { ...seen, again: seen } : seen);
    if (tally.fault)
      expect(counterexampleOf(algorithm, plan, tally.fault).actual).to.be.a("string");
  }
}

describe("a reply", () => {
  it("means the same with null as with nothing, in every optional field", () => {
    const absent = nulls(Object.keys(observation.properties));
    const noCounts = nulls(observation.properties.counts.propertyNames.enum);
    const padded = (reply) => ({
      ...absent,
      ...reply,
      counts: reply.counts ? { ...noCounts, ...reply.counts } : null,
      nested: reply.nested ? padded(reply.nested) : null,
    });
    for (const { call, reply } of EXCHANGES) {
      for (const plain of [reply, { result: reply.result }]) {
        expect(fitsSchema(sent({ id: 1, ...padded(plain) }))).to.equal(true);
        expect(decodeObservation(call, padded(plain))).to.deep.equal(
          decodeObservation(call, plain),
        );
      }
    }
  });

  it("is judged without an error, however it is spoiled", () => {
    const property = fc.property(fc.constantFrom(...EXCHANGES), edits, (exchange, changes) =>
      judgeByEveryClause(exchange, sent(changes.reduce(edited, exchange.reply))),
    );
    fc.assert(property, { seed: 9, numRuns: 1500 });
  });

  it("is judged without an error, whatever line it is", () => {
    const fields = fc.dictionary(fc.constantFrom(...NAMES), part).map(JSON.stringify);
    const line = fc.oneof(fc.string({ unit: "binary" }), fc.json(), fields);
    const property = fc.property(fc.constantFrom(...EXCHANGES), line, (exchange, text) =>
      judgeByEveryClause(exchange, parseObject(text) ?? {}),
    );
    fc.assert(property, { seed: 9, numRuns: 500 });
  });

  it("may nest deeper than the stack", () => {
    const text = `${'{"result":true,"nested":'.repeat(40_000)}{}${"}".repeat(40_000)}`;
    const { call } = EXCHANGES.find(({ call }) => call.algorithm === "equal");
    expect(decodeObservation(call, parseObject(text))).to.include({ result: true });
  });
});

describe("a call", () => {
  it("carries mixed types, and nothing that only the judge may see", () => {
    const call = { ...EXCHANGES[0].call, mixed: true, convention: { ties: "last" } };
    const wire = sent(encodeCall(call, 1));
    expect(wire).to.include({ mixed: true }).and.not.have.property("convention");
    expect(fitsSchema(wire)).to.equal(true);
  });
});

describe("a handshake", () => {
  it("means the same with null as with nothing, in every optional field", () => {
    const plain = { protocol: 1, name: "mine", algorithms: { sort: {} } };
    const algorithms = { sort: nulls(Object.keys(overload.properties)), merge: null };
    const padded = { ...plain, version: null, cursors: null, algorithms };
    expect(fitsSchema(padded)).to.equal(true);
    expect(readGreeting(padded)).to.deep.equal(readGreeting(plain));
  });

  it("gives a description or names what is wrong, however it is spoiled", () => {
    expect(fitsSchema(GREETING)).to.equal(true);
    expect(readGreeting(GREETING).algorithms.max_element[0]).to.include({ ties: "last" });
    const greeting = fc.oneof(
      { weight: 5, arbitrary: edits.map((changes) => changes.reduce(edited, GREETING)) },
      fc.dictionary(fc.constantFrom(...Object.keys(GREETING)), part),
    );
    const property = fc.property(greeting, (fields) => {
      try {
        expect(readGreeting(sent(fields)).name).to.equal(fields.name);
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        expect(error.message).to.match(/protocol|adapter|algorithm|option|entry|label|need/);
      }
    });
    fc.assert(property, { seed: 9, numRuns: 2000 });
  });
});
