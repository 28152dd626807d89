// Each host's layouts, filled with exact values of a wave that has no symmetry.

#include "support/catch.hpp"
#include "tool.hpp"

namespace hosts_tests {

using test::Csv;
using test::says;

namespace {

const std::string wave = " --m 1 --parity odd --center 1 --amplitude 1e-3 --rotation 1,2,3";

Csv exact(const std::string& flags) {
  return test::evaluated(flags + wave);
}

/// The file must agree, on the strength of these columns.
void expect(const std::string& name, const std::string& content, const std::string& columns,
            const std::string& flags = "") {
  const test::Scratch scratch;
  scratch.write(name, content);
  const test::Result result = test::shell(scratch, "ttwave check '" + name + "' " + flags + wave);
  INFO(name << "\n" << result.out << result.err);
  CHECK(result.status == 0);
  CHECK_THAT(result.out, says("It rests on " + columns + ".\n"));
  CHECK_THAT(result.err, !says("ignored"));
}

std::string tensor(const std::string& name) {
  std::string cells;
  for (const char* ij : {"_xx", "_xy", "_xz", "_yy", "_yz", "_zz"}) cells += " $" + name + ij;
  return cells;
}

const std::string box = "--t 0.5:1:2 --x -1:1:2 --y 0.5:1:2 --z 0.25 --fields ";

}  // namespace

TEST_CASE("The files of Carpet and CarpetX are read") {
  const Csv table = exact(box + "adm,conformal,conformal_W,psi4");
  const std::string full = "8 0 1 0 0 4 5 6 $t $x $y $z", compact = "8 4 5 6 $t $x $y $z";
  const std::string format =
      "# iteration 8   time 0.5\n# time level 0\n# column format: 1:it\t2:tl\t3:rl 4:c 5:ml\t6:ix "
      "7:iy 8:iz\t9:time\t10:x 11:y 12:z\t13:data\n";
  const std::string block = format + table.lines(full + " $gamma_yz") + "\n\n";
  expect("gyz.xy.asc", block + block, "gyz");
  expect("renamed", "# 2D ASCII output created by CarpetIOASCII\n#\n# gyz x y (gyz)\n#\n" + block,
         "gyz");
  expect("Psi4i.0.xyz.asc", table.lines(compact + " $psi4_im"), "Psi4i");
  expect("admbase-curv.d.asc", table.lines(compact + tensor("K")),
         "K_xx, K_xy, K_xz, K_yy, K_yz, K_zz");
  const std::string group =
      format + "# data columns: 13:gt12 14:At33 15:Xt1 16:phi\n" +
      table.lines(full + " $gamma_tilde_xy $A_tilde_zz $Gamma_tilde_x $conformal_W");
  expect("ml_bssn-ml_metric.xy.asc", group + group, "gt12, At33");
  expect(
      "admbasex-metric.it000008.x.tsv",
      "# 1:iteration\t2:time\t3:patch\t4:level\t5:i\t6:j\t7:k\t8:x\t9:y\t10:z\t11:gxz\t12:alp\n" +
          table.lines("8 $t 0 1 4 5 6 $x $y $z $gamma_xz $lapse"),
      "gxz");
}

TEST_CASE("AthenaK's lines along z, and its Weyl scalar") {
  const Csv table = exact("--t 0.5 --x 1 --y 2 --z -1:2:4 --fields r_psi4 --psi4-sign plus");
  expect("a.weyl.00001.tab",
         "# Athena++ data at time=5.000000e-01  cycle=3 \n# gid   k       x3v     weyl_rpsi4   "
         "weyl_ipsi4\n" +
             table.lines("00000 0003 $z $r_psi4_re $r_psi4_im"),
         "weyl_rpsi4, weyl_ipsi4", "--x 1 --y 2");
  const Csv modes = exact("--t 3:5:3 --r 4.5 --fields r_psi4_l2 --psi4-sign plus");
  expect("rpsi4_imag_04.5.txt",
         "# 1:time\t2:2-2\t3:22\t\n" + modes.lines("$t $r_psi4_l2_m-2_im $r_psi4_l2_m2_im"),
         "r_psi4_l2_m-2_r4.5_im, r_psi4_l2_m2_r4.5_im");
}

TEST_CASE("NRPy's planes and modes are read") {
  const Csv table = exact("--t 0.5 --x 0.25 --y -1:1:2 --z 1:2:2 --fields h_tilde,A_tilde,trace_K");
  const std::string plane =
      "# [time] = 5.000000000000000e-01\n# y z DIAG_HDDXZ(3) DIAG_H11X(4) DIAG_ADD01(5) "
      "DIAG_TRK(6)\n" +
      table.lines("$y $z $h_tilde_xz $h_tilde_yy $A_tilde_xy $trace_K");
  expect("out2d-yz-Cartesian-grid00.txt", plane, "DIAG_HDDXZ, DIAG_H11X, DIAG_ADD01", "--x 0.25");
  const test::Scratch scratch;
  scratch.write("out2d-yz-SinhSpherical-grid00.txt", plane);
  CHECK(test::shell(scratch, "ttwave check out2d* --x 0.25" + wave).status == 2);

  const Csv modes =
      exact("--t 3:5:3 --r 4 --fields r_psi4_l2_m-1").edit("t", [](double t, std::size_t) {
        return t - 4;
      });
  expect("Rpsi4_l2-r0004.0.txt",
         "# column 1: t-R_ext = [retarded time]\n# column 2: Re(psi4_{l=2,m=-1}) * R_ext\n# column "
         "3: Im(psi4_{l=2,m=-1}) * R_ext\n" +
             modes.lines("$t $r_psi4_l2_m-1_re $r_psi4_l2_m-1_im"),
         "r_psi4_l2_m-1_r4_re, r_psi4_l2_m-1_r4_im");
}

TEST_CASE("Multipole's modes, whose names have a rounded radius") {
  const std::string rows =
      exact("--t 3:5:3 --r 4.125 --fields psi4_l2_m-1").lines("$t $psi4_l2_m-1_re $psi4_l2_m-1_im");
  expect("mp_Psi4_l2_m-1_r4.12.tsv", rows, "psi4_l2_m-1_r4.12_re, psi4_l2_m-1_r4.12_im",
         "--r 4.125");
}

TEST_CASE("GRChombo's modes, spheres and variables") {
  Csv modes = exact("--t 3:5:3 --r 4 --fields r_psi4_l2_m-2");
  const Csv outer = exact("--t 3:5:3 --r 5.5 --fields r_psi4_l2_m-2");
  for (std::size_t r = 0; r < 3; ++r)
    modes.rows[r].insert(modes.rows[r].end(), outer.rows[r].begin() + 2, outer.rows[r].end());
  modes.names = {"t", "r", "a", "b", "c", "d"};
  expect("Weyl4_mode_2-2.dat",
         "#  time  integral Re  integral Im  integral Re  integral Im\n#   r =  4.000000  4.000000 "
         " 5.500000  5.500000\n" +
             modes.lines("$t $a $b $c $d"),
         "r_psi4_l2_m-2_r4_re, r_psi4_l2_m-2_r4_im, r_psi4_l2_m-2_r5.5_re, r_psi4_l2_m-2_r5.5_im");

  std::string spheres;
  for (const std::string r : {"2.000000", "3.000000"}) {
    Csv table = exact("--t 1 --theta 0:3.141592653589793:4 --phi 0:1:2 --fields psi4 --r " + r);
    table.print("theta", "%.7f").print("psi4", "%.10e");
    spheres += "#  time = 1.000000,   r = " + r + "\n#  theta  phi  Weyl4_Re  Weyl4_Im\n" +
               table.lines("$theta $phi $psi4_re $psi4_im") + "\n\n";
  }
  expect("Weyl4_extraction_000004.dat", spheres, "Weyl4_Re, Weyl4_Im", "--as-printed");

  Csv table = exact(box + "conformal,psi4");
  for (const char* axis : {"x", "y", "z"})
    table.edit(axis, [](double x, std::size_t) { return x + 64; });
  table.edit("z4", [](double, std::size_t) { return 0; });
  expect("line.dat",
         "# time x y z chi h11 h23 K A13 Theta Gamma2 Weyl4_Re\n" +
             table.lines("$t $x $y $z $chi $gamma_tilde_xx $gamma_tilde_yz $trace_K $A_tilde_xz "
                         "$z4_Theta $Gamma_tilde_y $psi4_re"),
         "h11, h23, A13, Weyl4_Re", "--origin 64,64,64");
}

TEST_CASE("PUGH's boxes are read") {
  std::string rows;
  for (const char c : exact(box + "gamma").lines("$t $x $y $z $gamma_xy"))
    rows += c == ' ' ? std::string("\t\t") : std::string{c};
  expect("gxy_3D.asc", "#z-label ADMBASE::gxy\n\n\n#Time = 0.5\n" + rows, "gxy");
}

TEST_CASE("The lines that the thorn wrote in Cactus hold the wave of its parameter file") {
  const std::string folder = TTWAVE_DOCS "/../interfaces/hosts/cactus/TTWave/test/placed_wave/";
  for (const char* name : {"gxx", "gyz", "kxy"}) {
    const test::Result result = test::tool(
        "check '" + folder + name +
        "_x_[4][4].asc' --y 0.125 --z 0.125 --l 3 --m -2 --parity odd "
        "--propagation ingoing --profile sinusoid --amplitude 1e-4 --center 2.5 --width 1.5 "
        "--wavenumber 1.25 --phase 0.75 --convention appendix --offset 0.5,-2,0.25 --delay -0.125 "
        "--rotation 0.1,0.2,0.3");
    INFO(result.out << result.err);
    CHECK(result.status == 0);
  }
}

}  // namespace hosts_tests
