// A run of elements of some arrays, and the place for their results.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <vector>

#include <ttwave/ttwave.hpp>

namespace python {

struct Range {
  double lowest, highest;
};

/// Appends numbers to an array. A tensor is written in full, row by row.
class Writer {
 public:
  Writer(double* begin, double* end) : next_(begin), end_(end) {}

  /// Room for the next n numbers.
  double* take(std::size_t n) {
    if (n > static_cast<std::size_t>(end_ - next_)) mismatch();
    return (next_ += n) - n;
  }
  /// The number that was written last.
  double last() const { return next_[-1]; }
  void require_full() const {
    if (next_ != end_) mismatch();
  }

  Writer& operator<<(double number) {
    *take(1) = number;
    return *this;
  }
  template <class T, std::size_t n>
  Writer& operator<<(const T (&parts)[n]) {
    for (const T& part : parts) *this << part;
    return *this;
  }
  Writer& operator<<(const ttwave::Complex<double>& z) { return *this << z.real() << z.imag(); }
  Writer& operator<<(const ttwave::Vector3<double>& v) { return *this << v[0] << v[1] << v[2]; }
  template <ttwave::Frame frame>
  Writer& operator<<(const ttwave::SymmetricTensor<double, frame>& h) {
    return matrix<3>(h);
  }
  Writer& operator<<(const ttwave::SpacetimeTensor<double>& g) { return matrix<4>(g); }

  Writer& operator<<(const ttwave::AdmVariables<double>& v) {
    return *this << v.lapse << v.shift << v.gamma << v.inverse_gamma << v.det_gamma << v.K
                 << v.trace_K;
  }
  Writer& operator<<(const ttwave::ConformalVariables<double>& v) {
    return *this << v.lapse << v.shift << v.Theta << v.conformal_factor << v.gamma_tilde << v.K
                 << v.A_tilde << v.Gamma_tilde;
  }
  Writer& operator<<(const ttwave::HarmonicVariables<double>& v) {
    return *this << v.g << v.Pi << v.Phi << v.H;
  }
  Writer& operator<<(const ttwave::EvenRadial<double>& f) { return *this << f.A << f.B << f.C; }
  Writer& operator<<(const ttwave::OddRadial<double>& f) { return *this << f.K << f.L; }
  Writer& operator<<(const ttwave::EvenAngular<double>& f) {
    return *this << f.Y << f.Y_theta << f.Y_phi << f.Y_thetatheta << f.Y_thetaphi;
  }
  Writer& operator<<(const ttwave::OddAngular<double>& f) {
    return *this << f.S_theta << f.S_phi << f.S_thetatheta << f.S_thetaphi;
  }

 private:
  [[noreturn]] static void mismatch() {
    throw std::logic_error("ttwave: the results do not have the shape of their array");
  }

  template <int n, class Tensor>
  Writer& matrix(const Tensor& tensor) {
    double* row = take(n * n);
    for (int i = 0; i < n; ++i, row += n) {
      for (int j = 0; j < n; ++j) row[j] = tensor(i, j);
    }
    return *this;
  }

  double *next_, *end_;
};

struct Chunk {
  std::size_t count;
  std::vector<const double*> in;  ///< `count` consecutive numbers of each input
  Writer out;
};

}  // namespace python
