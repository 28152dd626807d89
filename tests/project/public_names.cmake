# The interfaces, in the folder SOURCE, use the library as any other program does. Only the layer
# that they share, which is compiled with it, may use its private names.
file(GLOB_RECURSE files ${SOURCE}/*.cpp ${SOURCE}/*.hpp)
list(FILTER files EXCLUDE REGEX "/compiled/[^/]*$")
if(NOT files)
  message(FATAL_ERROR "${SOURCE} has no C++ files")
endif()
foreach(file ${files})
  file(STRINGS ${file} uses REGEX "detail(::|/)|(::|namespace )detail|(model|multipole|rows)_of *\\(")
  if(uses)
    message(SEND_ERROR "${file} uses a private name of the library: ${uses}")
  endif()
endforeach()
