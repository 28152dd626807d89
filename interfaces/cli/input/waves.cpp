#include "input/waves.hpp"

#include <algorithm>

#include "exact/exact.hpp"
#include "io/text.hpp"

namespace cli {

Waves::Waves(const RowOptions& options, Columns* columns) : flags_(options.wave) {
  if (options.largest_h_at && !options.largest_h) throw Error("--largest-h-at needs --largest-h");
  if (options.largest_h) {
    if (flags_[parameter::amplitude])
      throw Error("give either --amplitude or --largest-h, not both");
    flags_[parameter::amplitude] = "1";
    size_ = finite_number("--largest-h", *options.largest_h);
    size_at_ = finite_number("--largest-h-at", options.largest_h_at.value_or("0"));
    if (size_ <= 0)
      throw Error("--largest-h = " + in_quotes(*options.largest_h) + ", but it must be positive");
  }
  for (std::size_t p = 0; p < parameter::phase && columns != nullptr; ++p) {
    const auto column = flags_[p] ? std::nullopt : columns->take(parameters()[p].name);
    if (!column) continue;
    in_file_.push_back(static_cast<parameter::Index>(p));
    columns_[p] = *column;
  }
  if (columns != nullptr && columns->reverses_weyl() && !flags_[parameter::psi4_sign]) {
    flags_[parameter::psi4_sign] = "plus";
  }
  if (!in_file_.empty()) return;
  set(flags_);
  if (size_ > 0) {
    notice("h is at most " + exact_text(size_) + " at t = " + exact_text(size_at_) +
           " with --amplitude " + exact_text(wave_->amplitude));
  }
}

void Waves::set(Settings settings) {
  if (size_ > 0) {
    const std::string when = "at t = " + exact_text(size_at_),
                      advice = ". Give another time with --largest-h-at";
    const Wave unit(settings);
    double size = 0;
    try {
      size = largest_h(unit, size_at_);
    } catch (const std::invalid_argument& error) {
      throw Error("--largest-h " + when + ": " + message_of(error) + advice);
    }
    if (size == 0) throw Error("--largest-h: this wave is zero everywhere " + when + advice);
    settings[parameter::amplitude] = exact_text(size_ / size);
  }
  wave_ = std::make_shared<const Wave>(settings);
}

void Waves::read(Table& table) {
  const auto same = [&](parameter::Index p) { return table.cell(columns_[p]) == cells_[p]; };
  if (wave_ && std::all_of(in_file_.begin(), in_file_.end(), same)) return;

  Settings settings = flags_;
  for (const parameter::Index p : in_file_) {
    settings[p] = cells_[p] = table.cell(columns_[p]);
    if (cells_[p].empty() && parameters()[p].fallback.empty()) {
      settings[p].reset();  // a parameter of another row's profile
    } else if (parameters()[p].choices.empty()) {
      table.number(columns_[p]);
      settings[p] = table.plain();
    }
  }
  try {
    set(settings);
  } catch (const std::invalid_argument& error) {
    table.fail(message_of(error));
  }
}

void Waves::announce() const {
  Names taken;
  for (const parameter::Index p : in_file_) taken.push_back(parameters()[p].name);
  if (!taken.empty()) notice("taken from each row, as no flag gives them: " + listed(taken));
}

}  // namespace cli
