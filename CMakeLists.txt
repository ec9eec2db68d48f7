# For FetchContent and add_subdirectory. seqspec itself is built with npm.
cmake_minimum_required(VERSION 3.19...3.31)
project(seqspec LANGUAGES NONE)
include(cmake/seqspec-config.cmake)
