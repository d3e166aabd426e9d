#include "cli/files.h"

#include <filesystem>

#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"

namespace mst::cli {

namespace {

absl::StatusOr<PlacedGraph> Placed(absl::StatusOr<io::GraphFile> file,
                                   Places places = {}) {
  if (!file.ok()) return file.status();
  return PlacedGraph{*std::move(file), std::move(places)};
}

}  // namespace

absl::StatusOr<GraphOrPairs> ReadGraphOrPairs(const GraphFlags& input) {
  absl::StatusOr<io::InputFile> file =
      io::ReadInput(input.path, input.read_options());
  if (!file.ok()) return file.status();
  if (auto* const graph = std::get_if<io::GraphFile>(&*file)) {
    if (!input.read.metric && !input.min_samples) {
      return GraphOrPairs(std::move(*graph));
    }
    return absl::InvalidArgumentError(absl::StrCat(
        input.path, ": this was read as edges, but ",
        input.read.metric
            ? "--metric is for --format=points"
            : "--min-samples is for --format=points or --format=matrix"));
  }
  absl::StatusOr<AllPairsFile> pairs =
      AllPairsFile::Create(*std::move(file), input);
  if (!pairs.ok()) return pairs.status();
  return GraphOrPairs(*std::move(pairs));
}

absl::StatusOr<PlacedGraph> ReadGraph(const GraphFlags& input) {
  absl::StatusOr<GraphOrPairs> file = ReadGraphOrPairs(input);
  if (!file.ok()) return file.status();
  if (const auto* const pairs = std::get_if<AllPairsFile>(&*file)) {
    return Placed(pairs->Tree(), pairs->PlacesInPlane());
  }
  return Placed(std::get<io::GraphFile>(*std::move(file)));
}

absl::StatusOr<PlacedGraph> ReadAllEdges(const GraphFlags& input) {
  absl::StatusOr<io::InputFile> file =
      io::ReadInput(input.path, input.read_options());
  if (!file.ok()) return file.status();
  const auto* const points = std::get_if<io::PointsFile>(&*file);
  if (points != nullptr && points->reading.metric && !input.read.directed) {
    const absl::StatusOr<AllPairsFile> pairs =
        AllPairsFile::Create(*std::move(file), input);
    return pairs.ok() ? Placed(pairs->AllEdges(), pairs->PlacesInPlane())
                      : pairs.status();
  }
  if (input.read.metric || input.min_samples) {
    return absl::InvalidArgumentError(
        input.path +
        ": with a list of all edges, --metric and --min-samples are only for "
        "--format=points");
  }
  return Placed(io::ToGraph(*std::move(file), input.path, input.read));
}

absl::StatusOr<io::FileSummary> StreamGraph(const GraphFlags& input,
                                            io::EdgeSink& sink) {
  return io::ReadEdges(input.path, sink, input.read_options());
}

absl::Status CheckOutput(const std::string& path,
                         const std::vector<std::string>& inputs) {
  return path.empty() ? absl::OkStatus()
                      : io::OutputFile::CheckTarget(path, inputs);
}

void NoteIfMisnamed(const std::string& path, std::string_view written,
                    const char* instead) {
  constexpr char kKnown[] =
      "csv tsv mtx graphml dot gv svg nwk newick gml net paj gr stp tsp tntp "
      "graph npy npz gexf xgmml gdf sif lgl tgf "
      "nex nexus phy json geojson xml kml html xls xlsx ods parquet feather h5 "
      "mat pkl rds shp png jpg jpeg gif pdf eps "
      "xz bz2 zst zip tar tgz";
  std::string name = absl::AsciiStrToLower(path);
  if (absl::EndsWith(name, ".gz")) name.resize(name.size() - 3);
  const std::string extension =
      std::filesystem::path(name).extension().string();
  const auto is_among = [&extension](const std::string& list) {
    return !extension.empty() &&
           absl::StrContains(" " + list + " ", " " + extension.substr(1) + " ");
  };
  if (!is_among(kKnown) || is_among(std::string(written))) return;
  PrintNote(absl::StrCat(path, ": this command does not write ", extension,
                         ", so the file gets ", instead));
}

absl::Status WriteFile(const std::string& path,
                       absl::FunctionRef<void(io::OutputFile&)> write) {
  if (path.empty()) return absl::OkStatus();
  ClearProgress();
  if (!io::OutputFile::IsStandardOutput(path)) ShowProgress("writing " + path);
  absl::StatusOr<io::OutputFile> out = io::OutputFile::Create(path);
  if (!out.ok()) return out.status();
  write(*out);
  return std::move(*out).Commit();
}

}  // namespace mst::cli
