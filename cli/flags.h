// How a command declares its flags. CLI11 does the parsing, in parser.cc alone,
// since it is slow to compile.

#ifndef MST_CLI_FLAGS_H_
#define MST_CLI_FLAGS_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace mst::cli {

template <typename T>
using Choices = std::vector<std::pair<std::string, T>>;

// A flag that has been declared.
class Flag {
 public:
  explicit Flag(CLI::Option* option) : option_(option) {}

  Flag Required() const;
  Flag Excludes(Flag other) const;
  Flag InGroup(const std::string& title) const;
  Flag Takes(const std::string& type_name) const;  // For the help.

 private:
  CLI::Option* option_;
};

// Each function declares a flag that sets `value`, which must outlive the
// parsing. A name without dashes is a positional argument.
class Flags {
 public:
  explicit Flags(CLI::App& app) : app_(app) {}

  Flag Switch(const std::string& name, bool& value, const std::string& help);
  Flag Switch(const std::string& name, const std::function<void()>& set,
              const std::string& help);
  Flag Text(const std::string& name, std::string& value,
            const std::string& help);
  Flag Texts(const std::string& name, std::vector<std::string>& values,
             const std::string& help);
  Flag Integer(const std::string& name, int& value, const std::string& help);
  Flag Real(const std::string& name, std::optional<double>& value,
            const std::string& help);

  // A decimal number that is not negative.
  Flag Count(const std::string& name, std::optional<std::uint64_t>& value,
             const std::string& help);

  // Any text; an error of `parse` is one of usage.
  Flag Parsed(const std::string& name,
              const std::function<absl::Status(const std::string&)>& parse,
              const std::string& help);

  // One of some words.
  template <typename T>
  Flag Choice(const std::string& name, T& value, const Choices<T>& choices,
              const std::string& help) {
    std::string words;
    for (const auto& choice : choices) {
      words += (words.empty() ? "" : "|") + choice.first;
    }
    const auto choose = [=, &value](const std::string& word) {
      for (const auto& choice : choices) {
        if (choice.first != word) continue;
        value = choice.second;
        return absl::OkStatus();
      }
      return absl::InvalidArgumentError(word + " is not one of " + words);
    };
    return Parsed(name, choose, help).Takes(words);
  }

  // A group of flags, of which exactly one must be given.
  Flags OneOf(const std::string& title);

 private:
  CLI::App& app_;
};

}  // namespace mst::cli

#endif  // MST_CLI_FLAGS_H_
