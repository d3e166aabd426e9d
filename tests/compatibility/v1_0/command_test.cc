// Frozen: what release 1.0.0 promised. Never edit this file to make it pass.
//
// Every command and flag of `mst`, with each of its values; the exit statuses;
// the keys in JSON.

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <initializer_list>
#include <string>

#include "gtest/gtest.h"
#include "tests/compatibility/v1_0/scratch.h"

namespace {

using Words = std::initializer_list<std::string>;

constexpr char kMinimum[] = "0 1 4\n1 2 2\n2 3 7\n3 4 1\n";
constexpr char kMaximum[] = "0 2 5\n2 3 7\n1 3 9\n3 4 1\n";

class CommandTest : public compatibility::ScratchTest {
 protected:
  CommandTest() {
    Write("g", "0 1 4\n1 2 2\n0 2 5\n2 3 7\n1 3 9\n3 4 1\n5 5 0\n");
    Write("min", kMinimum);
    Write("max", kMaximum);
    Write("pairs", "0 3\n2 2\n0 5\n");
  }

  // The standard output of `mst arguments`.
  std::string Mst(const std::string& arguments, int status = 0) const {
    const std::string command = "cd '" + Path("") + "' && </dev/null '" +
                                std::filesystem::absolute("cli/mst").string() +
                                "' " + arguments + " >out 2>err";
    const int result = std::system(command.c_str());
    EXPECT_TRUE(WIFEXITED(result) && WEXITSTATUS(result) == status)
        << arguments << "\n"
        << Read("err");
    return Read("out");
  }

  // Each of `members` is like "key":value. Their order, the spacing and other
  // keys are free.
  static void ExpectJson(const std::string& json, Words members) {
    std::string packed;
    for (const char c : json) {
      if (c != ' ' && c != '\n') packed += c == '}' ? ',' : c;
    }
    for (const std::string& member : members) {
      const std::string whole = member.back() == ':' ? member : member + ",";
      EXPECT_NE(packed.find(whole), std::string::npos)
          << member << " in " << json;
    }
  }

  // With `flags`, `text` has the one edge "1 2 7", as a graph and as a forest.
  void ExpectRead(const std::string& text, Words flags) const {
    Write("in", text);
    Write("edge", "1 2 7\n");
    std::string for_graph;
    std::string for_forest;
    for (const std::string& flag : flags) {
      for_graph += " --" + flag;
      for_forest += " --forest-" + flag;
    }
    EXPECT_EQ(Mst("solve in --output=-" + for_graph), "1 2 7\n") << for_graph;
    Mst("verify in edge" + for_graph);
    Mst("analyze in" + for_graph);
    Mst("cluster in --linkage" + for_graph);
    Mst("query in --op=min" + for_graph);
    // METIS lists each edge twice, which no forest does.
    Mst("verify edge in" + for_forest,
        *flags.begin() == "format=metis" ? 1 : 0);
  }
};

TEST_F(CommandTest, HelpAndVersion) {
  EXPECT_EQ(Mst("--version").substr(0, 4), "mst ");
  for (const std::string& command :
       Words{"", "solve", "verify", "query", "analyze", "cluster"}) {
    EXPECT_NE(Mst(command + " --help"), "");
    EXPECT_NE(Mst(command + " -h"), "");
  }
}

TEST_F(CommandTest, BadInputAndUsageEndWithStatusTwo) {
  Write("bad", "0 1 4\n1 2 heavy\n");
  for (const std::string& arguments :
       Words{"", "no-such-command g", "solve", "solve missing", "solve bad",
             "solve g --no-such-flag", "solve g --output=g", "verify g bad",
             "query g", "query g --op=min <bad", "cluster g",
             "cluster g --clusters=1"}) {
    EXPECT_EQ(Mst(arguments, 2), "");
    EXPECT_NE(Read("err"), "") << arguments;
  }
}

TEST_F(CommandTest, Solve) {
  ExpectJson(
      Mst("solve g --json"),
      {R"("objective":"minimum")", R"("vertices":6)", R"("edges":7)",
       R"("components":2)", R"("forest_edges":4)", R"("total_weight":14)"});
  ExpectJson(Mst("solve - --json --max <g"),
             {R"("objective":"maximum")", R"("total_weight":22)"});
  for (const std::string& flags :
       Words{"--algorithm=auto", "--algorithm=filter-kruskal",
             "--algorithm=boruvka", "--algorithm kkt",
             "--algorithm=kkt --seed=7 --sampling-rate=0.25 --boruvka-steps=1",
             "--algorithm=kkt --show-work", "--stream", "--threads=0",
             "--threads=2"}) {
    EXPECT_EQ(Mst("solve g --output=- " + flags), kMinimum) << flags;
    EXPECT_EQ(Mst("solve g --output=- --max " + flags), kMaximum) << flags;
  }
}

TEST_F(CommandTest, TotalsThatJsonLacks) {
  Write("in", "0 1 inf\n");
  ExpectJson(Mst("solve in --json"), {R"("total_weight":1e999)"});
  Write("in", "0 1 inf\n1 2 -inf\n");
  ExpectJson(Mst("solve in --json"), {R"("total_weight":null)"});
}

TEST_F(CommandTest, OutputFormats) {
  Write("in", "1 2 7\n");
  const auto expect = [&](const std::string& format, const std::string& name,
                          const std::string& part) {
    const std::string text =
        Mst("solve in --output=- --output-format=" + format);
    EXPECT_NE(text.find(part), std::string::npos) << text;
    Mst("solve in --output=" + name);
    EXPECT_EQ(Read(name), text);
  };
  expect("edges", "f.txt", "1 2 7\n");
  expect("csv", "f.csv", "source,target,weight\n1,2,7\n");
  expect("tsv", "f.tsv", "source\ttarget\tweight\n1\t2\t7\n");
  expect("mtx", "f.mtx", "2 2 1\n2 1 7\n");
  expect("dot", "f.dot", "--");
  expect("dot", "f.gv", "--");
  Mst("solve in --output=f.csv.gz");
  EXPECT_EQ(Read("f.csv.gz").substr(0, 2), "\x1F\x8B");
  Mst("verify in f.csv.gz");
}

TEST_F(CommandTest, Verify) {
  for (const std::string& flags :
       Words{"", "--stream", "--all", "--threads=2"}) {
    ExpectJson(Mst("verify g min --json " + flags),
               {R"("accepted":true)", R"("violations":[])"});
    Mst("verify g - --max <max " + flags);
    Mst("verify g max " + flags, 1);
  }
  Mst("verify g max --output=verdict.dot", 1);
  EXPECT_NE(Read("verdict.dot").find("--"), std::string::npos);
  const std::string all = Mst("verify g max --json --all", 1);
  EXPECT_NE(all.find("better_edge"), all.rfind("better_edge"));
}

TEST_F(CommandTest, Violations) {
  const auto expect = [&](const std::string& forest, Words members) {
    Write("f", forest);
    const std::string json = Mst("verify g f --json", 1);
    ExpectJson(json, {R"("accepted":false)", R"("violations":)",
                      R"("message":)", R"("edge":)"});
    ExpectJson(json, members);
  };
  expect("0 4\n", {R"("kind":"not_in_graph")", R"("weight":null)"});
  expect("0 1 4\n0 1 4\n", {R"("kind":"repeated_edge")"});
  expect("0 1 4\n1 2 2\n0 2 5\n", {R"("kind":"cycle")"});
  expect("0 1 4\n1 2 2\n2 3 7\n", {R"("kind":"not_spanning")", R"("u":"3")",
                                   R"("v":"4")", R"("weight":1)"});
  expect(kMaximum, {R"("kind":"better_edge")", R"("replaces":)",
                    R"("weight":4)", R"("weight":9)"});
}

TEST_F(CommandTest, Query) {
  EXPECT_EQ(Mst("query g --op=max <pairs"), "7 2 3\nsame\ndisconnected\n");
  EXPECT_EQ(Mst("query g --op=min --threads=2 <pairs"),
            "5 0 2\nsame\ndisconnected\n");
}

TEST_F(CommandTest, Oracles) {
  for (const std::string& flags :
       Words{"--oracle=default", "--oracle=cartesian", "--oracle=layered --k=0",
             "--oracle=komlos --k=1", "--oracle=long-path",
             "--oracle=bitmask --k=alpha"}) {
    EXPECT_EQ(Mst("query g --op=max <pairs " + flags).substr(0, 6), "7 2 3\n");
    EXPECT_EQ(Mst("solve g --algorithm=kkt --output=- " + flags), kMinimum);
    Mst("verify g min " + flags);
    Mst("verify g max --stream " + flags, 1);
  }
}

TEST_F(CommandTest, Analyze) {
  ExpectJson(Mst("analyze g --json"),
             {R"("vertices":6)", R"("edges":7)", R"("components":2)",
              R"("total_weight":14)", R"("unique":true)", R"("bridges":1)",
              R"("always":4)", R"("sometimes":0)", R"("never":3)",
              R"("second_best_weight":15)"});
  ExpectJson(Mst("analyze min --json --max --threads=2"),
             {R"("second_best_weight":null)"});
  Write("in", "0 1 4\n0 1 4\n1 2 3\n0 1 9\n");
  EXPECT_EQ(Mst("analyze in --output=-"),
            "edge,source,target,weight,in_forest,status,replacement_edge,"
            "replacement_source,replacement_target,limiting_weight\n"
            "0,0,1,4,yes,sometimes,1,0,1,4\n"
            "1,0,1,4,no,sometimes,0,0,1,4\n"
            "2,1,2,3,yes,always,,,,\n"
            "3,0,1,9,no,never,0,0,1,4\n");
}

TEST_F(CommandTest, Cluster) {
  EXPECT_EQ(Mst("cluster g --clusters=3"), "0 0\n1 0\n2 0\n3 1\n4 1\n5 2\n");
  EXPECT_EQ(Mst("cluster g --threshold=6.5 --max --threads=2"),
            "0 0\n1 1\n2 1\n3 1\n4 2\n5 3\n");
  EXPECT_EQ(Mst("cluster g --linkage"),
            "3 4 1.0 2\n1 2 2.0 2\n0 7 4.0 3\n6 8 7.0 5\n5 9 inf 6\n");
  Write("in", "a b 7\n");
  Mst("cluster in --threshold=7 --output=f.csv");
  EXPECT_EQ(Read("f.csv"), "vertex,cluster\n\"a\",0\n\"b\",0\n");
  Mst("cluster in --linkage --output=f.csv");
  EXPECT_EQ(Read("f.csv"), "left,right,weight,size\n0,1,7.0,2\n");
}

TEST_F(CommandTest, InputFormats) {
  ExpectRead("1 2 7\n", {"format=auto", "header=auto", "comments=auto",
                         "delimiter=auto", "decimal=auto"});
  ExpectRead("1 2 7\n", {"format=edges"});
  ExpectRead("1,2,7\n", {"format=csv"});
  ExpectRead("1\t2\t7\n", {"format=tsv"});
  ExpectRead("p sp 2 1\na 1 2 7\n", {"format=dimacs"});
  ExpectRead("%%MatrixMarket matrix coordinate integer general\n2 2 1\n1 2 7\n",
             {"format=mtx"});
  ExpectRead("2 1 1\n2 7\n1 7\n", {"format=metis"});
  ExpectRead("SECTION Graph\nNodes 2\nEdges 1\nE 1 2 7\nEND\n",
             {"format=steinlib"});
}

TEST_F(CommandTest, ReadingFlags) {
  ExpectRead("p,q,r\n7,2,1\n",
             {"source-column=R", "target-column=2", "weight-column=p"});
  ExpectRead("3 4 5\n1 2 7\n", {"header=yes"});
  ExpectRead("# Nodes: 1 Edges: 9\n1 2 7\n", {"header=no"});
  ExpectRead("#3,4,5\n1,2,7\n", {"comments=yes"});
  ExpectRead("#x 1 2 7\n", {"comments=no", "source-column=2", "target-column=3",
                            "weight-column=4"});
  ExpectRead("1,2,7\n", {"delimiter=comma"});
  ExpectRead("1;2;7\n", {"delimiter=semicolon"});
  ExpectRead("1\t2\t7\n", {"delimiter=tab"});
  ExpectRead("1|2|7\n", {"delimiter=bar"});
  ExpectRead("1 2 7\n", {"delimiter=space", "decimal=point"});
  ExpectRead("1 2 7\n", {"decimal=comma"});
  ExpectRead("# \xE8\n1 2 7\n", {"encoding=WINDOWS-1250"});
  ExpectRead("1 2 0\n1 2 7\n", {"zero-is-missing"});
  ExpectRead("1 2 nan\n1 2 7\n", {"skip-nan"});

  Write("in", "1 2 1,500\n");
  EXPECT_EQ(Mst("solve in --output=- --decimal=point"), "1 2 1500\n");
  EXPECT_EQ(Mst("solve in --output=- --decimal=comma"), "1 2 1.5\n");
  EXPECT_EQ(Mst("solve in --output=- --weight-column=none"), "1 2 1\n");
}

}  // namespace
