// Making a solution smooth across the edges of its shells, and regular at the center.
//
// Neighbouring series agree only to the tolerance, and a host's stencil would divide their jump by
// the square of its spacing. So the radial function of each field and harmonic is made to meet
// linear conditions. At an edge, the first Taylor coefficients of the two sides are equal. At the
// center the function is r^l times an even one, so its other Taylor coefficients vanish. At
// infinity the first coefficients in 1 / r stay as they are, since they hold the mass and the
// momenta. Of all the changes that meet these conditions, the one with the least sum of squares is
// taken.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <vector>

#include <ttwave/core/detail/number.hpp>
#include <ttwave/initial_data/detail/basis.hpp>
#include <ttwave/initial_data/detail/eigen.hpp>
#include <ttwave/initial_data/detail/expansion.hpp>
#include <ttwave/initial_data/detail/heartbeat.hpp>

namespace ttwave::detail::elliptic {

class Smoothing {
 public:
  /// `targets` bounds the last coefficients of each field. A jump that errors of that size cannot
  /// explain is a kink of the free data, and at its edge only the lower derivatives are matched.
  Smoothing(const Expansion& rough, const PerField& targets, double scale, Heartbeat& heartbeat)
      : rough_(rough), scale_(scale), heartbeat_(heartbeat) {
    const std::size_t count = rough.shells.size();
    for (std::size_t s = 0; s < count; ++s) {
      const ShellSeries& shell = rough.shells[s];
      const double* c = shell.coefficients.data();
      for (const Term& term : shell.terms) {
        heartbeat_.beat();
        Function& function = functions_.try_emplace(term, count).first->second;
        function[s].assign(c, c + term.length);
        function[s].resize(static_cast<std::size_t>(larger(term.length, fewest_coefficients)));
        c += term.length;
      }
      taylor_.push_back({taylor_table(shell.radii, 1), taylor_table(shell.radii, 2)});
    }
    matched_.assign(count, orders);
    for (const auto& [term, function] : functions_) {
      for_each_jump(term, function,
                    [&, f = term.field](std::size_t s, int order, const Jump& jump) {
                      const double error =
                          targets[static_cast<std::size_t>(f)] * (order == 0 ? value_slack : 1);
                      if (std::abs(jump.size) > error * jump.sensitivity)
                        matched_[s] = smaller(matched_[s], order);
                    });
    }
  }

  Expansion result() const {
    Expansion smooth{rough_.center, {}};
    for (const ShellSeries& shell : rough_.shells) smooth.shells.push_back({shell.radii, {}, {}});
    for (const auto& [term, function] : functions_) {
      const Function matched = match(term, function);
      for (std::size_t s = 0; s < matched.size(); ++s) {
        if (matched[s].empty()) continue;
        ShellSeries& shell = smooth.shells[s];
        shell.terms.push_back({term.field, term.l, term.m, static_cast<int>(matched[s].size())});
        shell.coefficients.insert(shell.coefficients.end(), matched[s].begin(), matched[s].end());
      }
    }
    return smooth;
  }

 private:
  /// This many Taylor coefficients are matched: the value and three derivatives.
  /// margin: with one fewer, the twelfth differences at the center are 100 times larger.
  static constexpr int orders = 4;
  /// A jump of the value itself may be this many times larger before it counts as a kink.
  /// margin: where one side lacks a harmonic, all the coefficients of the other add up in the jump.
  static constexpr int value_slack = 10;
  /// A shorter series is filled up with zeros.
  /// derived: it must be free to meet the conditions at both of its ends.
  static constexpr int fewest_coefficients = 2 * orders;

  /// One field and harmonic: its coefficients in each shell, and none where it is left out.
  using Function = std::vector<std::vector<double>>;

  struct Jump {
    double size = 0;
    /// The largest jump that the two sides can close by changing their last coefficients by at most
    /// 1.
    double sensitivity = 0;
  };

  /// A table with a column for each P_k. It holds the Taylor coefficients of P_k at the shell's
  /// lower end, and below them minus those at the upper end. At infinity the expansion is in x. The
  /// unit of length is the last shell's lower radius.
  Matrix taylor_table(const Radii& radii, int falloff) const {
    Matrix table = zeros(Index{2} * orders, most_nodes);
    const double dx = rough_.shells.back().radii.lower * radii.dx_dr(radii.lower);
    for (int k = 0; k < most_nodes; ++k) {
      for (int j = 0; j < orders; ++j) {
        double term = legendre_at_lower_end(k, j) * power(dx, j);
        table(j, k) += term;
        table(orders + j, k) = (k + j) % 2 == 0 ? -term : term;
        // In the last shell r = 1 + u, and the term has the further factor (1 + u)^-(falloff + j).
        for (int i = 1; radii.endless() && j + i < orders; ++i) {
          term *= (1.0 - falloff - j - i) / i;
          table(j + i, k) += term;
        }
      }
    }
    return table;
  }
  const Matrix& taylor(std::size_t s, const Term& term) const {
    return taylor_[s][static_cast<std::size_t>(Field::falloff(term.field) - 1)];
  }

  /// Calls visit(s, order, jump) for each condition at the lower end of each shell s.
  template <class Visitor>
  void for_each_jump(const Term& term, const Function& function, const Visitor& visit) const {
    heartbeat_.beat();
    for (std::size_t s = 0; s < function.size(); ++s) {
      for (int order = 0; order < matched_[s]; ++order) {
        if (s == 0 && order >= term.l && (order - term.l) % 2 == 0) continue;
        double size = 0, closed = 0, largest_change = 0;
        const auto add_side = [&](std::size_t side, int row) {
          const Matrix& table = taylor(side, term);
          Index k = 0;
          for (const double c : function[side]) size += table(row, k++) * c;
          const double last = k > 0 ? std::abs(table(row, k - 1)) : 0;
          closed += flexibility(side) * last * last;
          largest_change = larger(largest_change, flexibility(side) * last);
        };
        add_side(s, order);
        if (s > 0) add_side(s - 1, orders + order);
        if (closed > 0) visit(s, order, Jump{size, closed / largest_change});
      }
    }
  }

  /// The inverse of the weight of a shell's changes in the sum of squares. The weight grows in a
  /// thin shell like the integral of a squared second derivative, so that such a shell is not bent
  /// sharply to close a jump of the value.
  double flexibility(std::size_t s) const {
    return 1 / power(rough_.shells[s].radii.thinness(scale_), 3);
  }

  /// The smoothed function. There is one Lagrange multiplier for each condition.
  Function match(const Term& term, Function function) const {
    const auto first_row = [](std::size_t s) { return orders * static_cast<Index>(s); };
    const Index rows = first_row(function.size() + 1);
    Matrix jumps = zeros(rows, 1), is_active = jumps;
    if (!function.back().empty()) is_active.bottomRows(orders).setOnes();  // at infinity
    for_each_jump(term, function, [&](std::size_t s, int order, const Jump& jump) {
      jumps(first_row(s) + order) = jump.size;
      is_active(first_row(s) + order) = 1;
    });
    Sparse normal(rows, rows);
    normal.reserve(Eigen::VectorXi::Constant(rows, 2 * orders));
    for (std::size_t s = 0; s < function.size(); ++s) {
      const Matrix& table = taylor(s, term);
      const Index first = first_row(s), length = static_cast<Index>(function[s].size());
      for (int j = 0; j < 2 * orders; ++j) {
        for (int i = 0; i <= j; ++i) {
          double sum = 0;
          for (Index k = 0; k < length; ++k) sum += table(i, k) * table(j, k);
          const bool coupled = is_active(first + i) * is_active(first + j) > 0;
          normal.coeffRef(first + i, first + j) += coupled ? flexibility(s) * sum : i == j ? 1 : 0;
        }
      }
    }
    normal.makeCompressed();
    const Matrix multipliers = BandedSolver(normal).solve(jumps);
    for (std::size_t s = 0; s < function.size(); ++s) {
      const Matrix& table = taylor(s, term);
      Index k = 0;
      for (double& c : function[s]) {
        double sum = 0;
        for (int i = 0; i < 2 * orders; ++i) sum += table(i, k) * multipliers(first_row(s) + i);
        c -= flexibility(s) * sum;
        ++k;
      }
    }
    return function;
  }

  const Expansion& rough_;
  double scale_;  // of the free data
  Heartbeat& heartbeat_;
  std::map<Term, Function> functions_;
  std::vector<std::array<Matrix, 2>> taylor_;  // of each shell, for a falloff of 1 and of 2
  std::vector<int> matched_;  // the orders that are matched at the lower end of each shell
};

}  // namespace ttwave::detail::elliptic
