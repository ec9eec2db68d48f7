import { basename } from "node:path";
import { digest } from "../toolchain";
import { bindingsIn, lineAt, type BindingText } from "./binding_text";
import { idIn, inBrief, type Diagnostic } from "./diagnostics";

/** Why a binding does not compile. */
export interface Breakage {
  /** In the adapter. */
  readonly line?: number;
  readonly error: string;
}

/** How to compile a source without its broken bindings. It is kept beside the object. */
export interface Repair {
  /** By the id that the kit announces. */
  readonly broken: Readonly<Record<string, Breakage>>;
  /** What is compiled in place of the source, if a function had to be cut from it. */
  readonly text?: string;
}

/**
 * Finds the bindings of one source that do not compile. An error in an instance of a template names
 * the binding's id, and the kit leaves that out. An error in the function's own text, such as a
 * misspelt name, comes before any instance, so the function is cut from a copy of the source.
 */
export class BrokenBindings {
  private readonly bindings: readonly BindingText[];
  private readonly removed = new Map<BindingText, Breakage>();
  private readonly instances = new Map<string, Breakage>();

  constructor(
    private readonly path: string,
    private readonly original: string,
  ) {
    this.bindings = bindingsIn(original);
  }

  get repair(): Repair {
    const removed = [...this.removed].map(([binding, why]) => [this.idOf(binding), why] as const);
    const broken = Object.fromEntries([...removed, ...this.instances]);
    return { broken, text: removed.length > 0 ? this.patched() : undefined };
  }

  /** Says whether the errors show a binding that was not known to be broken. */
  blame(errors: readonly Diagnostic[]): boolean {
    const [removed, instances] = [this.removed.size, this.instances.size];
    for (const error of errors) {
      const id = idIn(error, "BindingId");
      const binding = id === undefined ? this.around(error) : undefined;
      if (id !== undefined && !this.instances.has(id))
        this.instances.set(id, { line: this.lineOf(error), error: inBrief(error) });
      if (binding && !this.removed.has(binding))
        this.removed.set(binding, { line: binding.line, error: inBrief(error) });
    }
    if (this.removed.size === removed) return this.instances.size > instances;
    // The ids come from the names of lambdas, which change with the text.
    this.instances.clear();
    return true;
  }

  private idOf({ start }: BindingText): string {
    return String(parseInt(digest(this.path, String(start)).slice(0, 8), 16));
  }

  private patched(): string {
    let text = this.original;
    for (const binding of this.bindings.filter((each) => this.removed.has(each)).reverse()) {
      const breaks = text.slice(binding.start, binding.end).replace(/[^\n]/g, "");
      const standIn = `::seqspec::detail::Removed<${this.idOf(binding)}>{}${breaks}`;
      text = text.slice(0, binding.start) + standIn + text.slice(binding.end);
    }
    return `#line 1 ${JSON.stringify(this.path)}\n${text.replace(/^\uFEFF/, "")}`;
  }

  private bindingsOn(line: number): BindingText[] {
    return this.bindings.filter(
      (each) => each.line <= line && line <= lineAt(this.original, each.end),
    );
  }

  /** The binding in whose text an error lies, be it through a macro. */
  private around(error: Diagnostic): BindingText | undefined {
    const places = [error, ...error.frames].filter(({ file }) => file === this.path);
    const [binding] = places.flatMap(({ line, column }) => {
      const before = this.original.split("\n", line - 1).join("\n").length;
      const all = this.bindingsOn(line);
      return all.findLast(({ start }) => start <= before + column) ?? all.slice(0, 1);
    });
    return binding;
  }

  /** The line that names the algorithm, or else the nearest that the compiler mentions. */
  private lineOf(error: Diagnostic): number | undefined {
    const lines = [error, ...error.frames]
      .filter(({ file, line }) => file === this.path && line > 0)
      .map(({ line }) => line);
    return lines.toReversed().flatMap((line) => this.bindingsOn(line))[0]?.line ?? lines.at(-1);
  }
}

/** What a report says of a binding that does not compile. */
export function describeBreakage(path: string, { line, error }: Breakage, log?: string): string {
  const place = line === undefined ? basename(path) : `${basename(path)}:${line}`;
  const more = log === undefined ? "" : `\nThe compiler's whole output is in ${log}`;
  return `the binding at ${place} does not compile: ${error}${more}`;
}
