// A number type in which no sum of these tests runs out of digits.
#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace test {

using Wide = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<200>,
                                           boost::multiprecision::et_off>;

}  // namespace test
