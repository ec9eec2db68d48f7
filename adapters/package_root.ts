import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

const PARENT = dirname(__dirname);

/** Where `package.json` is, whether this runs from the sources or from `dist`. */
export const PACKAGE_ROOT = existsSync(join(PARENT, "package.json")) ? PARENT : dirname(PARENT);

export const SEQSPEC_VERSION: string = module.require(join(PACKAGE_ROOT, "package.json")).version;
