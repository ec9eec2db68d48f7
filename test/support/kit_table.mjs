/** Holds a kit against the table of what kits support, with an adapter that is made from the table. */
import { expect } from "chai";
import { CommandCandidate } from "../../dist/harness/call/protocol/command_candidate.js";
import { loadModuleCandidate } from "../../dist/harness/languages/javascript/kit/load.js";
import { checkClaims, kitNamed, spelling } from "../../dist/harness/languages/kits.js";
import { locateAdapter } from "../../dist/harness/languages/locate.js";
import { SETTINGS } from "../../dist/tools/generate/kits.js";
import { callOf } from "./calls.mjs";
import { OFFLINE } from "./compiled_kit.mjs";
import { Project } from "./project.mjs";

const weakened = (call, at, category) => ({
  ...call,
  ranges: call.ranges.with(at, { ...call.ranges[at], category }),
});
const search = (rest) =>
  callOf("lower_bound", [[1]], { value: 0, predicate: "ascending", ...rest });
const sort = (rest) => callOf("stable_sort", [[1]], { predicate: "ascending", ...rest });
const copy = callOf("copy", [[], []]);

/** For each option, a call of an algorithm that takes it, and of the kind that it is about. */
const CALLS = {
  weakest: weakened(search(), 0, "forward"),
  writeOnly: weakened(copy, 1, "output"),
  overlaps: copy,
  lengths: callOf("equal", [[], []]),
  huge: search({ buffers: [{ length: 1, run: 1 }] }),
  throwingElements: callOf("find_not", [[]], { value: 0, throwOn: 1 }),
  adversary: sort({ adversary: 0 }),
  robust: sort({ disorder: "cyclic" }),
  lowMemory: sort({ memory: "none" }),
  mixedTypes: search({ mixed: true }),
  projections: search({ projection: true }),
  sentinels: search({ sentinel: true }),
  rangeReturns: search({ returns: "found" }),
  cString: callOf("is_palindrome", [["a"]], { cString: "text" }),
  ties: callOf("max_element", [[1]]),
  differs: callOf("copy", [[], []]),
};
const callFor = (option) => CALLS[option] ?? search();

/**
 * `write` makes an adapter of bindings that do nothing. `force` turns on an option that has no
 * spelling, in a kit that has a way to.
 */
export async function expectKitToMatchTable(name, file, write, force) {
  const kit = kitNamed(name);
  const binding = (option, words, label = option) => ({
    option,
    algorithm: callFor(option).algorithm,
    label: spelling(name, { option: "label", value: label }),
    words,
  });
  const spelt = SETTINGS.filter((each) => each.option !== "label" && spelling(name, each));
  const weak = spelling(name, { option: "weakest", value: "forward" });
  const project = new Project({
    [file]: write([
      ...spelt.map((setting) => binding(setting.option, spelling(name, setting))),
      ...Object.keys(CALLS)
        .filter((option) => option !== "overlaps" && !kit.lacks.includes(option))
        .filter((option) => SETTINGS.some((each) => each.option === option && !each.value))
        .map((option) => binding(option, option === "writeOnly" ? weak : "", `default-${option}`)),
      ...kit.lacks.map((option) => binding(option, force(option))),
    ]),
  });
  Object.assign(process.env, OFFLINE);
  const { module, command } = await locateAdapter(file, { cwd: project.directory });
  const candidate = await (module
    ? loadModuleCandidate(module)
    : CommandCandidate.start(command, 60_000));
  const { description } = candidate;
  const overloadsFor = (option) =>
    description.algorithms[callFor(option).algorithm].filter(
      ({ label, real }) => (real ? real.of : label) === option,
    );
  const checking = (option) => () =>
    checkClaims({
      ...description,
      algorithms: { [callFor(option).algorithm]: overloadsFor(option) },
    });

  try {
    expect(description.kit).to.equal(name);
    for (const { option, value } of spelt) {
      const overloads = overloadsFor(option);
      const [plain, real] = [false, true].map((is) => overloads.filter((can) => !!can.real === is));
      expect(checking(option), option).not.to.throw();
      if (option === "realRanges") expect([plain.length, real.length > 0]).to.deep.equal([1, true]);
      else if (option === "realOnly") expect([plain, real[0].real.sole]).to.deep.equal([[], true]);
      else if (option === "differs") expect(plain[0].differs).to.deep.equal({ "copy.work": "why" });
      else expect(plain[0][option], option).to.deep.equal(value);
    }
    for (const option of kit.lacks)
      expect(checking(option), option).to.throw(`cannot honour the option "${option}"`);

    // What it supports, some overload claims, and the kit can read such a call.
    for (const [option, call] of Object.entries(CALLS)) {
      if (kit.lacks.includes(option) || ["overlaps", "lengths", "ties"].includes(option)) continue;
      const at = description.algorithms[call.algorithm].findIndex(
        (can) => !can.real && can[option] && can[option] !== "random-access",
      );
      expect(at, option).to.be.at.least(0);
      let seen;
      await candidate.observe(at, [call], 20_000, (observation) => (seen = observation));
      expect([seen.failure, seen.violations ?? []], option).to.deep.equal([undefined, []]);
    }
  } finally {
    await candidate.close();
  }
}
