#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "cli/shared_flags.h"
#include "mst/io/read.h"
#include "mst/io/text.h"

namespace mst::cli {
namespace {

using io::Reading;
using Texts = std::vector<std::string>;

std::string JsonList(const Texts& items) {
  return "[" + absl::StrJoin(items, ", ") + "]";
}

template <typename Convert>
Texts Each(Texts texts, Convert convert) {
  for (std::string& text : texts) text = convert(text);
  return texts;
}

std::string JsonStrings(const Texts& texts) {
  return JsonList(Each(texts, io::JsonString));
}

std::string ShellWord(const std::string& word) {
  const auto is_plain = [](char c) {
    return absl::ascii_isalnum(static_cast<unsigned char>(c)) ||
           std::string_view("-=,._/:+").find(c) != std::string_view::npos;
  };
  return std::all_of(word.begin(), word.end(), is_plain)
             ? word
             : "'" + absl::StrReplaceAll(word, {{"'", "'\\''"}}) + "'";
}

void AddFormat(io::Format format, Summary& summary) {
  for (const auto& [name, known] : io::FormatNames()) {
    if (known == format) summary.AddText("format", name);
  }
}

// A line for each role, with its first few columns.
void AddRoles(const Reading& reading, Summary& summary) {
  using Role = Reading::Role;
  constexpr std::size_t kMost = 10;
  for (const Role role : {Role::kSource, Role::kTarget, Role::kWeight,
                          Role::kName, Role::kCoordinate, Role::kOther}) {
    Texts names;
    for (std::size_t i = 0; i < reading.columns.size(); ++i) {
      const Reading::Column& column = reading.columns[i];
      if (column.role != role) continue;
      names.push_back(column.name.empty() ? absl::StrCat("column ", i + 1)
                                          : io::EdgeListField(column.name));
    }
    if (names.size() > kMost) {
      names[kMost - 1] =
          absl::StrCat("and ", names.size() - kMost + 1, " more");
      names.resize(kMost);
    }
    if (!names.empty()) {
      summary.AddText(io::NameOf(role), absl::StrJoin(names, ", "));
    }
  }
}

void AddLines(const io::FileSummary& file, Summary& summary) {
  const Reading& reading = file.reading;
  if (!reading.rule.empty()) summary.AddText("rule", reading.rule);
  AddRoles(reading, summary);
  if (reading.metric) summary.AddText("metric", NameOf(*reading.metric));
  if (!reading.missing.empty()) {
    summary.AddText(
        "missing",
        absl::StrJoin(Each(reading.missing, io::EdgeListField), " "));
  }
  for (const std::string& note : file.notes) {
    const auto is_its_note = [&note](const Reading::Choice& choice) {
      return choice.is_guess() && choice.Note() == note;
    };
    summary.AddText(
        std::any_of(reading.choices.begin(), reading.choices.end(), is_its_note)
            ? "guess"
            : "note",
        note);
  }
  summary.AddText("flags",
                  absl::StrJoin(Each(reading.Flags(), ShellWord), " "));
}

void AddJson(const io::FileSummary& file, Summary& summary) {
  const Reading& reading = file.reading;
  Texts columns;
  for (const auto& [name, role] : reading.columns) {
    columns.push_back(absl::StrCat(R"({"name": )", io::JsonString(name),
                                   R"(, "role": ")", io::NameOf(role), "\"}"));
  }
  Texts guesses;
  for (const Reading::Choice& choice : reading.choices) {
    if (!choice.is_guess()) continue;
    guesses.push_back(absl::StrCat(R"({"flags": )", JsonStrings(choice.flags),
                                   R"(, "note": )",
                                   io::JsonString(choice.Note()), "}"));
  }
  const std::pair<const char*, std::string> members[] = {
      {"rule", reading.rule.empty() ? "null" : io::JsonString(reading.rule)},
      {"columns", JsonList(columns)},
      {"metric",
       reading.metric ? io::JsonString(NameOf(*reading.metric)) : "null"},
      {"missing", JsonStrings(reading.missing)},
      {"guesses", JsonList(guesses)},
      {"notes", JsonStrings(file.notes)},
      {"flags", JsonStrings(reading.Flags())}};
  for (const auto& [key, json] : members) summary.Add(key, "", json);
}

class DescribeFile final : public Command {
 public:
  Help help() const override {
    return {"describe", "Say how a file is read, and which flags say the same",
            "mst describe profiles.tsv --json"};
  }

  void Declare(Flags& flags) override {
    graph_.Declare(flags);
    flags.Switch("--directed", graph_.read.directed,
                 "Take each edge for an arc");
    report_.DeclareJson(flags);
  }

  absl::StatusOr<ExitStatus> Run() const override {
    const absl::StatusOr<io::InputFile> input =
        io::ReadInput(graph_.path, graph_.read_options());
    if (!input.ok()) return input.status();
    Print(io::SummaryOf(*input));
    return kDone;
  }

 private:
  void Print(const io::FileSummary& file) const {
    Summary summary;
    AddFormat(file.format, summary);
    summary.AddText("kind", io::NameOf(file.reading.kind));
    summary.AddCount("vertices", file.labels.size());
    summary.AddCount("edges", file.num_edges);
    report_.json ? AddJson(file, summary) : AddLines(file, summary);
    summary.Print(report_);
  }

  GraphFlags graph_;
  Report report_;
};

}  // namespace

std::unique_ptr<Command> DescribeCommand() {
  return std::make_unique<DescribeFile>();
}

}  // namespace mst::cli
