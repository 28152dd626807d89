// Makes the access out of range whose number is on the command line, as a debug build.
#undef NDEBUG

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/jet.hpp>

int main(int argc, char** argv) {
  std::signal(SIGABRT, [](int) {
    std::fputs("aborted\n", stderr);
    std::_Exit(0);
  });
  ttwave::Vector3<double> v{1, 2, 3};
  ttwave::SymmetricTensor<double> h{};
  const ttwave::Jet<double, 2> jet{};
  const int access = argc == 2 ? std::atoi(argv[1]) : 0;
  if (access == 1) v[3] = 0;
  if (access == 2) h[0] = (v + v)[-1];
  if (access == 3) h(0, 3) = 0;  // unchecked, this would be h(1, 1)
  if (access == 4) v[0] = jet.h()(-1, 2);
  if (access == 5) h[6] = 0;
  if (access == 6) h = jet.d(4);  // and this dt h
  if (access == 7) h = jet.d_dt(-1);
  if (access == 8) h = jet.dd(1, 5);
  return 1;
}
