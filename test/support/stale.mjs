import { utimesSync } from "node:fs";
import { expect } from "chai";
import { OFFLINE } from "./compiled_kit.mjs";
import { Project } from "./project.mjs";

const FEATURE = `Feature: x
  Example: x
    Given the range [1]
    When is_palindrome is called with no predicate
    Then the result is true`;

/** A project in which every file that `backdate` writes has one time, long ago. */
export class BackdatedProject extends Project {
  constructor(adapter, files) {
    super({ "x.feature": FEATURE });
    this.adapter = adapter;
    for (const [name, text] of Object.entries(files)) this.backdate(name, text);
  }

  backdate(name, text) {
    this.write(name, text);
    utimesSync(this.path(name), 1e9, 1e9);
  }

  /** Runs one call, to which the right answer is true. */
  async expectCode(wanted, env) {
    const args = ["--adapter", this.adapter, "--features", "x.feature", "--jobs", "1"];
    const ended = await this.run(args, { ...OFFLINE, ...env });
    expect(ended.code, ended.stderr).to.equal(wanted);
    return ended;
  }

  /** The answer is `1 == 1` in this file. Neither its size nor its time shows the change. */
  async expectEditToShow(name, env) {
    await this.expectCode(0, env);
    this.backdate(name, this.read(name).replace("1 == 1", "1 == 2"));
    await this.expectCode(1, env);
  }
}
