// Whether a table is taken for edges, a matrix or points.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/base/random.h"
#include "tests/mst/io/parsed.h"

namespace mst::io {
namespace {

using mst::internal::Random;
using ::testing::HasSubstr;

// "LABEL:X,Y ...", or what it is instead.
std::string Points(std::string_view bytes, const ReadOptions& options = {}) {
  const absl::StatusOr<InputFile> file = ParseInput(bytes, options);
  if (!file.ok()) return std::string(file.status().message());
  const auto* const points = std::get_if<PointsFile>(&*file);
  if (points == nullptr) return "no points";
  std::string text = points->on_globe ? "globe" : "";
  for (VertexId v = 0; v < points->labels.size(); ++v) {
    absl::StrAppend(&text, " ", points->labels.Label(v), ":",
                    absl::StrJoin(points->point(v), ","));
  }
  return text;
}

TEST(MatrixTest, ReadsEveryLayoutAlike) {
  for (const char* text :
       {",a,b,c\na,0,4,9\nb,4,0,2\nc,9,2,0\n",
        "\"a\" \"b\" \"c\"\n\"a\" 0 4 9\n\"b\" 4 0 2\n\"c\" 9 2 0\n",
        "city;a;b;c\na;-;4;9\nb;4;-;2\nc;9;2;-\n",
        "a,b,c\n0,4,9\n4,0,2\n9,2,0\n", ",a,b,c\na,,4,9\nb,,,2\nc,,,\n",
        "  3\na 0 4 9\nb 4 0\n 2\nc 9 2 0\n", "3\na\nb 4\nc 9 2\n"}) {
    EXPECT_EQ(Parsed(text), "3: a|b|4 a|c|9 b|c|2") << text;
  }
  for (const char* text :
       {"0 4 9\n4 0 2\n9 2 0\n", "3\n0 4 9\n4 0 2\n9 2 0\n",
        ",0,1,2\n0,0,4,9\n1,4,0,2\n2,9,2,0\n", ",4,9\n4,,2\n9,2,\n",
        "0\n4 0\n9 2 0\n", "NA 4 9\n4 NA 2\n9 2 NA\n"}) {
    EXPECT_EQ(Parsed(text), "3: 0|1|4 0|2|9 1|2|2") << text;
  }
}

TEST(MatrixTest, ReadsTrianglesAsSpreadsheetsPadThem) {
  const char* const numbered = "4: 0|1|7 0|2|2 0|3|3 1|2|4 1|3|5 2|3|6";
  const char* const named = "4: a|b|1 a|c|2 a|d|3 b|c|4 b|d|5 c|d|6";
  ExpectParsed({{",,,\n7,,,\n2,4,,\n3,5,6,\n", numbered},
                {",7,2,3\n,,4,5\n,,,6\n,,,\n", numbered},
                {"from,b,c,d\na,1,2,3\nb,,4,5\nc,,,6\n", named},
                {",b,c,d\na,1,2,3\nb,,4,5\nc,,,6\n", named},
                {"0,NA,NA\n4,0,NA\n9,2,0\n", "3: 0|1|4 0|2|9 1|2|2"}});
}

TEST(MatrixTest, IsKnownWhateverItsNames) {
  const char* const by_id = "3: 11|25|4 11|37|9 25|37|2";
  ExpectParsed(
      {{"11,25,37\n0,4,9\n4,0,2\n9,2,0\n", by_id},
       {"11,0,4,9\n25,4,0,2\n37,9,2,0\n", by_id},
       {"id1,id2,id3\n0,4,9\n4,0,2\n9,2,0\n",
        "3: id1|id2|4 id1|id3|9 id2|id3|2"},
       {"U,V,W,X\n0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n",
        "4: U|V|1 U|W|2 U|X|3 V|W|4 V|X|5 W|X|6"},
       {"\"\",\"a.a\",\"b\",\"c\"\n\"a a\",0,4,9\n\"b\",4,0,2\n\"c\",9,2,0\n",
        "3: a a|b|4 a a|c|9 b|c|2"}});
  EXPECT_THAT(Notes("0 1 2 3 4\n1 0 5 6 7\n2 5 0 8 9\n3 6 8 0 9\n4 7 9 9 0\n"),
              HasSubstr("--header=yes"));
}

TEST(MatrixTest, ColumnsMayBeInAnotherOrder) {
  ExpectParsed(
      {{"from,a,b,c\nc,9,2,0\nb,4,0,2\na,0,4,9\n", "3: c|b|2 c|a|9 b|a|4"},
       {",3,1,2\n1,9,0,4\n2,2,4,0\n3,0,9,2\n", "3: 1|2|4 1|3|9 2|3|2"}});
  ExpectErrors(
      {{",b,a,z\na,4,0,9\nb,0,4,2\nc,2,9,0\n", "not in the same order"}},
      With(&ReadOptions::format, Format::kMatrix));
}

TEST(MatrixTest, KeepsItsNames) {
  for (const char* text :
       {"a,1 Elm St,0,,\nb,2 Oak St,4,0,\nc,3 Ash St,9,2,0\n",
        "no,town,a,b,c\n7,a,0,4,9\n8,b,4,0,2\n9,c,9,2,0\n",
        "3\na 4 9\nb 2\nc\n", "a,,4,9\nb,,2\nc,\n",
        "\t3\na\nb\t4\nc\t9\t2\n"}) {
    EXPECT_EQ(Parsed(text), "3: a|b|4 a|c|9 b|c|2") << text;
  }
  ExpectParsed(
      {{"3\nHomo 11   \nPan 25    4\nGorilla 779 2\n",
        "3: Homo 11|Pan 25|4 Homo 11|Gorilla 77|9 Pan 25|Gorilla 77|2"}});
}

TEST(MatrixTest, ShortNamesAreNotCutAtTenCharacters) {
  for (const char* text : {"3\nA\nB 0.0222766\nC 0.0322766 0.0122766\n",
                           "\t3\nA\nB\t0.0222766\nC\t0.0322766\t0.0122766\n"}) {
    EXPECT_EQ(Parsed(text), "3: A|B|0.0222766 A|C|0.0322766 B|C|0.0122766");
  }
}

TEST(MatrixTest, FindsNamesThatTheHeaderRepeats) {
  ExpectParsed({{"name,code,11,12,13\nA,11,0,2,5\nB,12,2,0,3\nC,13,5,3,0\n",
                 "3: 11|12|2 11|13|5 12|13|3"},
                {"#query\tC\tA\tB\nA\t5\t0\t2\nB\t3\t2\t0\nC\t0\t5\t3\n",
                 "3: A|B|2 A|C|5 B|C|3"}});
}

TEST(MatrixTest, NamesTheFlagForWhatMayBeNoEdge) {
  const char* const text = ",a,b,c\na,0,inf,-1\nb,inf,0,2\nc,-1,2,0\n";
  EXPECT_THAT(Notes(text), ::testing::AllOf(HasSubstr("--missing=inf"),
                                            HasSubstr("--missing=-1")));
  ExpectParsed({{text, "3: b|c|2"}}, With(&ReadOptions::missing, "inf,-1"));
  ExpectParsed({{"a;b;-1,5\nb;c;5\nc;d;0,5\n", "4: b|c|5.0 c|d|0.5"}},
               With(&ReadOptions::missing, "-1,5"));
}

TEST(EdgesTest, FindsEndsThatAreNotFirst) {
  ExpectParsed(
      {{"name,bus0,bus1,length\nL1,A,B,1\nL2,A,C,2\n", "3: A|B|1 A|C|2"},
       {"id,from_stop,to_stop,d\n1,2,1,5\n2,3,1,6\n", "3: 2|1|5 3|1|6"},
       {"name,bus0,bus1\nL1,A,B\nL2,B,C\n", "3: A|B|1 B|C|1"},
       {"name,bus0,bus1,km\nL1,1,2,4\nL2,1,3,5\n", "3: 1|2|4 1|3|5"},
       {",name,kind,from_bus,to_bus,d\n0,,N,0,1,4\n1,,N,1,2,5\n",
        "3: 0|1|4 1|2|5"},
       {"st,en,len,cap,toll\n1,2,4,9,9\n1,3,5,9,9\n", "3: 1|2|4 1|3|5"},
       {"Red,North,A,B,5\nRed,North,B,C,6\n", "3: A|B|5 B|C|6"},
       {"id,parent,w1,w2\n1,0,5,5\n2,1,6,5\n", "3: 1|0|5 2|1|6"},
       {"id,f1,f2\np,5,9\nq,7,3\n", "4: p|5|9 q|7|3"},
       {"user,item,p1,p2\nu,i,1,2\nu,j,2,1\n", "3: u|i|1 u|j|2"}});
}

TEST(EdgesTest, TheWeightMeasuresSomething) {
  ExpectParsed({{"station1,station2,line,time\n1,2,7,3\n", "2: 1|2|3"},
                {"from,to,sign,time\n1,2,-1,1700000000\n", "2: 1|2|-1"},
                {"from,to,remark,d\n1,2,,3\n", "2: 1|2|3"},
                {"from,to,remark\n1,2,\n", "2: 1|2|1"}});
  ExpectErrors({{"from,to,how\n1,2,rail\n", "--weight-column"}});
}

TEST(PointsTest, SurviveEmptyColumnsAndNamesThatRepeatLate) {
  EXPECT_EQ(Points("id,x,y,z\n1,0,0,\n2,3,4,\n"), " 1:0,0 2:3,4");
  const std::string late = "x,y,day\n" + Rows(10001, [](int i) {
                             return absl::StrCat("1,2,d", i % 10000);
                           });
  const InputFile file = ParseInput(late).value();
  EXPECT_EQ(SummaryOf(file).labels.first_of_consecutive(), 0U);
  EXPECT_THAT(SummaryOf(file).notes,
              ::testing::Contains(HasSubstr("line 10002")));
  EXPECT_THAT(Points(late, With(&ReadOptions::id_column, "day")),
              HasSubstr("an earlier row"));
}

TEST(PointsTest, OnTheGlobeXIsTheLongitude) {
  const ReadOptions globe = With(&ReadOptions::metric, Metric::kGreatCircle);
  EXPECT_EQ(Points("x,y\n10,60\n", globe), "globe 0:60,10");
  EXPECT_EQ(Points("LON_WGS84,LAT_WGS84\n10,60\n", globe), "globe 0:60,10");
  EXPECT_EQ(Points("x,y\n35,139\n", globe), "globe 0:35,139");
  EXPECT_THAT(SummaryOf(ParseInput("x,y\n10,60\n").value()).notes,
              ::testing::ElementsAre(HasSubstr("--metric=great-circle")));
}

TEST(PointsTest, MayBeColumns) {
  EXPECT_EQ(Points("Date,7203,B\n20200101,1,2\n20200102,3,4\n20200103,5,6\n",
                   With(&ReadOptions::transpose, true)),
            " 7203:1,3,5 B:2,4,6");
}

TEST(ProfilesTest, LeaveOutWhatIsNoLocus) {
  ReadOptions options = With(&ReadOptions::metric, Metric::kHamming);
  EXPECT_EQ(Points("#Name\tST\ta\tb\n11\t7\t1\t2\n12\t8\t1\t3\n", options),
            " 11:1,2 12:1,3");
  EXPECT_EQ(
      Points("ST,a,b,clonal_complex,host\n1,1,2,21,cow\n2,1,3,,\n", options),
      " 1:1,2 2:1,3");
  options.missing = "0,?";
  EXPECT_EQ(Points("FILE,a,b,c\ns,INF-7,LNF,0\nt,7,?,-\nu,1,2,3\n", options),
            " s:7,nan,nan t:7,nan,nan u:1,2,3");
}

TEST(ProfilesTest, AllelesMayBeText) {
  const ReadOptions options = With(&ReadOptions::metric, Metric::kHamming);
  for (const char* text :
       {"id,p,q\ns,A,C\nt,A,G\n", "id,p,q\ns,e3b0,9f86\nt,e3b0,2c26\n",
        "id,p,q\ns,1,9007199254740993\nt,1,9007199254740992\n"}) {
    const auto file = std::get<PointsFile>(ParseInput(text, options).value());
    ASSERT_EQ(file.dimensions, 2U) << text;
    EXPECT_EQ(file.point(0)[0], file.point(1)[0]) << text;
    EXPECT_NE(file.point(0)[1], file.point(1)[1]) << text;
  }
}

TEST(ProfilesTest, NameTheFlagForWhatMayBeMissing) {
  const InputFile file =
      ParseInput(
          "FILE\tSCHEME\tST\ta\tb\tc\ns\tx\t7\t0\t*2\t3\nt\tx\t7\t1\t2\t-1\n")
          .value();
  EXPECT_THAT(std::get<PointsFile>(file).coordinates,
              ::testing::ElementsAre(0, 2, 3, 1, 2, -1));
  EXPECT_THAT(SummaryOf(file).notes,
              ::testing::Contains(HasSubstr("--missing=-1,0")));
}

TEST(ProfilesTest, OneWithoutLociGetsANote) {
  EXPECT_THAT(
      SummaryOf(ParseInput("id,p,q\na,1,1\nb,2,2\nc,-,-\n",
                           With(&ReadOptions::metric, Metric::kHamming))
                    .value())
          .notes,
      ::testing::ElementsAre(HasSubstr("missing in 1 of the profiles: \"c\"")));
}

TEST(PointsTest, AreKnownBesideNamesThatEndsMayHave) {
  EXPECT_EQ(Points("x,y,u,v\n0,0,1,2\n3,4,2,1\n"), " 0:0,0 1:3,4");
  EXPECT_EQ(Points("gene,sample1,sample2\ng,0.5,1.5\nh,2.5,3.5\n"),
            " g:0.5,1.5 h:2.5,3.5");
  EXPECT_EQ(Points("id,X_m,Y_m\n1,0,0\n2,3,4\n"), " 1:0,0 2:3,4");
  EXPECT_THAT(Notes("name,kind,p,q\nA,cat,0.5,1\nB,cat,3.5,1\nC,dog,3.5,4\n"),
              HasSubstr("--format=points"));
}

TEST(EdgesTest, AreKnownBesideFractionsAndCoordinates) {
  ExpectParsed(
      {{"a,b,weight\nAnn,1.5,3\nBob,1.5,4\nAnn,2.5,5\n",
        "4: Ann|1.5|3 Bob|1.5|4 Ann|2.5|5"},
       {"1.1 1.2 3\n1.1 1.3 4\n1.1 1.4 5\n",
        "4: 1.1|1.2|3 1.1|1.3|4 1.1|1.4|5"},
       {"a,b,weight,lat,lon\nA,B,5,1.5,2.5\nA,C,4,2.5,2.5\n", "3: A|B|5 A|C|4"},
       {"% sym positive\n1 2 3\n2 1 5\n3 5 1\n", "4: 1|2|3 2|1|5 3|5|1"},
       {"% bip\n1 1\n", "2: L1|R1|1"},
       {"u,v,w\n0,1,2\n1,0,3\n2,3,0\n", "4: 0|1|2 1|0|3 2|3|0"}});
}

TEST(EdgesTest, AWeakNameYieldsToAnEarlierColumnOfNumbers) {
  ExpectParsed(
      {{"source,target,d,count\nA,B,1,50\n", "2: A|B|1"},
       {"source,target,kind,score\nA,B,x,50\n", "2: A|B|50"},
       {"source,target,year,score\nA,B,1999,50\n", "2: A|B|50"},
       {"gid,source,target,cost_s,reverse_cost_s\n7,A,B,-1,3\n", "2: B|A|3"}});
  ExpectParsed(
      {{"length,source,target,cost,reverse_cost\n4,A,B,-4,4\n", "2: B|A|4"}},
      With(&ReadOptions::weight_column, "cost"));
}

TEST(MatrixTest, ReadsDistancesAsRPrintsThem) {
  ExpectParsed({{"  a b c\nb 4\nc 9 2\nd 1 5 6\n",
                 "4: a|b|4 a|c|9 a|d|1 b|c|2 b|d|5 c|d|6"}});
}

TEST(MatrixTest, NotesWhatCouldBeASurprise) {
  EXPECT_THAT(Notes("0 4 9\n4 0 2\n9 2 0\n"), HasSubstr("--format=edges"));
  EXPECT_THAT(Notes(",a,b\na,0,4\nb,5,0\n"), HasSubstr("not symmetric"));
  EXPECT_THAT(Notes(",a,b,c\na,0,0,1\nb,0,0,1\nc,1,1,0\n"),
              HasSubstr("--zero-is-missing"));
  ExpectParsed({{",a,b,c\na,0,-,9\nb,-,0,-1\nc,9,-1,0\n", "3: a|c|9"}},
               With(&ReadOptions::missing, "-1.0"));
  ExpectErrors({{",a,b,c,d\na,0,4,9,1\nb,4,0,2,1\nc,9,2,0,1\n", "truncated"}});
}

TEST(MatrixTest, ARowMayBeLongerThanTheSample) {
  constexpr std::size_t kSize = 40;
  std::string text;
  for (std::size_t i = 0; i < kSize * kSize; ++i) {
    absl::StrAppend(&text, i / kSize == i % kSize ? 0 : i / kSize + i % kSize,
                    std::string(i < 2 * kSize ? 7000 : 0, ' '),
                    (i + 1) % kSize == 0 ? "\n" : ",");
  }
  EXPECT_EQ(std::get<MatrixFile>(ParseInput(text).value()).labels.size(),
            kSize);
}

TEST(PointsTest, FindsTheCoordinatesAndTheNames) {
  EXPECT_EQ(Points("x,y\n0,0\n3,4\n"), " 0:0,0 1:3,4");
  EXPECT_EQ(Points("id,y,size,x\n7,0,5,1\n9,4,5,3\n"), " 7:1,0 9:3,4");
  EXPECT_EQ(Points("city;lon;lat\nRome;12,5;41,9\nOslo;10,75;59,9\n"),
            "globe Rome:41.9,12.5 Oslo:59.9,10.75");
  EXPECT_EQ(Points("0.5 1.25\n2.5 -3\n"), " 0:0.5,1.25 1:2.5,-3");
  EXPECT_EQ(Points("[(0.5, 1.25), (2.5, -3)]"), " 0:0.5,1.25 1:2.5,-3");
  EXPECT_EQ(Points("a,b,c\n1,2,3\n", With(&ReadOptions::columns,
                                          std::vector<std::string>{"c", "1"})),
            " 0:3,1");
  EXPECT_THAT(Points("x,y\n0,0\n3,oops\n1,1\n"), HasSubstr("line 3"));
  EXPECT_THAT(Parsed("x,y\n0,0\n"), HasSubstr("these are points"));
}

TEST(KindTest, RandomTablesOfEachKindAreToldApart) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const std::size_t size = 4 + random.Below(30);
    const std::string mark(1, " ,\t"[seed % 3]);
    const auto real = [&] {
      return absl::StrFormat("%.3f",
                             static_cast<double>(random.Below(100000)) / 997);
    };
    std::string edges;
    std::string points;
    std::string matrix;
    for (std::size_t u = 0; u < size; ++u) {
      absl::StrAppend(&edges, u + 1, mark, random.Below(u + 1), mark,
                      seed % 2 == 0 ? real() : absl::StrCat(random.Below(9)),
                      "\n");
      for (std::size_t k = seed % 5 + 2; k-- > 0;) {
        absl::StrAppend(&points, real(), k > 0 ? mark : "\n");
      }
      for (std::size_t v = 0; v < size; ++v) {
        absl::StrAppend(&matrix, u == v ? 0 : (u * v + seed) % 50,
                        v + 1 < size ? mark : "\n");
      }
    }
    EXPECT_TRUE(std::holds_alternative<GraphFile>(ParseInput(edges).value()))
        << edges;
    EXPECT_TRUE(std::holds_alternative<PointsFile>(ParseInput(points).value()))
        << points;
    EXPECT_EQ(std::get<MatrixFile>(ParseInput(matrix).value()).labels.size(),
              size)
        << matrix;
  }
}

TEST(EdgesTest, KnowsTheHabitsOfOtherPrograms) {
  ExpectParsed(
      {{"\"from\" \"to\" \"w\"\n\"1\" \"a\" \"b\" 4\n\"2\" \"b\" \"c\" 2\n",
        "3: a|b|4 b|c|2"},
       {"% bip weighted\n1 1 4\n1 2 2\n", "3: L1|R1|4 L1|R2|2"},
       {"id,source,target,cost,reverse_cost\n1,1,2,-1,4\n2,2,3,2,2\n3,3,4,-1,-"
        "1\n",
        "4: 2|1|4 2|3|2"},
       {":START_ID,cost:int,:END_ID,:TYPE\na,4,b,ROAD\n", "2: a|b|4"},
       {"protein1 protein2 fusion combined_score\np q 0 900\n", "2: p|q|900"}});
  ExpectParsed({{"u,v,w\na,b,NA\nb,c,\nc,d,1\n", "4: c|d|1"}},
               With(&ReadOptions::skip_nan, true));
  ExpectParsed({{"a b -1\nb c 2\n", "3: b|c|2"}},
               With(&ReadOptions::missing, "-1"));
}

TEST(EdgesTest, NotesLabelsThatLookAlike) {
  EXPECT_THAT(Notes("Paris Rome 1\nparis Oslo 2\n"), HasSubstr("\"paris\""));
  EXPECT_THAT(Notes("caf\u00E9 a 1\ncafe\u0301 b 2\n"), HasSubstr("accent"));
}

TEST(PythonTest, ReadsRowsAsTheyArePrinted) {
  const char* const both = "3: 0|1|4 1|2|2";
  ExpectParsed(
      {{"(0, 1, 4)\n(1, 2, 2)\n", both},
       {"[(0, 1, {'weight': 4}),\n (1, 2, {'c': ')', 'weight': 2})]\n", both},
       {"[(np.int64(0), np.int64(1), 4), (1, 2, 2)]", both},
       {"{(0, 1): 4, (1, 2): 2}", both},
       {"array([[0, 1, 4],\n       [1, 2, 2]], dtype=int32)\n", both},
       {"  (0, 1)\t4\n  (1, 2)\t2\n", both},
       {"<Compressed Sparse Row sparse matrix of dtype 'int64'\n\twith 2 "
        "stored elements and shape (4, 4)>\n  Coords\tValues\n  (0, 1)\t4\n  "
        "(1, 2)\t2\n",
        "4: 0|1|4 1|2|2"},
       {"EdgeView([('a b', \"c'\"), ('\\xe9', 'a b')])", "3: a b|c'|1 é|a b|1"},
       {"[((0, 0), (0, 1))]", "2: (0, 0)|(0, 1)|1"}});
  ExpectErrors(
      {{"  (0, 1)\t4\n  :\t:\n  (8, 9)\t2\n", "line 2: the print leaves out"},
       {"[[0. 1. ... 2.]\n [1. 0. ... 3.]]", "the print leaves out"},
       {"[(0, 1),\n (1, 2", "truncated"},
       {"(0, 1, 4)\n\n(1, 2, 'x')\n", "line 3: the weight"}});
}

template <typename T>
std::string Npy(const std::string& type, const std::string& shape,
                const std::vector<T>& values, bool by_columns = false) {
  const std::string header =
      absl::StrCat("{'descr': '", type,
                   "', 'fortran_order': ", by_columns ? "True" : "False",
                   ", 'shape': ", shape, ", }\n");
  return std::string("\x93NUMPY\x01\0", 8) + static_cast<char>(header.size()) +
         '\0' + header +
         std::string(reinterpret_cast<const char*>(values.data()),
                     values.size() * sizeof(T));
}

TEST(NpyTest, ReadsEachKindAndType) {
  ExpectParsed(
      {{Npy<float>("<f4", "(3, 3)", {0, 4, 9, 4, 0, 2, 9, 2, 0}),
        "3: 0|1|4.0 0|2|9.0 1|2|2.0"},
       {Npy<std::int8_t>("|i1", "(3,)", {4, -9, 2}), "3: 0|1|4 0|2|-9 1|2|2"},
       {Npy<std::uint8_t>(">u2", "(1,)", {1, 2}), "2: 0|1|258"},
       {Npy<std::uint16_t>("<f2", "(1,)", {0xBE00}), "2: 0|1|-1.5"},
       {Npy<double>("<f8", "(2, 3)", {0, 1, 4.5, 1, 2, 2}),
        "3: 0|1|4.5 1|2|2.0"}});
  EXPECT_EQ(Points(Npy<double>("<f8", "(3, 2)", {0.5, 1.5, 2.5, 3.5, 4.5, 5.5},
                               /*by_columns=*/true)),
            " 0:0.5,3.5 1:1.5,4.5 2:2.5,5.5");
  ExpectErrors(
      {{Npy<double>("<f8", "(2, 2)", {1}), "truncated"},
       {Npy<double>("|O", "(1,)", {1}), "plain numbers"},
       {Npy<double>("<f8", "(1, 1, 1)", {1}), "one or two axes"},
       {Npy<double>("<f8", "(2,)", {1, 2}), "--format=points"},
       {Npy<double>("<f8", "(99999999999, 99999999999)", {1}), "memory"}});
}

TEST(TsplibTest, ReadsEachShapeOfMatrix) {
  for (const char* shape :
       {"FULL_MATRIX\nEDGE_WEIGHT_SECTION\n999 4 9 4\n999 2 9 2 999",
        "UPPER_ROW\nEDGE_WEIGHT_SECTION\n4 9 2",
        "LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 4 0 9 2 0",
        "UPPER_DIAG_COL\nEDGE_WEIGHT_SECTION\n0 4 0 9 2 0"}) {
    const std::string text = absl::StrCat(
        "NAME : t\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : "
        "EXPLICIT\nEDGE_WEIGHT_FORMAT : ",
        shape);
    ExpectParsed({{text + "\nDISPLAY_DATA_SECTION\n1 0 0\nEOF\n",
                   "3: 1|2|4 1|3|9 2|3|2"}});
    ExpectErrors(
        {{text + "\n5\n", "more numbers"},
         {text.substr(0, text.rfind(' ')) + "\nEOF\n", "fewer numbers"}});
  }
}

// The first cities of att48 and of burma14, whose distances are published.
TEST(TsplibTest, RoundsByItsOwnRules) {
  const auto pair = [](const char* rule, const char* nodes) {
    return absl::StrCat("DIMENSION: 2\nEDGE_WEIGHT_TYPE: ", rule,
                        "\nNODE_COORD_SECTION\n", nodes);
  };
  ExpectParsed(
      {{pair("ATT", "1 6734 1453\n2 2233 10\n"), "2: 1|2|1495"},
       {pair("GEO", "1 16.47 96.10\n2 16.47 94.44\n"), "2: 1|2|153"},
       {pair("EUC_2D", "1 0 0\n2 1 1\n"), "2: 1|2|1"},
       {pair("CEIL_2D", "1 0 0\n2 1 1\n"), "2: 1|2|2"},
       {pair("MAN_3D", "1 0 0 0\n2 1 1 1.6\n"), "2: 1|2|4"},
       {"TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: "
        "EDGE_LIST\nEDGE_DATA_SECTION\n1 2\n-1\nFIXED_EDGES :\n1 2\n-1\n",
        "3: 1|2|1"}});
  ExpectErrors({{pair("XRAY1", "1 0 0\n"), "\"XRAY1\" is not read"}});
}

}  // namespace

}  // namespace mst::io
