// A square of signed values as a PNG file, in blue, white and red.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <boost/crc.hpp>

namespace picture {

inline std::string big_endian(std::size_t n) {
  return {static_cast<char>(n >> 24U), static_cast<char>(n >> 16U), static_cast<char>(n >> 8U),
          static_cast<char>(n)};
}

inline std::string chunk(const std::string& type, const std::string& data) {
  const std::string body = type + data;
  boost::crc_32_type crc;
  crc.process_bytes(body.data(), body.size());
  return big_endian(data.size()) + body + big_endian(crc.checksum());
}

/// A zlib stream without compression, which spares the demo a library. Each row is one block.
inline std::string stored(const std::vector<std::string>& rows) {
  std::string stream = "\x78\x01";
  std::size_t sum = 1, sum_of_sums = 0;
  for (const std::string& row : rows) {
    const std::size_t n = row.size();
    stream += {static_cast<char>(&row == &rows.back()), static_cast<char>(n),
               static_cast<char>(n >> 8U), static_cast<char>(~n), static_cast<char>(~n >> 8U)};
    stream += row;
    for (const char byte : row) {
      sum = (sum + static_cast<unsigned char>(byte)) % 65521;
      sum_of_sums = (sum_of_sums + sum) % 65521;
    }
  }
  return stream + big_endian(sum_of_sums << 16U | sum);
}

/// `values` holds rows of `width` numbers, from the bottom up.
inline void write(const std::string& path, const std::vector<double>& values, std::size_t width) {
  std::string palette;
  for (int i = 0; i < 255; ++i) {
    const double depth = std::abs(i - 127) / 127.0;
    const double fading[2][3] = {{0.5, 1.0, 2.2}, {2.2, 0.75, 0.6}};  // blue, red
    for (const double power : fading[i > 127 ? 1 : 0]) {
      palette += static_cast<char>(
          std::lround(252 * (1 - 0.85 * std::pow(depth, power) * (power > 2 ? 0.6 : 1))));
    }
  }
  double peak = 0;
  for (const double value : values) peak = std::max(peak, std::abs(value));
  std::vector<std::string> rows(values.size() / width, std::string(1, '\0'));
  for (std::size_t i = 0; i < values.size(); ++i) {
    rows[rows.size() - 1 - i / width] +=
        static_cast<char>(127 + std::lround(127 * values[i] / peak));
  }
  const std::string header =
      big_endian(width) + big_endian(rows.size()) + std::string{8, 3, 0, 0, 0};
  std::ofstream file(path, std::ios::binary);
  file << "\x89PNG\r\n\x1a\n"
       << chunk("IHDR", header) << chunk("PLTE", palette) << chunk("IDAT", stored(rows))
       << chunk("IEND", "");
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

}  // namespace picture
