// The cost of extraction on one sphere, and how it grows with l.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <ctime>
#include <vector>

#include <ttwave/rwz/extractor.hpp>

namespace {

/// The shortest processor time of a call, in ms, over about a tenth of a second.
template <class Work>
double milliseconds(const Work& work) {
  double best = 1e300, total = 0;
  for (int calls = 0; calls < 3 || total < 100; ++calls) {
    const std::clock_t start = std::clock();
    const volatile double kept = work();
    static_cast<void>(kept);
    const double time = 1000 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    best = std::min(best, time);
    total += time;
  }
  return best;
}

}  // namespace

int main() {
  using namespace ttwave::rwz;
  std::printf("Extraction on a sphere of (l + 1) x (2 l + 2) points, one thread\n");
  std::printf("%5s %8s %12s %8s %12s %8s\n", "l_max", "points", "set-up/ms", "power", "extract/ms",
              "power");
  double last_set_up = 0, last_extract = 0;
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

    const double set_up = milliseconds([&] { return make().sphere().weight(0); });
    const double extract =
        milliseconds([&] { return extractor.extract(samples).strain(l, l).real(); });
    if (l == 8) {
      std::printf("%5d %8zu %12.3f %8s %12.3f\n", l, samples.size(), set_up, "", extract);
    } else {
      std::printf("%5d %8zu %12.3f %8.2f %12.3f %8.2f\n", l, samples.size(), set_up,
                  std::log2(set_up / last_set_up), extract, std::log2(extract / last_extract));
    }
    last_set_up = set_up;
    last_extract = extract;
  }
  std::printf("power: the cost grows as l to this power since the row before\n");
}
