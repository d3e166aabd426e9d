#include <string>
#include <utility>
#include <vector>
#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::HasSubstr;

using VariantsTest = CommandTest;

TEST_F(VariantsTest, DirectedFollowsTheArcsAndNamesWhatItMisses) {
  WriteLines("g.txt", "r a 5;r b 9;a b 1;b a 2;x a 0;");
  EXPECT_EQ(Output("mst solve g.txt --directed --root=r --output=-"),
            Lines("r a 5;a b 1;"));
  EXPECT_THAT(
      Output("mst solve g.txt --directed --root=r --json"),
      HasSubstr(R"("total_weight": 6, "roots": ["r"], "unreached": ["x"]})"));
  EXPECT_EQ(Output("mst solve g.txt --directed --max --output=-"),
            Lines("r a 5;r b 9;"));
  EXPECT_THAT(Output("mst solve g.txt --directed"), HasSubstr("2 (r x)"));
  ExpectRefusal("mst solve g.txt --directed --root=q", "has no vertex \"q\"");
  ExpectRefusal("mst solve g.txt --root=r", "needs --directed");
  ExpectRefusal("mst solve g.txt --directed --algorithm=kkt", "no --algorithm");
}

TEST_F(VariantsTest, DirectedOutputsReadBackAsArcs) {
  WriteLines("g.txt", "c a 5;a b 1;b a 0;");
  for (const char* name : {"t.txt", "t.csv", "t.mtx", "t.graphml"}) {
    Output(absl::StrCat("mst solve g.txt --directed --output=", name));
    EXPECT_EQ(
        Output(absl::StrCat("mst solve --directed --root=a --output=- ", name)),
        "a b 1\n")
        << name;
    EXPECT_THAT(Output(absl::StrCat("mst verify --directed g.txt ", name)),
                HasSubstr("accepted"));
  }
  EXPECT_THAT(
      Output("mst solve g.txt --directed --output=- --output-format=dot"),
      HasSubstr("v0 -> v1"));
}

TEST_F(VariantsTest, EachDirectedTreeVerifiesUnderItsOwnFlagsAlone) {
  WriteLines("g.txt", "r a 5;r b 4;a b 9;b a 7;b c -2;c c 1;c b 8;r a 5;");
  WriteLines("in.txt", "c b;");
  WriteLines("out.txt", "b a;");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"--root=r", "r a 5;r b 4;b c -2;"},
      {"--root=r --single-child", "r b 4;b a 7;b c -2;"},
      {"--root=r --single-child --forbid=out.txt", "r a 5;a b 9;b c -2;"},
      {"--require=in.txt", "r a 5;c b 8;"},
      {"--branching", "b c -2;"},
      {"--branching --max", "b a 7;c b 8;"}};
  for (const auto& [flags, tree] : cases) {
    Output("mst solve g.txt --directed --output=t.txt " + flags);
    EXPECT_EQ(shell_.Read("t.txt"), Lines(tree)) << flags;
    for (const auto& other : cases) {
      EXPECT_THAT(
          shell_.Run("mst verify g.txt t.txt --directed " + other.first).out,
          HasSubstr(other.first == flags ? "accepted" : "rejected"))
          << flags << ", " << other.first;
    }
  }
}

TEST_F(VariantsTest, DirectedVerdictsAndErrorsHaveTheFilesLabels) {
  WriteLines("g.txt", "r a 9;a b 1;r b 8;b a 1;x a 0;");
  const auto verdict = [&](const std::string& tree, const std::string& flags) {
    WriteLines("t.txt", tree);
    return shell_.Run("mst verify g.txt t.txt --directed --root=r " + flags)
        .out;
  };
  EXPECT_EQ(verdict("r b;b a;", ""),
            "accepted: this is a minimum arborescence from r\n");
  EXPECT_EQ(
      verdict("r a;a b;", ""),
      "rejected: arc r b (weight 8) and arc b a (weight 1) should replace "
      "arc r a (weight 9) and arc a b (weight 1): a total of 9 in place of "
      "10\n");
  EXPECT_THAT(verdict("b r;b a;", ""), HasSubstr("arc b r, on line 1"));
  EXPECT_THAT(
      verdict("r b;", "--json"),
      HasSubstr(
          R"("listed": [], "unlisted": [{"u": "r", "v": "a", "weight": 9}], "vertex": "a"})"));
  EXPECT_THAT(verdict("r b;", "--output=-"), HasSubstr("v0 -> v1"));
  WriteLines("t.txt", "b r;");
  EXPECT_THAT(shell_.Run("mst verify g.txt t.txt --directed").err,
              HasSubstr("the other way round"));
  WriteLines("in.txt", "r a;a b;r b;");
  ExpectRefusal("mst solve g.txt --directed --require=in.txt",
                "line 3: arc r b enters the same vertex");
  WriteLines("in.txt", "x a;");
  ExpectRefusal("mst solve g.txt --directed --root=r --require=in.txt",
                "does not reach the required arc x a (weight 0)");
  ExpectRefusal("mst verify g.txt t.txt --branching", "needs --directed");
  ExpectRefusal("mst solve g.txt --directed --single-child", "needs --root");
}

TEST_F(VariantsTest, ConstraintsHoldForSolvingAndVerifying) {
  WriteLines("g.txt", "a b 1;b c 2;a c 3;c d 4;b a 1;a d 9;");
  WriteLines("in.txt", "d a;");
  WriteLines("out.txt", "a b;");
  const std::string flags = " --require=in.txt --forbid=out.txt";
  Output("mst solve g.txt --output=t.txt" + flags);
  EXPECT_EQ(shell_.Read("t.txt"), Lines("b c 2;a c 3;a d 9;"));
  EXPECT_THAT(Output("mst verify g.txt t.txt" + flags), HasSubstr("accepted"));
  Output("mst solve g.txt --output=plain.txt");
  EXPECT_EQ(shell_.Run("mst verify g.txt plain.txt --all" + flags).out,
            Lines("rejected: edge a d (weight 9) is required, but not listed;"
                  "rejected: edge a b (weight 1) is forbidden;"));

  WriteLines("ring.txt", "a b;b c;c a;");
  WriteLines("none.txt", "a z;");
  ExpectRefusal("mst solve g.txt --require=ring.txt",
                "ring.txt: line 3: edge c a closes a cycle");
  ExpectRefusal("mst solve g.txt --require=none.txt", "is not in the graph");
  ExpectRefusal("mst solve g.txt --require=out.txt --forbid=out.txt",
                "is also forbidden");
  ExpectRefusal("mst solve g.txt --forbid=out.txt --output=out.txt", "out.txt");
  EXPECT_THAT(shell_.Run("mst solve g.txt --forbid=none.txt").err,
              HasSubstr("forbid nothing"));
}

TEST_F(VariantsTest, APairWithoutAWeightKeepsToTheConstraints) {
  WriteLines("g.txt", "a b 1;a b 5;b c 2;a c 9;");
  WriteLines("t.txt", "a b;b c;");
  WriteLines("light.txt", "a b 1;");
  WriteLines("heavy.txt", "a b 5;");
  EXPECT_THAT(Output("mst verify g.txt t.txt --forbid=light.txt"),
              HasSubstr("accepted"));
  EXPECT_THAT(Output("mst verify g.txt t.txt --require=heavy.txt"),
              HasSubstr("accepted"));
  EXPECT_EQ(
      Output("mst solve g.txt --forbid=light.txt --require=t.txt --output=-"),
      Lines("a b 5;b c 2;"));
  ExpectRefusal("mst verify g.txt - --forbid=- <t.txt", "standard input");
}

TEST_F(VariantsTest, BestCountsAnEdgeOnceThatIsListedFromBothEnds) {
  WriteLines("g.gr", "p sp 2 3;a 1 2 5;a 2 1 5;a 2 1 6;");
  EXPECT_THAT(Output("mst solve g.gr --best=9"),
              ::testing::AllOf(HasSubstr("forest 2: total weight 6"),
                               ::testing::Not(HasSubstr("forest 3"))));
  WriteLines("m.csv", ",a,b;a,0,4;b,3,0;");
  EXPECT_THAT(Output("mst solve m.csv --best=9"),
              ::testing::EndsWith("forest 1: total weight 3\n"));
}

TEST_F(VariantsTest, BestListsTheWeightsAndTheSwaps) {
  WriteLines("g.txt", "a b 1;b c 2;a c 4;");
  EXPECT_THAT(Output("mst solve g.txt --best=9"),
              ::testing::EndsWith(
                  Lines("forest 1: total weight 3;"
                        "forest 2: total weight 5, from forest 1 without edge "
                        "b c (weight 2) and with edge a c (weight 4);"
                        "forest 3: total weight 6, from forest 1 without edge "
                        "a b (weight 1) and with edge a c (weight 4);")));
  EXPECT_THAT(
      Output("mst solve g.txt --best=1 --max --json"),
      HasSubstr(
          R"("forests": [{"rank": 1, "total_weight": 6, "optimal": true}]})"));
  ExpectRefusal("mst solve g.txt --best=0", "at least 1");
}

}  // namespace
}  // namespace mst::testing
