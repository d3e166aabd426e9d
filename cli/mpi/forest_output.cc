#include "cli/mpi/forest_output.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/io/labels.h"
#include "mst/io/output_file.h"
#include "mst/io/text.h"
#include "mst/io/write.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/route.h"

namespace mst::cli {

namespace {

// Writes a list of edges as io::WriteForest does, but a few at a time.
template <typename W>
class ListWriter {
 public:
  ListWriter(const ListPart& graph, io::OutputFile out)
      : graph_(graph), out_(std::move(out)) {}

  void Add(const mpi::NumberedWideEdge<W>& edge) {
    const std::string u = graph_.Label(edge.u);
    const std::string v = graph_.Label(edge.v);
    if (head_.size() == kHeadEdges) {
      return out_.Write(
          absl::StrCat(u, " ", v, " ", io::FormatWeight(edge.weight), "\n"));
    }
    head_.push_back({labels_.Add(u), labels_.Add(v), edge.weight});
    if (head_.size() == kHeadEdges) WriteHead();
  }

  absl::Status Commit() && {
    if (head_.size() < kHeadEdges) WriteHead();
    return std::move(out_).Commit();
  }

 private:
  // More than the edges by which io::WriteForest decides on a header.
  static constexpr std::size_t kHeadEdges = 1 << 16;

  void WriteHead() {
    io::WriteForest<W>(head_, labels_, io::OutputFormat::kEdgeList, out_);
  }

  const ListPart& graph_;
  io::OutputFile out_;
  std::vector<Edge<W>> head_;
  io::VertexLabels labels_;  // Of the head.
};

}  // namespace

template <typename W>
absl::Status WriteSpreadForest(
    const std::vector<mpi::NumberedWideEdge<W>>& part, const ListPart& graph,
    const std::string& path) {
  mpi::internal::Job job(MPI_COMM_WORLD, {});
  std::optional<ListWriter<W>> writer;
  absl::Status status;
  if (job.rank() == 0) {
    absl::StatusOr<io::OutputFile> out = io::OutputFile::Create(path);
    status = out.status();
    if (out.ok()) writer.emplace(graph, *std::move(out));
  }
  job.Agree(status);
  for (std::size_t sender = 0; sender < job.size() && job.ok(); ++sender) {
    const mpi::internal::Gathering gathering(
        job, sender == job.rank() ? part.size() : 0);
    for (const auto& edge : gathering.Send(part.data())) {
      writer->Add(edge);
    }
  }
  // Rank 0 commits only once it has heard from every rank again.
  if (job.Agree(absl::OkStatus()) && writer) {
    status = std::move(*writer).Commit();
  }
  job.Agree(status);
  return job.Close(true).status();
}

template absl::Status WriteSpreadForest(
    const std::vector<mpi::NumberedWideEdge<std::int64_t>>&, const ListPart&,
    const std::string&);
template absl::Status WriteSpreadForest(
    const std::vector<mpi::NumberedWideEdge<double>>&, const ListPart&,
    const std::string&);

}  // namespace mst::cli
