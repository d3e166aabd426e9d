#include "mst/io/internal/formats/npy_array.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "absl/base/casts.h"
#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

constexpr char kNpyArray[] = "the NumPy array";
constexpr std::size_t kMaxHeaderBytes = std::size_t{1} << 16;

struct Type {
  bool is_big_endian;
  char kind;  // b, i, u or f.
  std::size_t size;
};

absl::StatusOr<std::string> ReadHeader(BufferedStream& bytes) {
  absl::StatusOr<std::string> part = bytes.TakeExactly(8, kNpyArray);
  if (part.ok()) part = bytes.TakeExactly((*part)[6] == 1 ? 2 : 4, kNpyArray);
  if (!part.ok()) return part;
  if (LittleEndian(*part) <= kMaxHeaderBytes) {
    return bytes.TakeExactly(LittleEndian(*part), kNpyArray);
  }
  return absl::OutOfRangeError(
      absl::StrCat("the header of the NumPy array is longer than the limit of ",
                   kMaxHeaderBytes, " bytes"));
}

// What follows "'key':" in the header.
std::string_view After(std::string_view header, const std::string& key) {
  const std::size_t at = header.find("'" + key + "':");
  return at == std::string_view::npos
             ? ""
             : Trim(header.substr(at + key.size() + 3));
}

// Such as '<f8'.
absl::StatusOr<Type> ParseType(std::string_view text) {
  if (text.size() > 4 && text[0] == '\'' && text[4] == '\'' &&
      IsOneOf(text.substr(2, 2), "b1 i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8") &&
      absl::ascii_islower(static_cast<unsigned char>(text[2]))) {
    return Type{text[1] == '>', text[2],
                static_cast<std::size_t>(text[3] - '0')};
  }
  return absl::InvalidArgumentError(
      "the NumPy array must hold plain numbers, but its type is " +
      Shown(text.substr(0, text.find(", 'fortran"))));
}

// Such as "(3, 2)" or "(3,)".
absl::Status ParseShape(std::string_view text, NpyArray& array) {
  const std::string_view shape = text.substr(0, text.find(')') + 1);
  const std::string counts = absl::StrReplaceAll(
      std::string(shape), {{"(", ""}, {")", ""}, {",", " "}, {"L", ""}});
  Words words(counts);
  std::uint64_t rows = 0;
  std::uint64_t columns = 1;
  const bool has_rows = words.NextCount(rows);
  array.is_flat = !words.NextCount(columns);
  if (!has_rows || !words.Next().empty() || columns == 0) {
    return absl::InvalidArgumentError(
        "the NumPy array must have one or two axes, but its shape is " +
        Shown(shape));
  }
  array.rows = rows;
  array.columns = columns;
  return absl::OkStatus();
}

double HalfToDouble(std::uint64_t bits) {
  const auto exponent = static_cast<int>(bits >> 10 & 31);
  const auto fraction = static_cast<double>(bits & 1023);
  double value = exponent == 0 ? std::ldexp(fraction, -24)
                               : std::ldexp(1024 + fraction, exponent - 25);
  if (exponent == 31) {
    value = fraction == 0 ? std::numeric_limits<double>::infinity()
                          : std::numeric_limits<double>::quiet_NaN();
  }
  return bits >> 15 != 0 ? -value : value;
}

// Nothing for an integer beyond 2^53.
std::optional<double> Decode(const char* at, const Type& type) {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < type.size; ++i) {
    bits = bits << 8 | static_cast<unsigned char>(
                           at[type.is_big_endian ? i : type.size - 1 - i]);
  }
  if (type.kind == 'f') {
    if (type.size == 8) return absl::bit_cast<double>(bits);
    return type.size == 4
               ? absl::bit_cast<float>(static_cast<std::uint32_t>(bits))
               : HalfToDouble(bits);
  }
  const std::uint64_t sign = std::uint64_t{1} << (8 * type.size - 1);
  const bool is_negative = type.kind == 'i' && bits >= sign;
  const std::uint64_t magnitude = is_negative ? 2 * sign - bits : bits;
  if (magnitude > std::uint64_t{1} << 53) return std::nullopt;
  return is_negative ? -static_cast<double>(magnitude)
                     : static_cast<double>(magnitude);
}

absl::Status ReadValues(BufferedStream& bytes, const Type& type,
                        std::size_t count, std::vector<double>& values) {
  constexpr std::size_t kChunk = 8192;
  values.reserve(count);
  while (values.size() < count) {
    const absl::StatusOr<std::string> chunk = bytes.TakeExactly(
        std::min(kChunk, count - values.size()) * type.size, kNpyArray);
    if (!chunk.ok()) return chunk.status();
    for (std::size_t i = 0; i < chunk->size(); i += type.size) {
      const std::optional<double> value = Decode(&(*chunk)[i], type);
      if (!value) {
        return absl::OutOfRangeError(
            "the NumPy array has an integer beyond 2^53");
      }
      values.push_back(*value);
    }
  }
  const absl::Status status = bytes.Want(1);
  return bytes.pending().empty()
             ? status
             : absl::InvalidArgumentError(
                   "the file goes on after the NumPy array");
}

void TransposeArray(NpyArray& array) {
  std::vector<double> by_rows(array.values.size());
  for (std::size_t i = 0; i < by_rows.size(); ++i) {
    by_rows[i] =
        array.values[i % array.columns * array.rows + i / array.columns];
  }
  array.values = std::move(by_rows);
}

}  // namespace

absl::StatusOr<NpyArray> ReadNpyArray(BufferedStream& bytes,
                                      const ReadOptions& options) {
  const absl::StatusOr<std::string> header = ReadHeader(bytes);
  if (!header.ok()) return header.status();
  const absl::StatusOr<Type> type = ParseType(After(*header, "descr"));
  if (!type.ok()) return type.status();
  NpyArray array;
  array.has_integers = type->kind != 'f';
  absl::Status status = ParseShape(After(*header, "shape"), array);
  // An empty array too must not promise rows of any length.
  const double count = std::max(static_cast<double>(array.rows), 1.0) *
                       static_cast<double>(array.columns);
  if (status.ok()) {
    status = CheckMemory(8 * count, "the numbers of the NumPy array", options);
  }
  if (status.ok()) {
    status = ReadValues(bytes, *type, array.rows * array.columns, array.values);
  }
  if (!status.ok()) return status;
  if (StartsWith(After(*header, "fortran_order"), "True")) {
    TransposeArray(array);
  }
  return array;
}

}  // namespace mst::io::internal
