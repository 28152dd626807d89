// The values of printed formulas at one point: LaTeX is read, C and Fortran are compiled and run.
#pragma once

#include <cstdlib>
#include <fstream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <ttwave/exact.hpp>
#include <vector>

#include "latex_reader.hpp"

namespace test {

struct Request {
  int l;
  ttwave::Parity parity;
  std::optional<int> m;

  bool even() const { return parity == ttwave::Parity::even; }
  std::vector<int> orders() const {
    std::vector<int> all;
    for (int order = m.value_or(l); order >= m.value_or(-l); --order) all.push_back(order);
    return all;
  }
  std::string text(ttwave::rwz::Language language) const {
    return ttwave::rwz::formulas(l, parity, m, language);
  }
  std::string name(std::optional<int> order = {}) const {
    const std::string stem = (even() ? "even_l" : "odd_l") + std::to_string(l);
    return order ? stem + (*order < 0 ? "_mneg" : "_m") + std::to_string(std::abs(*order)) : stem;
  }
};

// The point. F^(k) = (-1/2)^k, and all of it is exact in binary.
constexpr double r = 1.75, theta = 1.125, phi = -2.375, F_ratio = -0.5;

// Each function gives, request by request, the radial values and then the angular ones for each m.

inline std::vector<double> latex_values(const std::vector<Request>& requests) {
  std::vector<double> values;
  for (const Request& request : requests) {
    const std::string F = request.even() ? "F" : "G";
    std::map<std::string, double> symbols{
        {"r", r}, {"\\theta", theta}, {"\\phi", phi}, {"\\pi", std::acos(-1.0)}, {F, 1}};
    for (int k = 1; k <= request.l + 2; ++k) {
      symbols[F + "^{(" + std::to_string(k) + ")}"] = std::pow(F_ratio, k);
    }
    LatexReader reader(request.text(ttwave::rwz::Language::latex), symbols);
    for (const auto& block : reader.blocks()) {
      for (const auto& [name, value] : block) {
        if (name[0] != 'R' && name[0] != 'I') values.push_back(value);
      }
    }
  }
  return values;
}

inline std::vector<double> compile_and_run(const std::string& compile, const std::string& file,
                                           const std::string& source) {
  const std::string directory = TTWAVE_SCRATCH;
  std::ofstream(directory + "/" + file) << source;
  const std::string command = "cd '" + directory + "' && " + compile + " -Wall -Wextra -Werror " +
                              file + " -lm -o printed && ./printed > printed.txt";
  if (std::system(command.c_str()) != 0) throw std::runtime_error("failed: " + command);
  std::ifstream output(directory + "/printed.txt");
  std::vector<double> values;
  for (double value = 0; output >> value;) values.push_back(value);
  return values;
}

/// Writes the calls of a request's routines. Each leaves n results in v, and `show` prints them.
inline void write_calls(std::ostream& out, const Request& request, bool fortran) {
  const auto call = [&](const std::string& start, int n) {
    out << (fortran ? "call " : "") << start;
    for (int i = 0; i < n; ++i) out << (fortran ? ", v(" : ", v + (") << i << ")";
    out << (fortran ? ")\ncall show(v, " : ");\nshow(v, ") << n << (fortran ? ")\n" : ");\n");
  };
  call(request.name() + "_radial(r, F", request.even() ? 3 : 2);
  for (const int m : request.orders()) {
    call(request.name(m) + "_angular(theta, phi", request.even() ? 5 : 4);
  }
}

inline std::vector<double> c_values(const std::vector<Request>& requests) {
  std::ostringstream out;
  for (const Request& request : requests) out << request.text(ttwave::rwz::Language::c);
  out << "#include <stdio.h>\n"
         "void show(double *v, int n) { while (n--) printf(\"%.17g\\n\", *v++); }\n"
      << "int main(void) {\ndouble v[5], F[131], r = " << r << ", theta = " << theta
      << ", phi = " << phi << ";\nfor (int k = 0; k < 131; ++k) F[k] = pow(" << F_ratio
      << ", k);\n";
  for (const Request& request : requests) write_calls(out, request, false);
  out << "}\n";
  return compile_and_run("'" TTWAVE_C_COMPILER "' -std=c99 -pedantic", "printed.c", out.str());
}

inline std::vector<double> fortran_values(const std::vector<Request>& requests) {
  std::ostringstream out;
  for (const Request& request : requests) out << request.text(ttwave::rwz::Language::fortran);
  out << "program main\n";
  for (const Request& request : requests) out << "use " << request.name(request.m) << "\n";
  out << "implicit none\ninteger :: k\ndouble precision :: v(0:4), r = " << r
      << "d0, theta = " << theta << "d0, phi = " << phi << "d0\n"
      << "double precision :: F(0:130) = [((" << F_ratio << "d0)**k, k = 0, 130)]\n";
  for (const Request& request : requests) write_calls(out, request, true);
  out << "contains\nsubroutine show(w, n)\ninteger :: n\ndouble precision :: w(n)\n"
         "print '(es26.17e3)', w\nend subroutine\nend program\n";
  return compile_and_run("'" TTWAVE_FORTRAN_COMPILER "' -std=f2003 -pedantic", "printed.f90",
                         out.str());
}

}  // namespace test
