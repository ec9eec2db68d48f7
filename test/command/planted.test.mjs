import { it } from "node:test";
import { expectToBeLedToEachBug } from "../support/planted.mjs";

it("the summary leads to the line of each bug in JavaScript", () =>
  expectToBeLedToEachBug("adapter.mjs", "library.mjs", "const items = [1, 2];"));
