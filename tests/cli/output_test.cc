// --output, where it names something that is open already.

#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::HasSubstr;

class OutputTest : public CommandTest {
 protected:
  OutputTest() { WriteLines("g", "1 2 7;"); }
};

TEST_F(OutputTest, ADescriptorIsWrittenWhereItStands) {
  Output("ln -s /dev/fd/3 link; ln -s link chain; ln -s /dev/fd folder");
  for (const std::string name :
       {"/dev/fd/3", "/dev/./fd//3", "/proc/self/fd/3",
        "/proc/thread-self/fd/3", "link", "chain", "folder/3"}) {
    const std::string solve = "mst solve g --output=" + name;
    EXPECT_THAT(Output("echo old >log; " + solve + " 3>>log"),
                HasSubstr("total weight"));
    EXPECT_EQ(shell_.Read("log"), Lines("old;1 2 7;")) << name;
    Output("{ echo before >&3; " + solve + "; echo after >&3; } 3>log");
    EXPECT_EQ(shell_.Read("log"), Lines("before;1 2 7;after;")) << name;
  }
}

TEST_F(OutputTest, ADescriptorOfAnotherProcessIsAppendedTo) {
  Output(
      "echo old >log; sh -c 'mst solve g --output=/proc/$$/fd/3 && true' "
      "3>>log");
  EXPECT_EQ(shell_.Read("log"), Lines("old;1 2 7;"));
}

TEST_F(OutputTest, StandardErrorKeepsItsLog) {
  for (const std::string name : {"/dev/stderr", "/dev/fd/2", "log"}) {
    Output("echo old >log; mst solve g --output=" + name + " 2>>log");
    EXPECT_EQ(shell_.Read("log"), Lines("old;1 2 7;")) << name;
  }
}

TEST_F(OutputTest, TheSummaryLeavesStandardOutputUnderAnyName) {
  Output("ln -s /dev/stdout link");
  for (const std::string command : {"solve g", "analyze g", "verify g g"}) {
    const Outcome dash = shell_.Run("mst " + command + " --json --output=-");
    EXPECT_THAT(dash.err, HasSubstr("{"));
    for (const char* rest :
         {"/dev/stdout >>log", "/dev/fd/1 >>log", "link >>log", "log >>log",
          "/proc/self/fd/1 | cat >>log", "/dev/fd/3 3>&1 | cat >>log"}) {
      const Outcome named = shell_.Run("echo old >log; mst " + command +
                                       " --json --output=" + rest);
      EXPECT_EQ(shell_.Read("log"), "old\n" + dash.out) << rest;
      EXPECT_EQ(named.err, dash.err) << rest;
    }
  }
}

TEST_F(OutputTest, DiscardingBothOutputsIsSilent) {
  EXPECT_EQ(Output("mst solve g --output=/dev/null 2>&1 >/dev/null"), "");
}

TEST_F(OutputTest, ADescriptorThatCannotBeWrittenIsRefused) {
  WriteLines("log", "old;");
  ExpectRefusal("mst solve g --output=/dev/fd/3 3<log",
                "descriptor 3 is not open for writing");
  ExpectRefusal("mst solve g --output=/dev/stdin <log",
                "descriptor 0 is not open for writing");
  ExpectRefusal("mst solve g --output=/dev/fd/9 9>&-",
                "descriptor 9 is not open for writing");
  ExpectRefusal("mst solve g --output=/dev/fd/3 3>>g",
                "would overwrite the input g");
  EXPECT_EQ(Output("cat log g"), Lines("old;1 2 7;"));
}

class PictureTest : public CommandTest {
 protected:
  PictureTest() {
    WriteLines("points.csv", "name,x,y;a,0,0;b,1,0;<c>,9,0;d,9,2");
    WriteLines("graph", "a b 1;b c 2;a c 3");
  }
};

TEST_F(PictureTest, PointsStandAtTheirPlaces) {
  Output("mst solve points.csv --output=t.svg");
  EXPECT_THAT(
      shell_.Read("t.svg"),
      HasSubstr(R"(<line x1="150.00" y1="250.00" x2="950.00" y2="250.00")"));
  EXPECT_THAT(shell_.Read("t.svg"), HasSubstr(">&lt;c&gt;</text>"));
  EXPECT_EQ(Output("mst cluster points.csv --clusters=2 --output=c.svg && "
                   "grep '<circle' c.svg | cut -d'#' -f2 | uniq -c | cut -c7"),
            Lines("2;2;"));
}

TEST_F(PictureTest, AGraphGoesThroughGraphvizIfThatWorks) {
  const std::string with_own_dot =
      "chmod +x dot; PATH=.:$PATH mst solve graph --output=- "
      "--output-format=svg";
  shell_.Write("dot", "#!/bin/sh\necho $1; /bin/grep -c -e --\n");
  EXPECT_EQ(Output(with_own_dot), Lines("-Tsvg;3;"));
  shell_.Write("dot", "#!/bin/sh\nexit 1\n");
  EXPECT_EQ(Output(with_own_dot + " | grep -c '<line'"), "2\n");
}

TEST_F(PictureTest, AFormatThatIsNotWrittenGetsANote) {
  EXPECT_THAT(shell_.Run("mst solve graph --output=t.GML.gz").err,
              HasSubstr("does not write .gml"));
  EXPECT_THAT(shell_.Run("mst analyze graph --output=t.svg").err,
              HasSubstr("gets CSV"));
  EXPECT_EQ(
      shell_.Run("mst solve graph --output=t.nwk && mst verify graph t.nwk")
          .err,
      "");
}

}  // namespace
}  // namespace mst::testing
