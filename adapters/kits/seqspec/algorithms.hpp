// Generated from spec/ by `npm run generate`. Do not edit.
// The algorithms, each with the arguments that its binding gets, in order.
// clang-format off
#pragma once

#include "signature.hpp"

namespace seqspec {
namespace argument::table {

// binary_search(range, value, less...)
inline constexpr Algorithm<0, Returns::boolean, trait::mixed_value | trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Value>, Optional<Function<Kind::less>>>
    binary_search{"binary_search"};
// equal_range(range, value, less...)
inline constexpr Algorithm<1, Returns::positions, trait::mixed_value | trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Value>, Optional<Function<Kind::less>>>
    equal_range{"equal_range", 0, 0};
// find_backward(range, value)
inline constexpr Algorithm<2, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, bidirectional>, Value>, Optional<>>
    find_backward{"find_backward", 0};
// find_if_backward(range, test)
inline constexpr Algorithm<3, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, bidirectional>, Function<Kind::test>>, Optional<>>
    find_if_backward{"find_if_backward", 0};
// find_if_not_backward(range, test)
inline constexpr Algorithm<4, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, bidirectional>, Function<Kind::test>>, Optional<>>
    find_if_not_backward{"find_if_not_backward", 0};
// find_not_backward(range, value)
inline constexpr Algorithm<5, Returns::position, trait::none,
    Always<Range<0, Access::read, bidirectional>, Value>, Optional<>>
    find_not_backward{"find_not_backward", 0};
// lower_bound(range, value, less...)
inline constexpr Algorithm<6, Returns::position, trait::mixed_value | trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Value>, Optional<Function<Kind::less>>>
    lower_bound{"lower_bound", 0};
// mismatch(a, b, equals...)
inline constexpr Algorithm<7, Returns::positions, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::equals>>>
    mismatch{"mismatch", 0, 1};
// search(a, b, equals...)
inline constexpr Algorithm<8, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Range<1, Access::read, forward>>, Optional<Function<Kind::equals>>>
    search{"search", 0};
// search_n(range, count, value, equals...)
inline constexpr Algorithm<9, Returns::position, trait::mixed_value | trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Count, Value>, Optional<Function<Kind::equals>>>
    search_n{"search_n", 0};
// upper_bound(range, value, less...)
inline constexpr Algorithm<10, Returns::position, trait::mixed_value | trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Value>, Optional<Function<Kind::less>>>
    upper_bound{"upper_bound", 0};
// adjacent_find(range, equals...)
inline constexpr Algorithm<11, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>>, Optional<Function<Kind::equals>>>
    adjacent_find{"adjacent_find", 0};
// starts_with(a, b, equals...)
inline constexpr Algorithm<12, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::equals>>>
    starts_with{"starts_with"};
// ends_with(a, b, equals...)
inline constexpr Algorithm<13, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Range<1, Access::read, forward>>, Optional<Function<Kind::equals>>>
    ends_with{"ends_with"};
// find(range, value)
inline constexpr Algorithm<14, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    find{"find", 0};
// find_if(range, test)
inline constexpr Algorithm<15, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    find_if{"find_if", 0};
// find_if_not(range, test)
inline constexpr Algorithm<16, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    find_if_not{"find_if_not", 0};
// find_not(range, value)
inline constexpr Algorithm<17, Returns::position, trait::sentinels,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    find_not{"find_not", 0};
// contains(range, value)
inline constexpr Algorithm<18, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    contains{"contains"};
// find_first_of(a, b, equals...)
inline constexpr Algorithm<19, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, forward>>, Optional<Function<Kind::equals>>>
    find_first_of{"find_first_of", 0};
// is_partitioned_until(range, test)
inline constexpr Algorithm<20, Returns::position, trait::none,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    is_partitioned_until{"is_partitioned_until", 0};
// partition_point(range, test)
inline constexpr Algorithm<21, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Function<Kind::test>>, Optional<>>
    partition_point{"partition_point", 0};
// find_end(a, b, equals...)
inline constexpr Algorithm<22, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Range<1, Access::read, forward>>, Optional<Function<Kind::equals>>>
    find_end{"find_end", 0};
// contains_subrange(a, b, equals...)
inline constexpr Algorithm<23, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Range<1, Access::read, forward>>, Optional<Function<Kind::equals>>>
    contains_subrange{"contains_subrange"};
// equal(a, b, equals...)
inline constexpr Algorithm<24, Returns::boolean, trait::mixed_range | trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::equals>>>
    equal{"equal"};
// equal_prefix(a, b, equals...)
inline constexpr Algorithm<25, Returns::boolean, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::equals>>>
    equal_prefix{"equal_prefix"};
// is_heap_until(range, less...)
inline constexpr Algorithm<26, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, random_access>>, Optional<Function<Kind::less>>>
    is_heap_until{"is_heap_until", 0};
// is_palindrome(range, equals...)
inline constexpr Algorithm<27, Returns::boolean, trait::none,
    Always<Range<0, Access::read, bidirectional>>, Optional<Function<Kind::equals>>>
    is_palindrome{"is_palindrome"};
// is_permutation(a, b, equals...)
inline constexpr Algorithm<28, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>, Range<1, Access::read, forward>>, Optional<Function<Kind::equals>>>
    is_permutation{"is_permutation"};
// is_sorted_until(range, less...)
inline constexpr Algorithm<29, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>>, Optional<Function<Kind::less>>>
    is_sorted_until{"is_sorted_until", 0};
// max_element(range, less...)
inline constexpr Algorithm<30, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>>, Optional<Function<Kind::less>>>
    max_element{"max_element", 0};
// min_element(range, less...)
inline constexpr Algorithm<31, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>>, Optional<Function<Kind::less>>>
    min_element{"min_element", 0};
// minmax_element(range, less...)
inline constexpr Algorithm<32, Returns::positions, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>>, Optional<Function<Kind::less>>>
    minmax_element{"minmax_element", 0, 0};
// count(range, value)
inline constexpr Algorithm<33, Returns::count, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    count{"count"};
// count_if(range, test)
inline constexpr Algorithm<34, Returns::count, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    count_if{"count_if"};
// is_heap(range, less...)
inline constexpr Algorithm<35, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, random_access>>, Optional<Function<Kind::less>>>
    is_heap{"is_heap"};
// is_partitioned(range, test)
inline constexpr Algorithm<36, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    is_partitioned{"is_partitioned"};
// lexicographical_compare(a, b, less...)
inline constexpr Algorithm<37, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::less>>>
    lexicographical_compare{"lexicographical_compare"};
// lexicographical_compare_three_way(a, b, less...)
inline constexpr Algorithm<38, Returns::sign, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::less>>>
    lexicographical_compare_three_way{"lexicographical_compare_three_way"};
// all_of(range, test)
inline constexpr Algorithm<39, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    all_of{"all_of"};
// any_of(range, test)
inline constexpr Algorithm<40, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    any_of{"any_of"};
// none_of(range, test)
inline constexpr Algorithm<41, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    none_of{"none_of"};
// one_of(range, test)
inline constexpr Algorithm<42, Returns::boolean, trait::none,
    Always<Range<0, Access::read, input>, Function<Kind::test>>, Optional<>>
    one_of{"one_of"};
// all_of_equal(range, value)
inline constexpr Algorithm<43, Returns::boolean, trait::none,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    all_of_equal{"all_of_equal"};
// any_of_equal(range, value)
inline constexpr Algorithm<44, Returns::boolean, trait::none,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    any_of_equal{"any_of_equal"};
// none_of_equal(range, value)
inline constexpr Algorithm<45, Returns::boolean, trait::none,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    none_of_equal{"none_of_equal"};
// one_of_equal(range, value)
inline constexpr Algorithm<46, Returns::boolean, trait::none,
    Always<Range<0, Access::read, input>, Value>, Optional<>>
    one_of_equal{"one_of_equal"};
// is_sorted(range, less...)
inline constexpr Algorithm<47, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, forward>>, Optional<Function<Kind::less>>>
    is_sorted{"is_sorted"};
// is_increasing(range)
inline constexpr Algorithm<48, Returns::boolean, trait::none,
    Always<Range<0, Access::read, forward>>, Optional<>>
    is_increasing{"is_increasing"};
// is_decreasing(range)
inline constexpr Algorithm<49, Returns::boolean, trait::none,
    Always<Range<0, Access::read, forward>>, Optional<>>
    is_decreasing{"is_decreasing"};
// is_strictly_increasing(range)
inline constexpr Algorithm<50, Returns::boolean, trait::none,
    Always<Range<0, Access::read, forward>>, Optional<>>
    is_strictly_increasing{"is_strictly_increasing"};
// is_strictly_decreasing(range)
inline constexpr Algorithm<51, Returns::boolean, trait::none,
    Always<Range<0, Access::read, forward>>, Optional<>>
    is_strictly_decreasing{"is_strictly_decreasing"};
// clamp(range, less...)
inline constexpr Algorithm<52, Returns::value, trait::projections,
    Always<Range<0, Access::read, random_access>>, Optional<Function<Kind::less>>>
    clamp{"clamp"};
// clamp_range(source, target, low, high, less...)
inline constexpr Algorithm<53, Returns::position, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Value, SecondValue>, Optional<Function<Kind::less>>>
    clamp_range{"clamp_range", 1};
// min(range, less...)
inline constexpr Algorithm<54, Returns::value, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>>, Optional<Function<Kind::less>>>
    min{"min"};
// max(range, less...)
inline constexpr Algorithm<55, Returns::value, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>>, Optional<Function<Kind::less>>>
    max{"max"};
// minmax(range, less...)
inline constexpr Algorithm<56, Returns::values, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>>, Optional<Function<Kind::less>>>
    minmax{"minmax"};
// inplace_merge(range, middle, less...)
inline constexpr Algorithm<57, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, bidirectional>, Middle>, Optional<Function<Kind::less>>>
    inplace_merge{"inplace_merge"};
// merge(a, b, target, less...)
inline constexpr Algorithm<58, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>, Range<2, Access::write, output>>, Optional<Function<Kind::less>>>
    merge{"merge", 2};
// nth_element(range, middle, less...)
inline constexpr Algorithm<59, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>, Middle>, Optional<Function<Kind::less>>>
    nth_element{"nth_element"};
// partial_sort(range, middle, less...)
inline constexpr Algorithm<60, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>, Middle>, Optional<Function<Kind::less>>>
    partial_sort{"partial_sort"};
// partition(range, test)
inline constexpr Algorithm<61, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Function<Kind::test>>, Optional<>>
    partition{"partition", 0};
// sort(range, less...)
inline constexpr Algorithm<62, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::less>>>
    sort{"sort"};
// stable_partition(range, test)
inline constexpr Algorithm<63, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, bidirectional, forward>, Function<Kind::test>>, Optional<>>
    stable_partition{"stable_partition", 0};
// stable_sort(range, less...)
inline constexpr Algorithm<64, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::less>>>
    stable_sort{"stable_sort"};
// make_heap(range, less...)
inline constexpr Algorithm<65, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::less>>>
    make_heap{"make_heap"};
// push_heap(range, less...)
inline constexpr Algorithm<66, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::less>>>
    push_heap{"push_heap"};
// pop_heap(range, less...)
inline constexpr Algorithm<67, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::less>>>
    pop_heap{"pop_heap"};
// sort_heap(range, less...)
inline constexpr Algorithm<68, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::less>>>
    sort_heap{"sort_heap"};
// includes(a, b, less...)
inline constexpr Algorithm<69, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>>, Optional<Function<Kind::less>>>
    includes{"includes"};
// set_union(a, b, target, less...)
inline constexpr Algorithm<70, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>, Range<2, Access::write, output>>, Optional<Function<Kind::less>>>
    set_union{"set_union", 2};
// set_intersection(a, b, target, less...)
inline constexpr Algorithm<71, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>, Range<2, Access::write, output>>, Optional<Function<Kind::less>>>
    set_intersection{"set_intersection", 2};
// set_difference(a, b, target, less...)
inline constexpr Algorithm<72, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>, Range<2, Access::write, output>>, Optional<Function<Kind::less>>>
    set_difference{"set_difference", 2};
// set_symmetric_difference(a, b, target, less...)
inline constexpr Algorithm<73, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>, Range<2, Access::write, output>>, Optional<Function<Kind::less>>>
    set_symmetric_difference{"set_symmetric_difference", 2};
// apply_permutation(range, indexes)
inline constexpr Algorithm<74, Returns::nothing, trait::none,
    Always<Range<0, Access::rearrange, random_access>, Range<1, Access::indexes, random_access>>, Optional<>>
    apply_permutation{"apply_permutation"};
// apply_reverse_permutation(range, indexes)
inline constexpr Algorithm<75, Returns::nothing, trait::none,
    Always<Range<0, Access::rearrange, random_access>, Range<1, Access::indexes, random_access>>, Optional<>>
    apply_reverse_permutation{"apply_reverse_permutation"};
// copy_backward(source, target)
inline constexpr Algorithm<76, Returns::position, trait::sentinels,
    Always<Range<0, Access::read, bidirectional>, Range<1, Access::write, bidirectional>>, Optional<>>
    copy_backward{"copy_backward", 1};
// erase(range, value)
inline constexpr Algorithm<77, Returns::count, trait::none,
    Always<Range<0, Access::shrink, random_access>, Value>, Optional<>>
    erase{"erase"};
// erase_if(range, test)
inline constexpr Algorithm<78, Returns::count, trait::none,
    Always<Range<0, Access::shrink, random_access>, Function<Kind::test>>, Optional<>>
    erase_if{"erase_if"};
// gather(range, middle, test)
inline constexpr Algorithm<79, Returns::positions, trait::none,
    Always<Range<0, Access::rearrange, bidirectional, forward>, Middle, Function<Kind::test>>, Optional<>>
    gather{"gather", 0, 0};
// next_permutation(range, less...)
inline constexpr Algorithm<80, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, bidirectional>>, Optional<Function<Kind::less>>>
    next_permutation{"next_permutation"};
// prev_permutation(range, less...)
inline constexpr Algorithm<81, Returns::boolean, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, bidirectional>>, Optional<Function<Kind::less>>>
    prev_permutation{"prev_permutation"};
// remove(range, value)
inline constexpr Algorithm<82, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Value>, Optional<>>
    remove{"remove", 0};
// remove_if(range, test)
inline constexpr Algorithm<83, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Function<Kind::test>>, Optional<>>
    remove_if{"remove_if", 0};
// reverse(range)
inline constexpr Algorithm<84, Returns::nothing, trait::sentinels,
    Always<Range<0, Access::rearrange, bidirectional>>, Optional<>>
    reverse{"reverse"};
// rotate(range, middle)
inline constexpr Algorithm<85, Returns::position, trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Middle>, Optional<>>
    rotate{"rotate", 0};
// shift_left(range, count)
inline constexpr Algorithm<86, Returns::position, trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Count>, Optional<>>
    shift_left{"shift_left", 0};
// shift_right(range, count)
inline constexpr Algorithm<87, Returns::position, trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Count>, Optional<>>
    shift_right{"shift_right", 0};
// sort_subrange(range, middle, count, less...)
inline constexpr Algorithm<88, Returns::nothing, trait::none,
    Always<Range<0, Access::rearrange, random_access>, Middle, Count>, Optional<Function<Kind::less>>>
    sort_subrange{"sort_subrange"};
// partition_subrange(range, middle, count, less...)
inline constexpr Algorithm<89, Returns::nothing, trait::none,
    Always<Range<0, Access::rearrange, random_access>, Middle, Count>, Optional<Function<Kind::less>>>
    partition_subrange{"partition_subrange"};
// unique(range, equals...)
inline constexpr Algorithm<90, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>>, Optional<Function<Kind::equals>>>
    unique{"unique", 0};
// unique_copy(source, target, equals...)
inline constexpr Algorithm<91, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>>, Optional<Function<Kind::equals>>>
    unique_copy{"unique_copy", 1};
// copy(source, target)
inline constexpr Algorithm<92, Returns::position, trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>>, Optional<>>
    copy{"copy", 1};
// move(source, target)
inline constexpr Algorithm<93, Returns::position, trait::sentinels,
    Always<Range<0, Access::rearrange, input>, Range<1, Access::write, output>>, Optional<>>
    move{"move", 1};
// move_backward(source, target)
inline constexpr Algorithm<94, Returns::position, trait::sentinels,
    Always<Range<0, Access::rearrange, bidirectional>, Range<1, Access::write, bidirectional>>, Optional<>>
    move_backward{"move_backward", 1};
// copy_n(source, target, count)
inline constexpr Algorithm<95, Returns::position, trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Count>, Optional<>>
    copy_n{"copy_n", 1};
// copy_if(source, target, test)
inline constexpr Algorithm<96, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::test>>, Optional<>>
    copy_if{"copy_if", 1};
// remove_copy_if(source, target, test)
inline constexpr Algorithm<97, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::test>>, Optional<>>
    remove_copy_if{"remove_copy_if", 1};
// remove_copy(source, target, value)
inline constexpr Algorithm<98, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Value>, Optional<>>
    remove_copy{"remove_copy", 1};
// partial_sort_copy(source, target, less...)
inline constexpr Algorithm<99, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, random_access>>, Optional<Function<Kind::less>>>
    partial_sort_copy{"partial_sort_copy", 1};
// partition_copy(source, target, rejects, test)
inline constexpr Algorithm<100, Returns::positions, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Range<2, Access::write, output>, Function<Kind::test>>, Optional<>>
    partition_copy{"partition_copy", 1, 2};
// copy_while(source, target, test)
inline constexpr Algorithm<101, Returns::positions, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::test>>, Optional<>>
    copy_while{"copy_while", 0, 1};
// copy_until(source, target, test)
inline constexpr Algorithm<102, Returns::positions, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::test>>, Optional<>>
    copy_until{"copy_until", 0, 1};
// copy_if_while(source, target, test, proceed)
inline constexpr Algorithm<103, Returns::positions, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::test>, Second<Kind::test>>, Optional<>>
    copy_if_while{"copy_if_while", 0, 1};
// copy_if_until(source, target, test, stop)
inline constexpr Algorithm<104, Returns::positions, trait::none,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::test>, Second<Kind::test>>, Optional<>>
    copy_if_until{"copy_if_until", 0, 1};
// reverse_copy(source, target)
inline constexpr Algorithm<105, Returns::position, trait::sentinels,
    Always<Range<0, Access::read, bidirectional>, Range<1, Access::write, output>>, Optional<>>
    reverse_copy{"reverse_copy", 1};
// rotate_copy(source, target, middle)
inline constexpr Algorithm<106, Returns::position, trait::sentinels,
    Always<Range<0, Access::read, forward>, Range<1, Access::write, output>, Middle>, Optional<>>
    rotate_copy{"rotate_copy", 1};
// replace_copy(source, target, value, replacement)
inline constexpr Algorithm<107, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Value, SecondValue>, Optional<>>
    replace_copy{"replace_copy", 1};
// replace_copy_if(source, target, replacement, test)
inline constexpr Algorithm<108, Returns::position, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Value, Function<Kind::test>>, Optional<>>
    replace_copy_if{"replace_copy_if", 1};
// swap_ranges(a, b)
inline constexpr Algorithm<109, Returns::position, trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Range<1, Access::rearrange, forward>>, Optional<>>
    swap_ranges{"swap_ranges", 1};
// fill(range, value)
inline constexpr Algorithm<110, Returns::nothing, trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Value>, Optional<>>
    fill{"fill"};
// fill_n(range, value, count)
inline constexpr Algorithm<111, Returns::position, trait::none,
    Always<Range<0, Access::rearrange, output>, Value, Count>, Optional<>>
    fill_n{"fill_n", 0};
// generate(range, generator)
inline constexpr Algorithm<112, Returns::nothing, trait::numeric | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Function<Kind::generator>>, Optional<>>
    generate{"generate"};
// generate_n(range, count, generator)
inline constexpr Algorithm<113, Returns::position, trait::numeric,
    Always<Range<0, Access::rearrange, output>, Count, Function<Kind::generator>>, Optional<>>
    generate_n{"generate_n", 0};
// iota(range, value)
inline constexpr Algorithm<114, Returns::nothing, trait::numeric | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Value>, Optional<>>
    iota{"iota"};
// iota_n(range, value, count)
inline constexpr Algorithm<115, Returns::position, trait::numeric,
    Always<Range<0, Access::rearrange, output>, Value, Count>, Optional<>>
    iota_n{"iota_n", 0};
// replace(range, value, replacement)
inline constexpr Algorithm<116, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Value, SecondValue>, Optional<>>
    replace{"replace"};
// replace_if(range, replacement, test)
inline constexpr Algorithm<117, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::rearrange, forward>, Value, Function<Kind::test>>, Optional<>>
    replace_if{"replace_if"};
// transform(source, target, transform)
inline constexpr Algorithm<118, Returns::position, trait::numeric | trait::sentinels,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::transform>>, Optional<>>
    transform{"transform", 1};
// for_each(range, visit)
inline constexpr Algorithm<119, Returns::nothing, trait::projections | trait::sentinels,
    Always<Range<0, Access::read, input>, Function<Kind::visit>>, Optional<>>
    for_each{"for_each"};
// for_each_n(range, count, visit)
inline constexpr Algorithm<120, Returns::position, trait::projections,
    Always<Range<0, Access::read, input>, Count, Function<Kind::visit>>, Optional<>>
    for_each_n{"for_each_n", 0};
// accumulate(range, init, operation...)
inline constexpr Algorithm<121, Returns::value, trait::numeric,
    Always<Range<0, Access::read, input>, Value>, Optional<Function<Kind::operation>>>
    accumulate{"accumulate"};
// fold_left(range, init, operation)
inline constexpr Algorithm<122, Returns::value, trait::numeric | trait::sentinels,
    Always<Range<0, Access::read, input>, Value, Function<Kind::operation>>, Optional<>>
    fold_left{"fold_left"};
// fold_right(range, init, operation)
inline constexpr Algorithm<123, Returns::value, trait::numeric | trait::sentinels,
    Always<Range<0, Access::read, bidirectional>, Value, Function<Kind::operation>>, Optional<>>
    fold_right{"fold_right"};
// reduce(range, init, operation...)
inline constexpr Algorithm<124, Returns::value, trait::numeric,
    Always<Range<0, Access::read, input>, Value>, Optional<Function<Kind::operation>>>
    reduce{"reduce"};
// transform_reduce(range, init, operation, transform)
inline constexpr Algorithm<125, Returns::value, trait::numeric,
    Always<Range<0, Access::read, input>, Value, Function<Kind::operation>, Second<Kind::transform>>, Optional<>>
    transform_reduce{"transform_reduce"};
// inner_product(a, b, init, operation..., multiply...)
inline constexpr Algorithm<126, Returns::value, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::read, input>, Value>, Optional<Function<Kind::operation>, Second<Kind::operation>>>
    inner_product{"inner_product"};
// partial_sum(source, target, operation...)
inline constexpr Algorithm<127, Returns::position, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>>, Optional<Function<Kind::operation>>>
    partial_sum{"partial_sum", 1};
// inclusive_scan(source, target, operation...)
inline constexpr Algorithm<128, Returns::position, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>>, Optional<Function<Kind::operation>>>
    inclusive_scan{"inclusive_scan", 1};
// exclusive_scan(source, target, init, operation...)
inline constexpr Algorithm<129, Returns::position, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Value>, Optional<Function<Kind::operation>>>
    exclusive_scan{"exclusive_scan", 1};
// transform_inclusive_scan(source, target, operation, transform)
inline constexpr Algorithm<130, Returns::position, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Function<Kind::operation>, Second<Kind::transform>>, Optional<>>
    transform_inclusive_scan{"transform_inclusive_scan", 1};
// transform_exclusive_scan(source, target, init, operation, transform)
inline constexpr Algorithm<131, Returns::position, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Value, Function<Kind::operation>, Second<Kind::transform>>, Optional<>>
    transform_exclusive_scan{"transform_exclusive_scan", 1};
// adjacent_difference(source, target, operation...)
inline constexpr Algorithm<132, Returns::position, trait::numeric,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>>, Optional<Function<Kind::operation>>>
    adjacent_difference{"adjacent_difference", 1};
// sample(source, target, count, random...)
inline constexpr Algorithm<133, Returns::position, trait::sentinels | trait::revisits_target,
    Always<Range<0, Access::read, input>, Range<1, Access::write, output>, Count>, Optional<Function<Kind::random>>>
    sample{"sample", 1};
// shuffle(range, random...)
inline constexpr Algorithm<134, Returns::nothing, trait::sentinels,
    Always<Range<0, Access::rearrange, random_access>>, Optional<Function<Kind::random>>>
    shuffle{"shuffle"};

}  // namespace argument::table

using namespace argument::table;

namespace detail {
// By number.
inline constexpr const char* algorithm_names[] = {
    "binary_search",
    "equal_range",
    "find_backward",
    "find_if_backward",
    "find_if_not_backward",
    "find_not_backward",
    "lower_bound",
    "mismatch",
    "search",
    "search_n",
    "upper_bound",
    "adjacent_find",
    "starts_with",
    "ends_with",
    "find",
    "find_if",
    "find_if_not",
    "find_not",
    "contains",
    "find_first_of",
    "is_partitioned_until",
    "partition_point",
    "find_end",
    "contains_subrange",
    "equal",
    "equal_prefix",
    "is_heap_until",
    "is_palindrome",
    "is_permutation",
    "is_sorted_until",
    "max_element",
    "min_element",
    "minmax_element",
    "count",
    "count_if",
    "is_heap",
    "is_partitioned",
    "lexicographical_compare",
    "lexicographical_compare_three_way",
    "all_of",
    "any_of",
    "none_of",
    "one_of",
    "all_of_equal",
    "any_of_equal",
    "none_of_equal",
    "one_of_equal",
    "is_sorted",
    "is_increasing",
    "is_decreasing",
    "is_strictly_increasing",
    "is_strictly_decreasing",
    "clamp",
    "clamp_range",
    "min",
    "max",
    "minmax",
    "inplace_merge",
    "merge",
    "nth_element",
    "partial_sort",
    "partition",
    "sort",
    "stable_partition",
    "stable_sort",
    "make_heap",
    "push_heap",
    "pop_heap",
    "sort_heap",
    "includes",
    "set_union",
    "set_intersection",
    "set_difference",
    "set_symmetric_difference",
    "apply_permutation",
    "apply_reverse_permutation",
    "copy_backward",
    "erase",
    "erase_if",
    "gather",
    "next_permutation",
    "prev_permutation",
    "remove",
    "remove_if",
    "reverse",
    "rotate",
    "shift_left",
    "shift_right",
    "sort_subrange",
    "partition_subrange",
    "unique",
    "unique_copy",
    "copy",
    "move",
    "move_backward",
    "copy_n",
    "copy_if",
    "remove_copy_if",
    "remove_copy",
    "partial_sort_copy",
    "partition_copy",
    "copy_while",
    "copy_until",
    "copy_if_while",
    "copy_if_until",
    "reverse_copy",
    "rotate_copy",
    "replace_copy",
    "replace_copy_if",
    "swap_ranges",
    "fill",
    "fill_n",
    "generate",
    "generate_n",
    "iota",
    "iota_n",
    "replace",
    "replace_if",
    "transform",
    "for_each",
    "for_each_n",
    "accumulate",
    "fold_left",
    "fold_right",
    "reduce",
    "transform_reduce",
    "inner_product",
    "partial_sum",
    "inclusive_scan",
    "exclusive_scan",
    "transform_inclusive_scan",
    "transform_exclusive_scan",
    "adjacent_difference",
    "sample",
    "shuffle",
};
}  // namespace detail

}  // namespace seqspec
