/** Binds a C++ header: its names propose, the compiler narrows, and trials settle the rest. */
import { join } from "node:path";
import { cacheDirectory, digest } from "../../languages/toolchain";
import type { Binder, Binding, LibraryRequest, UnboundFunction } from "../binder";
import { adapterOf, summaryOf, type Bound } from "./adapter";
import { candidatesOf, type Candidates } from "./candidates";
import { choose, distinct, entrantsOf, type Choice } from "./choice";
import { Header } from "./header";
import { compiling } from "./health";
import { Prober } from "./prober";
import { proposalsOf, type Proposal } from "./proposals";
import { RANDOM_ACCESS, reachOf } from "./reach";
import { regressionTest } from "./regression";
import { scoresOf } from "./trials";

/** Real ranges cost a build with sanitizers, which for a larger library would take minutes. */
const MOST_WITH_REAL_RANGES = 8;

/** The namespace of the library's own iterator tags, if it goes by those and not the standard's. */
async function ownTags(
  header: Header,
  prober: Prober,
  proposals: readonly Proposal[],
): Promise<string | undefined> {
  const { classes } = header.declarations;
  const roots = new Set(proposals.map(({ name }) => name.split("::")[0]));
  const tag = classes.find(
    ({ name, scope }) =>
      name === "random_access_iterator_tag" && scope[0] !== "std" && roots.has(scope[0]),
  );
  if (!tag) return undefined;
  const scope = tag.scope.join("::");
  const category = `${scope}::iterator_traits<int*>::iterator_category`;
  const standard = `static_assert(std::is_same_v<${category}, std::random_access_iterator_tag>);`;
  const all = ["input", "output", "forward", "bidirectional"].map(
    (name) => `sizeof(${scope}::${name}_iterator_tag);`,
  );
  const [isStandard, isWhole] = await Promise.all(
    [standard, all.join(" ")].map(async (text) => !(await prober.ask({ text })).error),
  );
  return isWhole && !isStandard ? scope : undefined;
}

class FunctionBinder {
  constructor(
    private readonly prober: Prober,
    private readonly tags: string | undefined,
    private readonly isSmall: boolean,
  ) {}

  /** The bindings of one function, or else why it has none. */
  async bindingsOf(
    { name }: Proposal,
    { faults, miss }: Candidates,
    choices: readonly Choice[],
  ): Promise<Bound[] | string> {
    const reached = await Promise.all(
      distinct(choices).flatMap(({ convention, isStable }) => {
        if (!convention) return [];
        // Only a sanitizer sees a stray access to a copy.
        const types = convention.passing.copies
          ? ["int"]
          : this.isSmall
            ? ["int", "std::string"]
            : [];
        return reachOf(convention, this.prober, this.tags, types).then((found) => ({
          ...found,
          convention,
          isStable,
        }));
      }),
    );
    const bound: Bound[] = [];
    const add = (binding: Omit<Bound, "name" | "label">, ...suffixes: string[]): void => {
      const labels = [name, ...suffixes.map((suffix) => `${name}:${suffix.replace(/\W+/g, "-")}`)];
      const label = labels.find((each) => !bound.some((other) => other.label === each));
      bound.push({ ...binding, name, label: label ?? `${name}:${bound.length + 1}` });
    };
    const addBroken = (binding: Omit<Bound, "name" | "label">): void =>
      add(binding, "as declared", `${binding.convention.passing.family} as declared`);
    for (const { convention, reach, isStable } of reached) {
      const { family } = convention.passing;
      if (reach) add({ convention, reach, isStable }, family, `${family} ${convention.element}`);
    }
    for (const { convention, promised, error } of reached)
      if (promised) addBroken({ convention, reach: promised, error });
    for (const { convention, error } of faults)
      addBroken({ convention, reach: RANDOM_ACCESS, error });
    if (bound.length > 0) return bound;
    return reached.at(0)?.error ?? choices.find((choice) => choice.miss)?.miss ?? miss;
  }
}

async function bind(request: LibraryRequest): Promise<Binding> {
  const { algorithms = [], scratch } = request;
  const header = await compiling(await Header.open(request));
  const prober = new Prober(header);
  const { proposals: all, unmatched } = proposalsOf(header, request);
  const isAsked = (algorithm: string): boolean =>
    algorithms.length === 0 || algorithms.includes(algorithm);
  const proposals = all.filter(({ meanings }) =>
    meanings.some(({ algorithm }) => isAsked(algorithm)),
  );
  const tags = await ownTags(header, prober, proposals);

  const candidates = await Promise.all(proposals.map((each) => candidatesOf(each, prober, tags)));
  const entrants = candidates.map(({ groups }, at) =>
    groups.map((group) => entrantsOf(proposals[at], group)),
  );
  const scores = await scoresOf(entrants.flat(2), header, request);
  const binder = new FunctionBinder(prober, tags, all.length <= MOST_WITH_REAL_RANGES);
  const results = await Promise.all(
    proposals.map((proposal, at) => {
      const choices = candidates[at].groups.map((group, index) =>
        choose(proposal, group, entrants[at][index], scores),
      );
      return binder.bindingsOf(proposal, candidates[at], choices);
    }),
  );

  const found = results.flatMap((result) => (typeof result === "string" ? [] : result));
  const bound = found.filter(({ convention }) => isAsked(convention.algorithm.name));
  const unbound = proposals.flatMap(({ name, meanings, isExtra }, at): UnboundFunction[] => {
    const [reason, { algorithm }] = [results[at], meanings[0]];
    const isListed = !isExtra && isAsked(algorithm) && !found.some((each) => each.name === name);
    return typeof reason === "string" && isListed ? [{ name, algorithm, reason }] : [];
  });
  const adapter = (directory: string): string => adapterOf(header, bound, tags, directory);
  const place = digest(request.cwd, adapter(cacheDirectory())).slice(0, 24);
  return {
    name: header.name,
    bound: bound.map(summaryOf),
    unbound,
    unmatched,
    files: header.files,
    adapter,
    directory: join(cacheDirectory(), `library-${place}`),
    regressionTest: (regression, directory) =>
      regressionTest(regression, bound, { header, tags, directory, scratch }),
  };
}

export const cppBinder: Binder = {
  languages: ["cpp"],
  extension: /\.(h|hh|hpp|hxx|h\+\+|ipp|inl|tpp|tcc|cpp|cc|cxx)$|^<.*>$/i,
  finds: ({ namespaces }) => Promise.resolve(namespaces.some((name) => /^std(::|$)/.test(name))),
  bind,
};
