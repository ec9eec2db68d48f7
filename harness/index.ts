export { defineAdapter } from "../adapters/api";
export type {
  Adapter,
  AlgorithmName,
  Cursor,
  Entry,
  Equals,
  Gives,
  Less,
  Overload,
  OverloadOptions,
  Position,
  Random,
  Range,
  Run,
  ShrinkingRange,
  Signatures,
  Test,
} from "../adapters/api";
export { SetupError } from "../support/errors";
export type { Counterexample } from "./judge/job";
export type { Depth } from "./plan/plan";
export type { Difference, Report, Result, Status, Summary } from "./report/report";
export { algorithmTests } from "./run/algorithm_tests";
export type { Progress, RunOptions } from "./run/options";
export { run, type RunResult } from "./run/run";
