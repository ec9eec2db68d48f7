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

type RangeChapter =
  "mutating" | "non_mutating" | "set" | "heap" | "permutation" | "numeric" | "new";

export function boostRange(page: string, chapter: RangeChapter): Source {
  return {
    origin: "boost",
    title: `Boost.Range, ${page}`,
    url: `${BOOST}/range/doc/html/range/reference/algorithms/${chapter}/${page}.html`,
  };
}

const CHAPTERS = {
  equal: "CXX14.html#the_boost_algorithm_library.CXX14.CXX14_inner_algorithms",
  is_palindrome: "Misc.html#the_boost_algorithm_library.Misc.misc_inner_algorithms",
  find_backward: "Misc.html#the_boost_algorithm_library.Misc.misc_inner_algorithms",
};

export const BOOST_MINMAX: Source = {
  origin: "boost",
  title: "Boost.Minmax",
  url: `${BOOST}/algorithm/minmax/index.html`,
};

export function boostAlgorithm(page: keyof typeof CHAPTERS): Source {
  return {
    origin: "boost",
    title: `Boost.Algorithm, ${page}`,
    url: `${BOOST}/algorithm/doc/html/algorithm/${CHAPTERS[page]}.${page}`,
  };
}

/** A page of Boost.Algorithm's manual, which promises more than the headers do. */
export function boostPage(name: string, file = name): Source {
  return {
    origin: "boost",
    title: `Boost.Algorithm, ${name}`,
    url: `https://github.com/boostorg/algorithm/blob/boost-1.81.0/doc/${file}.qbk`,
  };
}

/** For an algorithm that only its header describes. */
export function boostComments(header: string): Source {
  return {
    origin: "boost",
    title: `Boost, the comments of <boost/algorithm/${header}.hpp>`,
    url: `https://www.boost.org/doc/libs/1_81_0/boost/algorithm/${header}.hpp`,
  };
}
