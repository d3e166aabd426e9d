// The rules that tell edges, matrices and points apart.

#include <string>
#include <variant>

#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/io/internal/read_any.h"
#include "tests/mst/io/parsed.h"

namespace mst::io {
namespace {

using ::testing::HasSubstr;

// "KIND SIZE", with a question mark if there is a note, or the error's message.
std::string Outcome(const std::string& text, const ReadOptions& options = {}) {
  const absl::StatusOr<InputFile> file = ParseInput(text, options);
  if (!file.ok()) return std::string(file.status().message());
  const char* const kinds[] = {"edges ", "matrix ", "points "};
  const auto describe = [&](const FileSummary& summary) {
    return absl::StrCat(kinds[file->index()], summary.labels.size(),
                        summary.notes.empty() ? "" : "?");
  };
  return std::visit(describe, *file);
}

void ExpectOutcomes(Cases cases, const ReadOptions& options = {}) {
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(Outcome(text, options), expected) << text;
  }
}

// Each of the `cases` must be decided by `rule`.
void ExpectRule(const char* rule, Cases cases,
                const ReadOptions& options = {}) {
  ExpectOutcomes(cases, options);
  for (const auto& [text, outcome] : cases) {
    EXPECT_EQ(SummaryOf(ParseInput(text, options).value()).reading.rule, rule)
        << text;
  }
}

TEST(RulesTest, Flag) {
  const char* const square = "0 4 9\n4 0 2\n9 2 0\n";
  ExpectRule("flag", {{square, "edges 4"}},
             With(&ReadOptions::format, Format::kEdgeList));
  ExpectRule("flag", {{square, "edges 4"}},
             With(&ReadOptions::source_column, "1"));
  ExpectRule("flag", {{square, "points 3"}},
             With(&ReadOptions::format, Format::kPoints));
  ExpectRule("flag", {{square, "points 3"}},
             With(&ReadOptions::metric, Metric::kCosine));
}

TEST(RulesTest, DeclaredEdges) {
  ExpectRule("declared edges",
             {{"% sym\n0 4 9\n4 0 2\n9 2 0\n", "edges 4"},
              {"# source target weight\nx a 1\na 2 5\n1 7 3\n", "edges 5"}});
}

TEST(RulesTest, LabelledMatrix) {
  ExpectRule("labelled matrix",
             {{"from,to,cost\nto,1,2\ncost,2,1\n", "matrix 2"},
              {",a,b,c\na,7,1,2\nb,1,8,3\nc,2,3,9\n", "matrix 3"}});
}

TEST(RulesTest, ShapeOfAMatrix) {
  ExpectRule("shape of a matrix",
             {{"a 0 4\nb 4 0\n", "matrix 2?"},
              {"0 4 9\n4 0 2\n9 2 0\n", "matrix 3?"},
              {"0 4 9 1\n5 0 2 1\n9 3 0 1\n1 1 1 0\n", "matrix 4?"},
              {"7\n2 4\n3 5 6\n", "matrix 4"},
              {"i,j,k\n0,4,9\n4,0,2\n9,2,0\n", "matrix 3?"}});
  ExpectOutcomes({{"0 4\n4 0\n", "edges 2"},
                  {"0 4 9\n5 0 2\n9 3 0\n", "edges 5?"},
                  {"i,j,w\n0,4,9\n4,0,2\n9,2,0\n", "edges 4"}});
}

TEST(RulesTest, NamedEnds) {
  ExpectRule("named ends", {{"from,to,x,y\n0.5,1.5,2,3\n", "edges 2?"},
                            {"u,v,w\n0.5,1.5,2\n", "edges 2"}});
  ExpectOutcomes({{"u,v\n0.5,1.5\n2.5,3.5\n", "points 2?"}});
}

TEST(RulesTest, Forest) {
  internal::EdgeOrigins origins;
  const auto forest = internal::ReadWhole(
      internal::OpenMemory("0.5 1.25\n2.5 3.75\n"), "input", {}, &origins);
  EXPECT_EQ(forest.value().reading.rule, "forest");
}

TEST(RulesTest, SingleColumn) {
  EXPECT_THAT(Outcome("0.5\n1.5\n2.5\n"), HasSubstr("--format=points"));
}

TEST(RulesTest, NamedCoordinates) {
  ExpectRule("named coordinates",
             {{"x,y\n1,2\n3,4\n", "points 2"},
              {"x,y\n1,2\n2,3\n", "points 2?"},
              {"x,y,weight\n1,2,5\n2,3,6\n", "edges 3?"},
              {"p,q,d,x,y\na,b,1,0,0\nb,c,2,1,1\n", "edges 3?"},
              {"# x y\n1 2\n3 4\n", "points 2"},
              {"My stars\nid x y\n1 2 3\n2 4 5\n", "points 2?"},
              {"Stars\nx,y\n1,2\n3,4\n", "points 2?"}});
}

TEST(RulesTest, AlleleProfiles) {
  ExpectRule(
      "allele profiles",
      {{"ST,a,b,c\n1,1,1,1\n2,1,1,2\n", "points 2?"},
       {"#Strain\ta\tb\tc\n1\t1\t1\t1\n2\t1\t1\t2\n", "points 2?"},
       {"FILE,a,b,c\ns,1,INF-7,1\nt,1,7,LNF\n", "points 2?"},
       {"id,a,b,c\ns,A,C,G\nt,A,C,T\n", "points 2?"},
       {"who,a,b,c,d,e,f,g\ns,1,2,3,4,5,6,7\nt,1,2,3,4,5,6,8\n", "points 2?"}});
  ExpectOutcomes({{"a,b,p,q,r\nOSL,ASM,1,2,3\nOSL,ALM,4,5,6\n", "edges 3?"}});
}

TEST(RulesTest, Fractions) {
  const auto grid = [](int i) {
    return absl::StrCat(i % 9, ".5 ", i / 9, ".25");
  };
  const auto path = [](int i) {
    return absl::StrCat(i * i, ".1 ", (i + 1) * (i + 1), ".1 7");
  };
  ExpectRule("fractions",
             {{"0.5 1.25\n2.5 3.75\n", "points 2?"},
              {"1.1 1.2\n1.2 1.3\n", "edges 3?"},
              {"1503.02531 1412.6980\n1706.03762 1409.0473\n", "edges 4?"},
              {Rows(81, grid), "points 81?"},
              {Rows(81, path), "edges 82?"}});
  ExpectRule("fractions",
             {{"0.1 0.9 0.2\n0.3 0.6 0.8\n0.7 0.4 0.5\n", "matrix 3?"}},
             With(&ReadOptions::directed, true));
}

TEST(RulesTest, NumberedPoints) {
  ExpectRule("numbered points",
             {{"1 565.0 575.0\n2 25.0 185.0\n3 345.0 750.0\n", "points 3?"}});
  ExpectOutcomes({{"1 565 575\n2 25 185\n3 345 750\n", "edges 6"}});
}

TEST(RulesTest, CountsOrWeight) {
  ExpectRule("counts or weight", {{"2 1\n1 -2 5\n", "edges 2"},
                                  {"2 1\n0.5 1.5 5\n", "edges 2"},
                                  {"p,q,cost\n1,-2,5\n", "edges 2"}});
}

TEST(RulesTest, ManyColumns) {
  const auto reals = [](int i) {
    return absl::StrCat(i, " 1.0 2.0 3.0 4.0 5.0");
  };
  const auto parents = [](int i) {
    return absl::StrCat(i + 1, " ", i / 2, " 7 1 0 6");
  };
  const auto pixels = [](int i) {
    return absl::StrCat("0 0 5 ", i, " 9 1 0 0 0 0 13 15 10 15");
  };
  ExpectRule("many columns",
             {{Rows(9, reals), "points 9?"}, {Rows(9, parents), "edges 10?"}});
  for (const std::string& text :
       {Rows(9, pixels), "n p1 p2 p3 p4 p5\n" + Rows(9, parents)}) {
    EXPECT_THAT(Outcome(text),
                HasSubstr("do not look like edges; --format=points"));
  }
}

TEST(RulesTest, AnythingElse) {
  const auto scattered = [](int i) {
    return absl::StrCat(i * i * 7, " ", 500001 + i * i);
  };
  ExpectRule("anything else", {{"1 2 5\n2 3 6\n", "edges 3"},
                               {"a b\nb c\n", "edges 3"},
                               {"1 -2 5\n2 3 6\n", "edges 4?"},
                               {"a 1 5\nb 2 6\nc 3 7\n", "edges 6?"},
                               {Rows(60, scattered), "edges 120?"}});
}

// Release 1.0.0 wrote such forests.
TEST(RulesTest, WhoeverAsksForAGraphGetsEdgesWhereTheyCouldBe) {
  const char* const forest = "250.1 250.2 0.5\n401.9 402.1 0.25\n";
  const char* const edges = "4: 250.1|250.2|0.5 401.9|402.1|0.25";
  ExpectOutcomes({{forest, "points 2?"}});
  ExpectOutcomes({{forest, "edges 4"}},
                 With(&ReadOptions::format, Format::kEdgeList));
  ExpectParsed({{forest, edges}, {"x,y\n1,2\n2,3\n", "3: 1|2|1 2|3|1"}});
  ExpectErrors({{forest, "these are points"}},
               With(&ReadOptions::prefer_edges, false));
  ExpectErrors({{"name,lat,lon\nUlm,48.4,10\n", "these are points"},
                {"0.1 0.2 0.3 0.4\n0.5 0.6 0.7 0.8\n", "these are points"}});
}

}  // namespace
}  // namespace mst::io
