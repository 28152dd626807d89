// Polynomials that stand in for a Python function while a loop asks it for many values.
#pragma once

#include <functional>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include "compiled/parts.hpp"
#include "gil.hpp"

namespace python {

/// A user's function, with the properties that the user has stated for it.
struct PythonFunction {
  std::function<void(int, double, double*)> call;
  double scale;
  std::vector<double> knots;  ///< ascending, with the ends of the support
};

/// While this object exists, the thread replaces a user's function by polynomials wherever it has
/// asked for many values and the polynomials are as accurate as the function. Fitting them at most
/// doubles the number of calls. Nothing is kept afterwards, so no value depends on an earlier loop.
class Interpolation {
 public:
  Interpolation() : outer_(std::exchange(current_, this)) {}
  Interpolation(const Interpolation&) = delete;
  Interpolation& operator=(const Interpolation&) = delete;
  ~Interpolation() { current_ = outer_; }

  /// Sets f[0] to f[n].
  static void evaluate(const PythonFunction& function, int n, double x, double* f) {
    constexpr int lowest_order = 3;  // derived: a wave asks for at least so many derivatives
    if (current_ != nullptr && n >= lowest_order && function.scale > 0) {
      auto& interpolants = current_->interpolants_;
      const auto found = interpolants.try_emplace({&function, n}, function.knots, function.scale);
      Sampler sampler{function};
      if (found.first->second.derivatives(sampler, x, n, n, f) && !sampler.raised) return;
    }
    call(function, n, x, f);
  }

 private:
  /// The nodes of a polynomial are not the user's points, so what the function raises there must
  /// not reach the user.
  struct Sampler {
    const PythonFunction& function;
    mutable bool raised = false;

    void derivatives(double x, int /*lowest*/, int highest, double* f) const {
      try {
        call(function, highest, x, f);
      } catch (const nb::python_error&) {
        raised = true;
        for (int k = 0; k <= highest; ++k) f[k] = std::numeric_limits<double>::quiet_NaN();
      }
    }
  };

  /// The function may itself use the package, and must not meet this loop's polynomials there.
  static void call(const PythonFunction& function, int n, double x, double* f) {
    struct Pause {
      Interpolation* paused = std::exchange(current_, nullptr);
      ~Pause() { current_ = paused; }
    } const pause;
    function.call(n, x, f);
  }

  static inline thread_local Interpolation* current_ = nullptr;
  Interpolation* outer_;
  std::map<std::pair<const PythonFunction*, int>, ttwave::compiled::Interpolant<double>>
      interpolants_;
};

}  // namespace python
