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

}  // namespace
}  // namespace mst::testing
