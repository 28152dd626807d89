// The promise of exit status 0: right files of every layout get it, and corrupted ones never do.

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "layouts.hpp"
#include "support/catch.hpp"

namespace promise_tests {

using test::Csv;
using test::HostLayout;

namespace {

const std::string wave = " --m 2 --center -0.5 --width 1.5 --amplitude 1e-6 --rotation 1,0.7,0.3";

enum Part { one_column, one_time, one_block, one_file, part_count };
enum Damage { reversed, scaled, zeroed, frozen, dropped, unreadable, damage_count };

double flat_part(const std::string& name) {
  const bool diagonal = name[name.size() - 1] == name[name.size() - 2];
  return name == "lapse" || (name.rfind("gamma", 0) == 0 && diagonal) ? 1 : 0;
}

/// One resolution of a layout.
struct Run {
  Run(const HostLayout& host, int points) : layout(host), table(exact_table(host, points)) {
    for (const std::string& name : table.names) {
      if (name.size() > 1) fields.push_back(name);
    }
    table.names.insert(table.names.end(), {"block", "retarded"});
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
      const bool second = host.is_series ? table.at(r, "t") > 3.5 : table.at(r, "x") > 0;
      table.rows[r].insert(table.rows[r].end(),
                           {second ? "1" : "0", cli::exact_text(table.at(r, "t") - 4)});
    }
  }

  static Csv exact_table(const HostLayout& host, int points) {
    const std::string end = cli::exact_text(3 - 3.0 / points), count = std::to_string(points);
    return test::evaluated(
        "--fields " + host.fields + wave +
        (host.is_series ? " --t 0.5:6.5:" + std::to_string(points + 1)
                        : " --t 1:3:3 --y 0.25 --z 0.5 --x -" + end + ":" + end + ":" + count));
  }

  /// Adds a smooth error of about this relative size.
  void evolve(double size, double phase) {
    const Csv events = table;
    for (const std::string& name : fields) {
      table.edit(name, [&](double value, std::size_t r) {
        const double place = events.at(r, "t") + (layout.is_series ? 0 : events.at(r, "x"));
        return value + size * (value - flat_part(name)) * (1 + 0.2 * std::sin(place + phase));
      });
    }
  }

  /// Writes the files, and returns their paths.
  std::vector<std::string> write(const test::Scratch& folder) const {
    std::vector<std::string> paths;
    for (const auto& [name, content] : test::files_of(layout, table, dropped_column)) {
      if (name != dropped_file) paths.push_back(folder.write(name, content));
    }
    return paths;
  }

  const HostLayout& layout;
  Csv table;
  std::vector<std::string> fields;
  std::string dropped_column{}, dropped_file{};
};

/// Whether some column has changed by a third of the wave in it, at one time or over a series. In
/// the finest file a far smaller change is noticed, but in the coarsest file a smaller change could
/// be truncation error.
bool is_gross(const Run& run, const Csv& before) {
  for (const std::string& name : run.fields) {
    std::map<double, std::array<double, 2>> norms;
    for (std::size_t r = 0; r < before.rows.size(); ++r) {
      auto& [change, size] = norms[run.layout.is_series ? 0 : before.at(r, "t")];
      change = std::hypot(change, run.table.at(r, name) - before.at(r, name));
      size = std::hypot(size, before.at(r, name) - flat_part(name));
    }
    for (const auto& [t, norm] : norms) {
      if (3 * norm[0] > norm[1]) return true;
    }
  }
  return false;
}

/// Returns whether the corruption is gross. Dropping a time is not gross: the rest is right, like a
/// run with less frequent output. Nor is dropping a field that vanishes.
bool corrupt(Run& run, Part part, Damage damage, std::mt19937& random) {
  const Csv before = run.table;
  const std::size_t chosen = random() % before.rows.size();
  const std::string field = run.fields[random() % run.fields.size()];
  const test::FileLayout& holder = run.layout.files[random() % run.layout.files.size()];
  const auto in_rows = [&](std::size_t r) {
    const std::string key = part == one_time    ? "{t}"
                            : part == one_block ? "{block}"
                            : part == one_file  ? holder.name
                                                : "";
    return test::filled(key, before, r) == test::filled(key, before, chosen);
  };
  const auto in_columns = [&](const std::string& name) {
    return part == one_column
               ? name == field
               : part != one_file || holder.cells.find("{" + name + "}") != std::string::npos;
  };

  if (damage == dropped) {
    if (part == one_column) run.dropped_column = field;
    if (part == one_file) run.dropped_file = test::filled(holder.name, before, chosen);
    for (std::size_t r = before.rows.size(); r-- > 0 && (part == one_time || part == one_block);) {
      if (in_rows(r)) run.table.rows.erase(run.table.rows.begin() + static_cast<long>(r));
    }

    const bool only_lapse =
        part == one_column ? field == "lapse" : part == one_file && holder.name == "alp.x.asc";
    return part != one_time && !only_lapse;
  }

  const double factor = damage == reversed ? -1 : random() % 2 == 0 ? 2 : 0.5;
  const char* const garbage = std::array{"********", "nan", "1.2.3", "?"}[random() % 4];
  const std::size_t per_time = run.layout.is_series ? 1 : before.rows.size() / 3;
  for (const std::string& name : run.fields) {
    for (std::size_t r = 0; r < before.rows.size(); ++r) {
      if (!in_rows(r) || !in_columns(name)) continue;
      const double flat = flat_part(name);
      const double value = damage == zeroed   ? 0
                           : damage == frozen ? before.at(r % per_time, name)
                                              : flat + factor * (before.at(r, name) - flat);
      run.table.rows[r][before.column(name)] =
          damage == unreadable ? garbage : cli::exact_text(value);
    }
  }
  return damage == unreadable || is_gross(run, before);
}

test::Result check_each(const Run& run) {
  const test::Scratch folder;
  std::string command = "true";
  for (const std::string& path : run.write(folder)) {
    // Alone, a lapse confirms nothing, so its file can only be shown not to disagree.
    const bool lapse = path == folder.path("alp.x.asc");
    command += " && (ttwave check '" + path + "'" + run.layout.flags + wave +
               (lapse ? " | grep -q 'test little')" : ")");
  }
  return test::shell(folder, command);
}

test::Result converge(const std::vector<Run>& runs, const std::string& required) {
  const std::array<test::Scratch, 2> folders;
  std::string command = "ttwave converge " + required + runs[0].layout.flags + wave;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    for (const std::string& path : runs[i].write(folders.at(i))) command += " '" + path + "'";
  }
  return test::shell(folders[0], command);
}

/// Tries one in every `stride` layouts, both unchanged and with the given number of gross
/// corruptions for each command.
void try_layouts(unsigned seed, int corruptions, std::size_t stride = 1) {
  std::mt19937 random(seed);
  for (std::size_t i = 0; i < test::host_layouts().size(); i += stride) {
    const HostLayout& layout = test::host_layouts()[i];
    INFO("seed " << seed << ", " << layout.files[0].name);
    const int order = random() % 2 == 0 ? 2 : 4;
    const double phase = static_cast<double>(random() % 6);
    const Run exact(layout, 12);
    std::vector<Run> evolved = {exact, Run(layout, 24)};
    evolved[0].evolve(0.02, phase);
    evolved[1].evolve(0.02 / std::pow(2, order), phase);
    const std::string by_order = "--order " + std::to_string(order), by_size = "--tolerance 0.01";
    for (const test::Result& right :
         {check_each(exact), converge(evolved, by_order), converge(evolved, by_size)}) {
      INFO(right.out << right.err);
      CHECK(right.status == 0);
    }

    for (int done = 0; done < 2 * corruptions;) {
      const bool of_check = done % 2 == 0;
      const auto part = static_cast<Part>(random() % part_count);
      const auto damage = static_cast<Damage>(random() % damage_count);
      std::vector<Run> runs = of_check ? std::vector{exact} : evolved;
      const std::size_t victim = random() % runs.size();
      // `check` is asked to test only what is there.
      if ((of_check && damage == dropped) || !corrupt(runs[victim], part, damage, random)) continue;
      // --tolerance tests only what is there too, and only at the finest resolution.
      const bool of_size = victim == 1 && damage != dropped && random() % 2 == 0;
      const test::Result result =
          of_check ? check_each(runs[0]) : converge(runs, of_size ? by_size : by_order);
      INFO("part " << part << ", damage " << damage << ", run " << victim << "\n"
                   << result.out << result.err);
      CHECK((result.status == 1 || result.status == 2));
      ++done;
    }
  }
}

}  // namespace

TEST_CASE("Right files of some layouts pass, and corrupted ones do not") {
  try_layouts(1, 1, 6);
}

TEST_CASE("Right files of every layout pass, and no gross corruption does", "[slow]") {
  try_layouts(2, 6);
}

}  // namespace promise_tests
