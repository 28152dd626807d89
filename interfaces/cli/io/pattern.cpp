#include "io/pattern.hpp"

#include <stdexcept>

namespace cli {

std::optional<Groups> Pattern::match(std::string_view text) const {
  if (!compiled_) {
    auto fresh = std::make_unique<regex_t>();
    if (regcomp(fresh.get(), text_, REG_EXTENDED | REG_ICASE) != 0) throw std::logic_error(text_);
    compiled_.reset(fresh.release(), [](regex_t* old) {
      regfree(old);
      delete old;
    });
  }
  const std::string start(text.substr(0, 400));
  std::vector<regmatch_t> places(compiled_->re_nsub + 1);
  if (regexec(compiled_.get(), start.c_str(), places.size(), places.data(), 0) != 0) return {};
  Groups groups;
  for (const regmatch_t& place : places) {
    std::string& group = groups.emplace_back();
    if (place.rm_so >= 0) group.assign(start.begin() + place.rm_so, start.begin() + place.rm_eo);
  }
  return groups;
}

}  // namespace cli
