#include <string>

#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::HasSubstr;

class PointsCommandTest : public CommandTest {
 protected:
  PointsCommandTest() {
    WriteLines("points.csv", "id,x,y;a,0,0;b,3,4;c,3,6");
    WriteLines("matrix.txt", "0 2 9;2 0 4;9 3 0");
  }
};

TEST_F(PointsCommandTest, SolvesPointsInEachMetric) {
  EXPECT_EQ(Output("mst solve points.csv --format=points --output=-"),
            Lines("a b 5.0;b c 2.0;"));
  EXPECT_EQ(Output("mst solve points.csv --metric=manhattan --output=-"),
            Lines("a b 7.0;b c 2.0;"));
  EXPECT_EQ(
      Output("mst solve points.csv --metric=hamming --missing=0 --output=-"),
      Lines("a b 0.0;a c 0.0;"));
  EXPECT_EQ(
      Output("mst solve points.csv --format=points --min-samples=2 --output=-"),
      Lines("a b 5.0;b c 2.0;"));
  EXPECT_THAT(Output("mst solve points.csv --format=points --json"),
              HasSubstr("\"edges\": 3"));
  EXPECT_EQ(Output("echo a c | mst query points.csv --format=points --op=max"),
            "5.0 a b\n");
  WriteLines("places.csv", "name,size,lon,lat;p,7,179.5,0;q,900,-179.5,0");
  EXPECT_THAT(Output("mst solve places.csv --format=points"),
              HasSubstr("111.195"));
}

TEST_F(PointsCommandTest, TakesTheBetterEntryOfAMatrixAndSaysSo) {
  const Outcome outcome =
      shell_.Run("mst solve matrix.txt --format=matrix --output=-");
  EXPECT_EQ(outcome.out, Lines("0 1 2;1 2 3;"));
  EXPECT_THAT(outcome.err, HasSubstr("not symmetric"));
  EXPECT_EQ(
      Output(
          "mst solve matrix.txt --format=matrix --max --missing=9 --output=-"),
      Lines("0 1 2;1 2 4;"));
}

TEST_F(PointsCommandTest, VerifiesAnyTree) {
  const auto verdict = [this](const std::string& tree) {
    WriteLines("tree.txt", tree);
    return shell_.Run("mst verify points.csv tree.txt --format=points").out;
  };
  EXPECT_THAT(verdict("c b;a b"), HasSubstr("accepted"));
  EXPECT_THAT(verdict("a c;b c"),
              HasSubstr("edge a b (weight 5.0) should replace edge a c"));
  EXPECT_THAT(verdict("b c"), HasSubstr("not spanning"));
  EXPECT_THAT(verdict("a b 5;b c 7"), HasSubstr("at another weight"));
  EXPECT_THAT(verdict("a b;b d"), HasSubstr("is not in the graph"));
  EXPECT_THAT(
      Output("mst solve matrix.txt --format=matrix --output=t.csv >&2 && "
             "mst verify matrix.txt t.csv --format=matrix"),
      HasSubstr("accepted"));
}

TEST_F(PointsCommandTest, ClustersByDensity) {
  WriteLines("line.txt", "0;1;2;50;100;101;102;300");
  EXPECT_EQ(Output("mst cluster line.txt --format=points --min-cluster-size=3"),
            Lines("0 0;1 0;2 0;3 0;4 1;5 1;6 1;7 -1;"));
}

TEST_F(PointsCommandTest, TooFewPointsForAClusterAreNoise) {
  EXPECT_EQ(Output("mst cluster points.csv --min-cluster-size=5"),
            Lines("a -1;b -1;c -1;"));
}

TEST_F(PointsCommandTest, AMatrixBecomesEdgesWhereThoseAreNeeded) {
  WriteLines("m.csv", ",a,b,c;a,0,4,9;b,4,0,2;c,9,2,0");
  for (const char* how : {"", " --stream", " --algorithm=kkt"}) {
    EXPECT_EQ(Output(std::string("mst solve m.csv --output=-") + how),
              Lines("a b 4;b c 2;"));
  }
  EXPECT_THAT(Output("mst analyze m.csv --json"),
              HasSubstr("\"second_best_weight\": 11"));
  WriteLines("tree.txt", "a c;b c");
  EXPECT_THAT(shell_.Run("mst verify m.csv tree.txt --all").out,
              HasSubstr("a b (weight 4) should replace"));
}

TEST_F(PointsCommandTest, PointsBecomeEdgesWhereThoseAreNeeded) {
  EXPECT_EQ(Output("mst solve points.csv --algorithm=kkt --output=-"),
            Lines("a b 5.0;b c 2.0;"));
  EXPECT_THAT(Output("mst analyze points.csv --metric=manhattan --json"),
              HasSubstr("\"second_best_weight\": 11.0"));
  EXPECT_THAT(Output("mst analyze points.csv --metric=hamming --json"),
              HasSubstr("\"unique\": false"));
  ExpectRefusal("seq 100000 | mst analyze - --format=points", "does not fit");
}

// The same distances as a list of edges are the reference.
TEST_F(PointsCommandTest, FollowsEachRuleOfTsplib) {
  std::string nodes;
  for (int i = 1; i <= 40; ++i) {
    nodes += absl::StrCat(i, " ", i * i % 83, ".25 ", i * 37 % 61, ".5;");
  }
  for (const char* rule :
       {"EUC_2D", "CEIL_2D", "ATT", "MAN_2D", "MAX_2D", "GEO"}) {
    WriteLines("t.tsp", absl::StrCat("DIMENSION: 40;EDGE_WEIGHT_TYPE: ", rule,
                                     ";NODE_COORD_SECTION;", nodes));
    for (const std::string max : {"", " --max"}) {
      EXPECT_EQ(Output("mst solve t.tsp --output=t" + max),
                Output("mst solve t.tsp --algorithm=boruvka" + max))
          << rule;
      EXPECT_THAT(Output("mst verify t.tsp t" + max), HasSubstr("accepted"));
    }
    EXPECT_THAT(shell_.Run("mst verify t.tsp t").out,
                HasSubstr("should replace"));
  }
}

TEST_F(PointsCommandTest, ABadCellMakesNeitherAHeaderNorNames) {
  for (const char* text :
       {"1,NA;2,3;4,5", "1,2x;2,3;4,5", ",1;2,3;4,5", "a,1,-,3;b,1,2,3",
        "x,y;NA,2;3,4;5,9", "1O,2;3,4;5,9"}) {
    WriteLines("bad.csv", text);
    ExpectRefusal("mst solve bad.csv --format=points", "is not a number");
  }
  WriteLines("hashes.csv", "9007199254740993,1;9007199254740992,1");
  ExpectRefusal("mst solve hashes.csv --format=points", "beyond 2^53");
  WriteLines("types.csv", "ST,a,b;1,1,1;2,1,1");
  EXPECT_EQ(Output("mst solve types.csv --metric=hamming --output=-"),
            "1 2 0.0\n");
}

TEST_F(PointsCommandTest, SaysWhatItCannotDo) {
  WriteLines("ragged.txt", "1 2;3");
  WriteLines("nan.txt", "1 2;nan 3");
  ExpectRefusal("mst solve ragged.txt --format=points",
                "line 2: expected 2 fields, but found 1");
  ExpectRefusal("mst solve nan.txt --format=points",
                "line 2: field 1, \"nan\", is NaN");
  ExpectRefusal("mst solve nan.txt --format=matrix", "--skip-nan");
  WriteLines("tall.txt", "0 1;1 0;2 2;3 5");
  ExpectRefusal("mst solve tall.txt --format=matrix", "must be square");
  ExpectRefusal("mst solve points.csv --format=points --max",
                "only a minimum tree");
  ExpectRefusal("mst solve points.csv --stream", "list of edges");
  ExpectRefusal("mst solve points.csv --directed", "list of edges");
  ExpectRefusal("mst solve tall.txt --min-samples=2", "--format=points");
  WriteLines("globe.csv", "name,lat,lon;here,10,20;nowhere,95,0");
  ExpectRefusal("mst solve globe.csv", "point nowhere ");
}

}  // namespace
}  // namespace mst::testing
