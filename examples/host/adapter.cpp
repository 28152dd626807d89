// An adapter for a host that has one block of cells, and that never evolves them.
#include <cstddef>
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include <ttwave/host.hpp>

int main() {
  const std::map<std::string, std::string> parameter_file{
      {"m", "2"}, {"amplitude", "1e-8"}, {"center", "-1.5"}, {"solution", ""}};
  constexpr int n = 16;
  const ttwave::host::Block block{{0, 0, 0}, {n, n, n}};
  const auto position = [](int i, int j, int k) {
    return 0.25 * ttwave::Vector3<double>{i + 0.5, j + 0.5, k + 0.5};
  };
  struct Cell {
    ttwave::SymmetricTensor<double> gamma, K;
  };
  std::vector<Cell> cells(std::size_t{n} * n * n);
  const auto cell = [&cells](int i, int j, int k) -> Cell& {
    const int index = i + n * (j + n * k);
    return cells[static_cast<std::size_t>(index)];
  };

  ttwave::host::Settings settings;
  for (const auto& [name, value] : parameter_file) settings.set(name, value);
  const ttwave::host::Data data(settings, /*t=*/0);
  data.require(ttwave::host::Symmetry::reflection(/*axis=*/2));
  if (const auto warning = data.precision_warning<float>(/*t=*/0)) std::cout << *warning << "\n";

  data.for_each_adm(/*t=*/0, block, position, [&](int i, int j, int k, const auto& adm) {
    cell(i, j, k) = {adm.gamma, adm.K};
  });

  ttwave::host::ErrorNorms norms;
  data.for_each_exact(/*t=*/0.1, block, position, [&](int i, int j, int k, const auto& exact) {
    norms.add(cell(i, j, k).gamma, cell(i, j, k).K, exact);
  });
  std::cout << "error_h = " << norms.h() << ", error_K = " << norms.K() << "\n";
}
