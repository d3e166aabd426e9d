#ifndef MST_TESTS_CLI_FIXTURE_H_
#define MST_TESTS_CLI_FIXTURE_H_

#include <string>

#include "absl/strings/str_replace.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/support/shell.h"

namespace mst::testing {

class CommandTest : public ::testing::Test {
 protected:
  // A semicolon ends each line.
  static std::string Lines(const std::string& text) {
    return absl::StrReplaceAll(text, {{";", "\n"}});
  }

  void WriteLines(const std::string& name, const std::string& text) const {
    shell_.Write(name, Lines(text));
  }

  // Of a command that must succeed.
  std::string Output(const std::string& command) const {
    const Outcome outcome = shell_.Run(command);
    EXPECT_EQ(outcome.status, 0) << command << "\n" << outcome.err;
    return outcome.out;
  }

  void ExpectRefusal(const std::string& command,
                     const std::string& message) const {
    const Outcome outcome = shell_.Run(command);
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.err, ::testing::HasSubstr(message)) << command;
    EXPECT_EQ(outcome.out, "") << command;
  }

  Shell shell_;
};

}  // namespace mst::testing

#endif  // MST_TESTS_CLI_FIXTURE_H_
