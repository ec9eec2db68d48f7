# CTest reads this as it starts, so the tests are always those of the program as it is.
cmake_policy(PUSH)
cmake_policy(VERSION 3.19...3.31)

# The algorithms in the program's handshake. There are none if it is not built, or does not answer.
function(_seqspec_bound_algorithms result program directory)
  execute_process(COMMAND "${program}" WORKING_DIRECTORY "${directory}" TIMEOUT 60
                  INPUT_FILE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/handshake.json"
                  OUTPUT_VARIABLE output ERROR_QUIET)
  string(REGEX MATCH "{\"algorithms\":[^\n]*" handshake "${output}")
  string(JSON algorithms ERROR_VARIABLE error GET "${handshake}" algorithms)
  set(names)
  if(NOT error)
    string(JSON left LENGTH "${algorithms}")
    while(left GREATER 0)
      math(EXPR left "${left} - 1")
      string(JSON name MEMBER "${algorithms}" ${left})
      list(PREPEND names "${name}")
    endwhile()
  endif()
  set(${result} "${names}" PARENT_SCOPE)
endfunction()

# The algorithms that the baseline among the arguments records as judged. One whose binding is
# dropped keeps its test, which then fails.
function(_seqspec_recorded_algorithms result directory arguments)
  set(text)
  if(";${arguments}" MATCHES ";--baseline[=;]([^;]+)")
    get_filename_component(baseline "${CMAKE_MATCH_1}" ABSOLUTE BASE_DIR "${directory}")
    if(EXISTS "${baseline}")
      file(READ "${baseline}" text)
    endif()
  endif()
  string(REGEX MATCHALL "\n# seqspec-judged [^\n;]*" names "${text}")
  list(TRANSFORM names REPLACE "\n# seqspec-judged |:( .*|\r)?$" "")
  string(REGEX REPLACE "@[^ ;]*" "" names "${names}")
  string(REPLACE " " ";" names "${names}")
  list(REMOVE_ITEM names all)
  set(${result} "${names}" PARENT_SCOPE)
endfunction()

function(seqspec_add_tests target program directory command arguments)
  set(run ${command} run --command "${program}")
  _seqspec_bound_algorithms(bound "${program}" "${directory}")
  if(NOT bound)
    # seqspec says what is wrong with the program.
    add_test("${target}" ${run} ${arguments})
    set_tests_properties("${target}" PROPERTIES WORKING_DIRECTORY "${directory}" LABELS seqspec)
    return()
  endif()
  _seqspec_recorded_algorithms(recorded "${directory}" "${arguments}")
  set(algorithms ${bound} ${recorded})
  list(REMOVE_DUPLICATES algorithms)
  foreach(algorithm IN LISTS algorithms)
    add_test("${target}.${algorithm}" ${run} --algorithm "${algorithm}" ${arguments})
    set_tests_properties("${target}.${algorithm}" PROPERTIES
                         WORKING_DIRECTORY "${directory}" LABELS seqspec)
  endforeach()
endfunction()

cmake_policy(POP)
