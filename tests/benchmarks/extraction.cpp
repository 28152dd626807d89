// The cost of extraction on one sphere, and how it grows with l.
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <vector>

#include <ttwave/rwz/extractor.hpp>

#include "clock.hpp"

int main() {
  using namespace ttwave::rwz;
  std::printf("| l_max | points | set-up, ms | extraction, ms |\n|---|---|---|---|\n");
  for (int l = 8; l <= 64; l *= 2) {
    const auto make = [l] { return Extractor<double>(Sphere<double>(10, l + 1, 2 * l + 2), l); };
    const Extractor<double> extractor = make();

    // The cost does not depend on the values.
    std::vector<Sample<double>> samples(extractor.sphere().size());
    double x = 0;
    for (Sample<double>& sample : samples) {
      for (Perturbation<double>* h : {&sample.value, &sample.dt, &sample.dr}) {
        h->tt = std::sin(++x);
        for (int i = 0; i < 3; ++i) h->ti[i] = std::sin(++x);
        for (double& h_ij : h->ij.component) h_ij = std::sin(++x);
      }
    }

    const double set_up = bench::milliseconds([&] { return make().sphere().weight(0); });
    const double extract =
        bench::milliseconds([&] { return extractor.extract(samples).strain(l, l).real(); });
    std::printf("| %d | %zu | %.2f | %.2f |\n", l, samples.size(), set_up, extract);
  }
}
