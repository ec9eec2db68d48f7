import { InvalidArgumentError, type Command } from "commander";
import { messageOf, SetupError } from "../../support/errors";
import { oneLine, printable } from "../../support/text";

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Commander would keep the last value of a flag that is given twice, and drop the other. */
export function refuseRepeats(command: Command, repeatables: readonly string[] = []): void {
  for (const option of command.options.filter(({ required }) => required)) {
    if (option.parseArg === repeatable || repeatables.includes(option.name())) continue;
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
