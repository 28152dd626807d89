// Section 3 of Rinne (2009) in exact arithmetic, and its results as text.
// Needs Boost.Multiprecision.
#pragma once

#include <ttwave/rwz/chain.hpp>
#include <ttwave/rwz/expression.hpp>
#include <ttwave/rwz/formulas.hpp>
#include <ttwave/rwz/master.hpp>
#include <ttwave/rwz/print.hpp>
