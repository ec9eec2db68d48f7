import { createHash } from "node:crypto";

/** A name as part of an id. */
export function slug(name: string): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/(?<![\p{L}\p{N}])-(?=\d)/gu, "minus ")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .replace(/^-|-$/g, "");
}

export function digest(parts: readonly string[]): string {
  return createHash("sha256").update(parts.join("\n")).digest("hex").slice(0, 8);
}

/** A label keeps its spelling if it can. Otherwise a digest keeps it apart from labels like it. */
function labelSlug(label: string): string {
  return /^[\w.+:-]+$/.test(label)
    ? label
    : [slug(label), digest([label])].filter(Boolean).join("-");
}

export function overloadId(algorithm: string, label?: string): string {
  return label === undefined ? algorithm : `${algorithm}@${labelSlug(label)}`;
}

/** `clause/scenario`, and then `@label` for a labelled overload. */
export function resultId(clause: string, scenarioSlug: string, label?: string): string {
  return overloadId(`${clause}/${scenarioSlug}`, label);
}

export interface IdParts {
  readonly algorithm: string;
  readonly clause: string;
  /** The slug of the user's feature that it is from. */
  readonly feature?: string;
  readonly label?: string;
}

export function partsOf(id: string): IdParts {
  const [path, label] = id.split("@");
  const [clause, ...slugs] = path.split("/");
  return {
    algorithm: clause.split(".")[0],
    clause,
    feature: slugs.length > 1 ? slugs[0] : undefined,
    label,
  };
}
