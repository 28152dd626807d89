// What an accessor returns for a named object, and for a temporary.
#pragma once

#include <type_traits>
#include <utility>

/// Asserts that `accessor`, such as `dd(1, 2)`, returns a reference for a named object of the type
/// that follows it, and a copy for a temporary, whether that is const or not.
#define TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(accessor, ...)                                 \
  static_assert(                                                                           \
      std::is_lvalue_reference_v<decltype(std::declval<__VA_ARGS__&>().accessor)> &&       \
      std::is_lvalue_reference_v<decltype(std::declval<const __VA_ARGS__&>().accessor)> && \
      !std::is_reference_v<decltype(std::declval<__VA_ARGS__>().accessor)> &&              \
      !std::is_reference_v<decltype(std::declval<const __VA_ARGS__>().accessor)>)
