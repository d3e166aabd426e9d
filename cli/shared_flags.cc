#include "cli/shared_flags.h"

#include <algorithm>
#include <iterator>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_split.h"
#include "cli/console.h"
#include "mst/base/process_limits.h"
#include "mst/io/graphml/reader.h"
#include "mst/io/read.h"
#include "mst/oracle/oracles.h"

namespace mst::cli {

void DeclareReadFlags(Flags& flags, const std::string& prefix,
                      const std::string& group, io::ReadOptions& read) {
  const Choices<std::optional<bool>> yes_or_no = {
      {"auto", std::nullopt}, {"yes", true}, {"no", false}};
  const auto set_missing = [&read](const std::string& text) {
    read.missing = text;
    return absl::OkStatus();
  };
  read.graphml = io::GraphMlReader();
  const std::vector<Flag> declared = {
      flags.Choice(prefix + "format", read.format, io::FormatNames(),
                   "Told from the content by default"),
      flags.Text(prefix + "source-column", read.source_column,
                 "A name, or a number from 1"),
      flags.Text(prefix + "target-column", read.target_column, "Likewise"),
      flags.Text(prefix + "weight-column", read.weight_column,
                 "Likewise, or none"),
      flags.Choice(prefix + "header", read.header, yes_or_no,
                   "Whether the first row holds names or counts"),
      flags.Count(prefix + "skip-lines", read.skip_lines,
                  "Pass over so many lines, such as a title"),
      flags.Choice(prefix + "comments", read.comments, yes_or_no,
                   "Whether # and % start comments"),
      flags.Choice(prefix + "delimiter", read.delimiter,
                   {{"auto", std::nullopt},
                    {"comma", ','},
                    {"semicolon", ';'},
                    {"tab", '\t'},
                    {"bar", '|'},
                    {"space", ' '}},
                   "What stands between fields"),
      flags.Choice(prefix + "decimal", read.decimal_comma,
                   {{"auto", std::nullopt}, {"point", false}, {"comma", true}},
                   "The decimal mark"),
      flags.Text(prefix + "encoding", read.encoding,
                 "As iconv names it, such as WINDOWS-1250"),
      flags.Switch(prefix + "zero-is-missing", read.zero_is_missing,
                   "Drop the edges of weight zero"),
      flags.Switch(prefix + "skip-nan", read.skip_nan,
                   "Drop the edges of weight NaN, NA or none"),
      flags
          .Parsed(prefix + "missing", set_missing,
                  "The weights, entries or alleles that stand for none")
          .Takes("A,B,..."),
      flags.Text(prefix + "id-column", read.id_column,
                 "The column or attribute that names points or nodes, or none"),
      flags.Text(prefix + "member", read.member,
                 "The file to read from a tar or zip archive"),
      flags.Text(prefix + "network", read.network,
                 "The network of a Pajek project, by name or number"),
  };
  for (const Flag flag : declared) flag.InGroup(group);
}

void GraphFlags::Declare(Flags& flags, bool with_max) {
  flags.Text("GRAPH", path, "Edges, a matrix or points, perhaps compressed")
      .Required();
  if (with_max) {
    flags.Switch(
        "--max", [this] { objective = Objective::kMaximum; },
        "Prefer heavy edges");
  }
  flags.Count("--threads", threads,
              "By default, the cores that this process may use");
  DeclareReadFlags(flags, "--", "Reading the graph", read);
  flags
      .Switch("--strict", read.strict,
              "Refuse any guess that could change the result")
      .InGroup("Reading the graph");
  const auto set_columns = [this](const std::string& text) {
    read.columns = absl::StrSplit(text, ',');
    return absl::OkStatus();
  };
  for (const Flag flag :
       {flags.Choice("--metric", read.metric,
                     {std::begin(kMetricNames), std::end(kMetricNames)},
                     "Each row is a point; euclidean by default"),
        flags.Switch("--transpose", read.transpose,
                     "Each column is a point, and each row a coordinate"),
        flags.Count("--min-samples", min_samples,
                    "Weigh by mutual reachability; a point counts itself"),
        flags
            .Parsed("--columns", set_columns,
                    "The coordinates, by names, numbers from 1, or ranges such "
                    "as 2-9")
            .Takes("A,B,...")}) {
    flag.InGroup("Points and matrices");
  }
}

absl::Status GraphFlags::CheckHasEdges(const std::string& what) const {
  if (read.format != io::Format::kPoints && !read.metric && !read.transpose &&
      !min_samples) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      what +
      " needs a list of edges, which points and --min-samples do not give");
}

io::ReadOptions GraphFlags::read_options() const {
  io::ReadOptions options = WithProgress(read, path);
  options.objective = objective;
  options.prefer_edges = false;
  return options;
}

Parallelism GraphFlags::parallelism() const {
  constexpr std::uint64_t kMaxThreads = 1024;
  const std::uint64_t wanted =
      threads.value_or(0) > 0 ? *threads : internal::UsableCores();
  return {static_cast<int>(std::min(wanted, kMaxThreads))};
}

absl::Status GraphFlags::CheckIsNotStandardInput() const {
  if (path != "-") return absl::OkStatus();
  return absl::InvalidArgumentError(
      "GRAPH: standard input can serve only one purpose");
}

void OracleFlags::Declare(Flags& flags) {
  flags.Choice("--oracle", options_.kind,
               {{"default", OracleKind::kDefault},
                {"cartesian", OracleKind::kCartesian},
                {"layered", OracleKind::kLayered},
                {"komlos", OracleKind::kKomlos},
                {"long-path", OracleKind::kLongPath},
                {"bitmask", OracleKind::kBitmask},
                {"offline", OracleKind::kOffline}},
               "The kind of path oracle");
  const auto parse = [this](const std::string& text) {
    has_k_ = true;
    if (text == "alpha") {
      options_.k = OracleOptions::kAlphaOfN;
    } else if (!absl::SimpleAtoi(text, &options_.k) || options_.k < 0) {
      return absl::InvalidArgumentError(
          text + " is neither a whole number from 0 up nor alpha");
    }
    return absl::OkStatus();
  };
  flags
      .Parsed("--k", parse,
              "The depth of a layered oracle's recursion; 2 by default")
      .Takes("N|alpha");
}

absl::Status OracleFlags::Check() const {
  if (has_k_ && (is_default() || options_.kind == OracleKind::kCartesian ||
                 options_.kind == OracleKind::kOffline)) {
    PrintNote("this kind of oracle has no k; see --oracle");
  }
  return MakeOracleFactory(options_).status();
}

OracleOptions OracleFlags::options(const GraphFlags& graph) const {
  OracleOptions options = options_;
  options.parallelism = graph.parallelism();
  return options;
}

}  // namespace mst::cli
