// What the commands show: progress and notes on standard error, and summaries.

#ifndef MST_CLI_CONSOLE_H_
#define MST_CLI_CONSOLE_H_

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "absl/numeric/int128.h"
#include "absl/status/status.h"
#include "cli/command.h"
#include "cli/flags.h"
#include "mst/io/edge_sink.h"
#include "mst/io/text.h"

namespace mst::cli {

// One line that is overwritten. Only on a terminal, and once the program has
// run long enough for someone to wonder.
void ShowProgress(const std::string& activity);
void ClearProgress();

// `options`, showing the progress through `path`.
io::ReadOptions WithProgress(io::ReadOptions options, const std::string& path);

void PrintNote(const std::string& note);
void PrintNotes(const std::string& path, const io::FileSummary& file);

// Where a command's results go, and in what form.
struct Report {
  Flag DeclareOutput(Flags& flags, const std::string& help);
  void DeclareJson(Flags& flags);

  // Standard output, unless `output` has taken that, by any name.
  std::ostream& SummaryStream() const;

  std::string output;  // Empty for none.
  bool json = false;
};

absl::Status FlushStandardOutput();

// Prints `message` as an error of `program`.
ExitStatus Fail(const Program& program, std::string_view message);

// Runs the command that the arguments ask for, and prints its error, if any.
ExitStatus RunProgram(const Program& program, const Commands& commands,
                      int argc, const char* const* argv);

// JSON has no infinity, so that is 1e999, and no NaN, so that is null.
std::string JsonNumber(const io::Weight& weight);

// The sum of both infinities is "undefined".
std::string TotalInWords(absl::int128 total);
std::string TotalInWords(double total);
inline std::string TotalInJson(absl::int128 total) {
  return TotalInWords(total);
}
inline std::string TotalInJson(double total) { return JsonNumber(total); }

// Named values, as aligned lines or as one JSON object.
class Summary {
 public:
  // `key` is in snake case.
  void Add(const std::string& key, const std::string& text,
           const std::string& json);
  void AddText(const std::string& key, const std::string& text);
  void AddCount(const std::string& key, std::uint64_t count);

  template <typename Total>
  void AddTotal(const std::string& key, Total total) {
    Add(key, TotalInWords(total), TotalInJson(total));
  }

  void Print(const Report& report) const;

 private:
  struct Entry {
    std::string key;
    std::string text;
    std::string json;
  };

  std::vector<Entry> entries_;
};

}  // namespace mst::cli

#endif  // MST_CLI_CONSOLE_H_
