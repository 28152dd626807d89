// Riemannian geometry as the textbooks define it, by central differences of a metric in
// multiprecision. It knows nothing of 3 + 1, of the TT gauge, or of the library's derivatives.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <utility>

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace textbook {

// With expression templates, which are the harder case for the library.
using Big = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<50>,
                                          boost::multiprecision::et_on>;

/// An event, in steps from the one under test.
struct Node {
  std::array<int, 4> steps{};

  Node moved(int a, int by) const {
    Node node = *this;
    node.steps.at(static_cast<std::size_t>(a)) += by;
    return node;
  }
  bool operator<(const Node& other) const { return steps < other.steps; }
};

/// Second differences then err by step^2 = 1e-24, and by 1e-50 / step^2 = 1e-26.
inline const Big& step() {
  static const Big value = 1e-12;
  return value;
}

inline Big d(int a, const Node& at, const std::function<Big(const Node&)>& f) {
  return (f(at.moved(a, 1)) - f(at.moved(a, -1))) / (2 * step());
}

struct Matrix {
  Big m[4][4];
};

/// The geometry of spacetime (first = 0), or of the slices of constant time (first = 1).
class Geometry {
 public:
  Geometry(int first, std::function<Matrix(const Node&)> metric)
      : first_(first), metric_(std::move(metric)) {}

  const Big& g(int a, int b, const Node& at = {}) { return algebra(at).g.m[a][b]; }
  const Big& inverse(int a, int b, const Node& at = {}) { return algebra(at).inverse.m[a][b]; }
  const Big& det(const Node& at = {}) { return algebra(at).det; }

  /// Gamma^a_bc
  const Big& christoffel(int a, int b, int c, const Node& at = {}) {
    const auto [entry, added] = connection_.try_emplace(at);
    if (added) connect(at, entry->second);
    return entry->second.up[a].m[b][c];
  }

  /// R^a_bce
  Big riemann(int a, int b, int c, int e) {
    Big sum = d(c, {}, [&](const Node& n) { return christoffel(a, b, e, n); });
    sum -= d(e, {}, [&](const Node& n) { return christoffel(a, b, c, n); });
    for (int f = first_; f < 4; ++f) {
      sum += christoffel(a, c, f) * christoffel(f, b, e);
      sum -= christoffel(a, e, f) * christoffel(f, b, c);
    }
    return sum;
  }

  Big ricci(int a, int b) {
    Big sum = 0;
    for (int c = first_; c < 4; ++c) sum += riemann(c, a, c, b);
    return sum;
  }

  /// g^ab f(a, b)
  Big trace(const std::function<Big(int, int)>& f) {
    Big sum = 0;
    for (int a = first_; a < 4; ++a) {
      for (int b = first_; b < 4; ++b) sum += inverse(a, b) * f(a, b);
    }
    return sum;
  }

  Big ricci_scalar() {
    return trace([&](int a, int b) { return ricci(a, b); });
  }

 private:
  struct Algebra {
    Matrix g, inverse;
    Big det = 1;
  };
  struct Connection {
    Matrix up[4];
  };

  /// Gauss and Jordan's elimination, in place.
  const Algebra& algebra(const Node& at) {
    const auto [entry, added] = algebra_.try_emplace(at);
    Algebra& result = entry->second;
    if (!added) return result;
    result.inverse = result.g = metric_(at);
    auto& m = result.inverse.m;
    for (int p = first_; p < 4; ++p) {
      const Big pivot = std::exchange(m[p][p], 1);
      result.det *= pivot;
      for (int b = first_; b < 4; ++b) m[p][b] /= pivot;
      for (int a = first_; a < 4; ++a) {
        if (a == p) continue;
        const Big factor = std::exchange(m[a][p], 0);
        for (int b = first_; b < 4; ++b) m[a][b] -= factor * m[p][b];
      }
    }
    return result;
  }

  void connect(const Node& at, Connection& connection) {
    Matrix dg[4];
    for (int i = 0; i < 64; ++i) {
      const int a = i / 16, b = i / 4 % 4, c = i % 4;
      if (a >= first_) dg[a].m[b][c] = d(a, at, [&](const Node& n) { return g(b, c, n); });
    }
    for (int i = 0; i < 64; ++i) {
      const int e = i / 16, b = i / 4 % 4, c = i % 4;
      if (e < first_) continue;
      const Big down = (dg[b].m[e][c] + dg[c].m[e][b] - dg[e].m[b][c]) / 2;
      for (int a = first_; a < 4; ++a) connection.up[a].m[b][c] += inverse(a, e, at) * down;
    }
  }

  int first_;
  std::function<Matrix(const Node&)> metric_;
  std::map<Node, Algebra> algebra_;
  std::map<Node, Connection> connection_;
};

}  // namespace textbook
