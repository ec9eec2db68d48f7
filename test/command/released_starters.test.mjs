import { describe, it } from "node:test";
import { expectToPass, releasedStarter } from "../support/released.mjs";

describe("the starter of 0.2.0 still passes", () => {
  it("in JavaScript", () =>
    expectToPass(releasedStarter("js"), "--adapter", "seqspec.adapter.mjs"));
  it("in TypeScript", () => expectToPass(releasedStarter("ts"), "--adapter", "seqspec.adapter.ts"));
});
