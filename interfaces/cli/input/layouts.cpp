// The hosts. docs/formats.md describes what each of them writes.
#include "input/hosts.hpp"

namespace cli {

const std::vector<Layout>& layouts() {
  // Carpet's compact format, that with time levels, and its full format.
  const auto carpet = [](const char* file) {
    return Layout{"Carpet",
                  "",
                  file,
                  {},
                  {"it ix iy iz time x y z $1", "it tl ix iy iz time x y z $1",
                   "it tl rl c ml ix iy iz time x y z $1"}};
  };
  // clang-format off
  static const std::vector<Layout> all = {
      carpet("^ *([a-z][^ ]*)( [xyzd])* \\([^ ]+\\) *$"),
      carpet("^([^. ]+)\\.([0-9]+\\.)?[xyzd]*\\.asc$"),
      {"PUGH", "", "^([^. ]+)_3D\\.asc$", {}, {"time x y z $1", "x y z $1"}},
      {"PUGH", "", "^([^. ]+)_([xyz])_\\[[0-9]+]\\[[0-9]+]\\.asc$", {}, {"time $2 $1", "$2 $1"}},
      {"xgraph", "", "^([^. ]+)\\.([xyz])l$", {}, {"$2 $1"}},
      {"Multipole", "a mode of Psi4 with the default sign and no factor r; the file's name gives l, m and r",
       "^mp_[a-z_]*psi4[a-z]*_l([0-9]+)_m(-?[0-9]+)_r([0-9]+(\\.[0-9]+)?)[._]",
       {{"^(re|im)(al|ag)?$", "psi4_l$1_m$2_r$3_\\1"}},
       {"time re im"}},

      {"AthenaK", "the real parts of modes of r Psi4, with --psi4-sign plus; the file's name gives r",
       "rpsi4_real_([0-9]+(\\.[0-9]+)?)", {{"^([2-9])(-?[0-9])$", "r_psi4_l\\1_m\\2_r$1_re"}}, {}, '1', true},
      {"AthenaK", "the imaginary parts of modes of r Psi4, with --psi4-sign plus; the file's name gives r",
       "rpsi4_imag_([0-9]+(\\.[0-9]+)?)", {{"^([2-9])(-?[0-9])$", "r_psi4_l\\1_m\\2_r$1_im"}}, {}, '1', true},
      {"AthenaK", "weyl_rpsi4 and weyl_ipsi4 are r Psi4, with --psi4-sign plus", {},
       {{"^weyl_rpsi4$", "r_psi4_re"}, {"^weyl_ipsi4$", "r_psi4_im"}}, {}, '1', true},
      {"AthenaK", "adm_g is gamma = delta + h, and adm_psi4 is psi^4 and no Weyl scalar", {},
       {{"^adm_g([xyz]{2})$", "gamma_\\1"}, {"^adm_(K[xyz]{2})$", "\\1"}, {"^adm_psi4$", "psi_to_4"},
        {"^adm_alpha$", "lapse"}, {"^adm_beta([xyz])$", "shift_\\1"}, {"^x([123])[vf]$", "@1"}}},
      {"AthenaK", "z4c_g and z4c_A are the conformal gamma and A, and z4c_chi is psi^-4", {},
       {{"^z4c_g([xyz]{2})$", "gamma_tilde_\\1"}, {"^z4c_A([xyz]{2})$", "A_tilde_\\1"},
        {"^z4c_chi$", "chi"}, {"^z4c_Khat$", "trace_K"}, {"^z4c_Gam([xyz])$", "Gamma_tilde_\\1"},
        {"^z4c_Theta$", "z4_Theta"}, {"^z4c_alpha$", "lapse"}, {"^z4c_beta([xyz])$", "shift_\\1"}}},

      {"GR-Athena++", "adm.g is gamma = delta + h, and adm.psi4 is psi^4 and no Weyl scalar", {},
       {{"^(geom.)?adm[.]g([xyz]{2})$", "gamma_\\2"}, {"^(geom.)?adm[.](K[xyz]{2})$", "\\2"},
        {"^(geom.)?adm[.]psi4$", "psi_to_4"}, {"^(geom.)?(adm|z4c)[.]alpha$", "lapse"},
        {"^(geom.)?(adm|z4c)[.]beta([xyz])$", "shift_\\3"}}},
      {"GR-Athena++", "z4c.g and z4c.A are the conformal gamma and A, and z4c.chi is psi^-4", {},
       {{"^(geom.)?z4c[.]g([xyz]{2})$", "gamma_tilde_\\2"}, {"^(geom.)?z4c[.]A([xyz]{2})$", "A_tilde_\\2"},
        {"^(geom.)?z4c[.]chi$", "chi"}, {"^(geom.)?z4c[.]Khat$", "trace_K"},
        {"^(geom.)?z4c[.]Gam([xyz])$", "Gamma_tilde_\\2"}, {"^(geom.)?z4c[.]Theta$", "z4_Theta"}}},
      {"GR-Athena++", "weyl.rpsi4 and weyl.ipsi4 are Psi4, with --psi4-sign plus and no factor r", {},
       {{"^(geom.)?weyl[.]rpsi4$", "psi4_re"}, {"^(geom.)?weyl[.]ipsi4$", "psi4_im"}}, {}, '1', true},
      {"Dendro-GR", "a mode of Psi4, with --psi4-sign plus and no factor r; the file's name gives l and m",
       "_GW_l([0-9]+)_m(-?[0-9]+)\\.dat$", {{"^r[0-9]+$", "psi4_l$1_m$2"}}, {}, '1', true},
      {"SpacetimeX's Z4c", "gammat, chi and alphaG are differences from flat space",
       "^z4c-.*\\.tsv$|1:iteration.*:(gammat[xyz]{2}|alphaG)",
       {{"^gammat([xyz]{2})$", "gamma_tilde_\\1"}, {"^chi$", "chi"}, {"^alphaG$", "lapse"}}, {}, '1', false, true},
      {"Cottonmouth", "w is psi^-2", "^cottonmouth", {{"^w$", "conformal_W"}}},
      {"Cottonmouth", "gtDD and AtDD are the conformal gamma and A, with their flat parts", {},
       {{"^gtDD([012]{2})$", "gamma_tilde_@1"}, {"^AtDD([012]{2})$", "A_tilde_@1"},
        {"^(ConfConnect|evo_Gammat)U([012])$", "Gamma_tilde_@2"}, {"^evo_lapse$", "lapse"},
        {"^evo_shiftU([012])$", "shift_@1"}}, {}, '0'},
      {"NRPy", "", "^out[012]d.*(spherical|cylindrical|symtp)",  // components in that grid's frame
       {{"^(diag_)?[ha](dd)?[012xyz]{2}x?(gf)?$", "?"}}},
      {"NRPy", "modes of r Psi4 with the default sign, against t - r; the file's name gives r",
       "^Rpsi4_l[0-9]+-r([0-9]+(\\.[0-9]+)?)",
       {{"^t-R_ext", "t_minus_r"},
        {"^(re|im).psi4_.l=([0-9]+),m=(-?[0-9]+)..+R_ext$", "r_psi4_l\\2_m\\3_r$1_\\1"}}},
      {"NRPy", "on a Cartesian grid, h is the conformal gamma less delta, and a is the conformal A", {},
       {{"^(diag_hdd|diag_h|hdd)([012xyz]{2})x?(gf)?$", "h_tilde_@2"},
        {"^(diag_add|diag_a|add)([012xyz]{2})x?(gf)?$", "A_tilde_@2"},
        {"^(diag_)?lambdaU([012])x?(gf)?$", "Gamma_tilde_@2"}, {"^diag_trK(gf)?$", "trace_K"},
        {"^diag_W(gf)?$", "conformal_W"}, {"^diag_(lapse|alpha)(gf)?$", "lapse"},
        {"^diag_cf(gf)?$", "cf"}, {"^diag_(psi4_(re|im))(gf)?$", "\\1"}}, {}, '0'},

      {"GRChombo", "a mode of r Psi4 with the default sign; the file's name gives l and m",
       "Weyl4?_(integral|mode)_(1[0-9]|[2-9])(-?[0-9]+)[._]",
       {{"^(re|im)_(.*)$", "r_psi4_l$2_m$3_r\\2_\\1"}},
       {"time re_% im_% ..."}},
      {"GRChombo", "h11 to h33 are the conformal gamma, flat part included, and A is the conformal A", {},
       {{"^h_?([123]{2})$", "gamma_tilde_@1"}, {"^A_?([123]{2})$", "A_tilde_@1"},
        {"^Gamma([123])$", "Gamma_tilde_@1"}, {"^shift([123])$", "shift_@1"}}},
      {"GRChombo", "Weyl4 is Psi4 with the default sign and no factor r", {},
       {{"^Weyl4_(re|im)$", "psi4_\\1"}}},

      {"the Einstein Toolkit", "g is gamma = delta + h", {},
       {{"^g_?([xyz]{2}|(r|th|ph|theta|phi)_?(r|th|ph|theta|phi))$", "gamma_\\1"}}},
      {"the Einstein Toolkit", "the conformal gamma and A, with their flat parts", {},
       {{"^(gt|gammat)_?([123xyz]{2})$", "gamma_tilde_@2"}, {"^At_?([123xyz]{2})$", "A_tilde_@1"},
        {"^(Xt|Gamt)([123xyz])$", "Gamma_tilde_@2"}}},
      {"WeylScal4", "Weyl scalars with the default sign and no factor r", {},
       {{"^(psi[0-4])r$", "\\1_re"}, {"^(psi[0-4])i$", "\\1_im"}}},
      {"", "", {},
       {{"^(alp|alpha|alphaG)$", "lapse"}, {"^betaG?_?([123xyz])$", "shift_@1"},
        {"^(trK|Kh|Khat)$", "trace_K"}, {"^(re|im)_?((r_?)?psi[0-4])$", "\\2_\\1"},
        {"^((r_?)?psi[0-4])_?(re|im)(al|ag)$", "\\1_\\3"}, {"^time$", "t"},
        {"^(it|iteration|timestep|tl|rl|c|ml|i[xyz]?|j|gid|patch|level|component|dt)$", "-"}}},
  };
  // clang-format on
  return all;
}

}  // namespace cli
