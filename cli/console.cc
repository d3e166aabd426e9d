#include "cli/console.h"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>
#include <variant>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "mst/io/output_file.h"

namespace mst::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr char kEraseLine[] = "\r\033[K";

struct ProgressLine {
  bool on_terminal = isatty(STDERR_FILENO) != 0;
  bool visible = false;
  Clock::time_point start = Clock::now();
  Clock::time_point last_shown = start;
};

ProgressLine& Progress() {
  static ProgressLine line;
  return line;
}

}  // namespace

void ShowProgress(const std::string& activity) {
  ProgressLine& line = Progress();
  if (!line.on_terminal ||
      Clock::now() - line.start < std::chrono::milliseconds(200)) {
    return;
  }
  std::cerr << kEraseLine << activity << std::flush;
  line.visible = true;
  line.last_shown = Clock::now();
}

void ClearProgress() {
  if (Progress().visible) std::cerr << kEraseLine << std::flush;
  Progress().visible = false;
}

io::ReadOptions WithProgress(io::ReadOptions options, const std::string& path) {
  if (!Progress().on_terminal) return options;
  options.progress = [path](std::uint64_t done, std::uint64_t size) {
    if (Clock::now() - Progress().last_shown < std::chrono::milliseconds(100)) {
      return;
    }
    ShowProgress(absl::StrCat(
        "reading ", path, ": ", done / 1000000, " MB",
        size > 0 ? absl::StrCat(" (", 100 * done / size, "%)") : ""));
  };
  return options;
}

void PrintNote(const std::string& note) {
  ClearProgress();
  std::cerr << "mst: note: " << note << "\n";
}

void PrintNotes(const std::string& path, const io::FileSummary& file) {
  for (const std::string& note : file.notes) {
    PrintNote(absl::StrCat(path == "-" ? "standard input" : path, ": ", note));
  }
}

Flag Report::DeclareOutput(Flags& flags, const std::string& help) {
  return flags.Text("--output", output, help).Takes("FILE");
}

void Report::DeclareJson(Flags& flags) {
  flags.Switch("--json", json, "Print one JSON object");
}

std::ostream& Report::SummaryStream() const {
  ClearProgress();
  return io::OutputFile::IsStandardOutput(output) ? std::cerr : std::cout;
}

absl::Status FlushStandardOutput() {
  ClearProgress();
  return std::cout.flush()
             ? absl::OkStatus()
             : absl::DataLossError("standard output: cannot write");
}

ExitStatus Fail(const Program& program, std::string_view message) {
  ClearProgress();
  std::cerr << program.name << ": " << message << "\n";
  return kBadInput;
}

ExitStatus RunProgram(const Program& program, const Commands& commands,
                      int argc, const char* const* argv) {
  const auto parsed = ParseCommandLine(program, commands, argc, argv);
  if (const auto* const early = std::get_if<ExitStatus>(&parsed)) return *early;
  const auto result = std::get<const Command*>(parsed)->Run();
  const absl::Status status =
      result.ok() ? FlushStandardOutput() : result.status();
  return status.ok() ? *result : Fail(program, std::string(status.message()));
}

std::string JsonNumber(const io::Weight& weight) {
  const double value = io::ToDouble(weight);
  if (std::isnan(value)) return "null";
  if (std::isinf(value)) return value < 0 ? "-1e999" : "1e999";
  return io::FormatWeight(weight);
}

std::string TotalInWords(absl::int128 total) {
  return absl::StrFormat("%d", total);
}

std::string TotalInWords(double total) {
  return std::isnan(total) ? "undefined" : io::FormatWeight(total);
}

void Summary::Add(const std::string& key, const std::string& text,
                  const std::string& json) {
  entries_.push_back({key, text, json});
}

void Summary::AddText(const std::string& key, const std::string& text) {
  Add(key, text, io::JsonString(text));
}

void Summary::AddCount(const std::string& key, std::uint64_t count) {
  AddTotal(key, absl::int128(count));
}

void Summary::Print(const Report& report) const {
  std::size_t width = 0;
  for (const Entry& entry : entries_) width = std::max(width, entry.key.size());
  std::string text;
  for (const Entry& entry : entries_) {
    if (report.json) {
      absl::StrAppend(&text, text.empty() ? "{\"" : ", \"", entry.key,
                      "\": ", entry.json);
    } else {
      absl::StrAppend(&text, absl::StrReplaceAll(entry.key, {{"_", " "}}), ":",
                      std::string(width + 1 - entry.key.size(), ' '),
                      entry.text, "\n");
    }
  }
  report.SummaryStream() << text << (report.json ? "}\n" : "");
}

}  // namespace mst::cli
