// Any profile with its type hidden, so that the code which studies it is compiled once.
#pragma once

#include <exception>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave::detail {

/// A reference to a model of any type. It is a model itself, and must not outlive its original.
template <class Real>
class ModelReference : public Model<Real> {
 public:
  bool is_built_in;

  template <class ModelType>
  static ModelReference to(const ModelType& model) {
    return {model, derivatives_of<ModelType>};
  }

  /// A reference that gives NaN where the callable throws. It serves checks that the user has not
  /// asked for, since a callable may be undefined where no wave will need it.
  template <class ModelType>
  static ModelReference catching(const ModelType& model) {
    return {model, derivatives_or_nan<ModelType>};
  }

  struct Local {
    const ModelReference* model;
    Real x;

    TTWAVE_HOST_DEVICE void derivatives(const Real& y, int lowest, int highest, Real* f) const {
      model->derivatives_(model->model_, x, y, lowest, highest, f);
    }
  };

  Local at(const Real& x) const { return {this, x}; }
  Real next_knot(const Real& x) const { return next_knot_(model_, x); }

 private:
  using Derivatives = void (*)(const void*, const Real&, const Real&, int, int, Real*);

  template <class ModelType>
  ModelReference(const ModelType& model, Derivatives derivatives)
      : Model<Real>(model),
        is_built_in(ModelType::built_in),
        model_(&model),
        derivatives_(derivatives),
        next_knot_(next_knot_of<ModelType>) {}

  template <class ModelType>
  static void derivatives_of(const void* model, const Real& x, const Real& y, int lowest,
                             int highest, Real* f) {
    static_cast<const ModelType*>(model)->at(x).derivatives(y, lowest, highest, f);
  }

  template <class ModelType>
  static void derivatives_or_nan(const void* model, const Real& x, const Real& y, int lowest,
                                 int highest, Real* f) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
      derivatives_of<ModelType>(model, x, y, lowest, highest, f);
    } catch (const std::exception&) {
      for (int k = lowest; k <= highest; ++k) f[k] = not_a_number<Real>();
    }
#else
    derivatives_of<ModelType>(model, x, y, lowest, highest, f);
#endif
  }

  template <class ModelType>
  static Real next_knot_of(const void* model, const Real& x) {
    return static_cast<const ModelType*>(model)->next_knot(x);
  }

  const void* model_;
  Derivatives derivatives_;
  Real (*next_knot_)(const void*, const Real&);
};

}  // namespace ttwave::detail
