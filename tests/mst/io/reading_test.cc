// The flags of a Reading, and its advice, on random tables of many kinds.

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "gtest/gtest.h"
#include "mst/base/random.h"
#include "tests/mst/io/parsed.h"

namespace mst::io {
namespace {

using mst::internal::Random;

template <typename Table>
auto Named(const Table& table, const std::string& word) {
  return std::map(std::begin(table), std::end(table)).at(word);
}

void SetFlag(const std::string& flag, ReadOptions& options) {
  const std::pair<std::string, std::string> parts =
      absl::StrSplit(flag, absl::MaxSplits('=', 1));
  const auto& [name, value] = parts;
  const std::map<std::string, std::string*> texts = {
      {"--source-column", &options.source_column},
      {"--target-column", &options.target_column},
      {"--weight-column", &options.weight_column},
      {"--id-column", &options.id_column}};
  const std::map<std::string, char> delimiters = {
      {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}};
  if (name == "--format") {
    options.format = Named(FormatNames(), value);
  } else if (name == "--metric") {
    options.metric = std::map<std::string, Metric>(std::begin(kMetricNames),
                                                   std::end(kMetricNames))
                         .at(value);
  } else if (name == "--delimiter") {
    options.delimiter = delimiters.at(value);
  } else if (name == "--header") {
    options.header = value == "yes";
  } else if (name == "--comments") {
    options.comments = value == "yes";
  } else if (name == "--decimal") {
    options.decimal_comma = value == "comma";
  } else if (name == "--skip-lines") {
    options.skip_lines = std::stoi(value);
  } else if (name == "--columns") {
    options.columns = absl::StrSplit(value, ',');
  } else if (name == "--missing") {
    options.missing = value;
  } else {
    *texts.at(name) = value;
  }
}

std::string Contents(const absl::StatusOr<InputFile>& input) {
  if (!input.ok()) return std::string(input.status().message());
  std::string text;
  const VertexLabels& labels = SummaryOf(*input).labels;
  for (VertexId v = 0; v < labels.size(); ++v) text += labels.Label(v) + " ";
  if (const auto* const matrix = std::get_if<MatrixFile>(&*input)) {
    return text + absl::StrJoin(matrix->entries, ",");
  }
  if (const auto* const points = std::get_if<PointsFile>(&*input)) {
    return text + absl::StrJoin(points->coordinates, ";");
  }
  const auto list = [&text](const auto& graph) {
    for (const auto& [u, v, weight] : graph.edges()) {
      absl::StrAppend(&text, u, "|", v, "|", weight, " ");
    }
  };
  std::visit(list, std::get<GraphFile>(*input).graph);
  return text;
}

// Columns of random types, or a matrix, under a random head.
std::string RandomTable(Random& random) {
  const std::vector<std::string> headings = {
      "",     "id", "from", "to", "x",    "y",    "lat", "lon",
      "cost", "a1", "a2",   "ST", "line", "time", "2",   "p q"};
  const std::string mark(1, " ,\t;"[random.Below(4)]);
  const bool is_matrix = random.Below(4) == 0;
  const std::uint32_t width = 2 + random.Below(5);
  const std::uint32_t height = is_matrix ? width : 1 + random.Below(8);
  const bool has_names = random.Below(2) == 0;
  const std::uint32_t first = random.Below(headings.size());
  const std::uint32_t stride = 1 + 2 * random.Below(3);
  std::vector<std::uint32_t> types(width);
  std::vector<std::string> header(has_names ? 1 : 0, "name");
  for (std::uint32_t j = 0; j < width; ++j) {
    types[j] = random.Below(5);
    header.push_back(is_matrix
                         ? absl::StrCat("n", j)
                         : headings[(first + j * stride) % headings.size()]);
  }
  std::string text = random.Below(5) == 0 ? "Title\n" : "";
  if (random.Below(3) > 0) {
    text +=
        (random.Below(6) == 0 ? "#" : "") + absl::StrJoin(header, mark) + "\n";
  }
  for (std::uint32_t i = 0; i < height; ++i) {
    if (has_names) absl::StrAppend(&text, "n", i, mark);
    for (std::uint32_t j = 0; j < width; ++j) {
      const std::string cells[] = {
          absl::StrCat(i + 1), absl::StrCat(random.Below(4)),
          absl::StrCat(random.Below(80), ".25"),
          absl::StrCat("v", random.Below(4)), absl::StrCat(random.Below(900))};
      absl::StrAppend(&text,
                      !is_matrix
                          ? cells[types[j]]
                          : absl::StrCat(i == j ? 0 : (i * j + width) % 7),
                      j + 1 < width ? mark : "\n");
    }
  }
  return text;
}

TEST(ReadingTest, ItsFlagsReadTheSameWithoutAGuess) {
  Random random(1);
  int with_guess = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string text = RandomTable(random);
    const absl::StatusOr<InputFile> file = ParseInput(text);
    if (!file.ok()) continue;
    const Reading& reading = SummaryOf(*file).reading;
    ReadOptions options = With(&ReadOptions::strict, true);
    bool has_guess = false;
    for (const Reading::Choice& choice : reading.choices) {
      has_guess |= choice.is_guess();
    }
    with_guess += has_guess;
    ASSERT_EQ(ParseInput(text, options).ok(), !has_guess) << text;
    for (const std::string& flag : reading.Flags()) SetFlag(flag, options);
    ASSERT_EQ(Contents(ParseInput(text, options)), Contents(file))
        << text << absl::StrJoin(reading.Flags(), " ");
  }
  EXPECT_GT(with_guess, 50);
}

TEST(ReadingTest, AdviceOnTheKindGivesThatKind) {
  Random random(2);
  int tried = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string text = RandomTable(random);
    const absl::StatusOr<InputFile> file = ParseInput(text);
    if (!file.ok()) continue;
    const Reading& reading = SummaryOf(*file).reading;
    for (const std::string& advice : reading.choices[0].advice) {
      ReadOptions options;
      SetFlag(advice.substr(0, advice.find(' ')), options);
      const absl::StatusOr<InputFile> other = ParseInput(text, options);
      ASSERT_TRUE(other.ok()) << text << advice << "\n" << other.status();
      EXPECT_NE(SummaryOf(*other).reading.Flags(), reading.Flags())
          << text << advice;
      ++tried;
    }
  }
  EXPECT_GT(tried, 30);
}

}  // namespace
}  // namespace mst::io
