import type { Source } from "./clause";

const BOOST = "https://www.boost.org/doc/libs/1_81_0/libs";

/** A section of the C++ working draft, by its stable name. */
export function iso(section: string): Source {
  return {
    origin: "iso",
    title: `C++ working draft, [${section}]`,
    url: `https://eel.is/c++draft/${section}`,
  };
}

export function boostRange(page: string, chapter: "mutating" | "non_mutating"): Source {
  return {
    origin: "boost",
    title: `Boost.Range, ${page}`,
    url: `${BOOST}/range/doc/html/range/reference/algorithms/${chapter}/${page}.html`,
  };
}

export function boostAlgorithm(page: string): Source {
  return {
    origin: "boost",
    title: `Boost.Algorithm, ${page}`,
    url: `${BOOST}/algorithm/doc/html/index.html`,
  };
}
