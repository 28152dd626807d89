# Holds the manual to the code. A comment above a fenced block says where the block comes from, and
# a block of code must have one:
#
#   <!-- from: path -->              The block is an excerpt of that file.
#   <!-- synopsis: header ... -->    Each declaration in the block is one of these headers', which
#                                    are below include/ttwave. Comments and markers do not count.
#
# Each relative link must lead to a file, and to one of its headings if it names one. The README
# must link to every page.

cmake_minimum_required(VERSION 3.16)

function(squeeze variable)
  string(REGEX REPLACE "[ \n]+" " " text "${${variable}}")
  string(STRIP "${text}" text)
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

function(check_excerpt page block path)
  file(READ ${SOURCE}/${path} example)
  squeeze(example)
  squeeze(block)
  string(FIND "${example}" "${block}" place)
  if(place EQUAL -1)
    message(SEND_ERROR "${page}: this is not an excerpt of ${path}\n${block}")
  endif()
endfunction()

# Turns code into the list of what stands between its semicolons and braces, less base classes,
# initialiser lists and all spaces.
function(declarations variable)
  string(REGEX REPLACE "(//|#)[^\n]*|TTWAVE_[A-Z_]+|public:|friend |inline " "" text "${${variable}}")
  string(REGEX REPLACE "[ \n]: [^{;]*" "" text "${text}")
  string(REGEX REPLACE "[ \n]+" "" text "${text}")
  string(REGEX REPLACE "[][]" "|" text "${text}")  # CMake would not split the list within them
  string(REGEX REPLACE "[{}]" ";" text "${text}")
  set(${variable} ${text} PARENT_SCOPE)
endfunction()

function(check_synopsis page block headers)
  separate_arguments(headers)
  set(declared "")
  foreach(header ${headers})
    file(READ ${SOURCE}/include/ttwave/${header} code)
    string(APPEND declared "${code}")
  endforeach()
  declarations(declared)
  declarations(block)
  foreach(declaration ${block})
    if(NOT declaration IN_LIST declared)
      message(SEND_ERROR "${page}: this is not declared in ${headers}\n${declaration}")
    endif()
  endforeach()
endfunction()

# GitHub's name for a heading is its words in lower case, joined by hyphens.
function(check_anchor page target anchor)
  file(READ ${target} text)
  string(TOLOWER "\n${text}" text)
  string(REGEX REPLACE "[^-a-z0-9_ #\n]" "" text "${text}")
  string(REPLACE " " "-" text "${text}")
  if(NOT text MATCHES "\n#+-${anchor}\n")
    message(SEND_ERROR "${page} links to the heading ${anchor}, which ${target} does not have")
  endif()
endfunction()

function(check_links page rest)
  get_filename_component(folder ${page} DIRECTORY)
  while(rest MATCHES "\\]\\(([-A-Za-z0-9_./]*)#?([-a-z0-9_]*)\\)(.*)")
    set(path "${CMAKE_MATCH_1}")
    set(anchor "${CMAKE_MATCH_2}")
    set(rest "${CMAKE_MATCH_3}")
    if(NOT EXISTS ${folder}/${path})
      message(SEND_ERROR "${page} links to ${path}, which does not exist")
    elseif(path STREQUAL "")
      check_anchor(${page} ${page} "${anchor}")
    elseif(NOT anchor STREQUAL "")
      check_anchor(${page} ${folder}/${path} ${anchor})
    endif()
  endwhile()
endfunction()

file(READ ${SOURCE}/README.md contents)
file(GLOB pages RELATIVE ${SOURCE} ${SOURCE}/docs/*.md)
foreach(page ${pages})
  if(NOT contents MATCHES "\\(${page}\\)")
    message(SEND_ERROR "The README does not link to ${page}")
  endif()
endforeach()

file(GLOB pages ${SOURCE}/README.md ${SOURCE}/docs/*.md ${SOURCE}/tests/data/README.md)
set(count 0)
foreach(page ${pages})
  file(READ ${page} rest)
  string(REGEX REPLACE "```[a-z]+\n[^`]*```" "" prose "${rest}")
  check_links(${page} "${prose}")

  while(rest MATCHES "([^\n]*)\n```([a-z]+)\n([^`]*)```(.*)")
    set(comment "${CMAKE_MATCH_1}")
    set(language "${CMAKE_MATCH_2}")
    set(block "${CMAKE_MATCH_3}")
    set(rest "${CMAKE_MATCH_4}")
    if(comment MATCHES "<!-- from: (.*) -->")
      check_excerpt(${page} "${block}" ${CMAKE_MATCH_1})
      math(EXPR count "${count} + 1")
    elseif(comment MATCHES "<!-- synopsis: (.*) -->")
      check_synopsis(${page} "${block}" ${CMAKE_MATCH_1})
    elseif(language MATCHES "^(cpp|cuda|c|fortran|python)$")
      message(SEND_ERROR "${page}: no example is named for\n${block}")
    endif()
  endwhile()
endforeach()
if(count EQUAL 0)
  message(FATAL_ERROR "No excerpt was found")
endif()
message(STATUS "${count} excerpts checked")
