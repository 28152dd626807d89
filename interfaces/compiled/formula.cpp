#include "compiled/formula.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <memory>

#include "compiled/taylor.hpp"

namespace ttwave::compiled {
namespace {

enum class Operation {
  x,
  constant,
  exp,
  log,
  sin,
  cos,
  arctan,
  erf,
  erfc,
  power,
  add,
  subtract,
  multiply,
  divide,
  less,
  where
};

struct Signature {
  const char* name;
  std::size_t arguments;
};

/// The names of the operations, in the order of `Operation`.
constexpr Signature signatures[] = {
    {"x", 0},        {"constant", 0}, {"exp", 1},  {"log", 1},   {"sin", 1}, {"cos", 1},
    {"arctan", 1},   {"erf", 1},      {"erfc", 1}, {"power", 1}, {"add", 2}, {"subtract", 2},
    {"multiply", 2}, {"divide", 2},   {"less", 2}, {"where", 3}};

struct Step {
  Operation operation;
  std::size_t arguments[3];
  double number;
};

using taylor::Number, taylor::Series;

/// The Taylor series of a step, from the series of x and of the step's arguments.
Series result(const Step& step, const Series& x, const Series& a, const Series& b,
              const Series& c) {
  using namespace taylor;
  const auto number = [&x](Number value) { return constant(value, x.size()); };
  const auto slope_of_erf = [&a]() -> Series {
    return 2 / std::sqrt(detail::pi<Number>()) * exponential(-product(a, a));
  };
  switch (step.operation) {
    case Operation::x:
      return x;
    case Operation::constant:
      return number(step.number);
    case Operation::exp:
      return exponential(a);
    case Operation::log:
      return composed(std::log(a[0]), quotient(number(1), a), a);
    case Operation::sin:
      return SineAndCosine(a).sine;
    case Operation::cos:
      return SineAndCosine(a).cosine;
    case Operation::arctan:
      return composed(std::atan(a[0]), quotient(number(1), number(1) + product(a, a)), a);
    case Operation::erf:
      return composed(std::erf(a[0]), slope_of_erf(), a);
    case Operation::erfc:
      return composed(std::erfc(a[0]), -slope_of_erf(), a);
    case Operation::power:
      return power(a, step.number);
    case Operation::add:
      return a + b;
    case Operation::subtract:
      return a - b;
    case Operation::multiply:
      return product(a, b);
    case Operation::divide:
      return quotient(a, b);
    case Operation::less:
      return number(a[0] < b[0] ? 1 : 0);
    case Operation::where:
      return a[0] != 0 ? b : c;
  }
  return x;
}

/// F(n, x, f), from one evaluation of the formula on a Taylor series.
struct Derivatives {
  std::shared_ptr<const std::vector<Step>> steps;

  void operator()(int n, double at, double* f) const {
    Series x = taylor::constant(at, static_cast<std::size_t>(n) + 1);
    if (n > 0) x[1] = 1;
    std::vector<Series> values;
    values.reserve(steps->size());
    for (const Step& step : *steps) {
      const auto argument = [&](int i) -> const Series& {
        return values.empty() ? x : values[step.arguments[i]];
      };
      values.push_back(result(step, x, argument(0), argument(1), argument(2)));
    }
    Number factorial = 1;
    for (std::size_t k = 0; k < x.size(); factorial *= static_cast<Number>(++k))
      f[k] = static_cast<double>(factorial * values.back()[k]);
  }
};

}  // namespace
}  // namespace ttwave::compiled

/// The quotient rule loses digits to cancellation beside a removable singularity, as in sin(x) / x.
template <>
inline constexpr bool ttwave::detail::may_cancel_inside<ttwave::compiled::Derivatives> = true;

auto ttwave::compiled::formula_profile(const std::vector<FormulaStep>& steps) -> OwnProfile {
  if (steps.empty()) detail::fail("a formula has no steps");
  std::vector<Step> checked;
  for (const auto& [name, arguments, number] : steps) {
    const Signature* signature = std::begin(signatures);
    while (signature != std::end(signatures) && name != signature->name) ++signature;
    const auto is_earlier = [&checked](std::size_t step) { return step < checked.size(); };
    if (signature == std::end(signatures) || arguments.size() != signature->arguments ||
        !std::all_of(arguments.begin(), arguments.end(), is_earlier)) {
      detail::fail("a formula has the step " + name + ", which is unknown or lacks its arguments");
    }
    checked.push_back({static_cast<Operation>(signature - signatures), {}, number});
    std::copy(arguments.begin(), arguments.end(), checked.back().arguments);
  }
  const Derivatives derivatives{std::make_shared<const std::vector<Step>>(checked)};
  return OwnProfile(make_profile<double>(derivatives));
}
