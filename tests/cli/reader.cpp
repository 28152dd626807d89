// The table reader, on files written in every style that it promises to read.

#include <cmath>
#include <cstdio>
#include <limits>
#include <random>
#include <tuple>

#include "io/number.hpp"
#include "io/table.hpp"
#include "io/text.hpp"
#include "scratch.hpp"
#include "support/catch.hpp"

namespace reader_tests {
namespace {

using Numbers = std::vector<std::vector<double>>;
using Words = std::vector<std::string>;
const std::string full_line = "   1.000000000000000E+00   2.000000000000000E+00  \n";
const Words wanted = {"t", "x", "h_xx", "dt_h_xy"};

/// The wanted columns of a file with this content.
Numbers read(const std::string& content, cli::TableOptions options = {}) {
  static const test::Scratch scratch;
  options.path = scratch.write("table", content);
  options.knows = [](std::string_view name) {
    const std::string key = cli::key_of(name);
    return key == "t" || key == "x" || key == "hxx" || key == "dthxy";
  };
  cli::Table table(options);
  Numbers rows;
  while (table.next()) {
    rows.emplace_back();
    for (const std::string& name : wanted) {
      for (std::size_t c = 0; c < table.names().size(); ++c) {
        if (cli::key_of(table.names()[c]) == cli::key_of(name))
          rows.back().push_back(table.number(c).value);
      }
    }
  }
  return rows;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t i = text.find(from); i != std::string::npos;
       i = text.find(from, i + to.size())) {
    text.replace(i, from.size(), to);
  }
  return text;
}

/// Writes random tables in random styles.
class Writer {
 public:
  explicit Writer(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t count) { return random_() % count; }
  bool one_in(std::size_t count) { return below(count) == 0; }
  std::string any_of(const Words& words) { return words[below(words.size())]; }

  Numbers numbers(std::size_t rows) {
    Numbers table(rows, std::vector<double>(wanted.size()));
    for (auto& row : table) {
      for (double& value : row) {
        const int exponent = one_in(3) ? static_cast<int>(below(2000)) - 1070 : -52;
        value = std::ldexp(static_cast<double>(random_() >> 11), exponent) * (one_in(2) ? 1 : -1);
        if (one_in(8)) value = static_cast<double>(below(100));
      }
    }
    return table;
  }

  /// Sets `options.columns` if it leaves the header out.
  std::string text(const Numbers& table, cli::TableOptions& options) {
    separator_ = any_of({",", ", ", " , ", ";", "; ", "\t", " ", "    ", " \t "});
    quoted_ = one_in(5);
    comma_ = one_in(3) && (quoted_ || separator_.find(',') == std::string::npos);
    exponent_ = any_of({"e", "E", "D", "d"});
    end_ = any_of({"", "", separator_, "  # a remark"});
    std::vector<std::size_t> order = {0, 1, 2, 3, 4};  // 4 is a column of labels
    for (std::size_t i = 4; i > 0; --i) std::swap(order[i], order[below(i + 1)]);

    std::string text = any_of({"", "", "Run 12 of my code\n\n", "# h_xx against t and x\n",
                               "Output of t, x, h_xx\n", "% title\n! more\n", "sep=;\n"});
    Words names;
    for (const std::size_t c : order) names.push_back(c == 4 ? "label" : any_case(wanted[c]));
    if (one_in(4)) {
      options.columns = names;
    } else if (one_in(3)) {
      const std::string between = any_of({" ", ",", "\t"});
      text += any_of({"#", "# ", "## ", "# columns: "});
      for (const std::string& name : names) text += name + between;
      text += "\n";
    } else {
      text += line(names);
    }
    for (const auto& row : table) {
      if (one_in(6)) text += any_of({"\n", "   \n", "# a comment, 1, 2\n", ",,,,\n"});
      Words cells;
      for (const std::size_t c : order) cells.push_back(c == 4 ? "even" : number(row[c]));
      text += line(cells);
    }
    if (one_in(3)) text.pop_back();
    return replaced(text, "\n", any_of({"\n", "\r\n", "\r"}));
  }

  std::string encoded(const std::string& ascii) {
    if (one_in(2)) return any_of({"", "\xEF\xBB\xBF"}) + ascii;
    const bool big = one_in(2);
    std::string wide = one_in(4) ? "" : big ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : ascii) wide += big ? std::string{'\0', c} : std::string{c, '\0'};
    return wide;
  }

 private:
  std::string any_case(std::string name) {
    for (char& c : name) c = c != '_' && one_in(2) ? static_cast<char>(c - 'a' + 'A') : c;
    return name;
  }

  std::string number(double value) {
    char digits[40];
    std::snprintf(digits, sizeof digits, one_in(2) ? "%+.16e" : "%.17g", value);
    const std::string text = digits;
    const bool long_exponent = text.size() > 19 && text[text.size() - 5] == 'e';
    return replaced(replaced(text, "e", long_exponent && one_in(2) ? "" : exponent_), ".",
                    comma_ ? "," : ".");
  }

  std::string line(const Words& cells) const {
    std::string text;
    for (const std::string& cell : cells) {
      text += (text.empty() ? "" : separator_) + (quoted_ ? "\"" + cell + "\"" : cell);
    }
    return text + end_ + "\n";
  }

  std::mt19937_64 random_;
  std::string separator_, exponent_, end_;
  bool quoted_ = false, comma_ = false;
};

}  // namespace

TEST_CASE("Every style of a table reads as the same doubles") {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    Writer writer(seed);
    // The long ones cross the reader's blocks at every kind of place.
    const Numbers table = writer.numbers(seed % 100 == 0 ? 1500 : 1 + writer.below(5));
    cli::TableOptions options;
    const std::string text = writer.text(table, options);
    INFO("seed " << seed << "\n" << text.substr(0, 600));
    REQUIRE((read(writer.encoded(text), options) == table));
  }
}

TEST_CASE("A damaged row is refused by its line, or changes that row alone") {
  int refusals = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    Writer writer(seed);
    const Numbers table = writer.numbers(4);
    const std::size_t damaged = writer.below(4);
    const std::string separator = writer.any_of({",", ";", "\t", " "});
    std::string text = replaced("t|x|h_xx|dt_h_xy\n", "|", separator);
    for (std::size_t r = 0; r < 4; ++r) {
      std::string line;
      for (const double value : table[r]) line += cli::exact_text(value) + separator;
      line.pop_back();
      if (r == damaged) {
        line.replace(1 + writer.below(line.size() - 1), writer.below(3),
                     writer.any_of({"", "x", "\"", " ", ";", "\t", "-", ".", "#", "\xFF", "e"}));
      }
      text += line + "\n";
    }
    INFO("seed " << seed << "\n" << text);
    Numbers rows;
    try {
      rows = read(text);
    } catch (const cli::Error& error) {
      REQUIRE_THAT(error.what(), test::says("line " + std::to_string(damaged + 2) + ":"));
      ++refusals;
      continue;
    }
    REQUIRE(rows.size() == 4);
    rows[damaged] = table[damaged];
    REQUIRE((rows == table));
  }
  CHECK(refusals > 750);
}

TEST_CASE("Numbers are read in every spelling, and nothing else is") {
  const double infinity = std::numeric_limits<double>::infinity();
  const std::pair<const char*, double> good[] = {
      {"1.0D-03", 1e-3},   {"1.0-100", 1e-100}, {"-.25+101", -0.25e101},  {"1q2", 100},
      {"+5.", 5},          {"-1,5E1", -15},     {"\u22122", -2},          {"1e-400", 0},
      {"5e-324", 5e-324},  {"1e999", infinity}, {"-Infinity", -infinity}, {"1.#INF00", infinity},
      {"1.5*^-6", 1.5e-6}, {"2.`20.*^3", 2000}, {"-1/3", -1.0 / 3},       {"22/7", 22.0 / 7}};
  for (const auto& [text, value] : good) CHECK(cli::parse_number(text).value().value == value);
  for (const char* text : {"NaN", "-nan", "-nan(ind)", "1.#QNAN", "-1.#IND"}) {
    CHECK(std::isnan(cli::parse_number(text).value().value));
  }
  for (const char* text :
       {"",        "-",           ".",     "1e",   "1.5-3", "12-100", "2024-01-05",
        "1.234,5", "1,",          "1 000", "0x10", "1.5f",  "--1",    "(2)",
        "2-",      "information", "1e5.0", "1/0",  "1/2/3", "1/",     "1*^"}) {
    INFO(text);
    CHECK_FALSE(cli::parse_number(text));
  }
}

TEST_CASE("Reading a number counts its digits") {
  const std::tuple<const char*, int, int> cases[] = {
      {"1.50", 3, -2},    {"-0.0012", 2, -4}, {"100", 3, 0}, {"1.00000e+00", 6, -5},
      {"2.5D-03", 2, -4}, {".25", 2, -2},     {"7.", 1, 0},  {"0.000", 0, -3}};
  for (const auto& [text, digits, place] : cases) {
    INFO(text);
    CHECK(cli::parse_number(text).value().digits == digits);
    CHECK(cli::parse_number(text).value().place == place);
  }
}

TEST_CASE("Complex numbers are read as NumPy, Fortran, Julia and Mathematica print them") {
  for (const char* text :
       {"(1.5e-1-2e+00j)", "(0.15+-2j)", "( 0.15, -2.0 )", "0.15 - 2.0im", "1.5*^-1 - 2.*I"}) {
    INFO(text);
    const auto parts = cli::parse_complex(text).value();
    CHECK((parts[0].value == 0.15 && parts[1].value == -2));
  }
  for (const char* text : {"1.5", "(2)", "j", "1+j", "pi", "(1,2,3,4)"})
    CHECK_FALSE(cli::parse_complex(text));
}

TEST_CASE("An ambiguous or broken file gets its line and the cause") {
  const std::pair<std::string, const char*> cases[] = {
      {"", "is empty"},
      {"t,x\n\n# nothing\n", "has no rows"},
      {"\n1 2 3 4\n", "line 2: numbers, but no header"},
      {"t,x\n1,5,2,5\n", "line 2: 4 cells, but the header on line 1 names 2 columns. Decimal"},
      {"t x h_xx\n1 2 3\n1 2.0E+00-3.0E+00\n", "line 3: 2 cells"},
      {"t;x\n1,5;2\n1.234;2\n", "line 3: the mark in '1.234' may be decimal or group thousands"},
      {"t x\n1,250 2\n0.5 2\n", "line 2: the mark in '1,250' may be decimal or group thousands"},
      {"t,x\n1,\"2\n\"\n", "line 2: a quote is not closed"},
      {"t;x\n1;2\n1,000;2\n", "line 3: the mark in '1,000' may be decimal or group thousands"},
      {"t,x\n1,\n", "line 2: column x is empty"},
      {"t,x\n1,2\n#N/A,2\n", "line 3: column t holds '#N/A'"},
      {"t x\n1 ******\n", "Fortran prints stars"},
      {"t,x\n1,2\n\"1,2\n", "line 3: a quote is not closed"},
      {"t,x\ns,m\n1,2\n", "line 2: text between the header and the first row"},
      {"t,x\n1,2\nend\n", "line 3: 1 cell, but"},
      {"t x\n0 1 2\n0 3 4\n", "line 2: one cell more than the header names, but line 3"},
      {"t,x\n1,5,2\n", "line 2: 3 cells"},
      {"t x h_xx dt_h_xy\n1 2\n3 4\n", "line 2: 2 cells"},
      {"t x h_xx\n" + full_line + "3\n" + full_line, "line 4: the file ends within a row"},
      {"# 1:t 2:x\n1 2\n# 1:t 2:h_xx\n1 2\n", "line 3: a header that differs"},
      {"# t x\n1 2\n# t h_xx\n1 2\n", "line 3: a header that differs"},
      {"# t x\n1 2\n# x t\n2 1\n", "line 3: a header that differs from the one on line 1"},
      {"\x1F\x8B\x08 more", "compressed with gzip"},
      {std::string("\xFF\xFEt\0,\0x\0\n\0001", 11), "line 2: the file ends in the middle"},
      {replaced(std::string(2000, '\n'), "\n", "text\n"), "line 1001: no row of numbers"}};
  for (const auto& [content, cause] : cases) {
    CHECK_THROWS_WITH(read(content), test::says(cause));
  }
}

TEST_CASE("A file that can be read in only one way is accepted") {
  const Numbers rows = {{1.234, 2}, {3, 0.5}};
  CHECK((read("t;x\n1,234;2\n3;0,5\n") == rows));
  CHECK((read("t;x\n1,234;2\n", {"", {}, true}) == Numbers{rows[0]}));
  CHECK((read("t,x\n1.234,2\n\xEF\xBB\xBFT,X\n3,.5\n") == rows));
  CHECK((read("t,note,x\n1.234,run #1,2\n3,\"a \"\"b\"\", c\",.5\n") == rows));
  CHECK((read("t\tnote\tx\n1.234\t\t2\n3\ttwo words\t.5\n") == rows));
  CHECK((read("```csv\nt;x\n1.2340;2\n3;0,5\n```\n") == rows));
  CHECK((read("t x\n\"1\" 1.234 2\n\"2\" 3 .5\n") == rows));
  CHECK((read("#  [1]=t [2]=x\n1.234 2\n3 .5\n") == rows));
  CHECK((read("# t = 1.234\n# x\n2\n# wall time = 9\n\n\"Time = 3\n.5\n") == rows));
  CHECK((read("t x h_xx\n2*3., 1*.5\n") == Numbers{{3, 3, 0.5}}));
  CHECK((read("t x h_xx\n" + full_line + "3\n" + full_line + "4\n") ==
         Numbers{{1, 2, 3}, {1, 2, 4}}));
  CHECK((read("a b\n1.234 2\n3 .5\n", {"", {"t", "x"}, false}) == rows));
}

TEST_CASE("A line may be as long as the limit and no longer") {
  const std::string longest = "1," + std::string(cli::Lines::longest - 3, ' ') + "2";
  CHECK((read("t,x\n" + longest + "\n") == Numbers{{1, 2}}));
  CHECK_THROWS_WITH(read("t,x\n" + longest + "0\n"),
                    test::says("line 2: the line is longer than the limit of 1048576 bytes"));
}

}  // namespace reader_tests
