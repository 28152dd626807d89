// h_zz in a plane at several times, with axes and a colour scale.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "png.hpp"

class Picture {
 public:
  /// A panel has side x side pixels, and shows x and y from -reach to reach.
  static constexpr int side = 300, reach = 7;

  struct Panel {
    double t;
    std::vector<double> values;  ///< x runs fastest
  };

  explicit Picture(const std::vector<Panel>& panels) {
    constexpr int gap = 20, bar_width = 18;
    rows_.assign(bottom + side + 40, std::string(panels.size() * (side + gap) + 170, '\0'));
    double peak = 0;
    for (const Panel& panel : panels) {
      for (const double value : panel.values) peak = std::max(peak, std::abs(value));
    }
    const double decade = std::pow(10, std::floor(std::log10(peak)));
    const double limit = decade * std::ceil(peak / decade);

    int left = 60;
    text({15, bottom + side / 2.0}, "y");
    for (const Panel& panel : panels) {
      const double* value = panel.values.data();
      paint(left, side, [&](int x, int y) { return value[y * side + x] / limit; });
      axes(left, /*with_y_numbers=*/&panel == &panels.front());
      text({left + side / 2.0, bottom + side + 20}, "t = " + printed(panel.t));
      left += side + gap;
    }

    paint(left, bar_width, [](int, int y) { return (2 * y + 1.0) / side - 1; });
    text({left + 2.0, bottom + side + 22}, "h");
    text({left + 16.0, bottom + side + 17}, "zz", /*size=*/1.3);
    for (const double fraction : {-1.0, -0.5, 0.0, 0.5, 1.0}) {
      const Point at(left + bar_width, bottom + (1 + fraction) * side / 2);
      const std::string label = (fraction < 0 ? "" : " ") + printed(fraction * limit);
      line(at, at + 5.0);
      text(at + 10.0 + 5.4 * static_cast<double>(label.size()), label);
    }
  }

  void write(const std::string& path) const {
    std::string palette;
    for (int i = 0; i < greys; ++i) palette.append(3, static_cast<char>(255 - 15 * i));
    const double fading[2][3] = {{0.5, 1.0, 2.2}, {2.2, 0.75, 0.6}};  // blue, red
    for (int i = -shades; i <= shades; ++i) {
      for (const double power : fading[i > 0 ? 1 : 0]) {
        const double depth = std::pow(std::abs(i) / double{shades}, power) * (power > 2 ? 0.6 : 1);
        palette += static_cast<char>(std::lround(255 * (1 - 0.85 * depth)));
      }
    }
    png::write(path, {rows_.rbegin(), rows_.rend()}, palette);
  }

 private:
  using Point = std::complex<double>;  // x + i y in pixels, from the lower left
  static constexpr int bottom = 55;
  // The palette has greys from white to black, and then shades from blue to red.
  static constexpr int greys = 16, shades = 110;

  static std::string printed(double value) {
    std::ostringstream stream;
    stream << value;
    return stream.str();
  }

  char& pixel(int x, int y) {
    return rows_.at(static_cast<std::size_t>(y)).at(static_cast<std::size_t>(x));
  }

  /// A framed rectangle in the colours of value(x, y), which is between -1 and 1.
  template <class Value>
  void paint(int left, int width, const Value& value) {
    for (int y = 0; y < side; ++y) {
      for (int x = 0; x < width; ++x) {
        pixel(left + x, bottom + y) =
            static_cast<char>(greys + shades + std::lround(shades * value(x, y)));
      }
    }
    const Point corner(left, bottom), across(width, 0), up(0, side);
    for (const Point start : {corner, corner + up}) line(start, start + across);
    for (const Point start : {corner, corner + across}) line(start, start + up);
  }

  void axes(int left, bool with_y_numbers) {
    for (const int tick : {-6, -3, 0, 3, 6}) {
      const double along = std::round((tick + reach) * side / (2.0 * reach));
      const Point on_x(left + along, bottom), on_y(left, bottom + along);
      line(on_x, on_x - Point(0, 5));
      line(on_y, on_y - 5.0);
      text(on_x - Point(0, 18), printed(tick));
      if (with_y_numbers) text(on_y - (tick < 0 ? 22.0 : 16.6), printed(tick));
    }
    text({left + side / 2.0, bottom - 38}, "x");
  }

  /// The nearer a pixel is to the line, the darker it gets.
  void line(Point from, Point to, double thickness = 1) {
    const auto [x_0, x_1] = std::minmax({std::lround(from.real()), std::lround(to.real())});
    const auto [y_0, y_1] = std::minmax({std::lround(from.imag()), std::lround(to.imag())});
    for (auto y = static_cast<int>(y_0) - 1; y <= y_1 + 1; ++y) {
      for (auto x = static_cast<int>(x_0) - 1; x <= x_1 + 1; ++x) {
        const Point offset = Point(x, y) - from, path = to - from;
        const double miss = abs(offset - std::clamp((offset / path).real(), 0.0, 1.0) * path);
        const double ink = std::min((thickness + 1) / 2 - miss, 1.0);
        const auto grey = static_cast<int>(std::lround((greys - 1) * ink));
        const int old = static_cast<unsigned char>(pixel(x, y));
        if (grey > (old < greys ? old : 0)) pixel(x, y) = static_cast<char>(grey);
      }
    }
  }

  void text(Point center, const std::string& letters, double size = 1.8) {
    // A letter is strokes through points xy of a grid. It stands on y = 2, and is 4 wide and 7
    // high.
    static const std::map<char, std::string> strokes{
        {'0', "12 03 08 19 39 48 43 32 12"},
        {'1', "18 29 22, 12 32"},
        {'2', "08 19 39 48 46 02 42"},
        {'3', "08 19 39 48 47 36 26 36 45 43 32 12 03"},
        {'4', "32 39 04 44"},
        {'5', "49 09 06 36 45 43 32 12 03"},
        {'6', "39 29 07 03 12 32 43 45 36 16 05"},
        {'7', "09 49 12"},
        {'8', "16 07 08 19 39 48 47 36 16 05 03 12 32 43 45 36"},
        {'9', "12 22 44 48 39 19 08 06 15 35 46"},
        {'e', "42 12 03 06 17 37 46 45 05"},
        {'h', "09 02, 06 27 37 46 42"},
        {'t', "19 13 22 32, 07 37"},
        {'x', "02 47, 07 42"},
        {'y', "07 22, 47 22 10 00"},
        {'z', "07 47 02 42"},
        {'.', "22 23"},
        {'-', "05 45"},
        {'=', "04 44, 06 46"},
        {' ', ""}};
    Point origin = center - size * Point(3 * static_cast<double>(letters.size()) - 1, 5.5);
    for (const char letter : letters) {
      const char* s = strokes.at(letter).c_str();
      const auto at = [&](const char* xy) {
        return origin + size * Point(xy[0] - '0', xy[1] - '0');
      };
      for (; *s != 0 && s[2] != 0; s += s[2] == ',' ? 4 : 3) {
        if (s[2] == ' ') line(at(s), at(s + 3), /*thickness=*/1.5);
      }
      origin += 6 * size;
    }
  }

  std::vector<std::string> rows_;  // from the bottom up
};
