/** Many ids on one line, as in `sort.sorted/{ties,random-inputs}@{std,ranges}`. */
import { groupBy } from "../../../support/text";

const NAME = String.raw`[\p{L}\p{N}_./+:-]+`;
const LIST = String.raw`\{${NAME}(?:,${NAME})*\}`;
const PLAIN = /^[\p{L}\p{N}_./@+:-]+$/u;
const LISTED = new RegExp(String.raw`^(\w+\.\w+)/(${LIST}|${NAME})(?:@(${LIST}|${NAME}))?$`, "u");
const MOST_IDS_A_WORD = 100_000;

const namesIn = (list: string): string[] => list.replace(/[{}]/g, "").split(",");

/** The ids that a word stands for, unless it is none. */
export function idsIn(word: string): string[] | undefined {
  if (PLAIN.test(word)) return [word];
  const [, clause, slugs, labels] = LISTED.exec(word) ?? [];
  if (clause === undefined) return undefined;
  const endings = labels === undefined ? [""] : namesIn(labels).map((label) => `@${label}`);
  if (namesIn(slugs).length * endings.length > MOST_IDS_A_WORD) return undefined;
  return namesIn(slugs).flatMap((slug) => endings.map((ending) => `${clause}/${slug}${ending}`));
}

const listOf = (names: readonly string[]): string =>
  names.length === 1 ? names[0] : `{${names.join()}}`;

/** A few words that stand for just these ids. */
export function wordsFor(ids: readonly string[]): string[] {
  const parts = ids.toSorted().map((id) => {
    const [, clause, slug, label] = /^(\w+\.\w+)\/([^@]+)(?:@([^@]+))?$/.exec(id) ?? [];
    return { id, clause, slug, label };
  });
  const alike = groupBy(parts, ({ id, clause, label }) => (clause ? `${clause}${!label}` : id));
  return [...alike.values()].flatMap((some) => {
    const [{ id, clause, label }] = some;
    if (!clause) return id;
    const bySlug = [...groupBy(some, ({ slug }) => slug).values()];
    const byLabels = groupBy(bySlug, (same) => listOf(same.map((each) => each.label)));
    return [...byLabels].map(([labels, slugs]) => {
      const scenarios = listOf(slugs.map(([{ slug }]) => slug));
      return `${clause}/${scenarios}${label ? `@${labels}` : ""}`;
    });
  });
}
