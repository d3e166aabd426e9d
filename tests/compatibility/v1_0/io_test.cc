// Frozen: what release 1.0.0 promised. Never edit this file to make it pass.
//
// Every public name of mst/io, and the files that the release wrote.

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "gtest/gtest.h"
#include "mst/io/edge_sink.h"
#include "mst/io/forest_matcher.h"
#include "mst/io/graph_file.h"
#include "mst/io/labels.h"
#include "mst/io/output_file.h"
#include "mst/io/read.h"
#include "mst/io/read_options.h"
#include "mst/io/text.h"
#include "mst/io/write.h"
#include "tests/compatibility/v1_0/scratch.h"

namespace {

namespace io = mst::io;
using Integers = std::vector<mst::Edge<std::int64_t>>;
using Reals = std::vector<mst::Edge<double>>;
using Texts = std::vector<std::string>;
using IoTest = compatibility::ScratchTest;

static_assert(io::kMaxLabelBytes >= 1 << 16 && io::kMaxLineBytes >= 1 << 26);
static_assert(io::VertexLabels::kMaxDigits >= 18);

// "U~V~WEIGHT" for each edge, with the lesser label first.
Texts EdgesOf(const absl::StatusOr<io::GraphFile>& file) {
  if (!file.ok()) return {file.status().ToString()};
  Texts edges;
  const auto list = [&](const auto& graph) {
    for (const auto& edge : graph.edges()) {
      const std::string u = file->labels.Label(edge.u);
      const std::string v = file->labels.Label(edge.v);
      edges.push_back(std::min(u, v) + "~" + std::max(u, v) + "~" +
                      io::FormatWeight(edge.weight));
    }
  };
  std::visit(list, file->graph);
  return edges;
}

TEST_F(IoTest, EveryFormatIsToldAndCanBeNamed) {
  using io::Format;
  const std::vector<std::pair<Format, std::string>> samples = {
      {Format::kEdgeList, "1 2 7\n"},
      {Format::kCsv, "source,target,weight\n1,2,7\n"},
      {Format::kTsv, "1\t2\t7\n"},
      {Format::kDimacs, "p sp 2 1\na 1 2 7\n"},
      {Format::kMatrixMarket,
       "%%MatrixMarket matrix coordinate integer general\n2 2 1\n1 2 7\n"},
      {Format::kMetis, "2 1 1\n2 7\n1 7\n"},
      {Format::kSteinLib, "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 7\nEND\n"}};
  for (const auto& [format, text] : samples) {
    const Texts edges(format == Format::kMetis ? 2 : 1, "1~2~7");
    EXPECT_TRUE(io::ParseGraph(text).value().format == format) << text;
    EXPECT_EQ(EdgesOf(io::ParseGraph(text, {format})), edges);
    EXPECT_EQ(EdgesOf(io::ReadGraph(Write("g", text), {Format::kAuto})), edges);
  }
}

TEST_F(IoTest, GraphFiles) {
  const io::GraphFile file = io::ReadGraph(Write("g", "b a 1.5\n")).value();
  EXPECT_TRUE(file.num_edges == 1 && file.weighted && file.notes.empty());
  EXPECT_EQ(std::get<mst::Graph<double>>(file.graph).edge(0).weight, 1.5);

  const io::FileSummary summary = {
      io::Format::kCsv, file.labels, 3, true, {"note"}};
  const io::GraphFile made = {summary,
                              mst::Graph<std::int64_t>::Create(2, {}).value()};
  EXPECT_TRUE(made.format == io::Format::kCsv && made.labels.Label(0) == "b" &&
              made.num_edges == 3 && made.weighted &&
              made.notes == Texts{"note"} && made.graph.index() == 0);
  EXPECT_TRUE(
      absl::IsInvalidArgument(io::ParseGraph("1 2 3\n2 3 x\n").status()));
  EXPECT_TRUE(absl::IsNotFound(io::ReadGraph(Path("missing")).status()));
}

TEST_F(IoTest, ReadOptions) {
  const std::string text = "w;x;y\n#1;a;b\n0;a;c\nnan;b;c\n2,5;\xE9;a\n";
  std::uint64_t read = 0;
  const io::ReadOptions options = {
      io::Format::kCsv,
      true,
      true,
      "x",
      "3",
      "W",
      true,
      true,
      ';',
      true,
      "ISO-8859-1",
      1000,
      [&read](std::uint64_t done, std::uint64_t /*size*/) { read = done; }};
  EXPECT_EQ(EdgesOf(io::ReadGraph(Write("g", text), options)),
            Texts{"a~é~2.5"});
  EXPECT_EQ(read, text.size());
  EXPECT_TRUE(options.format == io::Format::kCsv &&
              options.source_column == "x" && options.target_column == "3" &&
              options.weight_column == "W" && options.delimiter == ';' &&
              options.encoding == "ISO-8859-1" &&
              options.max_memory_bytes == 1000U && options.progress != nullptr);

  // Neighbours of one type differ here, so that they cannot change places.
  io::ReadOptions flags = {
      io::Format::kAuto, true,        false, "", "", "", true, false,
      std::nullopt,      std::nullopt};
  EXPECT_TRUE(flags.zero_is_missing && !flags.skip_nan &&
              flags.header == true && flags.comments == false &&
              !flags.decimal_comma);
  flags.max_memory_bytes = 1000;
  EXPECT_TRUE(absl::IsResourceExhausted(
      io::ParseGraph("p sp 100000 0\n", flags).status()));
}

struct SummingSink final : io::EdgeSink {
  absl::Status Add(absl::Span<const mst::Edge<std::int64_t>> edges,
                   const io::VertexLabels& /*labels*/) override {
    for (const auto& edge : edges) integers += edge.weight;
    return absl::OkStatus();
  }
  absl::Status Add(absl::Span<const mst::Edge<double>> /*edges*/,
                   const io::VertexLabels& /*labels*/) override {
    return absl::CancelledError("");
  }

  std::int64_t integers = 0;
};

TEST_F(IoTest, Sinks) {
  SummingSink sink;
  const io::FileSummary summary =
      io::ReadEdges(Write("g", "9 8 3\n8 7 4\n"), sink).value();
  EXPECT_TRUE(sink.integers == 7 && summary.num_edges == 2 &&
              summary.labels.Label(0) == "9");
  EXPECT_TRUE(absl::IsCancelled(
      io::ReadEdges(Write("g", "1 2 0.5\n"), sink, {}).status()));
}

TEST_F(IoTest, VertexPairs) {
  std::vector<mst::VertexId> ends;
  const auto read = [&](const std::string& text) {
    return io::ReadVertexPairs(
        Write("pairs", text), io::VertexLabels::Consecutive(1, 3),
        [&](mst::VertexPair pair) {
          ends.insert(ends.end(), {pair.u, pair.v});
        },
        [] { return absl::OkStatus(); });
  };
  EXPECT_TRUE(read("1 3\n2 1\n").ok());
  EXPECT_TRUE(absl::IsInvalidArgument(read("1 4\n")));
  EXPECT_EQ(ends, (std::vector<mst::VertexId>{0, 2, 1, 0}));
}

TEST_F(IoTest, Labels) {
  EXPECT_TRUE(io::VertexLabels::PlainNumber("42") == 42U &&
              !io::VertexLabels::PlainNumber("042"));
  io::VertexLabels labels;
  labels.PrefetchNumber(8);
  EXPECT_EQ(labels.AddNumber(8), 0U);
  EXPECT_EQ(labels.Add("7"), 1U);
  EXPECT_FALSE(labels.first_of_consecutive().has_value());
  EXPECT_EQ(labels.SortIfNumbers(), (std::vector<mst::VertexId>{1, 0}));
  EXPECT_TRUE(labels.first_of_consecutive() == 7U);
  EXPECT_EQ(labels.Add("007"), 2U);
  const io::VertexLabels copy = labels;
  EXPECT_TRUE(copy.size() == 3 && copy.Label(1) == "8" &&
              copy.Find("007") == 2U && !copy.Find("9"));
  EXPECT_EQ(copy.texts(), Texts{"007"});
}

TEST_F(IoTest, ForestMatchers) {
  io::ForestMatcher matcher =
      io::ForestMatcher::Read(Write("f", "2 1 4\n2 3 0.33\n1 3 9\n"),
                              mst::Objective::kMinimum)
          .value();
  const std::vector<io::ListedEdge>& listed = matcher.edges();
  const io::VertexLabels labels = io::VertexLabels::Consecutive(0, 4);
  io::EdgeSink& sink = matcher;
  EXPECT_TRUE(sink.Add(Integers{{1, 3, 5}, {1, 2, 4}}, labels).ok());
  EXPECT_TRUE(matcher.Add(Reals{{2, 3, 1.0 / 3}}, labels).ok());
  ASSERT_EQ(listed.size(), 3U);
  EXPECT_TRUE(listed[0].match.value().id == 1 && listed[0].match->is_exact);
  EXPECT_TRUE(listed[1].match.value().id == 2 && !listed[1].match->is_exact);
  EXPECT_TRUE(listed[2].line == 3 && listed[2].ends_are_joined &&
              !listed[2].match);
  EXPECT_TRUE(matcher.file().num_edges == 3 && matcher.num_vertices() == 4);
  EXPECT_EQ(matcher.OwnVertex(2), listed[0].u);
  EXPECT_TRUE(io::ForestMatcher::Read(Path("f"), mst::Objective::kMaximum,
                                      {io::Format::kEdgeList})
                  .ok());

  const io::ListedEdge made = {
      1, 2, 3, 4.5, 0.05, true, io::ListedEdge::Match{6, 4.52, false}};
  EXPECT_TRUE(made.line == 1 && made.u == 2 && made.v == 3 &&
              made.weight == io::Weight(4.5) && made.rounding_error == 0.05 &&
              made.match->weight == io::Weight(4.52));
}

TEST_F(IoTest, OutputFiles) {
  const std::string path = Write("f", "old");
  EXPECT_TRUE(io::OutputFile::CheckTarget(path, {}).ok());
  EXPECT_FALSE(io::OutputFile::CheckTarget(path, {path}).ok());
  EXPECT_FALSE(io::OutputFile::Create(path, {path}).ok());
  io::OutputFile out = io::OutputFile::Create(path).value();
  out.Write("abandoned");
  out = io::OutputFile::Create(path).value();
  out.Write("new");
  EXPECT_EQ(Read("f"), "old");
  EXPECT_TRUE(std::move(out).Commit().ok());
  EXPECT_EQ(Read("f"), "new");
}

TEST_F(IoTest, WrittenForests) {
  using io::OutputFormat;
  const io::VertexLabels labels = io::VertexLabels::Consecutive(5, 3);
  const std::vector<std::pair<std::string, OutputFormat>> names = {
      {"f.txt", OutputFormat::kEdgeList},
      {"f.csv", OutputFormat::kCsv},
      {"f.tsv.gz", OutputFormat::kTsv},
      {"f.mtx", OutputFormat::kMatrixMarket}};
  for (const auto& [name, format] : names) {
    EXPECT_TRUE(io::OutputFormatOf(name) == format) << name;
    io::OutputFile out = io::OutputFile::Create(Path(name)).value();
    io::WriteForest<double>(Reals{{0, 2, 0.1}}, labels, format, out);
    EXPECT_TRUE(std::move(out).Commit().ok());
    EXPECT_EQ(EdgesOf(io::ReadGraph(Path(name))), Texts{"5~7~0.1"}) << name;
  }
}

TEST_F(IoTest, Pictures) {
  using io::EdgeRole;
  EXPECT_TRUE(io::OutputFormatOf("f.gv") == io::OutputFormat::kDot);
  const io::VertexLabels labels = io::VertexLabels::Consecutive(0, 2);
  const std::vector<EdgeRole> roles = {EdgeRole::kOther, EdgeRole::kForest,
                                       EdgeRole::kCycle, EdgeRole::kWanted,
                                       EdgeRole::kUnwanted};
  io::OutputFile out = io::OutputFile::Create(Path("f")).value();
  io::WriteDot<std::int64_t>(Integers(5, {0, 1, 3}), roles, labels, out);
  io::WriteDot<double>(Reals{{0, 1, 0.5}}, {EdgeRole::kForest}, labels, out);
  io::WriteForest<std::int64_t>(Integers{{0, 1, 3}}, labels,
                                io::OutputFormat::kDot, out);
  EXPECT_TRUE(std::move(out).Commit().ok());
  const std::string text = Read("f");
  int edges = 0;
  for (auto at = text.find("--"); at != std::string::npos;
       at = text.find("--", at + 1)) {
    ++edges;
  }
  EXPECT_EQ(edges, 7);
}

TEST_F(IoTest, Text) {
  const io::Weight three = std::int64_t{3};
  EXPECT_EQ(io::ToDouble(three), 3.0);
  EXPECT_EQ(io::FormatWeight(three), "3");
  EXPECT_EQ(io::FormatWeight(3.0), "3.0");
  EXPECT_TRUE(io::ParseWeight("3") == three && !io::ParseWeight("nan"));
  EXPECT_EQ(io::EdgeListField("a b"), R"("a b")");
  EXPECT_EQ(io::CsvField("=a"), R"("'=a")");
  EXPECT_EQ(io::JsonString("a\""), R"("a\"")");
  EXPECT_EQ(io::DotString("a&"), R"("a&amp;")");
}

// The release's `mst solve --output` wrote every byte of these.
absl::StatusOr<io::GraphFile> ReadStored(const std::string& name) {
  return io::ReadGraph("tests/compatibility/v1_0/files/" + name);
}

TEST(StoredFilesTest, KeepTheirLabelsAndReals) {
  const Texts edges = {
      "#first~New York~0.1",        "=1+1~New York~3.0",
      "'=quoted~=1+1~-2.5",         "'=quoted~say \"hi\"~1e+22",
      "a,b;c|d~say \"hi\"~5e-324",  "Tromsø~a,b;c|d~inf",
      "007~Tromsø~1234.567",        "007~7~-0.0",
      "-5~7~0.30000000000000004",   "-5~two\nlines~1.0",
      "tab\there\\~two\nlines~2.0", " padded ~tab\there\\~4.0",
      " padded ~@home~8.0"};
  for (const char* name :
       {"named.txt", "named.csv", "named.tsv", "named.mtx", "named.txt.gz",
        "named.csv.gz", "named.tsv.gz", "named.mtx.gz"}) {
    EXPECT_EQ(EdgesOf(ReadStored(name)), edges) << name;
  }
  EXPECT_TRUE(ReadStored("named.mtx").value().labels.Find("alone").has_value());
}

TEST(StoredFilesTest, KeepTheirNumbersAndIntegers) {
  const Texts edges = {"0~1~9223372036854775807", "1~3~-9223372036854775808",
                       "3~4~0"};
  for (const char* name :
       {"from_zero.txt", "from_zero.csv", "from_zero.tsv", "from_zero.mtx"}) {
    EXPECT_EQ(EdgesOf(ReadStored(name)), edges) << name;
  }
  EXPECT_EQ(ReadStored("from_zero.mtx").value().labels.size(), 5U);
  EXPECT_EQ(EdgesOf(ReadStored("from_one.mtx")), (Texts{"1~2~5", "2~3~6"}));
  EXPECT_EQ(EdgesOf(ReadStored("sparse.mtx")),
            (Texts{"10~500~5", "500~90000000000~6"}));
}

}  // namespace
