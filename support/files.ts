import { isAscii, isUtf8 } from "node:buffer";
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, SetupError } from "./errors";
import { grouped } from "./text";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a directory",
  ENOTDIR: "a part of its path is not a directory",
  EEXIST: "a part of its path is not a directory",
  EACCES: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
};

const MEGABYTE = 2 ** 20;

/** The most megabytes that a file of each kind may have. Each fits a heap of 256 MB. */
export const SIZE_LIMITS = { feature: 2, baseline: 8, edition: 8, report: 64 };

/** Very many short lines would fill the heap though the file is small. */
const MOST_LINES = 200_000;

export type FileKind = keyof typeof SIZE_LIMITS;

function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new SetupError(
      `Cannot ${action}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`,
    );
  }
}

function decode(bytes: Buffer, mayBeLegacy: boolean): string {
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  if (isUtf8(bytes)) return bytes.toString();
  const lines = bytes
    .toString("latin1")
    .split("\n", MOST_LINES)
    .map((text) => Buffer.from(text, "latin1"));
  const line = lines.findIndex((text) => !isUtf8(text));
  // A file with a mark or a line of UTF-8 is damaged, not in a code page.
  const hasUtf8 = lines.some((text) => isUtf8(text) && !isAscii(text));
  if (mayBeLegacy && !hasUtf8) {
    // Node 20's TextDecoder reads Windows-1252 as Latin-1, which has no curly quotes.
    const iconv: typeof import("iconv-lite") = module.require("iconv-lite");
    const text = iconv.decode(bytes, "windows-1252");
    if (!text.includes("\uFFFD")) return text;
  }
  throw new Error(`line ${line + 1} is not in UTF-8 or UTF-16; save the file as UTF-8`);
}

/** A pipe or a device has no size to ask for, so it is read only until it passes the limit. */
function readWithinLimit(path: string, kind: FileKind): Buffer {
  const file = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    const limit = SIZE_LIMITS[kind] * MEGABYTE;
    for (let size = 0; Math.max(size, fstatSync(file).size) <= limit;) {
      const chunk = Buffer.allocUnsafe(MEGABYTE);
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, length)));
      size += length;
    }
    throw new Error(`it is larger than ${SIZE_LIMITS[kind]} MB, the limit for a ${kind}`);
  } finally {
    closeSync(file);
  }
}

/**
 * The text of a file, however an editor has saved it. Only a feature is taken to be in
 * Windows-1252: it is never written back, so a wrong guess spoils no text of the user's.
 */
export function readWholeText(path: string, kind: FileKind): string {
  const text = attempt(`read the ${kind} ${path}`, () =>
    decode(readWithinLimit(path, kind), kind === "feature"),
  );
  if (text.includes("\0"))
    throw new SetupError(`Cannot read the ${kind} ${path}: it is not text in UTF-8 or UTF-16.`);
  // A DOS editor may end the file with a Ctrl-Z.
  return (text.endsWith("\u001a") ? text.slice(0, -1) : text).replace(/^\uFEFF+/gm, "");
}

export function readText(path: string, kind: FileKind): { lines: string[]; usesCrlf: boolean } {
  const text = readWholeText(path, kind);
  const lines = text.replace(/\r+(\n?)/g, (ends, feed) => feed || "\n".repeat(ends.length));
  const split = lines.split("\n", MOST_LINES + 1);
  if (split.length <= MOST_LINES) return { lines: split, usesCrlf: text.includes("\r\n") };
  throw new SetupError(
    `Cannot read the ${kind} ${path}: it has more than ${grouped(MOST_LINES)} lines, the limit for a ${kind}.`,
  );
}

/** Fails before a run, and not after it, if its output could not be written. */
export function prepareOutput(path: string): void {
  attempt(`write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error(CAUSES.EISDIR);
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  });
}

/** The file holds either all of the old text or all of the new. A link and a mode are kept. */
export function replaceAtomically(path: string, text: string | Buffer): void {
  attempt(`write ${path}`, () => replace(path, text));
}

function replace(path: string, text: string | Buffer): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const partial = join(dirname(target), `.seqspec-${process.pid}.part`);
  try {
    writeFileSync(partial, text, { flush: true });
    if (existsSync(target)) chmodSync(partial, statSync(target).mode);
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** A file that is mounted on its own, or lies in a read-only folder, can be written but not replaced. */
const IRREPLACEABLE = ["EBUSY", "EACCES", "EPERM", "EROFS", "EXDEV"];

/** Writes the file whole or not at all. A pipe or a device, such as /dev/stdout, is written to. */
export function writeOutput(path: string, text: string | Buffer): void {
  prepareOutput(path);
  attempt(`write ${path}`, () => {
    const isStream = path.startsWith("/dev/std") || (existsSync(path) && !statSync(path).isFile());
    try {
      if (!isStream) return replace(path, text);
    } catch (error) {
      if (!IRREPLACEABLE.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
    writeFileSync(path, text);
  });
}
