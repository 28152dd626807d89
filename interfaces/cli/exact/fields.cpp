#include "exact/fields.hpp"

#include <algorithm>
#include <map>

#include "io/number.hpp"
#include "io/pattern.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

constexpr int row_of[] = {0, 0, 0, 1, 1, 2}, column_of[] = {0, 1, 2, 1, 2, 2};
/// Cartesian, spherical, and spherical in full.
const std::string axes[3][3] = {{"x", "y", "z"}, {"r", "th", "ph"}, {"r", "theta", "phi"}};
constexpr int highest_usual_mode = 8;

void add_tensor(Fields& fields, Field field, bool spherical, double flat = 0) {
  field.spherical = spherical;
  for (int c = 0; c < 6; ++c) {
    field.component = c;
    field.name = field.tensor + "_" + axes[spherical][row_of[c]] + axes[spherical][column_of[c]];
    field.flat = field.is_diagonal() ? flat : 0;
    fields.push_back(field);
  }
}

void add_vector(Fields& fields, const std::string& name, Quantity quantity, Size size,
                bool spherical) {
  for (int i = 0; i < 3; ++i) {
    fields.push_back({name + "_" + axes[spherical][i], name, quantity, size, i, spherical});
  }
}

void add_scalar(Fields& fields, const char* name, Quantity quantity, Size size, double flat) {
  fields.push_back({name, name, quantity, size});
  fields.back().flat = flat;
}

void add_complex(Fields& fields, Field field) {
  for (const char* part : {"_re", "_im"}) {
    field.name = field.tensor + part;
    fields.push_back(field);
    ++field.component;
  }
}

void add_derivative(Fields& fields, bool spherical, Direction a, Direction b = no_derivative) {
  const char* const letters[] = {"t", "x", "y", "z", "r", ""};
  const Size size = b == no_derivative ? (a == along_t ? size_dt : size_first)
                                       : (b == along_t ? size_dtt : size_second);
  const std::string tensor = std::string("d") + letters[a] + letters[b] + "_h";
  Field field{"", tensor, Quantity::h, size, 0, spherical, a, b};
  const auto is_spatial = [](Direction d) { return d != along_t && d != along_r; };
  if (!is_spatial(a) || !is_spatial(b)) field.source = Source::wave;
  add_tensor(fields, field, spherical);
}

/// Appends the next numbers of a list: `tensor` with each of the endings.
void add_listed(Fields& fields, Quantity list, Size size, const std::string& tensor,
                const std::vector<std::string>& endings = {""}, Source source = Source::either) {
  for (const std::string& ending : endings) {
    const int place = fields.back().quantity == list ? fields.back().component + 1 : 0;
    fields.push_back({tensor + ending, tensor, list, size, place});
    fields.back().source = source;
  }
}

/// In the order of `numbers_of`.
void add_lists(Fields& fields) {
  const std::vector<std::string> vector{"_x", "_y", "_z"}, covector{"_t", "_x", "_y", "_z"},
      tensor{"_xx", "_xy", "_xz", "_yy", "_yz", "_zz"},
      spacetime{"_tt", "_tx", "_ty", "_tz", "_xx", "_xy", "_xz", "_yy", "_yz", "_zz"};
  const std::string derivatives[] = {"dx_", "dy_", "dz_"};
  add_listed(fields, Quantity::psi, size_h, "psi", {""}, Source::solution);
  fields.back().flat = 1;
  add_listed(fields, Quantity::psi, size_h, "psi_minus_one", {""}, Source::solution);
  for (const std::string& d : derivatives)
    add_listed(fields, Quantity::d_psi, size_first, d + "psi", {""}, Source::solution);
  for (const std::string& d : derivatives)
    add_listed(fields, Quantity::d_lapse, size_first, d + "lapse", {""}, Source::solution);
  add_listed(fields, Quantity::constraints, size_second, "hamiltonian");
  add_listed(fields, Quantity::constraints, size_second, "momentum", vector);
  add_listed(fields, Quantity::kretschmann, size_second, "kretschmann");
  for (const std::string& d : derivatives) {
    add_listed(fields, Quantity::d_conformal, size_first, d + "chi");
    add_listed(fields, Quantity::d_conformal, size_first, d + "gamma_tilde", tensor);
    add_listed(fields, Quantity::d_conformal, size_second, d + "trace_K");
    add_listed(fields, Quantity::d_conformal, size_second, d + "A_tilde", tensor);
    add_listed(fields, Quantity::d_conformal, size_second, d + "Gamma_tilde", vector);
  }
  const auto add_harmonic = [&](Quantity list, Size size, const std::string& d) {
    for (const char* name : {"Pi", "Phi_x", "Phi_y", "Phi_z"})
      add_listed(fields, list, size, d + name, spacetime);
    add_listed(fields, list, size, d + "gauge_H", covector);
  };
  add_harmonic(Quantity::harmonic, size_first, "");
  for (const std::string& d : derivatives) add_harmonic(Quantity::d_harmonic, size_second, d);
}

/// dx_gamma, dx_K and so on. A wave has them as derivatives of h.
void add_gradients_of_solution(Fields& fields) {
  for (const Direction a : {along_x, along_y, along_z}) {
    const std::string d = "d" + axes[0][a - along_x];
    for (Field field : {Field{"", d + "_gamma", Quantity::gamma, size_first},
                        Field{"", d + "_K", Quantity::K, size_second}}) {
      field.first = a;
      field.source = Source::solution;
      add_tensor(fields, field, false);
    }
  }
}

Fields make_catalogue() {
  Fields fields;
  for (const bool spherical : {false, true}) {
    add_tensor(fields, {"", "h", Quantity::h, size_h}, spherical);

    // The spherical frame is constant along t and r alone, so other derivatives would be ambiguous.
    const auto directions =
        spherical ? std::vector{along_t, along_r} : std::vector{along_t, along_x, along_y, along_z};
    for (const Direction a : directions) add_derivative(fields, spherical, a);
    if (!spherical) add_derivative(fields, spherical, along_r);
    for (const Direction a : directions) {
      for (const Direction b : directions) {
        if (a <= b) add_derivative(fields, spherical, a, b);
      }
    }
    add_vector(fields, "shift", Quantity::shift, size_h, spherical);
    add_tensor(fields, {"", "gamma", Quantity::gamma, size_h}, spherical, 1);
    add_tensor(fields, {"", "K", Quantity::K, size_dt}, spherical);
    Field dt_K{"", "dt_K", Quantity::dt_K, size_dtt};
    dt_K.source = Source::wave;
    add_tensor(fields, dt_K, spherical);
    add_tensor(fields, {"", "E", Quantity::E, size_second}, spherical);
    add_tensor(fields, {"", "B", Quantity::B, size_second}, spherical);
    add_tensor(fields, {"", "gamma_tilde", Quantity::gamma_tilde, size_h}, spherical, 1);
    add_tensor(fields, {"", "h_tilde", Quantity::gamma_tilde, size_h}, spherical);
    add_tensor(fields, {"", "A_tilde", Quantity::A_tilde, size_dt}, spherical);
  }
  add_scalar(fields, "lapse", Quantity::lapse, size_h, 1);
  for (const int r_power : {0, 1}) {
    for (int n = 0; n < 5; ++n) {
      Field psi{"", (r_power == 1 ? "r_psi" : "psi") + std::to_string(n), Quantity::weyl,
                size_second, 2 * n};
      psi.r_power = r_power;
      add_complex(fields, psi);
    }
  }
  add_scalar(fields, "chi", Quantity::chi, size_h, 1);
  add_scalar(fields, "conformal_W", Quantity::W, size_h, 1);
  add_scalar(fields, "conformal_phi", Quantity::phi, size_h, 0);
  add_scalar(fields, "psi_to_4", Quantity::psi_to_4, size_h, 1);
  add_scalar(fields, "trace_K", Quantity::trace_K, size_dt, 0);
  add_scalar(fields, "z4_Theta", Quantity::Theta, size_dt, 0);
  add_vector(fields, "Gamma_tilde", Quantity::Gamma_tilde, size_first, false);
  add_gradients_of_solution(fields);
  add_lists(fields);
  return fields;
}

const Fields& catalogue() {
  static const Fields fields = make_catalogue();
  return fields;
}

/// The modes that a name such as psi4_modes, r_psi4_l2 or psi4_l2_m-2_r10_im stands for.
Fields modes_named(std::string_view name) {
  static const Pattern form(
      "^(r_?)?psi4_(modes|l([0-9]{1,2})(_m(-?[0-9]{1,2}))?)(_r([0-9][-+.e0-9]*))?(_re|_im)?$");
  Fields modes;
  const auto found = form.match(trimmed(name));
  if (!found) return modes;
  const std::string &l = (*found)[3], &m = (*found)[5], &part = (*found)[8];
  Field mode{"", "", Quantity::mode, size_second};
  mode.source = Source::wave;
  mode.r_power = (*found)[1].empty() ? 0 : 1;
  if (!(*found)[7].empty()) mode.radius = finite_number("the radius of a mode", (*found)[7]);
  const int highest = l.empty() ? highest_usual_mode : std::min(std::stoi(l), 64);
  for (mode.l = l.empty() ? 2 : std::max(std::stoi(l), 2); mode.l <= highest; ++mode.l) {
    for (mode.m = -mode.l; mode.m <= mode.l; ++mode.m) {
      if (!m.empty() && mode.m != std::stoi(m)) continue;
      mode.tensor = (mode.r_power == 1 ? "r_psi4_l" : "psi4_l") + std::to_string(mode.l) + "_m" +
                    std::to_string(mode.m) +
                    (mode.radius > 0 ? "_r" + exact_text(mode.radius) : "");
      add_complex(modes, mode);
      if (!part.empty()) modes.erase(modes.end() - (key_of(part) == "_re" ? 1 : 2));
    }
  }
  return modes;
}

/// The words for whole lists, as keys.
const std::map<std::string, Quantity> lists = {{"constraints", Quantity::constraints},
                                               {"dconformal", Quantity::d_conformal},
                                               {"harmonic", Quantity::harmonic},
                                               {"dharmonic", Quantity::d_harmonic}};

/// Replaces the words that mean something else for a solution than for a wave.
std::vector<std::string> for_solution(const std::vector<std::string>& words) {
  static const std::map<std::string, std::string> groups = {
      {"all", "psi,psi_minus_one,h,adm,d"},
      {"adm", "lapse,shift,gamma,K"},
      {"d",
       "dx_psi,dx_lapse,dx_gamma,dx_K,dy_psi,dy_lapse,dy_gamma,dy_K,dz_psi,dz_lapse,dz_gamma,dz_"
       "K"}};
  std::vector<std::string> plain;
  for (const std::string& word : words) {
    const auto group = groups.find(key_of(word));
    const auto parts =
        group == groups.end() ? std::vector{word} : for_solution(parts_of(group->second, ","));
    plain.insert(plain.end(), parts.begin(), parts.end());
  }
  return plain;
}

bool stands_for(const std::string& word, const Field& field, bool spherical, Source source) {
  const std::string key = key_of(word);
  if (key == key_of(field.name)) return true;
  if (field.quantity == Quantity::weyl) {
    return key == key_of(field.tensor) ||
           (field.r_power == 0 &&
            (key == "weyl" || (key == "psi" && source == Source::wave) || key == "all"));
  }
  if (field.spherical != spherical && (field.is_tensor() || field.quantity == Quantity::shift))
    return false;
  // Only upper or lower case distinguishes gamma_tilde from Gamma_tilde, even after the prefix of a
  // derivative.
  if (key == key_of(field.tensor)) {
    const auto is_capital = [](const std::string& name) {
      return name.find('G') != std::string::npos;
    };
    return key.find("gammatilde") == std::string::npos ||
           is_capital(word) == is_capital(field.tensor);
  }
  if (field.is_listed()) {
    const auto group = lists.find(key);
    return group != lists.end() && group->second == field.quantity;
  }
  if (field.quantity == Quantity::E || field.quantity == Quantity::B) return false;
  if (field.is_conformal()) {
    const bool another_form = field.tensor == "h_tilde" || (field.quantity > Quantity::chi &&
                                                            field.quantity < Quantity::gamma_tilde);
    return !another_form && (key == "conformal" || key == "bssn" || key == "z4c" || key == "ccz4");
  }
  if (field.quantity != Quantity::h) return key == "adm" || key == "all";
  if (field.first == along_r && !spherical) return false;  // not one of the coordinates
  const int order = field.order();
  return key == "all" || (key == "derivatives" && order > 0) || (key == "d" && order == 1) ||
         (key == "dd" && order == 2);
}

void set_basis(Field& field, bool coordinate) {
  if (!field.spherical || !field.is_tensor()) return;
  const int i = row_of[field.component], j = column_of[field.component];
  field.r_power = coordinate ? (i > 0) + (j > 0) : 0;
  field.sine_power = coordinate ? (i == 2) + (j == 2) : 0;
  if (field.r_power > 0 && (field.first == along_r || field.second == along_r)) {
    throw Error(field.name +
                " is a derivative along r, which the tool has in the orthonormal frame alone");
  }
}

}  // namespace

std::optional<Field> field_named(std::string_view name, Source source) {
  static const auto by_key = [] {
    std::map<std::string, const Field*> all;
    for (const Field& field : catalogue()) {
      all[key_of(field.name)] = &field;
      if (!field.is_tensor()) continue;
      const std::string stem = key_of(field.tensor);
      for (const auto* axis : {axes[field.spherical], axes[field.spherical ? 2 : 0]}) {
        const std::string &i = axis[row_of[field.component]], &j = axis[column_of[field.component]];
        all[stem + i + j] = all[stem + j + i] = &field;
      }
    }
    return all;
  }();
  const std::string key = key_of(name);
  if (const auto found = by_key.find(key); found != by_key.end()) {
    // A host's constraints measure its own errors. The other lists, and E and B, have conventions
    // and nonlinear terms that the diagnosis of a wave does not know.
    const Field& field = *found->second;
    const bool only_solved = field.is_listed() || field.quantity == Quantity::E ||
                             field.quantity == Quantity::B || field.source == Source::solution;
    if (field.quantity == Quantity::constraints || (only_solved && source == Source::wave))
      return std::nullopt;
    return field;
  }
  if (key.find("psi4l") == std::string::npos) return std::nullopt;
  const Fields modes = modes_named(name);
  return modes.size() == 1 ? std::optional(modes[0]) : std::nullopt;
}

Fields select_fields(const std::vector<std::string>& words, bool spherical, Source source) {
  const bool of_wave = source == Source::wave;
  Fields chosen;
  for (const std::string& word : of_wave ? words : for_solution(words)) {
    Fields named = of_wave ? modes_named(word) : Fields();
    for (const Field& field : catalogue()) {
      if (field.comes_from(source) && stands_for(word, field, spherical, source))
        named.push_back(field);
    }
    if (named.empty()) {
      throw Error("--fields has " + in_quotes(word) +
                  (of_wave ? ", but each must be h, dt_h, psi4_modes, a mode such as psi4_l2_m-2"
                           : ", but for a solution each must be psi, psi_minus_one, h") +
                  ", d, dd, adm, weyl, all, conformal, d_conformal, harmonic, d_harmonic, "
                  "constraints, kretschmann, a tensor such as " +
                  (spherical ? "dr_h or K, or a column such as h_rth"
                             : "dx_h, K or E, or a column such as h_xy"));
    }
    for (const Field& field : named) {
      const auto same = [&](const Field& other) { return other.name == field.name; };
      if (std::none_of(chosen.begin(), chosen.end(), same)) chosen.push_back(field);
    }
  }
  return chosen;
}

bool needs_full_jet(const Fields& fields) {
  return std::any_of(fields.begin(), fields.end(), [](const Field& field) {
    return field.is_conformal() || (field.size != size_h && field.size != size_dt);
  });
}

bool are_modes(const Fields& fields) {
  const auto is_mode = [](const Field& field) { return field.quantity == Quantity::mode; };
  return !fields.empty() && std::all_of(fields.begin(), fields.end(), is_mode);
}

bool make_variant(Variant variant, Fields& fields) {
  bool changed = false;
  for (Field& field : fields) {
    const double flat = field.flat;
    const int r_power = field.r_power;
    if (variant == Variant::full_metric && field.size == size_h && field.is_diagonal())
      field.flat = 1;
    if (variant == Variant::minus_flat) field.flat = 0;
    if (variant == Variant::times_r && field.is_weyl()) field.r_power = 1;
    if (variant == Variant::without_r && field.is_weyl()) field.r_power = 0;
    if (variant >= Variant::coordinate_basis)
      set_basis(field, variant == Variant::coordinate_basis);
    changed = changed || field.flat != flat || field.r_power != r_power;
  }
  return changed;
}

}  // namespace cli
