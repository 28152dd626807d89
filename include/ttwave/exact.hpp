// Section 3 of Rinne (2009) in exact arithmetic, and its results as text.
// Needs Boost.Multiprecision.
#pragma once

#include <ttwave/exact/chain.hpp>
#include <ttwave/exact/expression.hpp>
#include <ttwave/exact/formulas.hpp>
#include <ttwave/exact/master.hpp>
#include <ttwave/exact/print.hpp>
