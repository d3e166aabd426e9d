#include "cli/mpi/read_lists.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>

#include "absl/numeric/int128.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "cli/console.h"
#include "mst/io/internal/edge_list_part.h"
#include "mst/mpi/internal/spread/job.h"

namespace mst::cli {

namespace {

using io::internal::ListedRow;
using io::internal::Number;
using mpi::internal::Job;

// A line of a file, counted from where this rank has started to read that file.
struct Place {
  std::size_t file = 0;
  std::uint64_t line = 0;  // 0 for none.
};

// What the ranks tell each other once they have read.
struct PartFacts {
  Place last;
  Place first_with_weight;
  Place first_without_weight;
  bool has_real = false;
  bool has_inexact_integer = false;
  bool has_negative_vertex = false;
  bool has_vertex_beyond_63_bits = false;
};

class PartReader {
 public:
  // `graph` is null, unless `paths` is one file with a forest of that graph.
  PartReader(const std::vector<std::string>& paths, const ListPart* graph)
      : paths_(paths), graph_(graph) {}

  absl::StatusOr<ListPart> Run() && {
    const absl::Status problem = ReadOwnBytes(FileStarts());
    own_.has_real = !part_.has_integers();
    all_ = job_.FromAll(own_);
    job_.Agree(FirstError(problem));
    for (std::uint64_t& line : part_.lines) line = LineInFile({0, line});
    part_.has_weights = Any(
        [](const PartFacts& rank) { return rank.first_with_weight.line > 0; });
    part_.has_negative_vertex =
        Any(std::mem_fn(&PartFacts::has_negative_vertex));
    part_.has_vertex_beyond_63_bits =
        Any(std::mem_fn(&PartFacts::has_vertex_beyond_63_bits));
    if (Any(std::mem_fn(&PartFacts::has_real))) {
      part_.MakeReal();
      if (Any(std::mem_fn(&PartFacts::has_inexact_integer))) {
        PrintNote("some weights are integers that a double rounds");
      }
    }
    return job_.Close(std::move(part_));
  }

 private:
  template <typename Holds>
  bool Any(Holds holds) const {
    return std::any_of(all_.begin(), all_.end(), holds);
  }

  // Where each file starts if all are joined, and then where the last ends.
  std::vector<std::uint64_t> FileStarts();

  absl::Status ReadOwnBytes(const std::vector<std::uint64_t>& starts);
  void Take(const ListedRow& row);
  std::uint64_t LineInFile(Place place) const;

  // `problem`, or an earlier line that differs from the first edge of all in
  // having a weight.
  absl::Status FirstError(absl::Status problem) const;

  const std::vector<std::string>& paths_;
  const ListPart* const graph_;
  Job job_{MPI_COMM_WORLD, {}};
  ListPart part_;
  PartFacts own_;
  mpi::internal::Array<PartFacts> all_;
};

std::vector<std::uint64_t> PartReader::FileStarts() {
  std::vector<std::uint64_t> starts = {0};
  absl::Status status;
  for (const std::string& path : paths_) {
    const absl::StatusOr<std::uint64_t> size = io::internal::SizeOfList(path);
    status.Update(size.status());
    starts.push_back(starts.back() + size.value_or(0));
  }
  job_.Agree(status);
  job_.CheckSame(starts.back(), "the size of the files");
  return starts;
}

absl::Status PartReader::ReadOwnBytes(
    const std::vector<std::uint64_t>& starts) {
  const auto start_of = [&](std::size_t rank) {
    return absl::Uint128Low64(absl::uint128(starts.back()) * rank /
                              job_.size());
  };
  for (std::size_t file = 0; file < paths_.size() && job_.ok(); ++file) {
    const std::uint64_t begin = std::max(starts[file], start_of(job_.rank()));
    const std::uint64_t end =
        std::min(starts[file + 1], start_of(job_.rank() + 1));
    if (begin >= end) continue;
    own_.last.file = file;
    const io::internal::PartEnd stop = io::internal::ReadListPart(
        paths_[file], begin - starts[file], end - starts[file],
        [this](const ListedRow& row) { Take(row); });
    own_.last.line = stop.lines;
    if (!stop.problem.ok()) return stop.problem;
  }
  return absl::OkStatus();
}

void PartReader::Take(const ListedRow& row) {
  Place& first =
      row.weight ? own_.first_with_weight : own_.first_without_weight;
  if (first.line == 0) first = {own_.last.file, row.line};
  own_.has_negative_vertex |= row.has_negative_end;
  own_.has_vertex_beyond_63_bits |= row.has_end_beyond_63_bits;
  if (graph_ != nullptr) part_.lines.push_back(row.line);
  Number weight = row.weight.value_or(Number());
  if (weight.kind == Number::Kind::kInteger) {
    own_.has_inexact_integer |= IsInexact(weight);
  } else if (graph_ != nullptr && graph_->has_integers() &&
             std::abs(weight.real) < 0x1p63 &&
             weight.real == std::trunc(weight.real)) {
    weight.integer = static_cast<std::int64_t>(weight.real);
  } else {
    part_.MakeReal();
  }
  if (part_.has_integers()) {
    std::get<0>(part_.edges).push_back({row.u, row.v, weight.integer});
  } else {
    std::get<1>(part_.edges).push_back({row.u, row.v, weight.real});
  }
}

std::uint64_t PartReader::LineInFile(Place place) const {
  for (std::size_t rank = 0; rank < job_.rank(); ++rank) {
    if (all_[rank].last.file == place.file) place.line += all_[rank].last.line;
  }
  return place.line;
}

absl::Status PartReader::FirstError(absl::Status problem) const {
  const auto starts_with_weight =
      [](const PartFacts& rank) -> std::optional<bool> {
    const Place with = rank.first_with_weight;
    const Place without = rank.first_without_weight;
    if (with.line == 0) {
      return without.line == 0 ? std::nullopt : std::optional(false);
    }
    return without.line == 0 || std::pair(with.file, with.line) <
                                    std::pair(without.file, without.line);
  };
  std::optional<bool> has_weights;
  for (const PartFacts& rank : all_) {
    if (!has_weights) has_weights = starts_with_weight(rank);
  }
  Place place =
      has_weights == true ? own_.first_without_weight : own_.first_with_weight;
  if (place.line > 0) {
    problem = absl::InvalidArgumentError(
        has_weights == true ? "there is no weight, but earlier lines have one"
                            : "there is a weight, but earlier lines have none");
  } else {
    place = own_.last;
  }
  if (problem.ok()) return problem;
  return {problem.code(),
          absl::StrCat(paths_[place.file], ": line ", LineInFile(place), ": ",
                       problem.message())};
}

absl::StatusOr<ListPart> WithSignsChecked(absl::StatusOr<ListPart> part,
                                          const ListPart& other) {
  if (part.ok() && (part->has_negative_vertex || other.has_negative_vertex) &&
      (part->has_vertex_beyond_63_bits || other.has_vertex_beyond_63_bits)) {
    return absl::InvalidArgumentError(
        "some vertices are negative and some are 2^63 or more, so no one type "
        "of 64 bits holds them all");
  }
  return part;
}

}  // namespace

void ListPart::MakeReal() {
  const auto* const integers = std::get_if<Edges<std::int64_t>>(&edges);
  if (integers == nullptr) return;
  Edges<double> reals;
  reals.reserve(integers->size());
  for (const auto& [u, v, weight] : *integers) {
    reals.push_back({u, v, static_cast<double>(weight)});
  }
  edges = std::move(reals);
}

std::string ListPart::Label(std::uint64_t vertex) const {
  return has_negative_vertex ? absl::StrCat(static_cast<std::int64_t>(vertex))
                             : absl::StrCat(vertex);
}

absl::StatusOr<ListPart> ReadGraphLists(const std::vector<std::string>& paths) {
  return WithSignsChecked(PartReader(paths, nullptr).Run(), ListPart());
}

absl::StatusOr<ListPart> ReadForestList(const std::string& path,
                                        const ListPart& graph) {
  return WithSignsChecked(PartReader({path}, &graph).Run(), graph);
}

}  // namespace mst::cli
