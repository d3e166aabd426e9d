#ifndef MST_IO_ROW_WRITER_H_
#define MST_IO_ROW_WRITER_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mst/io/internal/text/digits.h"
#include "mst/io/labels.h"
#include "mst/io/output_file.h"

namespace mst::io {

// Writes millions of short fields to a file without making a string of each.
// They look as the functions of text.h give them. The destructor passes on the
// last of them, so commit the file after that.
class RowWriter {
 public:
  explicit RowWriter(OutputFile& out) : out_(out), buffer_(kCapacity) {}
  RowWriter(const RowWriter&) = delete;
  RowWriter& operator=(const RowWriter&) = delete;
  ~RowWriter() { Flush(); }

  void Char(char c) {
    char* const place = Room(1);
    *place = c;
    next_ = place + 1;
  }
  void Text(std::string_view text) {
    for (const char c : text) Char(c);
  }
  void Number(std::uint64_t number) {
    next_ = internal::WriteInteger(number, Room(internal::kMaxIntegerBytes));
  }
  void Weight(std::int64_t weight);
  void Weight(double weight);

  // A label that is no plain number goes through `field`, such as CsvField.
  void Label(const VertexLabels& labels, VertexId v,
             std::string (*field)(std::string_view)) {
    const std::optional<std::uint64_t> number = labels.Number(v);
    number ? Number(*number) : Text(field(labels.Label(v)));
  }

 private:
  static constexpr std::size_t kCapacity = 1 << 18;

  char* Room(std::size_t bytes) {
    if (static_cast<std::size_t>(end_ - next_) < bytes) Flush();
    return next_;
  }
  void Flush();

  OutputFile& out_;
  std::vector<char> buffer_;
  char* next_ = buffer_.data();
  char* const end_ = next_ + kCapacity;
};

}  // namespace mst::io

#endif  // MST_IO_ROW_WRITER_H_
