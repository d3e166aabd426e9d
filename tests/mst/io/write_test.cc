#include "mst/io/write.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "absl/strings/str_join.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/base/random.h"
#include "mst/io/internal/text/shortest_real.h"
#include "mst/io/row_writer.h"
#include "mst/io/text.h"
#include "tests/mst/io/parsed.h"
#include "tests/support/shell.h"

namespace mst::io {
namespace {

using ::testing::HasSubstr;

class WriteTest : public ::testing::Test {
 protected:
  template <typename W>
  std::string Written(const std::string& name,
                      const std::vector<Edge<W>>& forest,
                      const VertexLabels& labels) {
    OutputFile out = OutputFile::Create(shell_.Path(name)).value();
    WriteForest<W>(forest, labels, OutputFormatOf(name), out);
    EXPECT_TRUE(std::move(out).Commit().ok());
    return shell_.Read(name);
  }

  mst::testing::Shell shell_;
};

TEST_F(WriteTest, OurFilesReadBackUnchanged) {
  const std::vector<std::string> odd = {
      "0",        "1",    "2",      "3",   "007",    "-5",      "1e3",
      "=SUM(A1)", "'=x",  "'",      "@a",  "a b",    " a",      "a,b",
      "a;b",      "a|b",  "a\tb",   "\"",  "a\"b",   "#a",      "%a",
      "{a",       "a\nb", "a\r\nb", "é",   "\u00A0", "\uFEFFa", "source",
      "target",   "p",    "c",      "nan", "a\\",    "graph"};
  using Limits = std::numeric_limits<double>;
  const std::vector<double> weights = {0.1,
                                       3,
                                       -0.0,
                                       1e22,
                                       1234.567,
                                       0x1p63,
                                       Limits::denorm_min(),
                                       Limits::infinity()};
  mst::internal::Random random(1);
  for (int round = 0; round < 200; ++round) {
    VertexLabels labels;
    while (labels.size() < 2U + round % 3) {
      labels.Add(odd[random.Below(odd.size())]);
    }
    if (!labels.SortIfNumbers().empty()) continue;
    std::vector<Edge<double>> forest;
    std::string expected = absl::StrCat(labels.size(), ":");
    for (VertexId v = 1; v < labels.size(); ++v) {
      forest.push_back(
          {v, random.Below(v), weights[random.Below(weights.size())]});
      absl::StrAppend(&expected, " ", labels.Label(v), "|",
                      labels.Label(forest.back().v), "|",
                      FormatWeight(forest.back().weight));
    }
    for (const char* name : {"f.txt", "f.csv", "f.tsv", "f.mtx", "f.CSV.gz"}) {
      ASSERT_EQ(Parsed(Written(name, forest, labels)), expected)
          << shell_.Read(name);
    }
  }
}

// The edges of a file in any order and either direction, or its error.
std::string SortedEdges(const absl::StatusOr<InputFile>& input) {
  if (!input.ok()) return std::string(input.status().message());
  const auto* const file = std::get_if<GraphFile>(&*input);
  if (file == nullptr) return "no edges";
  std::multiset<std::string> edges;
  const auto list = [&](const auto& graph) {
    for (const auto& [u, v, weight] : graph.edges()) {
      const std::set ends = {file->labels.Label(u), file->labels.Label(v)};
      edges.insert(absl::StrJoin(ends, "|") + "|" + FormatWeight(weight));
    }
  };
  std::visit(list, file->graph);
  return absl::StrJoin(edges, " ");
}

// Small trees, whose labels could make them pass for something else.
TEST_F(WriteTest, EveryForestReadsBackWithoutAFlag) {
  const std::vector<std::vector<std::string>> families = {
      {"250.1", "250.2", "401.9", "402.1", "38.5", "714.0", "1e3", "-3.5",
       "8.25"},
      {"0", "1", "2", "3", "4", "5", "a", "b", "x"},
      {"source", "target", "weight", "x", "y", "1", "NA", "-", "ST"},
      {"p", "edge", "c", "pp", "graph", "[", "NAME", ":", "3"},
      {"(a", "b)", "[1", "it's", "a_b", "a:1", ">s", "~", "a\nb"}};
  mst::internal::Random random(1);
  for (int round = 0; round < 300; ++round) {
    const std::vector<std::string>& names = families[round % families.size()];
    VertexLabels labels;
    while (labels.size() < 2U + round % 7) {
      labels.Add(names[random.Below(names.size())]);
    }
    std::vector<Edge<std::int64_t>> forest;
    for (VertexId v = 1; v < labels.size(); v += 1 + random.Below(2)) {
      forest.push_back(
          {v - 1 - random.Below(std::min(v, 2U)), v, random.Below(6)});
    }
    const GraphFile file = {
        {Format::kAuto, labels, 0, true, {}},
        Graph<std::int64_t>::Create(labels.size(), forest).value()};
    for (const char* name : {"f.txt", "f.csv", "f.tsv", "f.nwk"}) {
      const std::string text = Written(name, forest, labels);
      ASSERT_EQ(SortedEdges(ReadInput(shell_.Path(name))),
                SortedEdges(InputFile(file)))
          << text;
    }
  }
}

TEST_F(WriteTest, AListHasAHeaderOnlyIfItNeedsOne) {
  VertexLabels labels;
  for (const char* label : {"250.1", "401.9", "a"}) labels.Add(label);
  EXPECT_EQ(Written<double>("f", {{0, 2, 0.5}}, labels), "250.1 a 0.5\n");
  EXPECT_EQ(Written<double>("f", {{0, 1, 0.5}}, labels),
            "# source target weight\n250.1 401.9 0.5\n");
}

TEST_F(WriteTest, NewickNamesEveryNode) {
  VertexLabels labels;
  for (const char* label : {"alone", "a", "b", "it's", "d"}) labels.Add(label);
  EXPECT_EQ(
      Written<std::int64_t>("f.nwk", {{1, 2, 4}, {3, 1, 2}, {3, 4, 1}}, labels),
      "(b:4,(d:1)'it''s':2)a;\nalone;\n");
  ExpectParsed({{"(b:4,\n c [why] :2)a;\n", "3: a|b|4 a|c|2"}});
  ExpectErrors(
      {{"(a:1,b:2);", "a name of its own"}, {"((a)b;", "expected a comma"}});
}

TEST_F(WriteTest, LabelsStayText) {
  VertexLabels labels;
  labels.Add("=1+1");
  labels.Add("\\N \"&lt;\"");
  const std::vector<Edge<std::int64_t>> forest = {{0, 1, -5}};
  EXPECT_EQ(Written("f.csv", forest, labels),
            "source,target,weight\n\"'=1+1\",\"\\N \"\"&lt;\"\"\",-5\n");
  EXPECT_THAT(Written("f.dot", forest, labels),
              HasSubstr(R"(v1 [label="\\N \"&amp;lt;\""])"));
  EXPECT_EQ(JsonString("a\"\\\n"), R"("a\"\\\u000a")");
}

TEST_F(WriteTest, AFileAppearsWholeOrNotAtAll) {
  shell_.Write("f", "old");
  OutputFile::Create(shell_.Path("f"))->Write("abandoned");
  EXPECT_EQ(shell_.Run("ls -A; cat f").out, "f\nold");

  shell_.Run("chmod 600 f; ln -s f link");
  OutputFile out = OutputFile::Create(shell_.Path("link")).value();
  out.Write("new");
  EXPECT_EQ(shell_.Read("f"), "old");
  EXPECT_TRUE(std::move(out).Commit().ok());
  EXPECT_EQ(shell_.Run("ls -A; stat -c %a f; cat f").out, "f\nlink\n600\nnew");
}

TEST_F(WriteTest, AnInputIsNotOverwrittenByAnyName) {
  shell_.Run("touch f; ln f hard; ln -s f soft");
  for (const char* name : {"f", "./f", "hard", "soft"}) {
    EXPECT_THAT(OutputFile::Create(shell_.Path(name), {shell_.Path("f")})
                    .status()
                    .ToString(),
                HasSubstr("would overwrite"));
  }
}

TEST_F(WriteTest, RowsHoldWhatTheStandardLibraryWouldWrite) {
  mst::internal::Random random(1);
  OutputFile out = OutputFile::Create(shell_.Path("rows")).value();
  std::string expected;
  {
    RowWriter row(out);
    for (int i = 0; i < 30000; ++i) {
      const auto integer = static_cast<std::int64_t>(random.Next()) >> (i % 64);
      const double real = static_cast<double>(integer) / std::pow(10, i % 11);
      row.Weight(integer);
      row.Text(", ");
      row.Weight(real);
      row.Char('\n');
      const std::string text = internal::ShortestReal(real);
      const bool is_whole = text.find_first_of(".e") == std::string::npos;
      expected +=
          std::to_string(integer) + ", " + text + (is_whole ? ".0\n" : "\n");
    }
  }
  ASSERT_TRUE(std::move(out).Commit().ok());
  EXPECT_TRUE(shell_.Read("rows") == expected);
}

TEST(ShortestRealTest, IsTheSameWithoutToChars) {
  using Limits = std::numeric_limits<double>;
  std::vector<double> values = {0.0,
                                -0.0,
                                0.1,
                                1e5,
                                1e4,
                                1e-4,
                                1e-3,
                                1e23,
                                Limits::max(),
                                Limits::denorm_min(),
                                -Limits::infinity()};
  mst::internal::Random random(1);
  for (int i = 0; i < 2000; ++i) {
    const int exponent = static_cast<int>(random.Below(2000)) - 1000;
    values.push_back(std::ldexp(random.Fraction(), exponent));
    values.push_back(std::ldexp(-random.Fraction(), exponent % 80));
    values.push_back(random.Below(100000) * std::pow(10.0, exponent % 12));
  }
  for (const double value : values) {
    EXPECT_EQ(internal::ShortestRealPortably(value),
              internal::ShortestReal(value));
  }
  for (int exponent = -1074; exponent < 1024; ++exponent) {
    const double power = std::ldexp(1.0, exponent);
    EXPECT_EQ(ToDouble(*ParseWeight(internal::ShortestRealPortably(power))),
              power);
  }
}

}  // namespace
}  // namespace mst::io
