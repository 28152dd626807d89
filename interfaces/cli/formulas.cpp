#include <ttwave/exact/formulas.hpp>

#include "commands.hpp"
#include "io/number.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace cli {

Status formulas(const Settings& wave, const FormulaOptions& options, const std::string& output) {
  using ttwave::rwz::Language;
  const Language languages[] = {Language::latex, Language::c, Language::fortran};
  const Language language =
      languages[choose("--language", options.language, {"latex", "c", "fortran"})];

  const auto given = [&wave](parameter::Index p) {
    return wave[p].value_or(parameters()[p].fallback);
  };
  const auto l = static_cast<int>(whole_number("l", given(parameter::l), 2, 128));
  const auto parity = static_cast<ttwave::Parity>(
      choose("parity", given(parameter::parity), parameters()[parameter::parity].choices));
  std::optional<int> m;
  if (wave[parameter::m]) m = static_cast<int>(whole_number("m", given(parameter::m), -l, l));

  Output text(output);
  text.write(ttwave::rwz::formulas(l, parity, m, language));
  text.finish();
  return success;
}

}  // namespace cli
