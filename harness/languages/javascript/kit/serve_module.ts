/** A program that serves a JavaScript adapter over the protocol, so that its crashes can be pinned. */
import { createInterface } from "node:readline";
import { exactJson } from "../../../../support/json";
import { installGuards } from "./guards";
import { loadModuleCandidate } from "./load";
import type { Description } from "../../../call/description";
import { decodeCall, PROTOCOL_VERSION, type WireCall } from "../../../call/protocol/wire";

/** Its options are filled in by now, and which of them were stated is no option. */
function greetingOf(description: Description): object {
  const entries = Object.entries(description.algorithms).map(([name, overloads = []]) => [
    name,
    overloads.map((can) => ({ ...can, stated: undefined })),
  ]);
  return { ...description, algorithms: Object.fromEntries(entries) };
}

async function serve(path: string): Promise<void> {
  const write = process.stdout.write.bind(process.stdout);
  const reply = (message: object): boolean => write(`${exactJson(message)}\n`);
  const { exit } = installGuards();
  try {
    const candidate = await loadModuleCandidate(path);
    const { algorithms } = candidate.description;
    for await (const line of createInterface({ input: process.stdin })) {
      const request = JSON.parse(line) as WireCall;
      const overload = algorithms[request.algorithm]?.findIndex(
        ({ label }) => label === request.label,
      );
      if (overload === undefined)
        reply({ protocol: PROTOCOL_VERSION, cursors: true, ...greetingOf(candidate.description) });
      else reply({ id: request.id, ...candidate.observeOne(overload, decodeCall(request)) });
    }
  } catch (error) {
    process.stderr.write(`${String(error)}\n`);
    exit(1);
  }
  exit(0);
}

void serve(process.argv[2]);
