# Makes a package of the build tree BUILD in the FORMAT TGZ or DEB, unpacks it and runs its tool.
cmake_minimum_required(VERSION 3.16)
include(${CMAKE_CURRENT_LIST_DIR}/scratch.cmake)

run(${CPACK} --config ${BUILD}/CPackConfig.cmake -G ${FORMAT} -C "${CONFIG}" -B ${scratch})
if(FORMAT STREQUAL "DEB")
  file(GLOB package ${scratch}/ttwave_${VERSION}_*.deb)
  run(dpkg-deb --field ${package} Depends)
  if(NOT output MATCHES "libc6")
    message(FATAL_ERROR "The package does not name the tool's libraries: '${output}'")
  endif()
  run(dpkg-deb --extract ${package} root)
  set(prefix ${scratch}/root/usr)
else()
  file(GLOB package ${scratch}/ttwave-${VERSION}-*.tar.gz)
  run(${CMAKE_COMMAND} -E tar xf ${package})
  string(REGEX REPLACE "\\.tar\\.gz$" "" prefix ${package})
endif()

file(GLOB_RECURSE headers RELATIVE ${SOURCE} ${SOURCE}/include/*)
set(expected ${headers} bin/ttwave share/cmake/ttwave/ttwaveConfig.cmake share/doc/ttwave/LICENSE
             share/cmake/ttwave/ttwaveConfigVersion.cmake share/pkgconfig/ttwave.pc
             include/ttwave_c.h include/ttwave.f90 ${LIBDIR}/pkgconfig/ttwave_c.pc)
file(GLOB_RECURSE found RELATIVE ${prefix} ${prefix}/*)
# The C library's own files depend on the kind of build. consume_c.cmake tries them.
list(FILTER found EXCLUDE REGEX "/libttwave_c[.]|/ttwaveConfig-[a-z]+[.]cmake$")
list(SORT expected)
list(SORT found)
if(NOT found STREQUAL expected)
  message(FATAL_ERROR "The package holds\n${found}\nbut should hold\n${expected}")
endif()

# The value is one of SpEC's, as SpECTRE's unit test quotes it.
run(${prefix}/bin/ttwave eval --convention spectre --l 2 --m 2 --parity even --propagation outgoing
    --amplitude 0.01 --center 18.5 --width 1.2 --x 17.1 --y=-0.2 --z 0.3 --fields h_yy)
if(NOT output MATCHES "424731141213|4\\.24731141213")
  message(FATAL_ERROR "The tool should give h_yy = 4.24731141213e-4, but printed\n${output}")
endif()
file(REMOVE_RECURSE ${scratch})
