// A PNG file with a palette. It is not compressed, which spares the demo a library.
#pragma once

#include <cstddef>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <boost/crc.hpp>

namespace png {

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

/// A zlib stream in which each row is one block.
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

/// A pixel is the index of three bytes of the palette. The rows run from the top down.
inline void write(const std::string& path, std::vector<std::string> rows,
                  const std::string& palette) {
  const std::string header =
      big_endian(rows[0].size()) + big_endian(rows.size()) + std::string{8, 3, 0, 0, 0};
  for (std::string& row : rows) row.insert(0, 1, '\0');  // no filter
  std::ofstream file(path, std::ios::binary);
  file << "\x89PNG\r\n\x1a\n"
       << chunk("IHDR", header) << chunk("PLTE", palette) << chunk("IDAT", stored(rows))
       << chunk("IEND", "");
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

}  // namespace png
