// How a file was read, and which parts of that were guessed.
//
//   const absl::StatusOr<GraphFile> file = ReadGraph("roads.csv");
//   for (const Reading::Choice& choice : file->reading.choices) {
//     if (choice.is_guess()) std::cerr << choice.Note() << "\n";
//   }

#ifndef MST_IO_READING_H_
#define MST_IO_READING_H_

#include <optional>
#include <string>
#include <vector>

#include "mst/points/metric.h"

namespace mst::io {

struct Reading {
  enum class Kind { kEdges, kMatrix, kPoints };
  enum class Role { kOther, kSource, kTarget, kWeight, kName, kCoordinate };

  struct Column {
    std::string name;  // Empty without a header.
    Role role = Role::kOther;
  };

  // One thing that the caller said, or that the reader made out.
  struct Choice {
    bool is_guess() const { return !doubt.empty(); }

    // For a guess: the doubt and the advice, as FileSummary::notes has them.
    std::string Note() const;

    // The flags of the `mst` command that say the same, such as "--header=yes".
    std::vector<std::string> flags;

    // What was assumed, if another reading could give another result.
    std::string doubt = {};

    // The other readings. Each starts with its flag.
    std::vector<std::string> advice = {};
  };

  // The flags of all choices. They read the file the same way, without a guess.
  std::vector<std::string> Flags() const;

  Kind kind = Kind::kEdges;

  // For a table: the rule of docs/tables.md that decided the kind.
  std::string rule = {};

  // Of a table of edges or of points, or the attributes of GraphML and GML.
  std::vector<Column> columns = {};

  // For points, unless they have a rule of TSPLIB.
  std::optional<Metric> metric = std::nullopt;

  // The weights, entries or alleles that stand for none.
  std::vector<std::string> missing = {};

  std::vector<Choice> choices = {};
};

// In lower case, such as "edges" and "weight".
const char* NameOf(Reading::Kind kind);
const char* NameOf(Reading::Role role);

}  // namespace mst::io

#endif  // MST_IO_READING_H_
