#include "mst/io/internal/text/accents.h"

#include <array>
#include <cstddef>

namespace mst::io::internal {
namespace {

struct Accent {
  char32_t mark;
  std::u32string_view pairs;  // A letter with it, and then that without.
};

// From the canonical decompositions of the Unicode Character Database.
constexpr Accent kAccents[] = {
    {0x300,
     U"ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềê"
     U"ỒÔồôỜƠờơỪƯừưỲYỳy"},
    {0x301,
     U"ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻå"
     U"ǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊάαέεήηίιΰϋόούυώωЃГЌКѓгќкḈÇḉçḖĒḗēḮÏḯï"
     U"ḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơỨƯứư"},
    {0x302,
     U"ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹ"
     U"ỘỌộọ"},
    {0x303, U"ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy"},
    {0x304,
     U"ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyḠGḡg"
     U"ḸḶḹḷṜṚṝṛ"},
    {0x306, U"ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуḜȨḝȩẶẠặạ"},
    {0x307,
     U"ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠS"
     U"ṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆWẇwẊXẋxẎYẏyẛſ"},
    {0x308,
     U"ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυЁЕЇІёеїіḦHḧhṎÕṏõṺŪṻūẄWẅwẌXẍx"
     U"ẗt"},
    {0x309, U"ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy"},
    {0x30A, U"ÅAåaŮUůuẘwẙy"},
    {0x30B, U"ŐOőoŰUűu"},
    {0x30C,
     U"ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧg"
     U"ǨKǩkǮƷǯʒǰjȞHȟh"},
    {0x30F, U"ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕu"},
    {0x311, U"ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu"},
    {0x31B, U"ƠOơoƯUưu"},
    {0x323,
     U"ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹe"
     U"ỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy"},
    {0x324, U"ṲUṳu"},
    {0x325, U"ḀAḁa"},
    {0x326, U"ȘSșsȚTțt"},
    {0x327, U"ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh"},
    {0x328, U"ĄAąaĘEęeĮIįiŲUųuǪOǫo"},
    {0x32D, U"ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu"},
    {0x32E, U"ḪHḫh"},
    {0x330, U"ḚEḛeḬIḭiṴUṵu"},
    {0x331, U"ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh"},
};

struct Parts {
  char16_t letter = 0;
  char16_t mark = 0;
};

constexpr std::size_t kLetters = 0x1F00;

constexpr std::array<Parts, kLetters> kParts = [] {
  std::array<Parts, kLetters> parts = {};
  for (const Accent& accent : kAccents) {
    for (std::size_t i = 0; i < accent.pairs.size(); i += 2) {
      parts[accent.pairs[i]] = {static_cast<char16_t>(accent.pairs[i + 1]),
                                static_cast<char16_t>(accent.mark)};
    }
  }
  return parts;
}();

void AppendParts(char32_t character, std::u32string& text) {
  if (character >= kLetters || kParts[character].mark == 0) {
    return text.push_back(character);
  }
  AppendParts(kParts[character].letter, text);
  text.push_back(kParts[character].mark);
}

}  // namespace

std::u32string Decomposed(std::string_view utf8) {
  std::u32string text;
  for (std::size_t i = 0; i < utf8.size();) {
    char32_t character = static_cast<unsigned char>(utf8[i++]);
    const unsigned more = character < 0xC0   ? 0
                          : character < 0xE0 ? 1
                          : character < 0xF0 ? 2
                                             : 3;
    if (more > 0) character &= 0x3FU >> more;
    for (const char byte : utf8.substr(i, more)) {
      character = character << 6 | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    i += more;
    AppendParts(character, text);
  }
  return text;
}

char32_t ToLower(char32_t letter) {
  const auto is_in = [letter](char32_t first, char32_t last) {
    return letter >= first && letter <= last;
  };
  if (is_in(U'A', U'Z') || (is_in(U'Æ', U'Þ') && letter != U'×') ||
      is_in(U'Α', U'Ω') || is_in(U'А', U'Я')) {
    return letter + 32;
  }
  if (is_in(U'Ѐ', U'Џ')) return letter + 80;
  return letter + (std::u32string_view(U"ĐĦŁŊŒ").find(letter) !=
                   std::u32string_view::npos);
}

}  // namespace mst::io::internal
