#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

class DescribeTest : public CommandTest {
 protected:
  DescribeTest() {
    WriteLines("lines.csv",
               "Our grid;name,bus 0,bus 1,km;L1,A,B,1;L2,B,C,2;L3,A,C,4");
  }
};

TEST_F(DescribeTest, PrintsTheRolesAndTheGuesses) {
  EXPECT_THAT(
      Output("mst describe lines.csv"),
      AllOf(HasSubstr("kind:     edges\n"), HasSubstr("source:   \"bus 0\"\n"),
            HasSubstr("guess:    line 1 was skipped as a title\n"),
            HasSubstr("'--source-column=bus 0'")));
  EXPECT_THAT(Output("mst describe lines.csv --json"),
              AllOf(HasSubstr(R"({"name": "km", "role": "weight"})"),
                    HasSubstr(R"({"flags": ["--skip-lines=1"], "note": )")));
}

TEST_F(DescribeTest, ItsFlagsSatisfyStrict) {
  ExpectRefusal("mst solve lines.csv --strict", "--skip-lines=1");
  ExpectRefusal("mst solve lines.csv --strict --stream --output=-",
                "--weight-column=km");
  EXPECT_EQ(Output("eval mst solve lines.csv --strict --output=- "
                   "$(mst describe lines.csv | sed -n 's/^flags://p')"),
            Lines("A B 1;B C 2;"));
}

TEST_F(DescribeTest, StrictHoldsForTheForestToo) {
  WriteLines("graph", "a b 1;b c 2");
  WriteLines("tree", "a b 1 7;b c 2 8");
  EXPECT_THAT(Output("mst verify graph tree"), HasSubstr("accepted"));
  ExpectRefusal("mst verify graph tree --strict", "--forest-");
}

TEST_F(DescribeTest, SimilaritiesNameMaxUnlessItIsGiven) {
  WriteLines("r.csv", ",a,b,c;a,1,0.9,-0.1;b,0.9,1,0.8;c,-0.1,0.8,1");
  EXPECT_THAT(shell_.Run("mst solve r.csv").err, HasSubstr("--max"));
  EXPECT_EQ(shell_.Run("mst solve r.csv --max").err, "");
}

TEST_F(DescribeTest, CorrelatesReturnsByDate) {
  WriteLines("returns.csv",
             "Date,A,B,C;2020-01-01,,,;2020-01-02,1,2,9;2020-01-03,2,4,7;2020-"
             "01-06,3,6,8");
  const std::string command =
      "mst cluster returns.csv --transpose --metric=correlation "
      "--threshold=0.1";
  ExpectRefusal(command, "--skip-nan");
  EXPECT_EQ(Output(command + " --skip-nan"), Lines("A 0;B 0;C 1;"));
}

}  // namespace
}  // namespace mst::testing
