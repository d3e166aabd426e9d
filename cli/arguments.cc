#include "cli/arguments.h"

#include <algorithm>
#include <iostream>
#include <thread>
#include <utility>
#include <vector>

#include "CLI/CLI.hpp"
#include "absl/strings/numbers.h"
#include "mst/version.h"

namespace mst::cli {
namespace {

constexpr int kMaxThreads = 1024;

template <typename T>
using Choices = std::vector<std::pair<std::string, T>>;

// A flag whose value is one of some words.
template <typename T>
CLI::Option* AddChoice(CLI::App& app, const std::string& flag, T& value,
                       const Choices<T>& choices, const std::string& help) {
  std::string words;
  for (const auto& choice : choices) {
    words += (words.empty() ? "" : "|") + choice.first;
  }
  const auto choose = [=, &value](const std::string& word) {
    const auto found = std::find_if(
        choices.begin(), choices.end(),
        [&word](const auto& choice) { return choice.first == word; });
    if (found == choices.end()) {
      throw CLI::ValidationError(flag, word + " is not one of " + words);
    }
    value = found->second;
  };
  return app.add_option_function<std::string>(flag, choose, help)
      ->type_name(words);
}

// A flag whose value is a decimal number that is not negative.
template <typename T>
CLI::Option* AddCount(CLI::App& app, const std::string& flag, T& value,
                      const std::string& help) {
  const auto parse = [flag, &value](const std::string& text) {
    std::uint64_t count = 0;
    if (!absl::SimpleAtoi(text, &count)) {
      throw CLI::ValidationError(flag,
                                 text + " is not a whole number from 0 up");
    }
    value = count;
  };
  return app.add_option_function<std::string>(flag, parse, help)
      ->type_name("N");
}

// `prefix` is "--" for the graph and "--forest-" for the forest.
void AddReadFlags(CLI::App& app, const std::string& prefix,
                  const std::string& group, io::ReadOptions& read) {
  using io::Format;
  const Choices<std::optional<bool>> yes_or_no = {
      {"auto", std::nullopt}, {"yes", true}, {"no", false}};
  const std::vector<CLI::Option*> options = {
      AddChoice(app, prefix + "format", read.format,
                {{"auto", Format::kAuto},
                 {"edges", Format::kEdgeList},
                 {"csv", Format::kCsv},
                 {"tsv", Format::kTsv},
                 {"dimacs", Format::kDimacs},
                 {"mtx", Format::kMatrixMarket},
                 {"metis", Format::kMetis},
                 {"steinlib", Format::kSteinLib}},
                "Told from the content by default"),
      app.add_option(prefix + "source-column", read.source_column,
                     "A name, or a number from 1"),
      app.add_option(prefix + "target-column", read.target_column, "Likewise"),
      app.add_option(prefix + "weight-column", read.weight_column,
                     "Likewise, or none"),
      AddChoice(app, prefix + "header", read.header, yes_or_no,
                "Whether the first row holds names or counts"),
      AddChoice(app, prefix + "comments", read.comments, yes_or_no,
                "Whether # and % start comments"),
      AddChoice(app, prefix + "delimiter", read.delimiter,
                {{"auto", std::nullopt},
                 {"comma", ','},
                 {"semicolon", ';'},
                 {"tab", '\t'},
                 {"bar", '|'},
                 {"space", ' '}},
                "What stands between fields"),
      AddChoice(app, prefix + "decimal", read.decimal_comma,
                {{"auto", std::nullopt}, {"point", false}, {"comma", true}},
                "The decimal mark"),
      app.add_option(prefix + "encoding", read.encoding,
                     "As iconv names it, such as WINDOWS-1250"),
      app.add_flag(prefix + "zero-is-missing", read.zero_is_missing,
                   "Drop the edges of weight zero"),
      app.add_flag(prefix + "skip-nan", read.skip_nan,
                   "Drop the edges of weight NaN"),
  };
  for (CLI::Option* const option : options) option->group(group);
}

class Parser {
 public:
  Parser() {
    app_.set_version_flag("--version", std::string("mst ") + kVersion);
    app_.require_subcommand(1);
    app_.footer(
        "Exit status: 0 done or accepted, 1 forest rejected, 2 bad input or "
        "usage.\n"
        "A file named - is standard input or output.\n\n"
        "Example:\n  mst solve roads.gr --output=tree.txt");
    AddSolve();
    AddVerify();
    AddQuery();
    AddAnalyze();
    AddCluster();
  }

  std::variant<Arguments, ExitStatus> Parse(int argc, const char* const* argv) {
    try {
      app_.parse(argc, argv);
      Complete();
    } catch (const CLI::ParseError& error) {
      if (error.get_exit_code() == 0) {
        return app_.exit(error) == 0 ? kDone : kBadInput;
      }
      const bool unknown = argc > 1 && app_.get_subcommands().empty();
      std::cerr << "mst: "
                << (unknown ? std::string("there is no command ") + argv[1]
                            : error.what())
                << "\nRun with --help for the commands and their flags.\n";
      return kBadInput;
    }
    return args_;
  }

 private:
  CLI::App& AddCommand(Command command, const std::string& name,
                       const std::string& summary, const std::string& example) {
    CLI::App& app = *app_.add_subcommand(name, summary);
    app.footer("Example:\n  " + example);
    app.callback([this, command] { args_.command = command; });
    app.add_option("GRAPH", args_.graph, "A graph file, perhaps gzipped")
        ->required();
    if (command != Command::kQuery) {
      app.add_flag_callback(
          "--max", [this] { args_.objective = Objective::kMaximum; },
          "Prefer heavy edges");
    }
    AddCount(app, "--threads", threads_, "All cores by default");
    AddReadFlags(app, "--", "Reading the graph", args_.read);
    return app;
  }

  void AddOracleFlags(CLI::App& app) {
    AddChoice(app, "--oracle", args_.oracle.kind,
              {{"default", OracleKind::kDefault},
               {"cartesian", OracleKind::kCartesian},
               {"layered", OracleKind::kLayered},
               {"komlos", OracleKind::kKomlos},
               {"long-path", OracleKind::kLongPath},
               {"bitmask", OracleKind::kBitmask}},
              "The kind of path oracle");
    const auto parse = [this](const std::string& text) {
      has_k_ = true;
      if (text == "alpha") {
        args_.oracle.k = OracleOptions::kAlphaOfN;
      } else if (!absl::SimpleAtoi(text, &args_.oracle.k) ||
                 args_.oracle.k < 0) {
        throw CLI::ValidationError(
            "--k", text + " is neither a whole number from 0 up nor alpha");
      }
    };
    app.add_option_function<std::string>(
           "--k", parse,
           "The depth of a layered oracle's recursion; 2 by default")
        ->type_name("N|alpha");
  }

  void AddJsonFlag(CLI::App& app) {
    app.add_flag("--json", args_.json, "Print one JSON object");
  }

  void AddSolve() {
    using io::OutputFormat;
    CLI::App& app =
        AddCommand(Command::kSolve, "solve", "Find a minimum spanning forest",
                   "mst solve roads.gr --algorithm=kkt --output=tree.txt");
    AddChoice(app, "--algorithm", args_.algorithm,
              {{"auto", Algorithm::kAuto},
               {"filter-kruskal", Algorithm::kFilterKruskal},
               {"boruvka", Algorithm::kBoruvka},
               {"kkt", std::nullopt}},
              "All find the same edges");
    app.add_option("--output", args_.output, "Write the forest here")
        ->type_name("FILE");
    AddChoice(app, "--output-format", output_format_,
              {{"edges", OutputFormat::kEdgeList},
               {"csv", OutputFormat::kCsv},
               {"tsv", OutputFormat::kTsv},
               {"mtx", OutputFormat::kMatrixMarket},
               {"dot", OutputFormat::kDot}},
              "By the file's extension by default");
    AddJsonFlag(app);
    app.add_flag("--stream", args_.stream,
                 "Keep only a few edges a vertex in memory");
    AddCount(app, "--seed", args_.kkt.seed, "For kkt");
    app.add_option_function<double>(
        "--sampling-rate",
        [this](double rate) { args_.kkt.sampling_rate = rate; },
        "For kkt; chosen by the density by default");
    app.add_option("--boruvka-steps", args_.kkt.boruvka_steps,
                   "For kkt; 2 by default");
    app.add_flag("--show-work", args_.show_work,
                 "For kkt: report each depth of the recursion");
    AddOracleFlags(app);
  }

  void AddVerify() {
    CLI::App& app = AddCommand(
        Command::kVerify, "verify", "Check a spanning forest from any tool",
        "mst verify roads.gr tree.txt --output=verdict.dot");
    app.add_option("FOREST", args_.forest, "Its edges, with or without weights")
        ->required();
    AddJsonFlag(app);
    CLI::Option* const stream = app.add_flag(
        "--stream", args_.stream, "Keep none of the graph's edges in memory");
    app.add_flag("--all", args_.all_violations, "List every violation")
        ->excludes(stream);
    app.add_option("--output", args_.output,
                   "Draw the forest and the witness here, in Graphviz DOT")
        ->type_name("FILE")
        ->excludes(stream);
    AddOracleFlags(app);
    AddReadFlags(app, "--forest-", "Reading the forest", args_.read_forest);
  }

  void AddQuery() {
    CLI::App& app =
        AddCommand(Command::kQuery, "query",
                   "Answer lines \"U V\" with the extreme edge of a path",
                   "echo 12 345 | mst query roads.gr --op=max");
    AddChoice(app, "--op", args_.objective,
              {{"min", Objective::kMaximum}, {"max", Objective::kMinimum}},
              "min: the lightest edge of the widest path; max: the heaviest of "
              "the minimax path")
        ->required();
    AddOracleFlags(app);
  }

  void AddAnalyze() {
    CLI::App& app =
        AddCommand(Command::kAnalyze, "analyze",
                   "Find uniqueness, bridges and each edge's tolerance",
                   "mst analyze roads.gr --output=edges.csv");
    app.add_option("--output", args_.output,
                   "Write a CSV row for each edge here")
        ->type_name("FILE");
    AddJsonFlag(app);
  }

  void AddCluster() {
    CLI::App& app = AddCommand(
        Command::kCluster, "cluster", "Cluster the vertices by single linkage",
        "mst cluster distances.csv --clusters=5 --output=groups.csv");
    CLI::App& cut = *app.add_option_group("What to find");
    AddCount(cut, "--clusters", args_.clusters, "So many clusters");
    cut.add_option_function<std::string>(
           "--threshold",
           [this](const std::string& weight) { args_.threshold = weight; },
           "The clusters joined by edges no worse than this")
        ->type_name("WEIGHT");
    cut.add_flag("--linkage", "The dendrogram, as SciPy's linkage matrix");
    cut.require_option(1);
    app.add_option("--output", args_.output,
                   "Instead of standard output; CSV if it ends in .csv")
        ->type_name("FILE");
  }

  // What takes more than one flag to decide.
  void Complete() {
    if (threads_ == 0) threads_ = std::thread::hardware_concurrency();
    args_.parallelism.threads =
        static_cast<int>(std::min<std::uint64_t>(threads_, kMaxThreads));
    args_.oracle.parallelism = args_.kkt.parallelism = args_.parallelism;
    args_.output_format =
        output_format_.value_or(io::OutputFormatOf(args_.output));
    if (args_.graph == "-" &&
        (args_.forest == "-" || args_.command == Command::kQuery)) {
      throw CLI::ValidationError("GRAPH",
                                 "standard input can serve only one purpose");
    }
    if (args_.stream && !args_.algorithm) {
      throw CLI::ValidationError("--stream",
                                 "it takes every algorithm but kkt");
    }
    if (args_.command == Command::kSolve && args_.algorithm &&
        (args_.oracle.kind != OracleKind::kDefault || args_.show_work ||
         args_.kkt.sampling_rate)) {
      std::cerr << "mst: note: --oracle, --sampling-rate and --show-work "
                   "matter only with --algorithm=kkt\n";
    }
    if (has_k_ && (args_.oracle.kind == OracleKind::kDefault ||
                   args_.oracle.kind == OracleKind::kCartesian)) {
      std::cerr << "mst: note: this kind of oracle has no k; see --oracle\n";
    }
  }

  CLI::App app_{
      "Minimum spanning forests: find them, check them, ask about them.",
      "mst"};
  Arguments args_;
  std::uint64_t threads_ = 0;
  std::optional<io::OutputFormat> output_format_;
  bool has_k_ = false;
};

}  // namespace

std::variant<Arguments, ExitStatus> ParseArguments(int argc,
                                                   const char* const* argv) {
  return Parser().Parse(argc, argv);
}

}  // namespace mst::cli
