#include "solve/solution.hpp"

#include <filesystem>

#include "exact/evaluate.hpp"
#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

ttwave::InitialData load_unless_wave_is_given(const std::string& path, const RowOptions& source) {
  Settings wave = source.wave;
  wave[parameter::psi4_sign].reset();
  const std::string flags =
      source.largest_h || source.largest_h_at ? "--largest-h" : as_flags(wave);
  if (!flags.empty()) throw Error("--solution cannot be combined with " + flags);
  return ttwave::InitialData::load(path);
}

}  // namespace

std::optional<Solution> Solution::if_given(const SolutionOptions& options, RowOptions& source,
                                           const std::string& output) {
  if (!options.is_given()) return std::nullopt;
  return Solution(options, source, output);
}

Solution::Solution(const SolutionOptions& options, RowOptions& source, const std::string& output)
    : data_(load_unless_wave_is_given(options.file.value(), source)),
      lapse_(choose("--lapse", options.lapse.value_or("one"), {"one", "maximal"}) == 1
                 ? ttwave::Lapse::maximal
                 : ttwave::Lapse::one) {
  std::error_code ignored;
  if (std::filesystem::equivalent(options.file.value(), output, ignored))
    throw Error("the output " + in_quotes(output) + " would overwrite the solution");
  source.usual_time = data_.time();
  source.fields_of = Source::solution;
}

void Solution::refuse_parameters_in(const Rows& rows) {
  if (rows.waves().in_file().empty()) return;
  throw Error("--solution cannot be combined with a column " +
              parameters()[rows.waves().in_file()[0]].name);
}

void Solution::evaluate(const Event& event, const Wave& signs, const Fields& fields,
                        std::vector<double>& values) const {
  if (event.t() != data_.time()) {
    throw Error("t = " + exact_text(event.t()) +
                ", but the solution is for t = " + exact_text(data_.time()) + " alone");
  }
  const Place<double> place = event.place();
  const auto no_mode = [](double, int, int) -> ttwave::Complex<double> {
    throw Error("a solution has no modes of Psi4");
  };
  if (needs_full_jet(fields)) {
    take_fields(data_.jet<2>(place.x, lapse_), place, psi4_sign(signs), no_mode, fields, values);
  } else {
    take_fields(data_.jet<0>(place.x, lapse_), place, psi4_sign(signs), no_mode, fields, values);
  }
}

}  // namespace cli
