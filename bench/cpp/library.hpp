// The library that the benchmark edits: a merge sort of its own, and the standard's for the rest.
#pragma once

#include <algorithm>
#include <functional>
#include <iterator>
#include <vector>

namespace library {

using std::adjacent_find, std::copy_if, std::count_if, std::equal, std::equal_range, std::find,
    std::inplace_merge, std::is_permutation, std::lower_bound, std::merge, std::minmax_element,
    std::nth_element, std::partial_sort, std::reverse, std::rotate, std::search, std::set_union,
    std::stable_partition, std::unique;

template <class It, class Less = std::less<>>
void sort(It first, It last, Less less = {}) {
  if (last - first < 2) return;
  const It middle = first + (last - first) / 2;
  library::sort(first, middle, less);
  library::sort(middle, last, less);
  std::vector<typename std::iterator_traits<It>::value_type> left(std::make_move_iterator(first),
                                                                  std::make_move_iterator(middle));
  It right = middle;
  for (auto next = left.begin(); next != left.end(); ++first)
    *first = std::move(right != last && less(*right, *next) ? *right++ : *next++);
}

}  // namespace library
