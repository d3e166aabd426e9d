#include "mst/io/internal/choices.h"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace mst::io::internal {
namespace {

// "--header" of "--header=yes".
std::string_view WithoutValue(std::string_view flag) {
  return flag.substr(0, flag.find('='));
}

}  // namespace

std::vector<std::string> GivenFlags(const ReadOptions& options) {
  std::vector<std::string> flags;
  if (options.delimiter) flags = DelimiterFlags(*options.delimiter);
  const auto choose = [](std::optional<bool> given, const char* yes,
                         const char* no) {
    return !given ? "" : *given ? yes : no;
  };
  const std::pair<const char*, std::string> with_values[] = {
      {"--member=", options.member},
      {"--network=", options.network},
      {"--encoding=", options.encoding},
      {"--skip-lines=",
       options.skip_lines ? absl::StrCat(*options.skip_lines) : ""},
      {"--header=", choose(options.header, "yes", "no")},
      {"--comments=", choose(options.comments, "yes", "no")},
      {"--decimal=", choose(options.decimal_comma, "comma", "point")},
      {"--source-column=", options.source_column},
      {"--target-column=", options.target_column},
      {"--weight-column=", options.weight_column},
      {"--id-column=", options.id_column},
      {"--columns=", absl::StrJoin(options.columns, ",")},
      {"--missing=", options.missing.value_or("")},
      {"--metric=", options.metric ? NameOf(*options.metric) : ""}};
  for (const auto& [flag, value] : with_values) {
    if (!value.empty()) flags.push_back(flag + value);
  }
  const std::pair<const char*, bool> switches[] = {
      {"--zero-is-missing", options.zero_is_missing},
      {"--skip-nan", options.skip_nan},
      {"--transpose", options.transpose},
      {"--directed", options.directed}};
  for (const auto& [flag, is_set] : switches) {
    if (is_set) flags.emplace_back(flag);
  }
  return flags;
}

std::vector<std::string> DelimiterFlags(char delimiter) {
  constexpr std::pair<char, const char*> kNames[] = {{',', "comma"},
                                                     {';', "semicolon"},
                                                     {'\t', "tab"},
                                                     {'|', "bar"},
                                                     {' ', "space"}};
  for (const auto& [known, name] : kNames) {
    if (known == delimiter) return {absl::StrCat("--delimiter=", name)};
  }
  return {};
}

void Record(Choice choice, const ReadOptions& options, FileSummary& summary) {
  std::vector<std::string>& flags = choice.flags;
  for (const std::string& given : GivenFlags(options)) {
    const auto is_given = [&given](const std::string& flag) {
      return WithoutValue(flag) == WithoutValue(given);
    };
    flags.erase(std::remove_if(flags.begin(), flags.end(), is_given),
                flags.end());
  }
  if (flags.empty()) return;
  if (choice.is_guess()) summary.notes.push_back(choice.Note());
  summary.reading.choices.push_back(std::move(choice));
}

absl::Status CheckHasNoGuess(const Reading& reading) {
  std::string guesses;
  for (const Choice& choice : reading.choices) {
    if (!choice.is_guess()) continue;
    absl::StrAppend(&guesses, "\n  ", choice.Note(), "\n    to confirm this: ",
                    absl::StrJoin(choice.flags, " "));
  }
  return guesses.empty() ? absl::OkStatus()
                         : absl::InvalidArgumentError(
                               "--strict allows no guess:" + guesses);
}

}  // namespace mst::io::internal
