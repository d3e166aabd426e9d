#include "mst/io/internal/packed/members.h"

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/types/span.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/file_names.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kMaxListed = 20;

enum class Fit { kNone, kPlausible, kNamed };

// In lower case: "roads" for "data/Roads.tar.gz".
std::string Stem(const std::string& path) {
  const std::string name = BaseName(path);
  return absl::AsciiStrToLower(name.substr(0, name.find('.')));
}

// What collections ship beside a graph. KONECT's is in "out.NAME".
bool IsSideFile(const std::string& path) {
  const std::string stem = Stem(path);
  return stem.empty() || Contains(path, "__MACOSX/") ||
         StartsWith(stem, "readme") ||
         IsOneOf(stem,
                 "license licence copying citation changelog authors notice "
                 "manifest meta ent rel md5sums sha256sums") ||
         (stem != "out" &&
          IsOneOf(Extension(path),
                  "bib clu coord doc docx htm html jpg labels md md5 nam "
                  "node_attrs node_labels nodes pdf png rst svg tour vec xyz"));
}

// The program whose file is a zip archive with this member, or null.
const char* DocumentWith(const std::string& member) {
  if (StartsWith(member, "xl/") || member == "[Content_Types].xml") {
    return "an Excel workbook or another Office file";
  }
  if (member == "mimetype") return "an OpenDocument file";
  if (member == "indptr.npy" || member == "format.npy") {
    return "a sparse matrix of SciPy";
  }
  return nullptr;
}

class Chooser final : public ByteStream {
 public:
  Chooser(std::unique_ptr<Archive> archive, const std::string& archive_name,
          std::string wanted)
      : archive_(std::move(archive)),
        stem_(Stem(archive_name)),
        wanted_(std::move(wanted)) {}

  // A named member is read as it comes. Any other has to wait in a temporary
  // file until the rest has shown no better one.
  absl::StatusOr<std::string> Start() {
    absl::Status status = Advance();
    while (status.ok() && !at_end_ && named_.empty()) {
      if (plausible_.size() == 1 && spool_ == nullptr) status = Spool();
      if (status.ok()) status = Advance();
    }
    if (!status.ok()) return status;
    if (!named_.empty()) {
      spool_ = nullptr;
      return named_[0];
    }
    if (plausible_.size() == 1) return plausible_[0];
    if (!plausible_.empty()) return SeveralError(plausible_);
    return absl::InvalidArgumentError(absl::StrCat(
        wanted_.empty() ? "no member of the archive looks like a graph"
                        : "the archive has no member " + Shown(wanted_),
        others_.empty() ? "" : "; --member names one of ", List(others_)));
  }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    if (spool_ != nullptr) {
      const std::size_t count =
          std::fread(buffer.data(), 1, buffer.size(), spool_.get());
      if (std::ferror(spool_.get()) != 0) {
        return SystemError("cannot read a temporary file");
      }
      return count;
    }
    absl::StatusOr<std::size_t> count = at_end_ ? 0 : archive_->Read(buffer);
    while (count.ok() && *count == 0 && !at_end_) {
      const absl::Status status = Advance();
      if (!status.ok()) return status;
    }
    if (at_end_ && named_.size() > 1) return SeveralError(named_);
    return count;
  }

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  static std::string List(const std::vector<std::string>& names) {
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < std::min(names.size(), kMaxListed); ++i) {
      shown.push_back(
          Shown(names[i].size() > 60 ? BaseName(names[i]) : names[i]));
    }
    return absl::StrJoin(shown, ", ") +
           (names.size() > kMaxListed ? " and more" : "");
  }

  static absl::Status SeveralError(const std::vector<std::string>& names) {
    return absl::InvalidArgumentError(
        "several members of the archive could be the graph; --member names one "
        "of " +
        List(names));
  }

  Fit FitOf(const std::string& name) const {
    if (!wanted_.empty()) {
      return name == wanted_ || BaseName(name) == wanted_ ? Fit::kNamed
                                                          : Fit::kNone;
    }
    if (IsSideFile(name)) return Fit::kNone;
    return Stem(name) == stem_ || StartsWith(BaseName(name), "out.")
               ? Fit::kNamed
               : Fit::kPlausible;
  }

  absl::Status Advance() {
    const absl::StatusOr<std::string> name = archive_->NextMember();
    if (!name.ok()) return name.status();
    at_end_ = name->empty();
    if (at_end_) return absl::OkStatus();
    if (++num_members_ > kMaxMembers) {
      return absl::OutOfRangeError(absl::StrCat(
          "the archive has more members than the limit of ", kMaxMembers));
    }
    if (const char* const document = DocumentWith(*name);
        document != nullptr && wanted_.empty()) {
      return absl::InvalidArgumentError(absl::StrCat(
          "this is ", document,
          ", which is not read; export it as CSV or Matrix Market"));
    }
    const Fit fit = FitOf(*name);
    auto& names = fit == Fit::kNamed       ? named_
                  : fit == Fit::kPlausible ? plausible_
                                           : others_;
    if (names.size() <= kMaxListed) names.push_back(*name);
    return absl::OkStatus();
  }

  absl::Status Spool() {
    spool_.reset(std::tmpfile());
    std::string buffer(1 << 16, '\0');
    while (spool_ != nullptr) {
      const absl::StatusOr<std::size_t> count =
          archive_->Read(absl::MakeSpan(buffer));
      if (!count.ok()) return count.status();
      if (*count == 0 && std::fseek(spool_.get(), 0, SEEK_SET) == 0) {
        return absl::OkStatus();
      }
      if (*count == 0 ||
          std::fwrite(buffer.data(), *count, 1, spool_.get()) != 1) {
        break;
      }
    }
    return SystemError(
        "cannot write a temporary file, which --member makes needless");
  }

  std::unique_ptr<Archive> archive_;
  const std::string stem_;
  const std::string wanted_;
  std::vector<std::string> named_;  // The first few of each fit.
  std::vector<std::string> plausible_;
  std::vector<std::string> others_;
  std::size_t num_members_ = 0;
  bool at_end_ = false;
  std::unique_ptr<std::FILE, Close> spool_;
};

}  // namespace

absl::StatusOr<Member> ChooseMember(std::unique_ptr<Archive> archive,
                                    const std::string& archive_name,
                                    const std::string& wanted) {
  auto chooser =
      std::make_unique<Chooser>(std::move(archive), archive_name, wanted);
  absl::StatusOr<std::string> name = chooser->Start();
  if (!name.ok()) return name.status();
  return Member{*std::move(name), std::move(chooser)};
}

}  // namespace mst::io::internal
