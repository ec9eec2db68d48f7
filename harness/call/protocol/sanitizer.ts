import { clipped } from "../../../support/errors";
import type { Observation } from "../../../spec/observation";
import type { Fields } from "../description";

const ADDRESS =
  /ERROR: AddressSanitizer: (?:attempting )?([\w-]+).*\n(?:(READ|WRITE) of size (\d+))?/;
const UNDEFINED = /([^/\\\s]+:\d+):\d+: runtime error: (.*)\n/;
const UNDEFINED_AT = /^(.+):(\d+):\d+: runtime error: /m;
const FIRST_STACK = /(?:^ +#\d+ .*\n)+/m;
/** A report starts with its cause, and ends with a map of the memory. */
const MOST_KEPT = 2 ** 14;

/** The kit poisons the parts of a buffer that lie outside its ranges. */
const STRAY = /^AddressSanitizer found .*(buffer-(over|under)flow|use-after-|param-overlap)/;

/** Reads the standard error of a process for the report of a sanitizer. */
export class SanitizerWatch {
  private text = "";

  readonly read = (more: string): void => {
    if (this.text.length < MOST_KEPT || this.report === undefined)
      this.text = this.text.slice(-MOST_KEPT) + more;
  };

  /** The first stack of the report, or else the place that it names. */
  get whereabouts(): Fields | undefined {
    if (this.report === undefined) return undefined;
    const frames = FIRST_STACK.exec(this.text)?.[0].matchAll(/\((.+)\+(0x[\da-f]+)\)/g) ?? [];
    const stack = [...frames].flatMap(([, file, address]) => [file, Number(address)]);
    const [, file, line] = UNDEFINED_AT.exec(this.text) ?? [];
    return stack.length > 0 ? { stack } : { file, line: Number(line) };
  }

  /** Its gist, without the addresses, which differ from run to run. */
  get report(): string | undefined {
    const [, error, access, size] = ADDRESS.exec(this.text) ?? [];
    if (error !== undefined) {
      const what = error === "use-after-poison" ? "a buffer-overflow of the range" : error;
      const how = access === undefined ? "" : `: a ${access.toLowerCase()} of size ${size}`;
      return `AddressSanitizer found ${what}${how}`;
    }
    const [, place, message] = UNDEFINED.exec(this.text) ?? [];
    if (place === undefined) return undefined;
    const said = clipped(message.replace(/0x[\da-f]+/g, "0x…"));
    return `UndefinedBehaviorSanitizer found ${said}, at ${place}`;
  }
}

/** On a real range the sanitizer is what watches the bounds. */
export function withStrayAccess(seen: Observation): Observation {
  const message = seen.failure?.message ?? "";
  return STRAY.test(message) ? { ...seen, violations: [{ kind: "bounds", message }] } : seen;
}
