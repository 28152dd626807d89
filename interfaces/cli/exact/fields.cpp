#include "exact/fields.hpp"

#include "io/text.hpp"

namespace cli {
namespace {

void add_tensor(Fields& fields, Field field) {
  const char* const cartesian[] = {"xx", "xy", "xz", "yy", "yz", "zz"};
  const char* const spherical[] = {"rr", "rth", "rph", "thth", "thph", "phph"};
  for (int c = 0; c < 6; ++c) {
    field.component = c;
    field.name = field.tensor + "_" + (field.spherical ? spherical[c] : cartesian[c]);
    field.flat = field.quantity == Quantity::gamma && (c == 0 || c == 3 || c == 5) ? 1 : 0;
    fields.push_back(field);
  }
}

void add_derivative(Fields& fields, bool spherical, Direction a, Direction b = no_derivative) {
  const char* const letters[] = {"t", "x", "y", "z", "r", ""};
  const Size size = b == no_derivative ? (a == along_t ? size_dt : size_first)
                                       : (b == along_t ? size_dtt : size_second);
  const std::string tensor = std::string("d") + letters[a] + letters[b] + "_h";
  add_tensor(fields, {"", tensor, Quantity::h, 0, spherical, a, b, size});
}

Field plain_field(const std::string& name, const char* tensor, Quantity quantity, int component,
                  bool spherical, Size size) {
  return {name, tensor, quantity, component, spherical, no_derivative, no_derivative, size};
}

Fields catalogue() {
  Fields fields;
  for (const bool spherical : {false, true}) {
    add_tensor(fields, plain_field("", "h", Quantity::h, 0, spherical, size_h));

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

    const char* const shifts[2][3] = {{"shift_x", "shift_y", "shift_z"},
                                      {"shift_r", "shift_th", "shift_ph"}};
    for (const char* name : shifts[spherical ? 1 : 0]) {
      fields.push_back(plain_field(name, "shift", Quantity::shift, 0, spherical, size_h));
    }
    add_tensor(fields, plain_field("", "gamma", Quantity::gamma, 0, spherical, size_h));
    add_tensor(fields, plain_field("", "K", Quantity::K, 0, spherical, size_dt));
    add_tensor(fields, plain_field("", "dt_K", Quantity::dt_K, 0, spherical, size_dtt));
  }
  fields.push_back(plain_field("lapse", "lapse", Quantity::lapse, 0, false, size_h));
  fields.back().flat = 1;
  for (int c = 0; c < 10; ++c) {
    const std::string psi = "psi" + std::to_string(c / 2);
    const std::string name = psi + (c % 2 == 0 ? "_re" : "_im");
    fields.push_back(plain_field(name, psi.c_str(), Quantity::weyl, c, false, size_second));
  }
  return fields;
}

bool stands_for(const std::string& key, const Field& field, bool spherical) {
  if (key == key_of(field.name)) return true;
  if (field.quantity == Quantity::weyl) {
    return key == "weyl" || key == "psi" || key == "all" || key == field.tensor;
  }
  if (field.spherical != spherical && field.quantity != Quantity::lapse) return false;
  if (key == key_of(field.tensor)) return true;
  if (field.quantity != Quantity::h) return key == "adm" || key == "all";
  if (field.first == along_r && !spherical) return false;  // not one of the coordinates
  const int order = field.order();
  return key == "all" || (key == "derivatives" && order > 0) || (key == "d" && order == 1) ||
         (key == "dd" && order == 2);
}

}  // namespace

const Fields& all_fields() {
  static const Fields fields = catalogue();
  return fields;
}

bool needs_full_jet(const Fields& fields) {
  for (const Field& field : fields) {
    if (field.size != size_h && field.size != size_dt) return true;
  }
  return false;
}

Fields select_fields(const std::vector<std::string>& words, bool spherical) {
  const Fields& all = all_fields();
  Fields chosen;
  std::vector<bool> taken(all.size());
  for (const std::string& word : words) {
    const std::string key = key_of(word);
    bool known = false;
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (!stands_for(key, all[i], spherical)) continue;
      if (!taken[i]) chosen.push_back(all[i]);
      taken[i] = known = true;
    }
    if (!known) {
      throw Error("--fields has " + in_quotes(word) +
                  ", but each must be h, dt_h, d, dd, adm, weyl, all, a tensor such as " +
                  (spherical ? "dr_h or K, or a column such as h_rth"
                             : "dx_h or K, or a column such as h_xy"));
    }
  }
  return chosen;
}

}  // namespace cli
