#include "exact/zeros.hpp"

#include <algorithm>
#include <cmath>

#include "exact/surroundings.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// Changes one thing after another, until the fields are no longer zero.
std::string reason(const Wave& wave, Fields fields, const Event& event) {
  if (wave.amplitude == 0) return "the amplitude is 0";
  const auto constant = [](const Field& field) { return !field.is_linear(); };
  fields.erase(std::remove_if(fields.begin(), fields.end(), constant), fields.end());
  if (fields.empty()) return "in TT gauge these fields are constant to first order";
  make_variant(Variant::minus_flat, fields);

  const ExactWave exact(wave, fields);
  const Sizes scales = local_scales(exact, wave, event);
  std::vector<double> values;
  const auto shows_at = [&](const Event& other) {
    exact.evaluate(other, values);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (std::abs(values[i]) > 1e-12 * scales[fields[i].size]) return true;
    }
    return false;
  };
  if (shows_at(event)) return "h is lost in the rounding of gamma = 1 + h; ask for h itself";
  if (scales[size_h] == 0) return "the events lie outside the pulse; see --center, --width and --t";
  if (are_modes(fields)) return "the wave has no part in these modes";
  if (shows_at(generic_event(wave, event, 0))) {
    if (radius(wave, event) == 0) return "these components of this mode vanish at its center";
    return "the events lie on a node of the harmonic; try another direction";
  }
  if (!shows_at(generic_event(wave, event, 0.2 * wave.length()))) {
    return "these components vanish for this mode at all times";
  }
  if (wave.propagation != ttwave::Propagation::regular)
    return "the events lie on a zero of the profile";
  return "the regular wave of a symmetric pulse passes through zero everywhere at once, as the "
         "pulse crosses the center; try another --t or --center";
}

}  // namespace

void Zeros::add(const Wave& wave, const Event& event, bool flat) {
  all_flat_ = all_flat_ && flat;
  if (!all_flat_) return;
  // A reason takes several evaluations, so a long table has it for a few rows only.
  ++count_;
  if (count_ > 64 && count_ % 1009 != 0) return;
  const std::string found = reason(wave, fields_, event);
  if (std::find(reasons_.begin(), reasons_.end(), found) == reasons_.end())
    reasons_.push_back(found);
}

void Zeros::remark() const {
  if (!all_flat_ || reasons_.empty()) return;
  std::string text = "the wave is zero at every event, in the fields asked for: ";
  for (const std::string& found : reasons_)
    text += (&found == &reasons_[0] ? "" : ". Elsewhere, ") + found;
  notice(text);
}

}  // namespace cli
