// Exact numbers.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

namespace ttwave::detail {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

}  // namespace ttwave::detail

namespace ttwave::rwz {

/// A fraction of integers of any size.
using Rational = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
                                               boost::multiprecision::et_off>;

}  // namespace ttwave::rwz
