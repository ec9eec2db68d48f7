#!/usr/bin/env node
import { startSpareWorker } from "../run/pool/worker_process";

/** A wrong guess costs only time: the flags are read in earnest later. */
const NEEDS_NO_WORKER = /^(--(command|library|coverage|help)|-h)|\.(cpp|cc|cxx|py|java|go|rs)$/;

const [command, ...flags] = process.argv.slice(2);
if (command === "run" && !flags.some((flag) => NEEDS_NO_WORKER.test(flag))) startSpareWorker();
module.require("./program");
