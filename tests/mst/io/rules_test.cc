// The rules that tell edges, matrices and points apart.

#include <string>
#include <variant>

#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/mst/io/parsed.h"

namespace mst::io {
namespace {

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

template <typename MakeRow>
std::string Rows(int count, MakeRow make_row) {
  std::string text;
  for (int i = 0; i < count; ++i) absl::StrAppend(&text, make_row(i), "\n");
  return text;
}

TEST(RulesTest, AFlag) {
  const char* const square = "0 4 9\n4 0 2\n9 2 0\n";
  ExpectOutcomes({{square, "edges 4"}},
                 With(&ReadOptions::format, Format::kEdgeList));
  ExpectOutcomes({{square, "edges 4"}}, With(&ReadOptions::source_column, "1"));
  ExpectOutcomes({{square, "points 3"}},
                 With(&ReadOptions::format, Format::kPoints));
}

TEST(RulesTest, DeclaredEdges) {
  ExpectOutcomes({{"% sym\n0 4 9\n4 0 2\n9 2 0\n", "edges 4"},
                  {"# source target weight\n0.5 1.5 2\n", "edges 2"}});
}

TEST(RulesTest, TheSameNamesOnBothSides) {
  ExpectOutcomes({{"from,to,cost\nto,1,2\ncost,2,1\n", "matrix 2"},
                  {",a,b,c\na,7,1,2\nb,1,8,3\nc,2,3,9\n", "matrix 3"}});
}

TEST(RulesTest, TheShapeOfAMatrix) {
  ExpectOutcomes({{"0 4\n4 0\n", "edges 2"},
                  {"a 0 4\nb 4 0\n", "matrix 2?"},
                  {"0 4 9\n4 0 2\n9 2 0\n", "matrix 3?"},
                  {"0 4 9\n5 0 2\n9 3 0\n", "edges 5?"},
                  {"0 4 9 1\n5 0 2 1\n9 3 0 1\n1 1 1 0\n", "matrix 4?"},
                  {"7\n2 4\n3 5 6\n", "matrix 4"},
                  {"i,j,k\n0,4,9\n4,0,2\n9,2,0\n", "matrix 3?"},
                  {"i,j,w\n0,4,9\n4,0,2\n9,2,0\n", "edges 4"}});
}

TEST(RulesTest, NamedEnds) {
  ExpectOutcomes({{"from,to,x,y\n0.5,1.5,2,3\n", "edges 2?"},
                  {"u,v,w\n0.5,1.5,2\n", "edges 2"},
                  {"u,v\n0.5,1.5\n2.5,3.5\n", "points 2?"}});
}

TEST(RulesTest, ASingleColumn) {
  EXPECT_THAT(Outcome("0.5\n1.5\n2.5\n"),
              ::testing::HasSubstr("--format=points"));
}

TEST(RulesTest, NamedCoordinates) {
  ExpectOutcomes({{"x,y\n1,2\n3,4\n", "points 2"},
                  {"x,y\n1,2\n2,3\n", "points 2?"},
                  {"x,y,weight\n1,2,5\n2,3,6\n", "edges 3?"},
                  {"p,q,d,x,y\na,b,1,0,0\nb,c,2,1,1\n", "edges 3?"},
                  {"# x y\n1 2\n3 4\n", "points 2"},
                  {"Stars\nx,y\n1,2\n3,4\n", "points 2?"}});
}

TEST(RulesTest, Fractions) {
  const auto grid = [](int i) {
    return absl::StrCat(i % 9, ".5 ", i / 9, ".25");
  };
  const auto path = [](int i) {
    return absl::StrCat(i * i, ".1 ", (i + 1) * (i + 1), ".1 7");
  };
  ExpectOutcomes({{"0.5 1.25\n2.5 3.75\n", "points 2?"},
                  {"1.1 1.2\n1.2 1.3\n", "edges 3?"},
                  {"1503.02531 1412.6980\n1706.03762 1409.0473\n", "edges 4?"},
                  {Rows(81, grid), "points 81?"},
                  {Rows(81, path), "edges 82?"}});
}

TEST(RulesTest, NumberedPoints) {
  ExpectOutcomes({{"1 565.0 575.0\n2 25.0 185.0\n3 345.0 750.0\n", "points 3?"},
                  {"1 565 575\n2 25 185\n3 345 750\n", "edges 6"}});
}

TEST(RulesTest, ManyColumns) {
  const auto reals = [](int i) {
    return absl::StrCat(i, " 1.0 2.0 3.0 4.0 5.0");
  };
  ExpectOutcomes({{Rows(9, reals), "points 9?"}});
}

TEST(RulesTest, AnythingElse) {
  ExpectOutcomes({{"1 2 5\n2 3 6\n", "edges 3"},
                  {"a b\nb c\n", "edges 3"},
                  {"1 -2 5\n2 3 6\n", "edges 4?"},
                  {"a 1 5\nb 2 6\nc 3 7\n", "edges 6?"}});
}

}  // namespace
}  // namespace mst::io
