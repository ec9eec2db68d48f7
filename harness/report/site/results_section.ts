import type { Algorithm } from "../../../spec/algorithm";
import { findClause } from "../../../spec/index";
import { groupBy } from "../../../support/text";
import { unjudgedLine } from "../formats/gaps";
import { countsOf } from "../formats/overview";
import { declaredFor, differenceLines } from "../differences";
import { factsOf, findingsOf, type Breakage } from "../findings";
import { isFailure, summarise, type Result } from "../report";
import { findingLink } from "./finding_pages";
import { tag, type Html } from "./html";
import type { Implementation } from "./implementation";
import type { KnownFault } from "./known_faults";
import { plot } from "./plot";
import { realRangesSection } from "./real_ranges_section";
import { anchorOf, clausesChecked, resultsFor, verdict } from "./standing";

function counterexample(
  breakage: Breakage,
  labels: readonly string[],
  faults: readonly KnownFault[],
): Html {
  const { clause, rule, result, severity } = breakage;
  const reports = faults
    .filter(({ clauses }) => clauses.includes(clause))
    .map((fault) => tag`<dt>finding</dt><dd>${findingLink(fault, "../")}</dd>`);
  const { scenario, source } = breakage.counterexample ?? {};
  return tag`<article class="counterexample">
<h4><span class="flag">${severity}</span> ${findClause(clause) ? tag`<a href="#${clause}">${rule}</a>` : rule} <code>${clause}</code>${labels.length > 0 && tag` <small>in ${labels.join(", ")}</small>`}</h4>
<dl>${factsOf(breakage).map(([heading, text]) => tag`<dt>${heading}</dt><dd>${text}</dd>`)}${result.repeat && tag`<dt>repeat</dt><dd><code>${result.repeat}</code></dd>`}${reports}</dl>
${source && tag`<pre>${source.join("\n")}</pre>`}${scenario && tag`<details><summary>As a scenario</summary><pre>${scenario}</pre></details>`}
</article>\n`;
}

function uncheckedClauses(results: readonly Result[], { clauses }: Algorithm): Html | false {
  const items = clauses.flatMap(({ id }) => {
    const own = results.filter(({ clause }) => clause === id);
    const isChecked = own.some(({ status }) => status !== "unsupported");
    return isChecked
      ? []
      : tag`<li><a href="#${id}"><code>${id}</code></a>: ${own[0]?.message ?? "not run"}</li>`;
  });
  return (
    items.length > 0 &&
    tag`<details><summary>Clauses not checked: ${items.length}</summary><ul>${items}</ul></details>`
  );
}

/** What one implementation does with one algorithm. */
function resultsSection(implementation: Implementation, algorithm: Algorithm): Html {
  const results = resultsFor(implementation, algorithm);
  const differences = declaredFor(implementation.differences, algorithm.name);
  const { standing, label, reason } = verdict(implementation, algorithm);
  const summary = summarise(results, 0);
  const declared =
    differences.length > 0 &&
    tag`<p>It declares differences from the standard:</p><ul>${differenceLines(differences).map((line) => tag`<li>${line}</li>`)}</ul>\n`;
  const plots = algorithm.clauses.flatMap(({ id, cost }) => {
    const points = implementation.costs.find(({ clause }) => clause === id)?.points ?? [];
    return cost && points.length > 0 ? plot(id, cost, points) : [];
  });
  const details =
    standing === "unsupported"
      ? results.length > 0 && tag`<p>Reason: ${results[0].message}.</p>`
      : tag`<p>${countsOf(summary, true)}; ${clausesChecked(results, algorithm)}. ${unjudgedLine(results, summary)}</p>${reason && tag`<p><strong>Incomplete:</strong> ${reason}.</p>`}
${findingsOf(results.filter(isFailure)).map(({ breakages, labels }) => breakages.map((breakage) => counterexample(breakage, labels, implementation.faults)))}
${uncheckedClauses(results, algorithm)}
${realRangesSection(implementation, algorithm.name)}
<div class="plots">${plots}</div>`;
  return tag`<section id="${anchorOf(implementation)}" class="results"><h3>${implementation.title} ${label}</h3>\n${declared}${details}</section>\n`;
}

/** The implementations that have the algorithm, and then the names of the rest. */
export function resultsSections(
  implementations: readonly Implementation[],
  algorithm: Algorithm,
): Html {
  const whyAbsent = (implementation: Implementation): string => {
    const [first] = resultsFor(implementation, algorithm);
    if (!first) return "Not run for";
    return first.message?.endsWith(`offer ${algorithm.name}`) ? "Not offered by" : "";
  };
  const absent = [...groupBy(implementations.filter(whyAbsent), whyAbsent)].map(
    ([why, some]) =>
      tag`<p class="meta">${why}: ${some.map(({ title }) => title).join(", ")}.</p>\n`,
  );
  const present = implementations.filter((each) => !whyAbsent(each));
  return tag`<h2 id="results">Results</h2>
${absent}${present.map((each) => resultsSection(each, algorithm))}`;
}
