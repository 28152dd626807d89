// Writes a table in each layout that the tool reads.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "tool.hpp"

namespace test {

/// In the texts, {name} is a row's cell of that column, and {#} is the number of the column.
/// Rows whose file has the same name go into one file.
struct FileLayout {
  std::string name;
  std::string heading;  ///< up to the names; it is written again whenever it changes
  std::string names;    ///< separated by spaces as the cells are; empty if there is no header
  std::string cells;
  std::string after_name = " ";
};

struct HostLayout {
  std::string fields;  ///< for `ttwave eval`
  std::string flags;
  std::vector<FileLayout> files;
  bool is_series = false;
};

inline std::string filled(std::string text, const Csv& table, std::size_t row) {
  for (std::size_t c = 0; c < table.names.size(); ++c) {
    const std::string key = "{" + table.names[c] + "}";
    if (const std::size_t at = text.find(key); at != std::string::npos)
      text.replace(at, key.size(), table.rows[row][c]);
  }
  return text;
}

/// The contents of the files by their names, without the column that is `dropped`.
inline std::map<std::string, std::string> files_of(const HostLayout& layout, const Csv& table,
                                                   const std::string& dropped) {
  std::map<std::string, std::string> files, headers;
  for (const FileLayout& file : layout.files) {
    const auto names = cli::parts_of(file.names, " "), cells = cli::parts_of(file.cells, " ");
    std::string header, pattern;
    for (std::size_t c = 0, count = 0; c < cells.size(); ++c) {
      if (cells[c].find("{" + dropped + "}") != std::string::npos) continue;
      pattern += cells[c] + " ";
      if (file.names.empty()) continue;
      header += names.at(c) + file.after_name;
      if (const std::size_t at = header.find("{#}"); at != std::string::npos)
        header.replace(at, 3, std::to_string(++count));
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const std::string name = filled(file.name, table, row);
      const std::string above = filled(file.heading, table, row) + header + "\n";
      if (std::exchange(headers[name], above) != above) files[name] += above;
      files[name] += filled(pattern, table, row) + "\n";
    }
  }
  return files;
}

/// The grids are lines along x, and the series are at r = 4 or at x = 1. Tables also have the
/// columns `block`, which is 0 or 1, and `retarded`, which is t - 4.
inline const std::vector<HostLayout>& host_layouts() {
  static const std::string line = " --y 0.25 --z 0.5",
                           athena = "# Athena++ data at time={t}  cycle=4\n# ";
  static const std::string tsv =
      "{#}:iteration {#}:time {#}:patch {#}:level {#}:i {#}:j {#}:k {#}:x {#}:y {#}:z ";
  static const std::string tsv_row = "8 {t} 0 0 1 2 3 {x} {y} {z} ",
                           carpet_row = "8 1 2 3 {t} {x} {y} {z} ";
  static const std::string mode = "{psi4_l2_m2_re} {psi4_l2_m2_im}",
                           r_mode = "{r_psi4_l2_m2_re} {r_psi4_l2_m2_im}";
  // clang-format off
  static const std::vector<HostLayout> all = {
      {"h_xx,h_xy,K_yy,K_yz", "",
       {{"plain{block}.txt", "", "t x y z h_xx h_xy K_yy K_yz rho", "{t} {x} {y} {z} {h_xx} {h_xy} {K_yy} {K_yz} 7"}}},
      {"h_xx,h_xy", " --columns t,x,y,z,h_xx,h_xy", {{"fort.10", "My results", "", "{t} {x} {y} {z} {h_xx} {h_xy}"}}},
      {"K_xx,K_xy", "", {{"numbered.dat", "", "#[{#}]=t #[{#}]=x #[{#}]=y #[{#}]=z #[{#}]=K_xx #[{#}]=K_xy",
                          "{t} {x} {y} {z} {K_xx} {K_xy}", "\n"}}},
      {"h_xx,h_zz", line, {{"gnuplot.dat", "\n# time = {t}\n# ", "x h_xx h_zz", "{x} {h_xx} {h_zz}"}}},
      {"gamma_xx", line, {{"gxx.xl", "\"Time = {t}", "", "{x} {gamma_xx}"}}},
      {"gamma_xx,gamma_xy,lapse", "",
       {{"gxx.x.asc", "", "", carpet_row + "{gamma_xx}"}, {"gxy.x.asc", "", "", carpet_row + "{gamma_xy}"},
        {"alp.x.asc", "", "", carpet_row + "{lapse}"}}},
      {"K", "", {{"admbase-curv.{block}.x.asc", "", "",
                  "8 0 0 {block} 0 1 2 3 {t} {x} {y} {z} {K_xx} {K_xy} {K_xz} {K_yy} {K_yz} {K_zz}"}}},
      {"gamma_xx,gamma_yz", "",
       {{"admbasex-metric.it{t}.x.tsv", "# ", tsv + "{#}:gxx {#}:gyz", tsv_row + "{gamma_xx} {gamma_yz}"}}},
      {"h_tilde_xx,h_tilde_xy", "",
       {{"z4c-gamma_tilde.it{t}.x.tsv", "# ", tsv + "{#}:gammatxx {#}:gammatxy {#}:alphaG",
         tsv_row + "{h_tilde_xx} {h_tilde_xy} 0"}}},
      {"gamma_tilde_yy,gamma_tilde_xz,A_tilde_xx,A_tilde_yz", "",
       {{"cottonmouth-all.it{t}.x.tsv", "# ", tsv + "{#}:gtDD11 {#}:gtDD02 {#}:AtDD00 {#}:AtDD12 {#}:evo_lapse",
         tsv_row + "{gamma_tilde_yy} {gamma_tilde_xz} {A_tilde_xx} {A_tilde_yz} 1"}}},
      {"gamma_xx,gamma_xy,K_xx,K_zz,lapse", line,
       {{"tt.adm.{t}.tab", athena, "gid i x1v adm_gxx adm_gxy adm_Kxx adm_Kzz adm_alpha",
         "{block} 2 {x} {gamma_xx} {gamma_xy} {K_xx} {K_zz} {lapse}"}}},
      {"gamma_tilde_xx,gamma_tilde_xy,psi4 --psi4-sign plus", line,
       {{"tt.block{block}.out1.{t}.tab", athena, "i x1f geom.z4c.gxx geom.z4c.gxy geom.weyl.rpsi4 geom.weyl.ipsi4",
         "4 {x} {gamma_tilde_xx} {gamma_tilde_xy} {psi4_re} {psi4_im}"}}},
      {"h_tilde_xx,h_tilde_yz", line,
       {{"out1d-x-Cartesian-t{t}.txt", "# [time] = {t}\n# ", "x DIAG_HDDXX DIAG_HDDYZ", "{x} {h_tilde_xx} {h_tilde_yz}"}}},
      {"gamma_tilde_xx,gamma_tilde_yz,psi4", "",
       {{"line.dat", "# ", "time x y z h11 h23 Weyl4_Re Weyl4_Im",
         "{t} {x} {y} {z} {gamma_tilde_xx} {gamma_tilde_yz} {psi4_re} {psi4_im}"}}},
      {"h_xx,h_yz --x 1" + line, " --x 1" + line,
       {{"restart{block}.hst", "# ", "[{#}]=time [{#}]=h_xx [{#}]=h_yz", "{t} {h_xx} {h_yz}"}}, true},
      {"psi4_l2_m2 --r 4", "", {{"mp_psi4_l2_m2_r4.00.asc", "", "", "{t} " + mode}}, true},
      {"r_psi4_l2_m2 --r 4 --psi4-sign plus", "",
       {{"rpsi4_real_0004.txt", "# ", "1:time 2:22", "{t} {r_psi4_l2_m2_re}"},
        {"rpsi4_imag_0004.txt", "# ", "1:time 2:22", "{t} {r_psi4_l2_m2_im}"}}, true},
      {"r_psi4_l2_m2 --r 4", "",
       {{"Rpsi4_l2-r0004.0.txt",
         "# column 1: t-R_ext = [retarded time]\n# column 2: Re(psi4_{l=2,m=2}) * R_ext\n"
         "# column 3: Im(psi4_{l=2,m=2}) * R_ext", "", "{retarded} " + r_mode}}, true},
      {"r_psi4_l2_m2 --r 4", "",
       {{"Weyl4_mode_22.dat", "# time integral Re integral Im\n# r = 4.0 4.0", "", "{t} " + r_mode}}, true},
      {"psi4_l2_m2 --r 4 --psi4-sign plus", " --r 4",
       {{"run_GW_l2_m2.dat", "", "TimeStep t r0", "4 {t} ({psi4_l2_m2_re},{psi4_l2_m2_im})"}}, true}};
  // clang-format on
  return all;
}

}  // namespace test
