#include "input/columns.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "exact/event.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

bool is_ours(std::string_view name) {
  const std::string key = key_of(name);
  for (const char* coordinate : coordinate_names) {
    if (key == coordinate) return true;
  }
  return field_named(name) || field_named(std::string(name) + "_re");
}

/// Whether a name has two or more tensor indices, or is that of a metric or a curvature.
bool looks_like_a_field(const std::string& name) {
  static const Pattern indices(
      ".[xyz]{2}([^a-z]|$|dot|d?t|rhs|gf|p)|"                     // Pi_xx, dhxx_dt
      "_([txyz]{2,4}|(r|th|ph|theta|phi){2})([^a-z]|$)|"          // Pi_tx, E_rth
      "(^[a-z]{1,3}_?|_[ghka]|dd|uu|ud|du)[0-3]{2,3}([^0-9]|$)|"  // Pi_01, gt_rhsDD00
      "[a-z][[(][0-3txyz](]\\[|, ?)[0-3txyz]");                   // Pi[0][1], Pi(1,2)
  static const Pattern usual_key(
      "[ghkatduercvmb]([txyz]{2}|[0-3]{2}|(r|th|ph|theta|phi){2})(x|gf|p+|[0-9])?$|"
      "^(g|h|k|gamma)([txyz]{2}|[0-3]{2}|[[(][0-3txyz])|"
      "psi[0-4]|weyl|metric|curv|ricci|riemann|^h(plus|cross)");
  // Matter, a user's own errors, coordinates, numbered columns, and words that end in xy.
  static const Pattern unrelated_key(
      "^(e?t|s|mats)(dd|uu|4uu)?..$|scale([^d]|$)|err|exact|diff|"
      "^(inv)?d?xx[0-2]$|^xyz$|^(col|var|run|row)[0-9]+$|proxy|galaxy");
  const std::string key = key_of(name);
  return (indices.match(name) || usual_key.match(key)) && !unrelated_key.match(key);
}

}  // namespace

TableOptions with_vocabulary(TableOptions options) {
  options.knows = [hosts = Hosts(options.path, {})](std::string_view name) {
    constexpr std::size_t longest_name = 64;  // budget
    if (name.size() > longest_name) return false;
    if (is_ours(name)) return true;
    const auto translation = hosts.translate(name);
    if (translation) return translation->name != "-";
    static const Pattern word("^[a-z][]a-z0-9_:[]*$");  // and no row, which may end in e-11
    return word.match(name) && looks_like_a_field(std::string(name));
  };
  options.implied = [path = options.path](const Names& comments, std::size_t count) {
    return Hosts(path, comments).implied_names(count);
  };
  return options;
}

Columns::Columns(const Table& table, const std::string& path, const Names& ignored)
    : table_(table) {
  const Hosts hosts(path, table.preamble().comments);
  for (const std::string& name : table.names()) {
    Column column{name};
    // The tool's own names have another meaning only in a file that is known to be a host's.
    const auto translation = hosts.translate(name);
    if (translation && (translation->layout->file || !is_ours(name)))
      column = {translation->name, translation->layout};
    const auto matches = [&](const std::string& pattern) {
      return fnmatch(pattern.c_str(), name.c_str(), 0) == 0 ||
             fnmatch(pattern.c_str(), column.name.c_str(), 0) == 0;
    };
    const bool left_out = std::any_of(ignored.begin(), ignored.end(), matches);
    if (left_out && !table.is_from_heading(columns_.size())) ++ignored_;
    const bool index =
        name.empty() || name == "k" ||
        (name == "K" && !columns_.empty() && table.names()[columns_.size() - 1] == "J");
    if (left_out || index) column.name = "-";
    column.used = column.name == "-" || table.is_from_heading(columns_.size());
    columns_.push_back(column);
  }
}

std::optional<std::size_t> Columns::find(std::string_view name) const {
  const std::string key = key_of(name);
  const Names& names = table_.names();
  std::optional<std::size_t> found;
  // A name that stands in the file takes precedence over a translated name, and a translated name
  // over a heading.
  const auto rank = [&](std::size_t i) {
    if (names[i] == "Theta" && name != names[i]) return 0;  // Z4's, if there is a theta too
    return table_.is_from_heading(i) ? 0 : key_of(names[i]) == key ? 2 : 1;
  };
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (key_of(names[i]) != key && key_of(columns_[i].name) != key) continue;
    if (found && rank(i) == 2 && rank(*found) == 2) {
      const std::string cause = "columns " + std::to_string(*found + 1) + " and " +
                                std::to_string(i + 1) + " are both named " + std::string(name);
      if (table_.preamble().header.line == 0) throw Error("--columns: " + cause);
      table_.lines().fail_at(table_.preamble().header.line, cause);
    }
    if (!found || rank(i) > rank(*found)) found = i;
  }
  return found;
}

std::optional<std::size_t> Columns::take(std::string_view name) {
  const auto column = find(name);
  if (column) columns_[*column].used = true;
  return column;
}

void Columns::add_field(Field field, std::size_t column, int part) {
  if (field.quantity != Quantity::mode && part < 0) {
    if (field.is_linear()) find(table_.names()[column]);  // which refuses a name that stands twice
    if (columns_[column].layout != nullptr ||
        key_of(field.name) != key_of(table_.names()[column])) {
      field.name = table_.names()[column];
    }
  }
  const Layout* layout = columns_[column].layout;
  if (layout != nullptr && layout->minus_flat) field.flat = 0;
  for (std::size_t i = 0; i < fields_.size() && part == 0; ++i) {
    if (fields_[i].name != field.name) continue;
    throw Error("the columns " + table_.names()[cells_[i].column] + " and " +
                table_.names()[column] + " both hold " + field.tensor +
                ". If their radii differ, leave out all but one with --ignore, and give its --r");
  }

  // The components of a tensor stand together and in order.
  const auto alike = [&](const Field& other) {
    return other.tensor == field.tensor && other.spherical == field.spherical;
  };
  auto place = std::find_if(fields_.begin(), fields_.end(), alike);
  while (place != fields_.end() && alike(*place) && place->component <= field.component) ++place;
  cells_.insert(cells_.begin() + (place - fields_.begin()), {column, part});
  fields_.insert(place, field);
  columns_[column].used = true;
  if (layout != nullptr && std::count(hosts_.begin(), hosts_.end(), layout) == 0)
    hosts_.push_back(layout);
}

/// These names may mean other things, so they count only beside conformal variables or alone.
void Columns::take_short_names() {
  const bool likely =
      fields_.empty() ||
      std::any_of(fields_.begin(), fields_.end(), [](const Field& f) { return f.is_conformal(); });
  const bool angles = find("r") || !(find("x") || find("y") || find("z") || !find("theta"));
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    const std::string& name = columns_[i].name;
    if (name == "K") add_field(*field_named("trace_K"), i);
    if (!likely) continue;
    if (name == "Theta") add_field(*field_named("z4_Theta"), i);
    if (name == "W") add_field(*field_named("conformal_W"), i);
    if (name == "cf" || (name == "phi" && !angles)) {
      const auto first = parse_number(table_.cell(i));
      const bool near_one = first && first->value > 1 - first->value;
      add_field(*field_named(near_one ? "conformal_W" : "conformal_phi"), i);
      notes_.push_back(name + " is taken for the conformal factor " +
                       (near_one ? "psi^-2" : "ln psi") + ", by its first value");
    }
  }
}

void Columns::take_fields(Source source) {
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    const std::string& name = columns_[i].name;
    if (const auto field = field_named(name, source)) {
      add_field(*field, i);
    } else if (field_named(name + "_re") && parse_complex(table_.cell(i))) {
      add_field(*field_named(name + "_re"), i, 0);
      add_field(*field_named(name + "_im"), i, 1);
    }
  }
  take_short_names();
  if (fields_.empty()) {
    throw Error(table_.lines().name() + " has no field to compare among " + listed(table_.names()) +
                ". Fields have names such as h_xx, dt_h_xy, h_rth, gamma_xx, K_xx and psi4_re, "
                "and --columns renames a file's columns");
  }
}

bool Columns::reverses_weyl() const {
  return std::any_of(hosts_.begin(), hosts_.end(),
                     [](const Layout* host) { return host->reversed_weyl; });
}

Names Columns::overlooked() const {
  Names names;
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if (!columns_[i].used && looks_like_a_field(table_.names()[i]))
      names.push_back(table_.names()[i]);
  }
  return names;
}

std::size_t Columns::count_values() const {
  const auto imaginary = [](const Cell& cell) { return cell.part == 1; };
  return table_.preamble().header.names.size() +
         static_cast<std::size_t>(std::count_if(cells_.begin(), cells_.end(), imaginary));
}

void Columns::announce() const {
  for (const std::string& note : table_.preamble().notes) notice(note);
  for (const Layout* host : hosts_) {
    if (*host->assumed != 0)
      notice(std::string("read as from ") + host->host + ": " + host->assumed);
  }
  for (const std::string& note : notes_) notice(note);
  Names ignored;
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if (!columns_[i].used) ignored.push_back(in_quotes(table_.names()[i]));
  }
  if (!ignored.empty()) notice("ignored columns: " + listed(ignored));
}

}  // namespace cli
