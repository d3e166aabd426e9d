#include "mst/io/internal/text/text_stream.h"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/inflate.h"

namespace mst::io::internal {
namespace {

using namespace std::string_view_literals;

std::size_t AsciiPrefix(std::string_view bytes) {
  std::size_t size = 0;
  for (std::uint64_t word = 0; size + sizeof(word) <= bytes.size();
       size += sizeof(word)) {
    std::memcpy(&word, &bytes[size], sizeof(word));
    if ((word & 0x8080808080808080) != 0) break;
  }
  while (size < bytes.size() &&
         static_cast<unsigned char>(bytes[size]) < 0x80) {
    ++size;
  }
  return size;
}

// Whether `bytes` have an accented Latin letter in UTF-8, which in Windows-1252
// would be a pair like "Ã©" that no language uses.
bool HasUtf8Letter(std::string_view bytes) {
  return std::adjacent_find(
             bytes.begin(), bytes.end(), [](char first, char second) {
               return first == '\xC3' &&
                      (static_cast<unsigned char>(second) & 0xC0) == 0x80;
             }) != bytes.end();
}

// The encoding that the first bytes of a text show to be wide, or "".
std::string WideEncoding(std::string_view start) {
  if (StartsWith(start, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (StartsWith(start, "\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (StartsWith(start, "\xFF\xFE")) return "UTF-16LE";
  if (StartsWith(start, "\xFE\xFF")) return "UTF-16BE";
  if (start.size() < 4) return "";
  const auto zeros_at = [start](std::size_t i) {
    return start[i] == 0 && start[i + 2] == 0 && start[1 - i] != 0 &&
           start[3 - i] != 0;
  };
  if (zeros_at(1)) return "UTF-16LE";
  return zeros_at(0) ? "UTF-16BE" : "";
}

// That of <?xml version="1.0" encoding="ISO-8859-2"?>, or "". Text that was
// found to be narrow is not UTF-16, whatever it says.
std::string DeclaredEncoding(std::string_view start) {
  constexpr std::string_view kKey = "encoding=";
  const std::string_view declaration = start.substr(0, start.find('>'));
  const std::size_t at = declaration.find(kKey);
  if (at == std::string_view::npos || at + kKey.size() == declaration.size()) {
    return "";
  }
  const std::string_view name = declaration.substr(at + kKey.size() + 1);
  if (Contains(name, "-16")) return "";
  return std::string(name.substr(0, name.find_first_of("\"'")));
}

// glibc's iconv lets the longer sequences of early UTF-8 through.
std::size_t UnicodePrefix(std::string_view utf8) {
  for (std::size_t i = 0; i + 1 < utf8.size(); ++i) {
    if (static_cast<unsigned char>(utf8[i]) >= 0xF4 &&
        utf8.substr(i, 2) >= "\xF4\x90") {
      return i;
    }
  }
  return utf8.size();
}

// iconv, to UTF-8.
class Converter {
 public:
  struct Result {
    std::size_t read;
    std::size_t written;
    bool invalid;  // It stopped at bytes that no others could complete.
  };

  explicit Converter(const std::string& from)
      : handle_(iconv_open("UTF-8", from.c_str())) {}
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() {
    if (ok()) iconv_close(handle_);
  }

  bool ok() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

  Result Convert(std::string_view input, absl::Span<char> output) {
    char* in = const_cast<char*>(input.data());  // iconv only reads it.
    char* out = output.data();
    std::size_t in_left = input.size();
    std::size_t out_left = output.size();
    const bool stopped = iconv(handle_, &in, &in_left, &out, &out_left) ==
                         static_cast<std::size_t>(-1);
    const bool invalid = stopped && errno == EILSEQ;
    const std::size_t written = output.size() - out_left;
    const std::size_t valid = UnicodePrefix({output.data(), written});
    return {input.size() - in_left, valid, invalid || valid < written};
  }

  // At the end: an encoding with combining accents holds a letter back, to see
  // what follows it. Returns how many bytes that makes.
  std::size_t Flush(absl::Span<char> output) {
    char* out = output.data();
    std::size_t out_left = output.size();
    iconv(handle_, nullptr, nullptr, &out, &out_left);
    return output.size() - out_left;
  }

 private:
  iconv_t handle_;
};

class TextStream final : public ByteStream {
 public:
  TextStream(std::unique_ptr<ByteStream> bytes, std::string encoding,
             std::function<void()> on_guess)
      : source_(std::make_unique<BufferedStream>(std::move(bytes))),
        encoding_(std::move(encoding)),
        on_guess_(std::move(on_guess)) {}

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    absl::Status status =
        std::exchange(started_, true) ? absl::OkStatus() : Start();
    if (status.ok()) status = source_->Want(1);
    if (!status.ok()) return status;
    if (source_->pending().empty() && converter_ == nullptr) return 0;
    if (encoding_.empty()) {
      const std::string_view bytes =
          source_->pending().substr(0, buffer.size());
      if (const std::size_t ascii = AsciiPrefix(bytes); ascii > 0) {
        return source_->Read(buffer.first(ascii));
      }
      status = ChooseNarrowEncoding();
      if (!status.ok()) return status;
    }
    return ReadConverted(buffer);
  }

 private:
  static constexpr std::size_t kLongestCharacter = 4;
  static constexpr std::size_t kLongestDeclaration = 100;

  absl::Status Start() {
    absl::Status status = source_->Want(kLongestCharacter);
    if (status.ok() && IsGzip(source_->pending())) {
      source_ = std::make_unique<BufferedStream>(Gunzip(std::move(source_)));
      status = source_->Want(kLongestCharacter);
    }
    const std::string_view start = source_->pending();
    if (encoding_.empty()) encoding_ = WideEncoding(start);
    if (encoding_.empty() && StartsWith(start, "<?xm")) {
      source_->Want(kLongestDeclaration).IgnoreError();
      encoding_ =
          DeclaredEncoding(source_->pending().substr(0, kLongestDeclaration));
    }
    return status;
  }

  // The next byte is the first beyond ASCII.
  absl::Status ChooseNarrowEncoding() {
    absl::Status status = source_->Want(kLongestCharacter);
    const std::string_view first =
        source_->pending().substr(0, kLongestCharacter);
    char scratch[4 * kLongestCharacter];
    const bool is_utf8 =
        Converter("UTF-8").Convert(first, absl::MakeSpan(scratch)).read > 0;
    encoding_ = is_utf8 ? "UTF-8" : "WINDOWS-1252";
    if (!is_utf8 && HasUtf8Letter(source_->pending())) {
      return absl::InvalidArgumentError(
          "the text is partly UTF-8 and partly not; --encoding says what it "
          "is");
    }
    if (!is_utf8) on_guess_();
    return status;
  }

  absl::StatusOr<std::size_t> ReadConverted(absl::Span<char> buffer) {
    if (converter_ == nullptr) {
      converter_ = std::make_unique<Converter>(encoding_);
    }
    if (!converter_->ok()) {
      return absl::InvalidArgumentError(
          absl::StrCat("there is no encoding ", encoding_));
    }
    while (!is_invalid_) {
      const Converter::Result result =
          converter_->Convert(source_->pending(), buffer);
      source_->Take(result.read);
      is_invalid_ = result.invalid;
      if (result.written > 0) return result.written;
      if (is_invalid_) break;
      const std::size_t partial = source_->pending().size();
      const absl::Status status = source_->Want(partial + 1);
      if (!status.ok()) return status;
      if (source_->pending().empty()) return converter_->Flush(buffer);
      if (source_->pending().size() == partial) {
        return absl::InvalidArgumentError(
            "the text is truncated within a character");
      }
    }
    return absl::InvalidArgumentError(absl::StrCat(
        "the text is not valid ", encoding_, "; --encoding says what it is"));
  }

  std::unique_ptr<BufferedStream> source_;
  std::string encoding_;  // Empty while all has been ASCII.
  std::function<void()> on_guess_;
  std::unique_ptr<Converter> converter_;
  bool started_ = false;
  bool is_invalid_ = false;  // What follows the text so far.
};

}  // namespace

std::unique_ptr<ByteStream> OpenText(std::unique_ptr<ByteStream> bytes,
                                     std::string encoding,
                                     std::function<void()> on_guess) {
  return std::make_unique<TextStream>(std::move(bytes), std::move(encoding),
                                      std::move(on_guess));
}

}  // namespace mst::io::internal
