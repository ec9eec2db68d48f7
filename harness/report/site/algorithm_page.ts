import type { Algorithm } from "../../../spec/algorithm";
import type { Source } from "../../../spec/clause";
import type { Scenario } from "../../plan/features/scenarios";
import { slug } from "../../plan/ids";
import { chaptersOf, otherNames, signatureOf, type Chapter } from "../reading";
import { drawing } from "./drawing";
import { page, prose, tag, type Html } from "./html";
import type { Implementation } from "./implementation";
import { resultsSections } from "./results_section";

const cite = ({ title, url }: Source): Html => tag`<a href="${url}">${title}</a>`;
const anchorOf = ({ clause, rule }: Chapter): string => clause?.id ?? slug(rule.name);

export function example({ name, description, steps, tags, plan }: Scenario): Html {
  const isErratum = tags.includes("@erratum");
  const lines = steps
    .map((step) => step.split(/ (.*)/s))
    .map(([keyword, rest]) => tag`<li><b>${keyword}</b> ${rest}</li>`);
  return tag`<article class="example${isErratum && " erratum"}">
<h4>${isErratum && tag`<span class="flag">Erratum</span> `}${name}</h4>
${prose(description)}<ol class="steps">${lines}</ol>
${drawing(plan)}
</article>\n`;
}

function section(chapter: Chapter): Html {
  const { clause, rule, scenarios } = chapter;
  return tag`<section id="${anchorOf(chapter)}">
<h3>${rule.name}</h3>
${clause && tag`<p class="meta"><code>${clause.id}</code>${clause.sources.map((source) => tag` · ${cite(source)}`)}</p>`}
${prose(rule.description)}<div class="examples">${scenarios.map(example)}</div>
</section>\n`;
}

export function algorithmPage(
  algorithm: Algorithm,
  scenarios: readonly Scenario[],
  implementations: readonly Implementation[],
): string {
  const chapters = chaptersOf(scenarios);
  const known = otherNames(algorithm).map(
    ([language, names]) => tag`<code>${names}</code> in ${language}. `,
  );
  const hasResults = implementations.length > 0;
  const body = tag`<h1>${algorithm.name}</h1>
<p><code class="signature">${signatureOf(algorithm)}</code></p>
${prose(scenarios[0].feature.description)}<p><strong>Source:</strong> ${cite(algorithm.source)}</p>
${known.length > 0 && tag`<p><strong>Nearest elsewhere:</strong> ${known}</p>`}
<nav aria-label="On this page"><ul class="contents">
${chapters.map((chapter) => tag`<li><a href="#${anchorOf(chapter)}">${chapter.rule.name}</a></li>`)}
${hasResults && tag`<li><a href="#results"><strong>Results</strong></a></li>`}
</ul></nav>
<h2>Rules</h2>
<p class="meta">Positions count from 0. The drawings show what the reference does; where a rule leaves freedom, other outcomes are right too. Changed cells are bold, and cells outside the range are dashed.</p>
${chapters.map(section)}
${hasResults && resultsSections(implementations, algorithm)}`;
  return page(`${algorithm.name} · seqspec`, "../", body);
}
