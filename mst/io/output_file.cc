#include "mst/io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <system_error>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/byte_stream.h"
#include "mst/io/internal/file_names.h"

namespace mst::io {
namespace {

using internal::SystemError;
using FileInfo = struct stat;

constexpr mode_t kReadAndWrite = 0666;

std::optional<FileInfo> Inspect(const std::string& path,
                                int descriptor_for_dash) {
  FileInfo info = {};
  const int result = path == "-" ? fstat(descriptor_for_dash, &info)
                                 : stat(path.c_str(), &info);
  return result == 0 ? std::optional(info) : std::nullopt;
}

// So that a link stays a link.
std::filesystem::path Resolved(const std::string& path) {
  std::error_code error;
  std::filesystem::path resolved = std::filesystem::absolute(path, error);
  constexpr int kMaxLinks = 40;
  for (int i = 0; i < kMaxLinks && std::filesystem::is_symlink(resolved, error);
       ++i) {
    resolved =
        resolved.parent_path() / std::filesystem::read_symlink(resolved, error);
  }
  return resolved;
}

absl::Status WriteError(const std::string& path) {
  return SystemError((path == "-" ? "standard output" : path) +
                     ": cannot write");
}

}  // namespace

struct OutputFile::State {
  State() = default;
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() {
    if (stream != nullptr) gzclose(stream);
    if (descriptor >= 0) close(descriptor);
    if (!temporary.empty()) unlink(temporary.c_str());
  }

  void OpenTemporary(const std::optional<FileInfo>& existing) {
    target = Resolved(path);
    for (int attempt = 0; descriptor < 0; ++attempt) {
      const std::string name =
          target.parent_path() /
          absl::StrCat(".mst-", getpid(), "-", attempt, ".tmp");
      descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                        kReadAndWrite);
      if (descriptor >= 0) temporary = name;
      if (descriptor < 0 && errno != EEXIST) return;
    }
    if (existing) fchmod(descriptor, existing->st_mode & ACCESSPERMS);
  }

  void Check(bool succeeded) {
    if (!succeeded && status.ok()) status = WriteError(path);
  }

  std::string path;
  std::filesystem::path target;
  std::string temporary;  // Empty if the text goes straight to `path`.
  int descriptor = -1;
  gzFile stream = nullptr;  // Buffers the text, and compresses it or not.
  absl::Status status;
};

absl::Status OutputFile::CheckTarget(const std::string& path,
                                     const std::vector<std::string>& inputs) {
  const std::optional<FileInfo> target = Inspect(path, STDOUT_FILENO);
  for (const std::string& input : inputs) {
    const std::optional<FileInfo> source = Inspect(input, STDIN_FILENO);
    if (target && source && S_ISREG(target->st_mode) &&
        target->st_dev == source->st_dev && target->st_ino == source->st_ino) {
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": the output would overwrite the input ",
                       internal::DisplayName(input)));
    }
  }
  if (path == "-") return absl::OkStatus();
  if (target && S_ISDIR(target->st_mode)) {
    errno = EISDIR;
    return WriteError(path);
  }
  const std::string written =
      target ? path : Resolved(path).parent_path().string();
  return access(written.c_str(), W_OK) == 0 ? absl::OkStatus()
                                            : WriteError(path);
}

absl::StatusOr<OutputFile> OutputFile::Create(
    const std::string& path, const std::vector<std::string>& inputs) {
  const absl::Status status = CheckTarget(path, inputs);
  if (!status.ok()) return status;
  auto state = std::make_unique<State>();
  state->path = path;
  const std::optional<FileInfo> existing = Inspect(path, STDOUT_FILENO);
  if (path == "-" || path == "/dev/stdout") {
    state->descriptor = dup(STDOUT_FILENO);
  } else if (existing && !S_ISREG(existing->st_mode)) {
    state->descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    state->OpenTemporary(existing);
  }
  if (state->descriptor < 0) return WriteError(path);
  state->stream = gzdopen(dup(state->descriptor),
                          internal::IsGzipName(path) ? "wb" : "wbT");
  if (state->stream == nullptr) return WriteError(path);
  gzbuffer(state->stream, 1U << 18);
  return OutputFile(std::move(state));
}

OutputFile::OutputFile(std::unique_ptr<State> state)
    : state_(std::move(state)) {}
OutputFile::OutputFile(OutputFile&& other) noexcept = default;
OutputFile& OutputFile::operator=(OutputFile&& other) noexcept = default;
OutputFile::~OutputFile() = default;

void OutputFile::Write(std::string_view text) {
  if (text.empty() || !state_->status.ok()) return;
  state_->Check(gzfwrite(text.data(), 1, text.size(), state_->stream) ==
                text.size());
}

absl::Status OutputFile::Commit() && {
  const std::unique_ptr<State> state = std::move(state_);
  state->Check(gzclose(std::exchange(state->stream, nullptr)) == Z_OK);
  if (state->temporary.empty()) return state->status;
  state->Check(fsync(state->descriptor) == 0);
  if (state->status.ok()) {
    state->Check(std::rename(state->temporary.c_str(), state->target.c_str()) ==
                 0);
  }
  if (state->status.ok()) state->temporary.clear();
  return state->status;
}

}  // namespace mst::io
