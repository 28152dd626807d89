// What extraction needs to know at each point of a sphere.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/rwz/sphere.hpp>
#include <ttwave/rwz/tensors.hpp>

namespace ttwave::rwz {

/// The Cartesian components of g - eta, in any gauge. They start at zero.
template <class Real>
struct Perturbation {
  Real tt = 0;                 ///< the time-time component
  Vector3<Real> ti{0, 0, 0};   ///< the components tx, ty and tz
  SymmetricTensor<Real> ij{};  ///< the spatial components
};

/// The perturbation at a point with its derivatives by t and along the sphere's normal.
template <class Real>
using Sample = WithDerivatives<Perturbation<Real>>;

/// Samples any of the library's waves at the time t, at each point of the sphere in order.
template <class W, class Real>
std::vector<Sample<Real>> sample(const W& wave, const typename W::value_type& t,
                                 const Sphere<Real>& sphere) {
  std::vector<Sample<Real>> samples(sphere.size());
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const auto jet = wave.template jet<1>(t, sphere.point(i));
    const Vector3<Real> n = sphere.direction(i);
    samples[i].value.ij = jet.h();
    samples[i].dt.ij = jet.dt();
    samples[i].dr.ij = n[0] * jet.d(1) + n[1] * jet.d(2) + n[2] * jet.d(3);
  }
  return samples;
}

}  // namespace ttwave::rwz

namespace ttwave::detail {

template <class Real>
Real largest_component(const rwz::Perturbation<Real>& h) {
  Real size = magnitude(h.tt);
  for (int c = 0; c < 3; ++c) size = larger(size, magnitude(h.ti[c]));
  for (int c = 0; c < 6; ++c) size = larger(size, magnitude(h.ij[c]));
  return size;
}

template <class Real>
void require_sample_count(std::size_t count, const rwz::Sphere<Real>& sphere) {
  if (count == sphere.size()) return;
  reject("the number of samples", count,
         to_text(sphere.size()) + ", one for each point of the sphere");
}

template <class Real>
void require_finite_sample(std::size_t i, const char* part, const char* component,
                           const Real& value) {
  if (is_finite(value)) return;
  const std::string name = "samples[" + to_text(i) + "]." + part + component;
  reject(name.c_str(), value, "finite");
}

template <class Real>
void require_finite_sample(std::size_t i, const char* part, const rwz::Perturbation<Real>& h) {
  const char* const ti[] = {".ti[0]", ".ti[1]", ".ti[2]"};
  const char* const ij[] = {".ij(0, 0)", ".ij(0, 1)", ".ij(0, 2)",
                            ".ij(1, 1)", ".ij(1, 2)", ".ij(2, 2)"};
  require_finite_sample(i, part, ".tt", h.tt);
  for (int c = 0; c < 3; ++c) require_finite_sample(i, part, ti[c], h.ti[c]);
  for (int c = 0; c < 6; ++c) require_finite_sample(i, part, ij[c], h.ij[c]);
}

}  // namespace ttwave::detail
