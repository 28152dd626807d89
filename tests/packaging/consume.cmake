# Builds and runs consumer/ outside the checkout, by one ROUTE, with the compiler CXX and FLAGS.
cmake_minimum_required(VERSION 3.16)
include(${CMAKE_CURRENT_LIST_DIR}/scratch.cmake)

# A copy of the sources, as a release archive has them: without .git.
foreach(part CMakeLists.txt LICENSE include examples tests)
  file(COPY ${SOURCE}/${part} DESTINATION ${scratch}/ttwave)
endforeach()
file(COPY ${CMAKE_CURRENT_LIST_DIR}/consumer DESTINATION ${scratch})

set(strict "-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror -std=c++${STANDARD} ${FLAGS}")
set(configure ${CMAKE_COMMAND} -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${CXX})
# With these, CMake sees a machine on which no package, header or library is installed.
set(bare_machine -DCMAKE_FIND_ROOT_PATH=${scratch}/nothing -DCMAKE_FIND_ROOT_PATH_MODE_PACKAGE=ONLY
                 -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY)

# Installs the library alone, moves the prefix, and removes everything it came from.
function(install_and_move)
  run(${configure} ${bare_machine} -S ttwave -B ttwave/build -DTTWAVE_BUILD_TESTS=OFF
      -DTTWAVE_BUILD_EXAMPLES=OFF -DCMAKE_INSTALL_PREFIX=${scratch}/first)
  run(${CMAKE_COMMAND} --install ttwave/build)
  file(RENAME ${scratch}/first ${scratch}/prefix)
  file(REMOVE_RECURSE ${scratch}/ttwave)
endfunction()

function(build_with_cmake from)
  run(${configure} -S consumer -B build -DROUTE=${ROUTE} -DFROM=${from} -DCMAKE_CXX_FLAGS=${strict}
      -DCMAKE_CXX_STANDARD=${STANDARD} -DCMAKE_CXX_EXTENSIONS=OFF ${ARGN})
  run(${CMAKE_COMMAND} --build build)
  run(build/consumer)
  run(${CMAKE_COMMAND} --install build --prefix ${scratch}/theirs)
  if(EXISTS ${scratch}/theirs)
    message(FATAL_ERROR "ttwave added files to the consumer's installation")
  endif()
endfunction()

# Boost, xsimd and Catch2 are on the compiler's own path, so look at every header that it opened.
function(build_by_hand include_flags)
  separate_arguments(flags UNIX_COMMAND "${strict} ${include_flags}")
  run(${CXX} ${flags} -MD -MF headers.txt consumer/core.cpp -o program)
  run(./program)
  file(READ ${scratch}/headers.txt headers)
  if(NOT headers MATCHES "${suffix}/[^ ]*include/ttwave/ttwave.hpp")
    message(FATAL_ERROR "The compiler did not read this copy of ttwave:\n${headers}")
  elseif(headers MATCHES "[^ ]*/(boost|xsimd|catch2)/[^ ]*")
    message(FATAL_ERROR "The core includes ${CMAKE_MATCH_0}")
  endif()
endfunction()

if(ROUTE STREQUAL "find_package")
  install_and_move()
  build_with_cmake(${scratch}/prefix -DXSIMD_HEADERS=${XSIMD})
  run(build/grid_consumer)
elseif(ROUTE STREQUAL "fetch_content")
  set(git ${TOOL} -C ttwave -c user.name=test -c user.email=test@example.invalid
          -c commit.gpgsign=false -c tag.gpgsign=false)
  run(${git} init)
  run(${git} add .)
  run(${git} commit -m Release)
  run(${git} tag release)
  build_with_cmake(file://${scratch}/ttwave ${bare_machine})
elseif(ROUTE STREQUAL "add_subdirectory")
  build_with_cmake(${scratch}/ttwave ${bare_machine})
elseif(ROUTE STREQUAL "pkg_config")
  install_and_move()
  set(ENV{PKG_CONFIG_PATH} ${scratch}/prefix/share/pkgconfig)
  run(${TOOL} --exact-version=${VERSION} ttwave)
  run(${TOOL} --cflags --libs ttwave)
  build_by_hand(${output})
elseif(ROUTE STREQUAL "include_path")
  build_by_hand(-I${scratch}/ttwave/include)
else()
  message(FATAL_ERROR "There is no route named ${ROUTE}")
endif()
file(REMOVE_RECURSE ${scratch})
