// Flags and the command line, on CLI11.

#include <cstdint>
#include <iostream>
#include <string>

#include "CLI/CLI.hpp"
#include "absl/strings/numbers.h"
#include "cli/command.h"
#include "cli/flags.h"
#include "mst/version.h"

namespace mst::cli {

Flag Flag::Required() const { return Flag(option_->required()); }
Flag Flag::Excludes(Flag other) const {
  return Flag(option_->excludes(other.option_));
}
Flag Flag::InGroup(const std::string& title) const {
  return Flag(option_->group(title));
}
Flag Flag::Takes(const std::string& type_name) const {
  return Flag(option_->type_name(type_name));
}

Flag Flags::Switch(const std::string& name, bool& value,
                   const std::string& help) {
  return Flag(app_.add_flag(name, value, help));
}

Flag Flags::Switch(const std::string& name, const std::function<void()>& set,
                   const std::string& help) {
  return Flag(app_.add_flag_callback(name, set, help));
}

Flag Flags::Text(const std::string& name, std::string& value,
                 const std::string& help) {
  return Flag(app_.add_option(name, value, help));
}

Flag Flags::Texts(const std::string& name, std::vector<std::string>& values,
                  const std::string& help) {
  return Flag(app_.add_option(name, values, help));
}

Flag Flags::Integer(const std::string& name, int& value,
                    const std::string& help) {
  return Flag(app_.add_option(name, value, help));
}

Flag Flags::Real(const std::string& name, std::optional<double>& value,
                 const std::string& help) {
  return Flag(app_.add_option_function<double>(
      name, [&value](double real) { value = real; }, help));
}

Flag Flags::Count(const std::string& name, std::optional<std::uint64_t>& value,
                  const std::string& help) {
  const auto parse = [&value](const std::string& text) {
    if (absl::SimpleAtoi(text, &value.emplace())) return absl::OkStatus();
    return absl::InvalidArgumentError(text +
                                      " is not a whole number from 0 up");
  };
  return Parsed(name, parse, help).Takes("N");
}

Flag Flags::Parsed(const std::string& name,
                   const std::function<absl::Status(const std::string&)>& parse,
                   const std::string& help) {
  const auto parse_or_throw = [name, parse](const std::string& text) {
    const absl::Status status = parse(text);
    if (status.ok()) return;
    throw CLI::ValidationError(name, std::string(status.message()));
  };
  return Flag(
      app_.add_option_function<std::string>(name, parse_or_throw, help));
}

Flags Flags::OneOf(const std::string& title) {
  return Flags(*app_.add_option_group(title)->require_option(1));
}

std::variant<const Command*, ExitStatus> ParseCommandLine(
    const Program& program, const Commands& commands, int argc,
    const char* const* argv) {
  CLI::App app(program.summary, program.name);
  app.set_version_flag("--version", std::string(program.name) + " " + kVersion);
  app.require_subcommand(1);
  app.footer(std::string("Exit status: 0 done or accepted, 1 forest rejected, "
                         "2 bad input or usage.\n") +
             program.footer);
  const Command* chosen = nullptr;
  for (const std::unique_ptr<Command>& command : commands) {
    const Command::Help help = command->help();
    CLI::App& own = *app.add_subcommand(help.name, help.summary);
    own.footer(std::string("Example:\n  ") + help.example);
    own.callback([&chosen, &command] { chosen = command.get(); });
    Flags flags(own);
    command->Declare(flags);
  }

  std::string problem;
  try {
    app.parse(argc, argv);
    const absl::Status usage = chosen->CheckUsage();
    if (usage.ok()) return chosen;
    problem = std::string(usage.message());
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) {
      return app.exit(error) == 0 ? kDone : kBadInput;
    }
    const bool unknown = argc > 1 && app.get_subcommands().empty();
    problem =
        unknown ? std::string("there is no command ") + argv[1] : error.what();
  }
  std::cerr << program.name << ": " << problem
            << "\nRun with --help for the commands and their flags.\n";
  return kBadInput;
}

}  // namespace mst::cli
