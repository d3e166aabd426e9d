#include "mst/io/labels.h"

#include <algorithm>
#include <cassert>
#include <charconv>
#include <numeric>

#include "absl/numeric/bits.h"
#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/edge_ids.h"

namespace mst::io {
namespace {

constexpr std::uint64_t kDenseSlotsPerVertex = 16;

}  // namespace

VertexLabels VertexLabels::Consecutive(std::uint64_t first, VertexId size) {
  VertexLabels labels;
  labels.first_ = first;
  labels.size_ = labels.num_consecutive_ = size;
  return labels;
}

std::optional<std::uint64_t> VertexLabels::PlainNumber(std::string_view label) {
  if (label.size() > kMaxDigits || (label.size() > 1 && label[0] == '0')) {
    return std::nullopt;
  }
  std::uint64_t number = 0;
  const char* const end = label.data() + label.size();
  const auto [stop, error] = std::from_chars(label.data(), end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

std::string VertexLabels::Label(VertexId v) const {
  assert(v < size());
  const std::uint64_t code = Code(v);
  return code < kText ? absl::StrCat(code) : texts_[code - kText];
}

std::optional<VertexId> VertexLabels::Find(std::string_view label) const {
  if (const auto number = PlainNumber(label)) return FindNumber(*number);
  const auto found = by_text_.find(label);
  if (found == by_text_.end()) return std::nullopt;
  return found->second;
}

std::optional<VertexId> VertexLabels::FindNumber(std::uint64_t number) const {
  if (number - first_ < num_consecutive_) {
    return static_cast<VertexId>(number - first_);
  }
  if (number < dense_.size()) {
    if (dense_[number] == kNoVertex) return std::nullopt;
    return dense_[number];
  }
  const auto found = sparse_.find(number);
  if (found == sparse_.end()) return std::nullopt;
  return found->second;
}

VertexId VertexLabels::Add(std::string_view label) {
  if (const auto number = PlainNumber(label)) return AddNumber(*number);
  const auto [entry, is_new] = by_text_.try_emplace(label, size_);
  if (!is_new) return entry->second;
  texts_.emplace_back(label);
  return Append(kText + texts_.size() - 1);
}

void VertexLabels::PrefetchNumber(std::uint64_t number) const {
  if (number < dense_.size()) {
    mst::internal::Prefetch(&dense_[number]);
  } else {
    sparse_.prefetch(number);
  }
}

VertexId VertexLabels::AddNumberSlowly(std::uint64_t number) {
  const std::optional<VertexId> known = FindNumber(number);
  return known ? *known : Append(number);
}

VertexId VertexLabels::Append(std::uint64_t code) {
  assert(size() < kMaxVertices);
  codes_.push_back(code);
  ++size_;
  if (absl::has_single_bit(codes_.size())) {
    RebuildIndex();
  } else {
    IndexNumber(code, size_ - 1);
  }
  return size_ - 1;
}

void VertexLabels::IndexNumber(std::uint64_t number, VertexId v) {
  if (number < dense_.size()) {
    dense_[number] = v;
  } else if (number < kText) {
    sparse_[number] = v;
  }
}

// Each time the codes double, so in amortized constant time.
void VertexLabels::RebuildIndex() {
  std::uint64_t slots = 0;
  for (const std::uint64_t code : codes_) {
    if (code < kDenseSlotsPerVertex * codes_.size()) {
      slots = std::max(slots, 2 * code + 1);
    }
  }
  dense_.clear();
  dense_.assign(slots, kNoVertex);
  sparse_.clear();
  for (VertexId v = num_consecutive_; v < size_; ++v) {
    IndexNumber(Code(v), v);
  }
}

std::vector<VertexId> VertexLabels::InOrderOfNumbers() const {
  std::vector<VertexId> order(std::size_t{size_} + 1);
  std::size_t count = 0;
  for (const VertexId v : dense_) {
    order[count] = v;
    count += v != kNoVertex;
  }
  if (count < size_) return mst::internal::OrderById(codes_);
  order.pop_back();
  return order;
}

std::vector<VertexId> VertexLabels::SortIfNumbers() {
  if (codes_.empty() || !texts_.empty()) return {};
  codes_.insert(codes_.begin(), num_consecutive_, 0);
  std::iota(codes_.begin(), codes_.begin() + num_consecutive_, first_);
  num_consecutive_ = 0;
  const std::vector<VertexId> order = InOrderOfNumbers();
  std::vector<VertexId> new_ids;
  mst::internal::ReserveOnHugePages(new_ids, size_);
  new_ids.resize(size_);
  mst::internal::HugeVector<std::uint64_t> sorted(size_);
  for (VertexId v = 0; v < size_; ++v) {
    new_ids[order[v]] = v;
    sorted[v] = codes_[order[v]];
  }
  if (sorted == codes_) new_ids.clear();
  if (sorted.back() - sorted.front() == size_ - 1) {
    *this = Consecutive(sorted.front(), size_);
  } else {
    codes_ = std::move(sorted);
    RebuildIndex();
  }
  return new_ids;
}

}  // namespace mst::io
