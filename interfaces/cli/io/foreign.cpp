#include "io/foreign.hpp"

#include <unistd.h>

#include "io/text.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

struct ForeignFormat {
  std::string_view signature;
  const char* name;
  const char* next_step = "";
};

constexpr ForeignFormat compressors[] = {
    {"\x1F\x8B", "gzip"}, {"BZh", "bzip2"}, {"\xFD\x37zX", "xz"}, {"\x28\xB5\x2F\xFD", "zstd"}};

constexpr const char* save_as_text = "Save the table as CSV in UTF-8";

constexpr ForeignFormat binaries[] = {
    {"\xFF\xFE\0\0"sv, "UTF-32", save_as_text},
    {"\0\0\xFE\xFF"sv, "UTF-32", save_as_text},
    {"PK\x03\x04", "a workbook or zip archive", save_as_text},
    {"\x93NUM", "a NumPy array",
     "Write it with numpy.savetxt, and name its columns with --columns"},
    {"\x89HDF", "HDF5",
     "Read it with h5py, kuibit or openPMD-api, and compare in Python as "
     "examples/python/carpet_hdf5.py does; or have the code write a line or a plane as text"},
    {"Athena binary output", "AthenaK's binary output",
     "Write a line with file_type = tab and data_format = %24.16e; or read it with AthenaK's "
     "vis/python/bin_convert.py, and compare in Python as examples/python/carpet_hdf5.py does"}};

/// A path as one word of a shell command.
std::string shell_word(const std::string& path) {
  std::string word = path[0] == '-' ? "'./" : "'";
  for (const char c : path) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

/// Unpacking keeps the rest of the name, which may hold the variable, the mode or the radius.
std::string unpacking(const std::string& program, const std::string& name, bool is_path) {
  if (!is_path) return "Pipe it through `" + program + " -dc`";
  for (const std::string_view ending : {".gz", ".bz2", ".xz", ".zst"}) {
    if (name.size() > ending.size() && name.substr(name.size() - ending.size()) == ending)
      return "Unpack it with `" + program + " -dk " + shell_word(name) + "`, and give the new file";
  }
  return "Unpack it with `" + program + " -dc <" + shell_word(name) +
         "` into a file of the same name in another folder";
}

}  // namespace

void refuse_foreign_file(const std::string& name, bool is_path, std::string_view start) {
  const auto is = [start](const ForeignFormat& format) {
    return start.substr(0, format.signature.size()) == format.signature;
  };
  const char* const but = ", but it must be plain text. ";
  for (const ForeignFormat& format : compressors) {
    if (!is(format)) continue;
    throw Error(name + " is compressed with " + format.name + but +
                unpacking(format.name, name, is_path));
  }
  for (const ForeignFormat& format : binaries) {
    if (is(format)) throw Error(name + " is " + format.name + but + format.next_step);
  }
}

void refuse_folder(const std::string& path) {
  const auto holds = [&path](const char* file) { return access((path + file).c_str(), F_OK) == 0; };
  const bool plotfile = holds("/Header") && holds("/Level_0");
  if (!plotfile && !holds("/md.idx"))
    throw Error("cannot read " + path + ": it is a folder. Name the files in it");
  throw Error(path + (plotfile ? " is a plotfile of AMReX" : " is a folder of ADIOS2") +
              ", but it must be a file of plain text. Read it with " +
              (plotfile ? "yt" : "openPMD-api") +
              ", and compare in Python as examples/python/carpet_hdf5.py does; or have the code "
              "write a line or a plane as text");
}

}  // namespace cli
