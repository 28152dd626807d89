// Regge-Wheeler-Zerilli wave extraction. For the way back, from the scalars to the metric, see
// <ttwave/exact.hpp>.
#pragma once

#include <ttwave/rwz/extractor.hpp>
#include <ttwave/rwz/modes.hpp>
#include <ttwave/rwz/sample.hpp>
#include <ttwave/rwz/scalar.hpp>
#include <ttwave/rwz/sphere.hpp>
