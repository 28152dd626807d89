// The verdict and its count of values, on files that are easy to judge wrongly.

#include "support/catch.hpp"
#include "tool.hpp"

namespace verdicts_tests {

using test::says;

namespace {

const std::string wave = " --m 2 --amplitude 1e-6 --center -1.5 --width 1.2";

/// All that a command prints in a folder of data/verdicts. It must end with this status.
std::string run(const std::string& folder, const std::string& arguments, int status) {
  const test::Result result =
      test::shell({}, "cd '" TTWAVE_SAMPLES "/verdicts/" + folder + "' && ttwave " + arguments +
                          (arguments.find("--m ") == std::string::npos ? wave : ""));
  INFO(folder << ": " << arguments << "\n" << result.out << result.err);
  CHECK(result.status == status);
  return result.out + result.err;
}

}  // namespace

TEST_CASE("An exemption from one test of converge does not extend to the others") {
  for (const std::string required : {"--order 4", "--tolerance 1e-2"}) {
    CHECK_THAT(run("vanishing_fields_pass", "converge n*/*.asc " + required, 1),
               says(" in gxy at t = 2"));
    CHECK_THAT(
        run("rounding_hides_wrong_sign",
            "converge *.tab --y 0.25 --z 0.5 --m 2 --amplitude 1e-8 --center -1.5 --width 1.2 " +
                required,
            1),
        says("in h at t = 2 of n32.tab") && says("144 untestable: the printed digits"));
  }
  CHECK_THAT(run("unpaired_errors_pass", "converge n*/*.asc --order 4", 2),
             says("3.00e-01 in h at t = 2"));
  run("unpaired_errors_pass", "converge n*/*.asc --order 4 --where t=1", 0);
}

TEST_CASE("An order needs spacings that are known") {
  CHECK_THAT(run("series_spacing", "converge dx*/* --order 4", 2),
             says("--spacing") && !says("13.18"));
  CHECK_THAT(run("series_spacing", "converge dx*/* --order 4 --spacing 0.25,0.375", 1),
             says("It is 1.00 in"));
  CHECK_THAT(run("uneven_grid", "converge n*.txt --order 4", 2), says("--spacing"));
  CHECK_THAT(run("uneven_grid", "converge n*.txt --order 4 --spacing 1/16,1/32", 0),
             says("  4.00\n"));
  run("uneven_grid", "converge n*.txt --tolerance 1e-3", 0);  // which only the finer file meets
  CHECK_THAT(run("files_of_other_places_paired", "converge n*.txt --order 2", 0),
             says("1.25e-03    2.00\n") && says("2.50e-02    2.00\n"));
}

TEST_CASE("No column or row is passed over in silence") {
  CHECK_THAT(run("wrong_column_ignored", "check mine.txt", 2),
             says("60 undecided") && says("dhxx_dt"));
  CHECK_THAT(run("wrong_column_ignored", "check mine.txt --ignore 'dh*' --where x=0:9", 0),
             says("Of 160 values:\n   30 right: within the tolerance\n   60 left out: --ignore\n"
                  "   30 left out: --where\n   40 no field"));
  CHECK_THAT(run("bad_first_rows_skipped",
                 "check fort.10 --columns t,x,y,z,h_xx,h_xy,h_xz,h_yy,h_yz,h_zz", 2),
             says("line 1: a row with stars"));

  const std::string row =
      test::evaluated("--t 2 --x 1 --fields h_xx" + wave).lines("$t $x $y $z $h_xx");
  const std::string check = "check --columns t,x,y,z,h_xx" + wave;
  for (const char* damaged : {"2 0 ***************\n", "** ** ** ** **\n", "2 ? ? ? ?\n"})
    CHECK_THAT(test::tool(check, damaged + row).err, says("line 1: "));
  for (const char* title :
       {"*** results ***\n", "Run 12 of my code\n", "2nd order\n", "********\n"})
    CHECK(test::tool(check, title + row).status == 0);
}

TEST_CASE("The hosts' less common layouts are read") {
  CHECK_THAT(run("carpet_time_levels", "check *.asc --as-printed", 0),
             says("past time levels are left out") && says("144 untestable"));
  run("carpet_time_levels", "check *.asc --as-printed --where tl=1", 1);
  run("carpetx_z4c_minus_flat", "check *.tsv", 0);
  run("hosts_refused", "check cottonmouth*", 0);
  run("hosts_refused", "check *.tab --y 0.25 --z 0.5", 0);
  run("numbered_comments", "check K.dat", 0);
  run("index_K", "check out.txt", 0);

  // This file has the library's sign of Psi4, and not the one that Dendro-GR writes.
  CHECK_THAT(run("hosts_refused", "check run_GW*", 2), says("give it with --r"));
  CHECK_THAT(run("hosts_refused", "check run_GW* --r 8 --as-printed", 1),
             says("--psi4-sign minus"));
  run("hosts_refused", "check run_GW* --r 8 --as-printed --psi4-sign minus", 0);
}

TEST_CASE("Advice on a box with a reflection, and on half of the rows") {
  CHECK_THAT(run("bitant_box", "check line.dat", 1),
             says("It fits with: --offset 16,16,0\n") && !says("digits"));
  run("bitant_box", "check line.dat --offset 16,16,0", 0);
  CHECK_THAT(run("half_the_rows_reversed", "check mine.txt", 1),
             says("wrong sign") && says("those with z <= -0.25") && !says("with: --"));
}

TEST_CASE("Files that are no tables of point values are named, with a next step") {
  const test::Scratch scratch;
  const auto refusal = [&](const std::string& command) {
    const test::Result result = test::shell(scratch, command + wave);
    CHECK(result.status == 2);
    return result.err;
  };
  const std::pair<std::string, const char*> files[] = {
      {"BZh91AY", "`bzip2 -dc <'file'`"},
      {"\xFD\x37zXZ", "compressed with xz"},
      {"\x28\xB5\x2F\xFD", "with zstd"},
      {"\x89HDF\r\n", "carpet_hdf5.py"},
      {"Athena binary output version=1.1\n", "file_type = tab"},
      {"# Scalar ASCII output created by CarpetIOScalar\n# 1:iteration 2:time 3:gxx\n0 0 1\n",
       "reductions"}};
  for (const auto& [content, step] : files) {
    scratch.write("file", content);
    CHECK_THAT(refusal("ttwave check file --x 1 --y 0 --z 0"), says(step));
  }
  scratch.write("gxx.maximum.asc", "0 0 1\n");
  CHECK_THAT(refusal("ttwave check gxx.maximum.asc"), says("reductions"));
  scratch.write("a_GW_l2_m2.dat", "TimeStep\t t\tr0\tr1\t\n0\t1\t(1,0)\t(2,0)\t\n");
  CHECK_THAT(refusal("ttwave check a_GW_l2_m2.dat --r 8"), says("r0 and r1") && says("--ignore"));
  scratch.write("md.idx", "");
  CHECK_THAT(refusal("ttwave check ."), says("ADIOS2"));
  scratch.write("Header", "");
  scratch.write("Level_0", "");
  CHECK_THAT(refusal("ttwave check ."), says("plotfile of AMReX"));
  CHECK_THAT(refusal("yes '#' | ttwave check"), says("line 20001: no row of numbers"));
}

TEST_CASE("The command that is advised for a compressed file keeps the mode in its name") {
  const test::Scratch scratch;
  scratch.write("mp_psi4_l2_m2_r8.00.asc",
                test::evaluated("--t 8:10:3 --r 8 --fields psi4_l2_m2" + wave)
                    .lines("$t $psi4_l2_m2_re $psi4_l2_m2_im"));
  const std::string advice = test::shell(scratch, "gzip mp_* && ttwave check mp_*").err;
  const auto parts = cli::parts_of(advice, "`");
  REQUIRE(parts.size() == 3);
  CHECK(test::shell(scratch, parts[1] + " && ttwave check *.asc" + wave).status == 0);
}

}  // namespace verdicts_tests
