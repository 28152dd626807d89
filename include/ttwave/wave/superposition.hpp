// A sum whose number of terms is known only at run time.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/detail/interface.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave {

/// The sum of any number of waves of one type, such as `DynamicWave`. It owns memory on the heap,
/// so it works on the host only.
template <class W>
class Superposition : public detail::WaveInterface<Superposition<W>, typename W::value_type> {
  using Real = typename W::value_type;

 public:
  /// Throws std::invalid_argument if there is no term.
  explicit Superposition(std::vector<W> terms) : terms_(std::move(terms)) {
    if (terms_.empty()) detail::reject("the number of waves", 0, "at least 1");
  }

  /// @{
  /// The waves that are summed. A temporary returns a copy.
  const std::vector<W>& terms() const& { return terms_; }
  const std::vector<W> terms() const&& { return terms_; }
  /// @}

  /// The sum of the terms' jets at (t, x). Throws where any term does.
  template <int order, int space = order>
  TTWAVE_HOST_DEVICE Jet<Real, order, space> jet(const Real& t, const Vector3<Real>& x) const {
#if defined(__NVCC__) && defined(__CUDA_ARCH__)
    ttwave_superposition_is_for_the_host_only();
    return {};
#else
    Jet<Real, order, space> sum = terms_[0].template jet<order, space>(t, x);
    for (std::size_t i = 1; i < terms_.size(); ++i) {
      sum = sum + terms_[i].template jet<order, space>(t, x);
    }
    return sum;
#endif
  }

  /// A copy with its amplitude scaled. Throws std::invalid_argument unless the factor is finite.
  friend Superposition operator*(const Real& factor, const Superposition& sum) {
    std::vector<W> terms;
    terms.reserve(sum.terms_.size());
    for (const W& term : sum.terms_) terms.push_back(factor * term);
    return Superposition(std::move(terms));
  }

 private:
  std::vector<W> terms_;
};

}  // namespace ttwave
