#ifndef MST_IO_LABELS_H_
#define MST_IO_LABELS_H_

#include <cassert>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/seeded_hash.h"
#include "mst/graph/edge.h"

namespace mst::io {

// The names that a file gives its vertices. A label is text, in UTF-8: "7" and
// "007" are two vertices. Labels that are plain numbers are only stored, and
// looked up, faster.
//
// Finding or adding a label takes expected, amortized time in proportion to its
// length, whatever the labels are.
class VertexLabels {
 public:
  static constexpr int kMaxDigits = 18;

  VertexLabels() = default;

  // The numbers from `first` up, which take no memory, even once others follow.
  static VertexLabels Consecutive(std::uint64_t first, VertexId size);

  // The value of a label like "0" or "42", of at most kMaxDigits digits.
  static std::optional<std::uint64_t> PlainNumber(std::string_view label);

  VertexId size() const { return size_; }

  // Requires v < size().
  std::string Label(VertexId v) const;

  // The PlainNumber of Label(v), without making the text.
  std::optional<std::uint64_t> Number(VertexId v) const {
    assert(v < size());
    return Code(v) < kText ? std::optional(Code(v)) : std::nullopt;
  }

  // A hint that Label(v) or Number(v) will follow.
  void PrefetchLabel(VertexId v) const {
    if (v >= num_consecutive_) {
      mst::internal::Prefetch(&codes_[v - num_consecutive_]);
    }
  }

  std::optional<VertexId> Find(std::string_view label) const;
  std::optional<VertexId> FindNumber(std::uint64_t number) const;

  // The labels that are no plain numbers.
  const std::vector<std::string>& texts() const { return texts_; }

  // The vertex with this label, which is added if it is new. Requires
  // size() < kMaxVertices.
  VertexId Add(std::string_view label);

  // The same for the label whose PlainNumber is `number`.
  VertexId AddNumber(std::uint64_t number) {
    if (number < dense_.size() && dense_[number] != kNoVertex) {
      return dense_[number];
    }
    return AddNumberSlowly(number);
  }

  // A hint that AddNumber(number) will follow.
  void PrefetchNumber(std::uint64_t number) const;

  // The `first` of labels that Consecutive made, or that SortIfNumbers found to
  // be first + v for every vertex v. Nothing once another has been added.
  std::optional<std::uint64_t> first_of_consecutive() const {
    return codes_.empty() ? std::optional(first_) : std::nullopt;
  }

  // If all labels are plain numbers, renumbers the vertices in their order and
  // returns the new id of each. Otherwise, or if that changes no id, returns
  // nothing. Cost: O(size()).
  std::vector<VertexId> SortIfNumbers();

 private:
  // A code is a plain number or, with this bit, an index into `texts_`.
  static constexpr std::uint64_t kText = std::uint64_t{1} << 63;

  std::uint64_t Code(VertexId v) const {
    return v < num_consecutive_ ? first_ + v : codes_[v - num_consecutive_];
  }
  VertexId AddNumberSlowly(std::uint64_t number);
  VertexId Append(std::uint64_t code);
  void IndexNumber(std::uint64_t number, VertexId v);
  void RebuildIndex();
  // No sort is needed if `dense_` has them all.
  std::vector<VertexId> InOrderOfNumbers() const;

  VertexId size_ = 0;
  // The first vertices count up from `first_`, and the rest have `codes_`.
  std::uint64_t first_ = 0;
  VertexId num_consecutive_ = 0;
  mst::internal::HugeVector<std::uint64_t> codes_;
  std::vector<std::string> texts_;
  mst::internal::SeededMap<std::string, VertexId> by_text_;
  // Of `codes_`, numbers up to a few times their count index an array, and the
  // rest are hashed.
  mst::internal::HugeVector<VertexId> dense_;
  mst::internal::SeededMap<std::uint64_t, VertexId> sparse_;
};

}  // namespace mst::io

#endif  // MST_IO_LABELS_H_
