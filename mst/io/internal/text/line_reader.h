#ifndef MST_IO_INTERNAL_TEXT_LINE_READER_H_
#define MST_IO_INTERNAL_TEXT_LINE_READER_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

// A sample has so many bytes, or so many lines if those are longer.
inline constexpr std::size_t kSampleBytes = std::size_t{1} << 18;
inline constexpr std::size_t kSampleLines = 5;

// The first lines of a text, from which its format is told.
struct Sample {
  std::string text;
  bool is_whole = false;
};

// The lines of a UTF-8 text, whichever of LF, CR LF and CR ends them, without a
// byte-order mark.
class LineReader {
 public:
  LineReader(std::unique_ptr<ByteStream> text, const std::string& path);

  // Reads `sample`, which must outlive it.
  explicit LineReader(const Sample& sample)
      : LineReader(OpenMemory(sample.text), "") {}

  // Has no lines, and so names none in its errors.
  static LineReader ForBinary(const std::string& path) {
    LineReader none(OpenMemory(""), path);
    none.is_binary_ = true;
    return none;
  }

  // Only before the first Next().
  Sample Peek();

  // The same, after passing over `count` lines. Those are blank in the sample,
  // so that the later lines keep their numbers.
  Sample SkipAndPeek(std::uint64_t count);

  // False at the end, or at an error, which status() then has.
  bool Next();

  // Valid until the next Next().
  std::string_view line() const { return line_; }
  std::string_view line_end() const { return line_end_; }

  // Of the current line, from 1; at the end, of the last.
  std::uint64_t number() const { return number_; }

  // What the user is told for the line of that number.
  std::uint64_t Origin(std::uint64_t line) const {
    return line - 1 < origins_.size() ? origins_[line - 1] : line;
  }

  // For a text that was made from another: the line there of each line here.
  void SetOrigins(std::vector<std::uint64_t> origins) {
    origins_ = std::move(origins);
  }

  // Whether Next() can return without waiting for input.
  bool has_buffered_line() const { return begin_ < complete_; }

  const absl::Status& status() const { return status_; }

  // At the end, the same without the file and the line.
  const absl::Status& failure() const { return failure_; }

  // "file: line 7: cause".
  absl::Status Error(
      const std::string& cause,
      absl::StatusCode code = absl::StatusCode::kInvalidArgument) const {
    return ErrorAt(number_, cause, code);
  }
  absl::Status ErrorAt(
      std::uint64_t line, const std::string& cause,
      absl::StatusCode code = absl::StatusCode::kInvalidArgument) const;

  // "file: cause".
  absl::Status ErrorOfFile(
      const std::string& cause,
      absl::StatusCode code = absl::StatusCode::kInvalidArgument) const {
    return {code, name_ + ": " + cause};
  }

 private:
  // Reads once more, and moves `complete_` on.
  void Fill();
  void DropWhatIsRead();

  std::size_t Find(char byte, std::size_t from) const;

  std::unique_ptr<ByteStream> text_;
  std::string name_;
  std::size_t least_read_ = 512;
  // Unread whole lines are in [begin_, complete_), and part of one up to end_.
  std::string buffer_;
  std::size_t begin_ = 0;
  std::size_t complete_ = 0;
  std::size_t end_ = 0;
  // The next of each byte, or `complete_`; stale once `begin_` has reached it.
  std::size_t next_cr_ = 0;
  std::size_t next_lf_ = 0;
  bool ended_ = false;
  bool is_binary_ = false;
  absl::Status failure_;  // What ended the text, due after the lines before it.
  absl::Status status_;
  std::string_view line_;
  std::string_view line_end_;
  std::uint64_t number_ = 0;
  std::vector<std::uint64_t> origins_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_LINE_READER_H_
