#include "mst/io/internal/text/line_reader.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kFullRead = std::size_t{1} << 16;
constexpr std::size_t kMaxSampleBytes = std::size_t{1} << 23;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

}  // namespace

LineReader::LineReader(std::unique_ptr<ByteStream> text,
                       const std::string& path)
    : text_(std::move(text)), name_(DisplayName(path)) {}

// Cut by size, so that the sample does not depend on how the text arrived.
Sample LineReader::Peek() {
  const auto lines_up_to = [this](std::size_t size) {
    while (complete_ <= size && !ended_) Fill();
    return std::string_view(buffer_.data(), complete_);
  };
  std::size_t limit = kSampleBytes;
  // The first line is kept whatever its length, since it may be a header. A few
  // more show whether it is.
  for (std::size_t i = 0, end = 0; i < kSampleLines; ++i) {
    const std::string_view lines = lines_up_to(end + 2);
    end = std::min(
        lines.find_first_of("\r\n", lines.find_first_not_of("\r\n", end)),
        lines.size());
    if (i > 0 && end > kMaxSampleBytes) break;
    limit = std::max(limit, end);
  }
  const std::string_view lines = lines_up_to(limit);
  if (lines.size() <= limit) return {std::string(lines), failure_.ok()};
  return {std::string(lines.substr(0, lines.find_last_of("\r\n", limit) + 1)),
          false};
}

Sample LineReader::SkipAndPeek(std::uint64_t count) {
  while (number_ < count && Next()) {
  }
  DropWhatIsRead();
  Sample sample = Peek();
  sample.text.insert(0, number_, '\n');
  return sample;
}

bool LineReader::Next() {
  while (begin_ == complete_) {
    line_ = line_end_ = {};  // Filling may move the buffer.
    if (ended_) {
      if (!failure_.ok()) {
        status_ = ErrorAt(number_ + 1, std::string(failure_.message()),
                          failure_.code());
      }
      return false;
    }
    Fill();
  }
  if (next_lf_ <= begin_) next_lf_ = Find('\n', begin_);
  if (next_cr_ <= begin_) next_cr_ = Find('\r', begin_);
  const std::size_t stop = std::min(next_lf_, next_cr_);
  const std::size_t next =
      std::min(stop + 1 + (next_lf_ == stop + 1), complete_);
  line_ = {buffer_.data() + begin_, stop - begin_};
  line_end_ = {buffer_.data() + stop, next - stop};
  begin_ = next;
  if (++number_ == 1 &&
      line_.substr(0, kByteOrderMark.size()) == kByteOrderMark) {
    line_.remove_prefix(kByteOrderMark.size());
  }
  return true;
}

std::size_t LineReader::Find(char byte, std::size_t from) const {
  return std::min(std::string_view(buffer_.data(), complete_).find(byte, from),
                  complete_);
}

void LineReader::DropWhatIsRead() {
  if (begin_ == 0) return;
  std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
  end_ -= begin_;
  complete_ -= begin_;
  begin_ = next_cr_ = next_lf_ = 0;
}

void LineReader::Fill() {
  DropWhatIsRead();
  // The reads grow, so that a short text costs no large buffer.
  least_read_ = std::min(2 * least_read_, kFullRead);
  if (buffer_.size() < end_ + least_read_) {
    buffer_.resize(end_ + end_ / 2 + least_read_);
  }

  const std::size_t old_end = end_;
  const absl::StatusOr<std::size_t> count =
      text_->Read({&buffer_[end_], buffer_.size() - end_});
  failure_ = count.status();
  std::string_view fresh(&buffer_[end_], count.value_or(0));
  if (const std::size_t zero = fresh.find('\0');
      zero != std::string_view::npos) {
    fresh = fresh.substr(0, zero);
    failure_ = absl::InvalidArgumentError(
        "there is a zero byte, so this is not text, or --encoding must say "
        "which");
  }
  end_ += fresh.size();
  ended_ = fresh.empty() || !failure_.ok();

  // A final CR may yet be followed by its LF.
  const std::size_t from = std::max(complete_ + 1, old_end) - 1;
  std::string_view tail(&buffer_[from], end_ - from);
  if (!ended_ && tail.back() == '\r') tail.remove_suffix(1);
  if (const std::size_t last = tail.find_last_of("\r\n");
      last != std::string_view::npos) {
    complete_ = from + last + 1;
  }
  if (end_ - complete_ > kMaxLineBytes) {
    failure_ = absl::OutOfRangeError(absl::StrCat(
        "the line is longer than the limit of ", kMaxLineBytes, " bytes"));
    ended_ = true;
  }
  if (ended_ && failure_.ok()) complete_ = end_;
}

absl::Status LineReader::ErrorAt(std::uint64_t line, const std::string& cause,
                                 absl::StatusCode code) const {
  if (is_binary_) return ErrorOfFile(cause, code);
  return {code,
          absl::StrCat(name_, ": line ",
                       std::max<std::uint64_t>(Origin(line), 1), ": ", cause)};
}

}  // namespace mst::io::internal
