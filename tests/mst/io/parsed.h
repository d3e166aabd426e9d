#ifndef MST_TESTS_MST_IO_PARSED_H_
#define MST_TESTS_MST_IO_PARSED_H_

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/io/read.h"
#include "mst/io/text.h"

namespace mst::io {

// "VERTICES: U|V|WEIGHT ...", or the error's message.
inline std::string Parsed(std::string_view bytes,
                          const ReadOptions& options = {}) {
  const absl::StatusOr<GraphFile> file = ParseGraph(bytes, options);
  if (!file.ok()) return std::string(file.status().message());
  std::string text = absl::StrCat(file->labels.size(), ":");
  const auto list = [&](const auto& graph) {
    for (const auto& edge : graph.edges()) {
      absl::StrAppend(&text, " ", file->labels.Label(edge.u), "|",
                      file->labels.Label(edge.v), "|",
                      FormatWeight(edge.weight));
    }
  };
  std::visit(list, file->graph);
  return text;
}

inline std::string Notes(std::string_view bytes,
                         const ReadOptions& options = {}) {
  return absl::StrJoin(ParseGraph(bytes, options).value().notes, "\n");
}

template <typename MakeRow>
std::string Rows(int count, MakeRow make_row) {
  std::string text;
  for (int i = 0; i < count; ++i) absl::StrAppend(&text, make_row(i), "\n");
  return text;
}

using Cases = std::initializer_list<std::pair<std::string, const char*>>;

inline void ExpectParsed(Cases cases, const ReadOptions& options = {}) {
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(Parsed(text, options), expected) << text;
  }
}

inline void ExpectErrors(Cases cases, const ReadOptions& options = {}) {
  for (const auto& [text, error] : cases) {
    EXPECT_THAT(Parsed(text, options), ::testing::HasSubstr(error)) << text;
  }
}

// Options with one field set.
template <typename Field, typename Value>
ReadOptions With(Field ReadOptions::*field, const Value& value) {
  ReadOptions options;
  options.*field = value;
  return options;
}

}  // namespace mst::io

#endif  // MST_TESTS_MST_IO_PARSED_H_
