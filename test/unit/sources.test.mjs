import { describe, it } from "node:test";
import { expect } from "chai";
import { originTags } from "../../dist/spec/clause.js";
import { ALGORITHMS, CLAUSES, findClause } from "../../dist/spec/index.js";
import { OTHER_SOURCES } from "../../dist/spec/other_sources.js";

const tagsOf = (id) => originTags(findClause(id)).join(" ");
const isFrom = (origin) => (clause) => clause.sources.some((source) => source.origin === origin);

describe("the sources of a clause", () => {
  it("begin with its first source, and name none twice", () => {
    for (const { id, source, sources } of CLAUSES) {
      expect(sources[0], id).to.equal(source);
      expect(new Set(sources.map(({ title }) => title)).size, id).to.equal(sources.length);
    }
  });

  it("are listed for no clause that does not exist, or that nothing promises", () => {
    for (const id of OTHER_SOURCES.keys())
      expect(findClause(id), id).to.include({ unpromised: undefined });
  });

  it("are both where both promise it, and else one", () => {
    for (const id of ["sort.sorted", "find.result", "sort.bounds", "all_of.exception"])
      expect(tagsOf(id), id).to.equal("@boost @iso");
    for (const id of ["mismatch.early_exit", "gather.gathered", "sort.returns_range"])
      expect(tagsOf(id), id).to.equal("@boost");
    for (const id of ["nth_element.split", "shift_left.shifted", "set_union.stable"])
      expect(tagsOf(id), id).to.equal("@iso");
  });

  it("include, for the main clause, each origin that bounds the algorithm's cost", () => {
    for (const { name, clauses } of ALGORITHMS) {
      const [main, ...others] = clauses.filter((clause) => clause.main);
      expect(others, name).to.deep.equal([]);
      const costs = clauses.filter(({ cost, unpromised }) => cost && !unpromised);
      for (const origin of ["boost", "iso"])
        if (costs.some(isFrom(origin))) expect(isFrom(origin)(main), main.id).to.equal(true);
    }
  });
});
