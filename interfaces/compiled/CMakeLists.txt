# What the front ends share, and what takes the longest to compile. Each is built when it is needed.

add_library(ttwave_front_end INTERFACE)
target_include_directories(ttwave_front_end INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(ttwave_front_end INTERFACE ttwave_strict)

foreach(name built_in own solver solved_jets formula)
  add_library(ttwave_compiled_${name} OBJECT EXCLUDE_FROM_ALL ${name}.cpp)
  target_link_libraries(ttwave_compiled_${name} PUBLIC ttwave_front_end)
  set_target_properties(ttwave_compiled_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                           CXX_VISIBILITY_PRESET hidden)
  ttwave_optimise(ttwave_compiled_${name} -O2)
endforeach()
target_link_libraries(ttwave_compiled_solved_jets PRIVATE $<TARGET_NAME_IF_EXISTS:xsimd>)
if(TARGET Eigen3::Eigen)
  target_link_libraries(ttwave_compiled_solver PRIVATE ttwave_solver)
  target_compile_definitions(ttwave_compiled_solver PRIVATE TTWAVE_HAS_EIGEN TTWAVE_QUICK_BUILD)
endif()
