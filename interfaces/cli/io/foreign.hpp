// Formats that the tool recognises but does not read. Each refusal names a next step.
#pragma once

#include <string>
#include <string_view>

namespace cli {

/// Throws an Error if a file that starts with these bytes has such a format. `is_path` says whether
/// the file has a name that can be given to a command; a pipe has none.
void refuse_foreign_file(const std::string& name, bool is_path, std::string_view start);

[[noreturn]] void refuse_folder(const std::string& path);

}  // namespace cli
