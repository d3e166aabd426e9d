// mst query, analyze and cluster, and the help.

#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/version.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::HasSubstr;

TEST_F(CommandTest, QueriesWidestAndMinimaxPaths) {
  WriteLines("g", "5 4;0 1 6;1 2 8;0 2 3;2 3 5;");
  WriteLines("q", "0 2;;# remark;0 3;0 4;2 2");
  EXPECT_EQ(Output("mst query g --op=min <q"),
            Lines("6 0 1;5 2 3;disconnected;same;"));
  EXPECT_EQ(Output("echo 0 2 | mst query g --op=max --oracle=bitmask"),
            "3 0 2\n");
  ExpectRefusal("echo 0 9 | mst query g --op=max",
                "standard input: line 1: the graph has no vertex \"9\"");
  ExpectRefusal("echo 0 | mst query g --op=max", "expected two vertices");
  ExpectRefusal("mst query g", "--op is required");
}

// The second question is sent only once the first has been answered.
TEST_F(CommandTest, AnswersEachQueryAsItArrives) {
  WriteLines("g", "a b 1;b c 2;");
  EXPECT_EQ(Output("mkfifo ask hear; timeout 60 mst query g --op=max <ask "
                   ">hear & exec 3>ask 4<hear;"
                   "echo a b >&3; read one <&4; echo a c >&3; read two <&4; "
                   "echo $one, $two"),
            "1 a b, 2 b c\n");
}

TEST_F(CommandTest, AnalyzesEveryEdgeInInputOrder) {
  WriteLines("g", "0 1 1;1 2 3;0 2 3;2 3 2;0 3 8;3 x 4;x x 0;");
  EXPECT_EQ(Output("mst analyze g --output=-"),
            Lines("edge,source,target,weight,in_forest,status,replacement_edge,"
                  "replacement_source,replacement_target,limiting_weight;"
                  "0,0,1,1,yes,always,2,0,2,3;1,1,2,3,yes,sometimes,2,0,2,3;2,"
                  "0,2,3,no,sometimes,1,1,2,3;"
                  "3,2,3,2,yes,always,4,0,3,8;4,0,3,8,no,never,1,1,2,3;5,3,"
                  "\"x\",4,yes,always,,,,;6,\"x\",\"x\",0,no,never,,,,;"));
  EXPECT_THAT(
      Output("mst analyze g --json"),
      HasSubstr(R"("total_weight": 10, "unique": false, "bridges": 1)"));
  EXPECT_THAT(Output("mst analyze g --max --output=a.csv"),
              HasSubstr("second best weight: 17\n"));
  EXPECT_THAT(Output("mst solve a.csv --json"),
              HasSubstr(R"("total_weight": 10)"));
  EXPECT_THAT(Output("echo a b 1 | mst analyze -"),
              HasSubstr("second best weight: none\n"));
}

TEST_F(CommandTest, ClustersByCountThresholdAndLinkage) {
  WriteLines("g", "2 3 1;0 1 2;1 2 7;");
  const std::string two = Lines("0 0;1 0;2 1;3 1;");
  EXPECT_EQ(Output("mst cluster g --clusters=2"), two);
  EXPECT_EQ(Output("mst cluster g --threshold=6.9"), two);
  EXPECT_EQ(Output("mst cluster g --max --threshold=2.1"),
            Lines("0 0;1 1;2 1;3 2;"));
  EXPECT_EQ(Output("mst cluster g --threshold=inf --output=c.csv; cat c.csv"),
            Lines("vertex,cluster;0,0;1,0;2,0;3,0;"));
  EXPECT_EQ(Output("mst cluster g --linkage"),
            Lines("2 3 1.0 2;0 1 2.0 2;4 5 7.0 4;"));
  ExpectRefusal("mst cluster g --clusters=5", "cannot make 5 clusters");
  ExpectRefusal("mst cluster g --threshold=nan", "is not a number");
  ExpectRefusal("mst cluster g", "Exactly 1 option");
  ExpectRefusal("mst cluster g --linkage --clusters=2", "Exactly 1 option");
}

TEST_F(CommandTest, EveryCommandHasHelpWithAnExample) {
  for (const std::string command :
       {"solve", "verify", "query", "analyze", "cluster"}) {
    const std::string help = Output("mst " + command + " --help");
    EXPECT_THAT(help.substr(help.find("Example:")),
                HasSubstr("mst " + command));
  }
  EXPECT_EQ(Output("mst --version"), std::string("mst ") + kVersion + "\n");
}

}  // namespace
}  // namespace mst::testing
