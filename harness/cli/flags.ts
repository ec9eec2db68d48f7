import { InvalidArgumentError, type Command } from "commander";
import { messageOf, SetupError } from "../../support/errors";
import { oneLine, printable } from "../../support/text";

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Commander keeps the last value of a flag, and for these that would quietly check less. */
const SELECTORS = ["adapter", "command", "library", "shard"];

export function refuseRepeats(command: Command): void {
  for (const option of command.options.filter((each) => SELECTORS.includes(each.name()))) {
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if ((first ??= value) === value) return;
      throw new SetupError(
        `${option.long} is given twice, as "${first}" and "${value}". Give it once.`,
      );
    });
  }
}

export function whole(text: string): number {
  if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export function printError(error: unknown): void {
  const lead = error instanceof SetupError ? "" : "unexpected error: ";
  process.stderr.write(`seqspec: ${lead}${printable(messageOf(error))}\n`);
}

export function announceCompile(command: string): void {
  process.stderr.write(`Compiling, once: ${oneLine(command)}\n`);
}
