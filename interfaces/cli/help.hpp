// What --help says beside the flags.
#pragma once

namespace cli::help {

inline constexpr const char* eval_examples = R"(
  ttwave eval --l 3 --m -2 --parity odd --center 4 --t 1 --x 0:8:81
  ttwave eval --fields adm,weyl --amplitude 1e-3 --t 1 --x -4:4:33 --z -4:4:33 -o plane.csv
  ttwave eval --profile eppley --largest-h 1e-6 --t 0 --z 0:4:41
  ttwave eval --propagation outgoing --fields psi4 --t 90:110:201 --x 100
  ttwave eval --m 2 --fields r_psi4_l2_m2 --t 5:15:101 --r 10
  ttwave eval --digits 50 --basis spherical --t 0.5 --line 0,0,0:1,2,2:4
  ttwave eval --l 4 --profile eppley events.csv)";

inline constexpr const char* check_examples = R"(
  ttwave check mine.csv --l 2 --m 2 --propagation outgoing --center 5
  ttwave check fort.10 --columns t,x,y,z,h_xx,h_xy --tolerance 1e-6
  ./my_code | ttwave check - --convention teukolsky --profile eppley --t 0
  ttwave check admbase-metric.x.asc --m 2 --amplitude 1e-8 --as-printed)";

inline constexpr const char* converge_examples = R"(
  ttwave converge low/tt.adm.00002.tab high/tt.adm.00002.tab --m 2 --amplitude 1e-8 \
    --y 0.1875 --y 0.125 --z 0.1875 --z 0.125 --order 4
  ttwave converge */gxx.x.asc --m 2 --amplitude 1e-8 --trim 3 --csv -o errors.csv)";

inline constexpr const char* solve_examples = R"(
  ttwave solve --profile eppley --largest-h 0.3 -o wave.ttw
  ttwave eval --solution wave.ttw --lapse maximal --x 0:8:81)";

inline constexpr const char* formulas_examples = R"(
  ttwave formulas --l 5 --m 3 --parity odd
  ttwave formulas --l 4 --language fortran -o wave_l4.f90)";

inline constexpr const char* files_help = R"(

Files are tables of text with a header, separated by commas, semicolons, tabs or
spaces, or the text files of Carpet, CarpetX, PUGH, Multipole, AthenaK, GR-Athena++,
NRPy, GRChombo or Dendro-GR. A line may have up to 1 MiB. A parameter or coordinate that
no flag gives is read from the column of its name, and the time also from a header.)";

inline constexpr const char* status_help = R"(

Exit status: 0 for success or agreement, 1 for disagreement or a missed order, 2 for
bad input, a failed write, or values on which there is no verdict.)";

}  // namespace cli::help
