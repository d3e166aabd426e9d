// mst solve and mst verify, run as a user runs them.

#include <string>

#include "absl/base/config.h"
#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/fixture.h"

namespace mst::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

struct Pitfall {
  const char* graph;
  const char* forest;
  const char* summary;
};

constexpr Pitfall kPitfalls[] = {
    {"0 1 0;1 2 0;0 2 7;2 3 4;", "0 1 0;1 2 0;2 3 4;", R"("total_weight": 4})"},
    {"0 1 1e-12;1 2 2e-12;0 2 5;", "0 1 1e-12;1 2 2e-12;",
     R"("total_weight": 3e-12})"},
    {"0 1 -1;0 2 -2;1 2 -9;2 3 -4;1 3 -8;", "0 2 -2;1 2 -9;1 3 -8;",
     R"("total_weight": -19})"},
    {"0 1 9223372036854775807;1 2 9223372036854775807;",
     "0 1 9223372036854775807;1 2 9223372036854775807;",
     R"("total_weight": 18446744073709551614})"},
    {"0 1 3;2 3 4;3 4 5;2 4 6;", "0 1 3;2 3 4;3 4 5;", R"("components": 2)"},
    {"4 1;1 2 6;", "1 2 6;", R"("vertices": 4, "edges": 1, "components": 3)"},
    {"", "", R"("vertices": 0, "edges": 0, "components": 0)"},
    {"p sp 1 0;", "", R"("vertices": 1, "edges": 0, "components": 1)"},
    {"0 1 5;1 2 5;2 3 5;3 0 5;", "0 1 5;1 2 5;2 3 5;", R"("forest_edges": 3)"},
    {"0 1 8;1 0 3;0 1 5;1 1 -2;", "1 0 3;", R"("total_weight": 3})"},
    {"0 1 20;2 0 3;1 2 4;3 1 5;", "2 0 3;1 2 4;3 1 5;",
     R"("total_weight": 12})"},
    {"10 500 1;500 70 2;10 70 3;", "10 500 1;500 70 2;", R"("vertices": 3)"},
    {"0 1 9;1 2 2;2 3 6;0 3 7;", "1 2 2;2 3 6;0 3 7;",
     R"("total_weight": 15})"},
    {"a b inf;", "a b inf;", R"("total_weight": 1e999})"},
};

TEST_F(CommandTest, EveryAlgorithmAvoidsTheKnownPitfalls) {
  for (const Pitfall& pitfall : kPitfalls) {
    WriteLines("g", pitfall.graph);
    for (const char* how : {"--algorithm=filter-kruskal", "--algorithm=boruvka",
                            "--algorithm=kkt --seed=3", "--stream"}) {
      SCOPED_TRACE(absl::StrCat(pitfall.graph, " ", how));
      EXPECT_THAT(Output(absl::StrCat("mst solve g --json --output=f ", how)),
                  HasSubstr(pitfall.summary));
      EXPECT_EQ(shell_.Read("f"), Lines(pitfall.forest));
    }
    EXPECT_THAT(Output("mst verify g f && mst verify --stream - f <g"),
                HasSubstr("accepted"));
  }
}

TEST_F(CommandTest, SolvesTheExampleWithEveryOracleAndFormat) {
  Output("cp $PROJECT/examples/data/capitals.txt g; mst solve g --output=f");
  for (const char* oracle :
       {"cartesian", "layered --k=0", "layered --k=alpha", "komlos",
        "long-path --k=1", "bitmask --k=3", "offline"}) {
    EXPECT_EQ(Output(absl::StrCat(
                  "mst solve g --output=- --algorithm=kkt --oracle=", oracle)),
              shell_.Read("f"));
    EXPECT_THAT(Output(absl::StrCat("mst verify g f --oracle=", oracle)),
                HasSubstr("accepted"));
  }
  for (const char* name : {"f.csv", "f.mtx", "f.tsv.gz"}) {
    EXPECT_THAT(Output(absl::StrCat(
                    "gzip <g | mst solve - --max --threads=2 --output=", name,
                    " && mst verify --max g ", name)),
                HasSubstr("accepted: this is a maximum"));
  }
  EXPECT_THAT(shell_.Run("mst solve g --algorithm=kkt --show-work").err,
              HasSubstr("depth"));
}

class VerifyTest : public CommandTest {
 protected:
  // The verdict on `forest`, which streaming must give too.
  std::string Verdict(const std::string& forest, int status) {
    WriteLines("f", forest);
    const Outcome whole = shell_.Run("mst verify g f");
    EXPECT_EQ(whole.status, status) << forest << whole.err;
    EXPECT_EQ(shell_.Run("mst verify --stream g f").out, whole.out);
    return whole.out;
  }
};

TEST_F(VerifyTest, GivesTheWitnessInWords) {
  WriteLines("g", "a b 2;b c 7;c d 3;a d 4;");
  EXPECT_THAT(Verdict("d a;b a;c d;", 0), HasSubstr("accepted"));
  EXPECT_EQ(
      Verdict("a b 2;b c 7;c d 3;", 1),
      "rejected: edge a d (weight 4) should replace edge b c (weight 7)\n");
  EXPECT_THAT(Verdict("a b 2;c d 3;", 1),
              HasSubstr("edge b c (weight 7) joins two trees"));
  EXPECT_THAT(Verdict("a b;b c;c d;a d;", 1),
              HasSubstr("edge a d (weight 4) closes a cycle"));
  EXPECT_THAT(
      Verdict("a b 2;a x 1;", 1),
      HasSubstr("edge a x (weight 1), on line 2 of f, is not in the graph"));
  EXPECT_THAT(Verdict("a b 3;", 1),
              HasSubstr("joins those vertices at another weight"));
  WriteLines("f", "a b;b a;b c;c d;");
  EXPECT_THAT(
      shell_.Run("mst verify g f --all --json").out,
      AllOf(HasSubstr(R"("accepted": false)"),
            HasSubstr(R"("kind": "repeated_edge")"),
            HasSubstr(R"("replaces": {"u": "b", "v": "c", "weight": 7})")));
}

TEST_F(VerifyTest, AcceptsEveryOptimalForest) {
  WriteLines("g", "0 1 5;1 2 5;2 3 5;3 0 5;");
  for (const char* forest :
       {"0 1;1 2;2 3;", "1 2;2 3;3 0;", "2 3;3 0;0 1;", "3 0;0 1;1 2;"}) {
    Verdict(forest, 0);
  }
}

TEST_F(VerifyTest, MatchesParallelEdgesAndRoundedWeights) {
  WriteLines("g", "0 1 0.123456789;0 1 0.5;1 2 1234567.25;0 2 1234567.5;");
  Verdict("1 0 0.1235;2 1 1.23457e+06;", 0);
  Verdict("0.0e+00 1.0e+00 0.12345679104328156;1.0e+00 2.0e+00 1234567.25;", 0);
  Verdict("%%MatrixMarket matrix coordinate pattern general;3 3 2;1 2;2 3;", 0);
  EXPECT_THAT(Verdict("0 1 0.5;1 2 1234567.25;", 1),
              HasSubstr("should replace edge 0 1 (weight 0.5)"));
  EXPECT_THAT(Verdict("0 1 0.1236;1 2 1234567.25;", 1),
              HasSubstr("not in the graph"));
  EXPECT_THAT(Verdict("0 1 0.12;0 2 1.23457e+06;", 1),
              HasSubstr("(weight 1234567.25) should replace"));
  ExpectRefusal("cat g | mst verify --stream - f", "must read the graph twice");
}

TEST_F(VerifyTest, DrawsTheWitnessWithItsCycle) {
  WriteLines("g", "a b 2;b c 7;c d 3;a d 4;d e 1;a e 9;");
  WriteLines("f", "a b;b c;c d;d e;");
  EXPECT_EQ(
      shell_.Run("mst verify g f --output=- | grep -o 'penwidth=[^]]*'").out,
      Lines("penwidth=4;penwidth=6;penwidth=4;penwidth=4, "
            "style=dashed;penwidth=2.5;"));
  EXPECT_EQ(Output("mst solve g --output=f.dot >/dev/null; grep -c -- -- "
                   "f.dot; grep -c penwidth f.dot"),
            "6\n4\n");
}

// As doubles the two large weights tie, and then the first edge wins.
TEST_F(CommandTest, ALateRealWeightDoesNotCorruptAStream) {
  std::string lines = "0 1 9007199254740993;0 1 9007199254740992;";
  for (int i = 0; i < 20000; ++i) {
    absl::StrAppend(&lines, 2 + i % 50, " ", 2 + i % 47, " ", i * 7919 % 1000,
                    ";");
  }
  for (const char* last : {"", "1 2 0.5;"}) {
    WriteLines("g", lines + last);
    EXPECT_EQ(Output("cat g | mst solve --stream - --output=-"),
              Output("mst solve g --output=f >/dev/null; cat f"));
    EXPECT_THAT(Output("cat g | mst verify --stream - f"),
                HasSubstr("accepted"));
  }
}

TEST_F(CommandTest, BadInputAndUsageEndWithStatusTwo) {
  WriteLines("g", "0 1 9;0 2 nan;1 2 1;");
  ExpectRefusal("mst solve g --output=f", "mst: g: line 2: the weight is NaN");
  ExpectRefusal("mst solve - <g", "standard input: line 2");
  EXPECT_THAT(shell_.Run("mst solve g --skip-nan").err,
              HasSubstr("dropped 1 edge"));
  ExpectRefusal("mst solve missing", "missing: cannot open: No such file");
  ExpectRefusal("mst solve .", "Is a directory");
  ExpectRefusal("mst solve g --algorithm=prim", "prim is not one of auto|");
  ExpectRefusal("mst solve g --seed=-1", "--seed");
  ExpectRefusal("mst solve g --skip-nan --algorithm=kkt --sampling-rate=2",
                "sampling rate is 2");
  ExpectRefusal("mst verify g g --oracle=komlos --k=0", "needs k >= 1");
  ExpectRefusal("mst verify - -", "only one purpose");
  ExpectRefusal("mst grow g", "there is no command grow");
  EXPECT_EQ(Output("ls -A"), "g\n");
}

TEST_F(CommandTest, AFailedWriteIsAnErrorAndLosesNothing) {
  Output("seq 3000 | sed 's/$/ 0 1/' >g; echo old >f");
  ExpectRefusal("mst solve g --output=g", "would overwrite the input g");
  ExpectRefusal("mst solve - --output=g <g",
                "would overwrite the input standard input");
  ExpectRefusal("mst verify g f --output=f", "would overwrite the input f");
  ExpectRefusal("mst solve g --output=nowhere/f", "nowhere/f: cannot write");
  ExpectRefusal("mst solve g --output=/dev/full", "No space left");
  ExpectRefusal("mst solve g >/dev/full", "standard output: cannot write");
  ExpectRefusal("ulimit -f 1; mst solve g --output=f", "f: cannot write");
  EXPECT_EQ(Output("ls -A; cat f; wc -l <g"), "f\ng\nold\n3000\n");
}

// The sanitizers themselves need more address space than such a cap leaves.
#if !defined(ABSL_HAVE_ADDRESS_SANITIZER) && \
    !defined(ABSL_HAVE_THREAD_SANITIZER)
TEST_F(CommandTest, RefusesUnderAMemoryCap) {
  WriteLines("g", "p sp 50000000 1;a 1 2 3;");
  ExpectRefusal("ulimit -v 100000; mst solve g",
                "g: line 1: the header promises 50000000 vertices");
  const std::string many =
      "ulimit -v 100000; yes '1 2 3' | head -n 5000000 | mst solve --threads=1 "
      "-";
  ExpectRefusal(many, "out of memory");
  EXPECT_THAT(Output(many + " --stream --json"),
              HasSubstr(R"("edges": 5000000)"));
}
#endif

}  // namespace
}  // namespace mst::testing
