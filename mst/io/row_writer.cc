#include "mst/io/row_writer.h"

#include "mst/io/internal/text/shortest_real.h"

namespace mst::io {

void RowWriter::Weight(std::int64_t weight) {
  const auto bits = static_cast<std::uint64_t>(weight);
  if (weight < 0) Char('-');
  Number(weight < 0 ? 0 - bits : bits);
}

void RowWriter::Weight(double weight) {
  next_ = internal::WriteReal(weight, Room(internal::kMaxRealBytes));
}

void RowWriter::Flush() {
  out_.Write(
      {buffer_.data(), static_cast<std::size_t>(next_ - buffer_.data())});
  next_ = buffer_.data();
}

}  // namespace mst::io
