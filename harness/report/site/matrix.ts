import type { Algorithm } from "../../../spec/algorithm";
import { ALGORITHMS } from "../../../spec/index";
import { groupBy } from "../../../support/text";
import { STANDINGS } from "../standing";
import { byFamily } from "../reading";
import { tag, type Html } from "./html";
import type { Implementation } from "./implementation";
import { algorithmCell, familyCell } from "./matrix_cells";
import { pageOf } from "./search";

export const FAMILIES = byFamily(ALGORITHMS, ({ name }) => name);

function familyRows(
  family: string,
  members: readonly Algorithm[],
  columns: readonly Implementation[],
): Html {
  const grid = members.map((algorithm) => columns.map((each) => algorithmCell(each, algorithm)));
  const overview = columns.map(
    (each, at) =>
      familyCell(
        each,
        grid.map((row) => row[at]),
      ).markup,
  );
  const rows = members.map(
    (algorithm, at) =>
      tag`<tr data-algorithm="${algorithm.name}"><th scope="row"><a href="${pageOf(algorithm)}">${algorithm.name}</a></th>${grid[at].map(({ markup }) => markup)}</tr>\n`,
  );
  return tag`<tbody data-family="${family}">
<tr class="overview"><th scope="row"><button type="button" aria-expanded="true">${family} <small>${members.length}</small></button></th>${overview}</tr>
${rows}</tbody>`;
}

function choice(id: string, label: string, options: readonly string[]): Html {
  return tag`<label>${label} <select id="${id}"><option value="">all</option>${options.map((option) => tag`<option>${option}</option>`)}</select></label>`;
}

function legend(): Html {
  const entries = Object.entries(STANDINGS).map(
    ([standing, { symbol, word }]) =>
      tag`<li><span class="verdict ${standing}">${symbol}</span> ${word}</li>`,
  );
  return tag`<ul class="legend meta">${entries}</ul>`;
}

/** Without its script it is one long table, with every family open. */
export function matrix(implementations: readonly Implementation[]): Html {
  const languages = groupBy(implementations, ({ language }) => language);
  const columns = [...languages.values()].flat();
  const groups = [...languages].map(
    ([language, { length }]) =>
      tag`<td colspan="${length}" data-language="${language}">${language}</td>`,
  );
  const headings = columns.map(
    ({ name, title, slug, language }) =>
      tag`<th scope="col" data-language="${language}"><a href="#library-${slug}">${name}<small>${title.slice(name.length)}</small></a></th>`,
  );
  return tag`<h2 id="matrix">Results</h2>
<p>A family's cell counts its algorithms with the worst verdict, out of those checked. It opens into the algorithms, whose cells lead to the details. “Passed as declared” means that the library departs from the standard in a way that its adapter states.</p>
<div class="filters scripted">${choice("language", "Language", [...languages.keys()])}
${choice(
  "family",
  "Family",
  FAMILIES.map(([family]) => family),
)}
<button type="button" id="open-all">Open all</button></div>
${legend()}
<div class="matrix" role="region" aria-labelledby="matrix" tabindex="0"><table>
<thead><tr class="languages"><td></td>${groups}</tr>
<tr class="libraries"><th scope="col">algorithm</th>${headings}</tr></thead>
${FAMILIES.map(([family, members]) => familyRows(family, members, columns))}</table></div>`;
}
