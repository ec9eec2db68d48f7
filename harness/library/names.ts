import { ALGORITHM_NAMES } from "../../spec/index";

/** The other names that each algorithm usually goes by, with spaces between them. */
const USUAL_NAMES: Readonly<Record<string, string>> = {
  sort: "quick_sort heap_sort shell_sort selection_sort insertion_sort bubble_sort merge_sort intro_sort tim_sort",
  nth_element: "quickselect",
  lower_bound: "bisect_left sorted_index",
  upper_bound: "bisect_right sorted_last_index",
};

/** A name without its letter case and its marks. */
export const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** The algorithms that a function of this name may be, the weakest promise first. */
export function algorithmsNamed(name: string): string[] {
  const wanted = plain(name);
  return ALGORITHM_NAMES.filter((algorithm) =>
    [algorithm, ...(USUAL_NAMES[algorithm]?.split(" ") ?? [])].map(plain).includes(wanted),
  );
}
