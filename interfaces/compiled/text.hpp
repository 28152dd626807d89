// The library's own routines for reading text and replacing a file, for the front ends to share.
#pragma once

#include <ttwave/core/detail/decimal.hpp>
#include <ttwave/core/detail/replacement.hpp>
#include <ttwave/core/detail/text.hpp>

namespace ttwave::compiled {

using detail::DecimalMark, detail::Notation;
using detail::Encoding, detail::encoding_of, detail::take_as_utf8;
using detail::from_plain, detail::parse_decimal, detail::read_whole, detail::take_sign,
    detail::write_decimal;
using detail::in_quotes, detail::key_of, detail::three_parts, detail::trimmed, detail::unwrapped;
using detail::Replacement;

}  // namespace ttwave::compiled
