// The examples print what they say, and the docs quote them truly.

#include <filesystem>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/version.h"
#include "tests/support/shell.h"

namespace mst::testing {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> FilesIn(const std::string& folder,
                              const std::string& extension) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::directory_iterator(folder)) {
    if (entry.path().extension() == extension) files.push_back(entry.path());
  }
  return files;
}

std::string WithoutSpace(const std::string& text) {
  return absl::StrReplaceAll(text, {{" ", ""}, {"\n", ""}});
}

TEST(ExamplesTest, EachPrintsTheOutputAtItsEnd) {
  int checked = 0;
  for (fs::path source : FilesIn("examples", ".cc")) {
    // tests/mst/mpi/run_ranks runs these.
    if (source.stem().string().rfind("mpi_", 0) == 0) continue;
    const std::vector<std::string> parts =
        absl::StrSplit(ReadFile(source), "// Output:\n");
    const Outcome outcome =
        Shell().Run("$PROJECT/" + source.replace_extension().string());
    EXPECT_EQ(outcome.status, 0) << source;
    EXPECT_EQ(outcome.out, absl::StrReplaceAll(parts.at(1), {{"// ", ""}}))
        << source;
    ++checked;
  }
  EXPECT_GE(checked, 9);
}

TEST(ExamplesTest, EverySnippetOfTheDocsIsPartOfOne) {
  std::string sources;
  for (const fs::path& source : FilesIn("examples", ".cc")) {
    sources += WithoutSpace(ReadFile(source));
  }
  std::vector<fs::path> pages = FilesIn("docs", ".md");
  pages.emplace_back("README.md");
  int checked = 0;
  for (const fs::path& page : pages) {
    const std::vector<std::string> parts =
        absl::StrSplit(ReadFile(page), "```cpp\n");
    for (std::size_t i = 1; i < parts.size(); ++i, ++checked) {
      const std::string snippet = parts[i].substr(0, parts[i].find("```"));
      EXPECT_NE(sources.find(WithoutSpace(snippet)), std::string::npos)
          << page << "\n"
          << snippet;
    }
  }
  EXPECT_GE(checked, 3);
}

TEST(ExamplesTest, EverySignatureOfTheReferenceIsInAHeader) {
  std::string headers;
  for (const char* folder :
       {"mst", "mst/boost", "mst/dynamic", "mst/graph", "mst/io", "mst/mpi",
        "mst/points", "oracle", "verify"}) {
    for (const fs::path& header : FilesIn(folder, ".h")) {
      headers += WithoutSpace(ReadFile(header));
    }
  }
  const std::vector<std::string> parts =
      absl::StrSplit(ReadFile("docs/api.md"), "```c++\n");
  int checked = 0;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    std::string signature;
    for (const absl::string_view line :
         absl::StrSplit(parts[i].substr(0, parts[i].find("```")), '\n')) {
      if (absl::StartsWith(line, "//")) continue;
      signature += WithoutSpace(std::string(line.substr(0, line.find(';'))));
      if (!absl::StrContains(line, ';')) continue;
      EXPECT_TRUE(absl::StrContains(headers, signature)) << signature;
      signature.clear();
      ++checked;
    }
  }
  EXPECT_GE(checked, 40);
}

TEST(VersionTest, IsThatOfTheModule) {
  EXPECT_THAT(ReadFile("MODULE.bazel"),
              ::testing::HasSubstr(std::string("\n    version = \"") +
                                   kVersion + "\","));
}

}  // namespace
}  // namespace mst::testing
