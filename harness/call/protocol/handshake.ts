import { constants } from "node:os";
import { describe, isFields, type Description, type Fields } from "../description";
import { clipped, SetupError, sketch } from "../../../support/errors";
import { Connection, type Command } from "./connection";
import { PROTOCOL_VERSION, withoutNulls } from "./wire";

/** Every algorithm on every kind of real range takes megabytes to announce. */
const LONGEST_GREETING = 2 ** 25;
const MOST_BANNER_LINES = 1000;

export function parseObject(line: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(line.replace(/^\uFEFF/, ""));
    return isFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function readGreeting(greeting: Fields): Description {
  if (greeting.protocol !== PROTOCOL_VERSION) {
    throw new SetupError(
      `The adapter speaks protocol ${sketch(greeting.protocol)}, and this seqspec speaks ${PROTOCOL_VERSION}.`,
    );
  }
  const stated = withoutNulls(greeting);
  const algorithms = isFields(stated.algorithms)
    ? withoutNulls(stated.algorithms)
    : stated.algorithms;
  return describe({ ...stated, algorithms }, false, (algorithm, overload) => {
    if (isFields(overload)) return withoutNulls(overload);
    throw new SetupError(
      `The handshake's entry for ${algorithm} must be an object, not ${sketch(overload)}.`,
    );
  });
}

/** Starts the process and asks who it is. What it prints before it answers is skipped. */
export async function connect(
  command: Command,
  milliseconds: number,
): Promise<[Connection, Description, greeting: Fields]> {
  const connection = new Connection(command);
  connection.send(`${JSON.stringify({ protocol: PROTOCOL_VERSION })}\n`);
  const expectation = { milliseconds, characters: LONGEST_GREETING };
  const banner: string[] = [];
  let greeting: Fields | undefined;
  const failure = await connection.read(
    () => expectation,
    (line) => {
      greeting = parseObject(line);
      if (greeting && ("protocol" in greeting || "algorithms" in greeting)) return "done";
      if (banner.push(line) < MOST_BANNER_LINES) return "more";
      return { kind: "printed", message: "it prints other things without end" };
    },
  );
  if (failure) {
    const cause = failure.message.replace(
      /^it hung: [^;]*/,
      `no answer came in ${milliseconds / 1000} s (does it flush its output?)`,
    );
    const printed = banner.length === 0 ? "" : ` It printed ${JSON.stringify(clipped(banner[0]))}.`;
    const name = [command.program, ...command.args].join(" ");
    throw new SetupError(
      `The command \`${name}\` did not answer the handshake.${printed} Cause: ${cause}`,
    );
  }
  try {
    const fields = greeting as Fields;
    const { locatesOn } = fields;
    if (typeof locatesOn === "string" && Object.hasOwn(constants.signals, locatesOn))
      connection.locatesOn = locatesOn as NodeJS.Signals;
    return [connection, readGreeting(fields), fields];
  } catch (error) {
    await connection.close();
    throw error;
  }
}
