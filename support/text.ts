/** Control characters but the line feed, marks that reorder text, and what XML cannot hold. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** GitHub obeys `::error::` at the start of a line, and it, Azure and TeamCity `##name[` anywhere. */
const CI_COMMAND = /:(?=:)(?<=^[^\S\n]*:)|#(?=#\w*\[)/gm;

/** Text in which no CI service finds a command. In a JSON string it keeps its meaning. */
export function withoutCommands(text: string): string {
  return text.replace(CI_COMMAND, escaped);
}

/** Text that can do nothing to a terminal, a parser or a CI service. It may have several lines. */
export function printable(text: string): string {
  return withoutCommands(
    text
      .replace(/\r\n/g, "\n")
      .replace(UNPRINTABLE, (character) => (character === "\t" ? " " : escaped(character))),
  );
}

export function oneLine(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}

/** Safe in the text and the quoted attributes of both HTML and XML. */
export function escapeMarkup(text: string): string {
  const entities: Record<string, string> = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
  };
  return printable(text).replace(/[&<>"']/g, (character) => entities[character]);
}

/** JSON that is as harmless to print as it is exact to parse. */
export function printableJson(value: unknown): string {
  return `${withoutCommands(JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, escaped))}\n`;
}

export function indented(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(spaces));
}

const LINE_WIDTH = 96;

/** Breaks one line at its spaces, and indents all but the first part. */
export function wrapped(line: string, spaces: number): string {
  const parts = line.match(new RegExp(`.{1,${LINE_WIDTH - spaces}}(?: |$)|\\S+ ?`, "g")) ?? [];
  return withoutCommands(parts.map((part) => part.trimEnd()).join(`\n${" ".repeat(spaces)}`));
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Such as "1 call" and "1,200 calls". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
