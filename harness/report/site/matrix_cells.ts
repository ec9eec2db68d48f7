import type { Algorithm } from "../../../spec/algorithm";
import { declaredFor, differenceGist } from "../differences";
import { STANDINGS, type Standing } from "../standing";
import { tag, type Content, type Html } from "./html";
import type { Implementation } from "./implementation";
import { pageOf } from "./search";
import { anchorOf, causes, clausesChecked, resultsFor, verdict } from "./standing";

export interface Cell {
  readonly standing: Standing;
  readonly markup: Html;
}

function cell({ language }: Implementation, standing: Standing, content: Content): Cell {
  return {
    standing,
    markup: tag`<td class="${standing}" data-language="${language}">${content}</td>`,
  };
}

export function algorithmCell(implementation: Implementation, algorithm: Algorithm): Cell {
  const results = resultsFor(implementation, algorithm);
  const differences = declaredFor(implementation.differences, algorithm.name);
  const { standing, label } = verdict(implementation, algorithm);
  if (standing === "unsupported" && differences.length === 0)
    return cell(implementation, standing, label);
  const notes = [
    causes(results) ?? clausesChecked(results, algorithm),
    differenceGist(differences),
  ].filter(Boolean);
  const link = tag`<a href="${pageOf(algorithm)}#${anchorOf(implementation)}" title="${implementation.title}: ${notes.join("; ")}">${label}${notes.map((note) => tag`<small>${note}</small>`)}</a>`;
  return cell(implementation, standing, link);
}

/** A family stands as its worst algorithm does. A known failure is a failure too. */
const WORST_FIRST: [word: string, standings: Standing[]][] = [
  ["failing", ["failed", "known-failure"]],
  ["incomplete", ["unjudged", "incomplete"]],
  ["as declared", ["differs"]],
  ["passing", ["passed"]],
];

export function familyCell(implementation: Implementation, cells: readonly Cell[]): Cell {
  const checked = cells.map(({ standing }) => standing).filter((each) => each !== "unsupported");
  for (const [word, standings] of WORST_FIRST) {
    const standing = standings.find((each) => checked.some((other) => other === each));
    if (!standing) continue;
    const { length } = checked.filter((each) => standings.includes(each));
    const content = tag`<span class="verdict ${standing}"><span aria-hidden="true">${STANDINGS[standing].symbol}</span> ${length}<span class="word"> ${word}</span></span><span class="of">of ${checked.length}<span class="word"> checked</span></span>`;
    return cell(implementation, standing, content);
  }
  const none = tag`<span class="verdict unsupported"><span aria-hidden="true">${STANDINGS.unsupported.symbol}</span><span class="word"> none checked</span></span>`;
  return cell(implementation, "unsupported", none);
}
