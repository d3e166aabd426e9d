#include "mst/io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/output/output_target.h"
#include "mst/io/internal/output/replacement.h"
#include "mst/io/internal/text/byte_stream.h"
#include "mst/io/internal/text/file_names.h"

namespace mst::io {
namespace {

using internal::FileInfo;
using internal::Inspect;
using internal::OutputTarget;

// `cause`, behind the name of the output.
absl::Status Named(const std::string& path, const absl::Status& cause) {
  if (cause.ok()) return cause;
  return {cause.code(), absl::StrCat(path == "-" ? "standard output" : path,
                                     ": ", cause.message())};
}

absl::StatusOr<OutputTarget> CheckedTarget(
    const std::string& path, const std::vector<std::string>& inputs) {
  const std::optional<FileInfo> output =
      path == "-" ? Inspect(STDOUT_FILENO) : Inspect(path);
  for (const std::string& input : inputs) {
    if (internal::IsSameFile(
            output, input == "-" ? Inspect(STDIN_FILENO) : Inspect(input)) &&
        S_ISREG(output->st_mode)) {
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": the output would overwrite the input ",
                       internal::DisplayName(input)));
    }
  }
  absl::StatusOr<OutputTarget> target = internal::FindOutputTarget(path);
  if (!target.ok()) return Named(path, target.status());
  return target;
}

// The copy shares its position, so the text follows what is there.
int Duplicate(int descriptor) { return fcntl(descriptor, F_DUPFD_CLOEXEC, 0); }

}  // namespace

struct OutputFile::State {
  explicit State(std::string name) : path(std::move(name)) {}
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() {
    if (stream != nullptr) gzclose(stream);
  }

  // A new descriptor, or else `status` is set.
  int OpenDescriptor(const OutputTarget& target) {
    int descriptor = -1;
    if (target.kind == OutputTarget::Kind::kDescriptor) {
      descriptor = Duplicate(target.descriptor);
    } else if (target.kind == OutputTarget::Kind::kStream) {
      const std::optional<FileInfo> info = Inspect(path);
      const int append = info && S_ISREG(info->st_mode) ? O_APPEND : 0;
      descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC | append);
    } else {
      status = replacement.emplace(target.file).Open();
      if (status.ok()) descriptor = Duplicate(replacement->descriptor());
    }
    Check(descriptor >= 0);
    return descriptor;
  }

  void Open(const OutputTarget& target) {
    const int descriptor = OpenDescriptor(target);
    if (!status.ok()) return;
    stream = gzdopen(descriptor, internal::IsGzipName(path) ? "wb" : "wbT");
    Check(stream != nullptr);
    if (stream == nullptr) {
      close(descriptor);
    } else {
      gzbuffer(stream, 1U << 18);
    }
  }

  void Check(bool succeeded) {
    if (!succeeded && status.ok()) {
      status = internal::SystemError(internal::kCannotWrite);
    }
  }

  std::string path;
  // Unless the text goes straight to `path`.
  std::optional<internal::Replacement> replacement;
  gzFile stream = nullptr;  // Buffers the text, and compresses it or not.
  absl::Status status;      // The cause of the first failure.
};

absl::Status OutputFile::CheckTarget(const std::string& path,
                                     const std::vector<std::string>& inputs) {
  return CheckedTarget(path, inputs).status();
}

bool OutputFile::IsStandardOutput(const std::string& path) {
  const absl::StatusOr<OutputTarget> target = internal::FindOutputTarget(path);
  if (!target.ok() || target->kind != OutputTarget::Kind::kDescriptor) {
    return false;
  }
  return target->descriptor == STDOUT_FILENO ||
         internal::IsSameFile(Inspect(target->descriptor),
                              Inspect(STDOUT_FILENO));
}

absl::StatusOr<OutputFile> OutputFile::Create(
    const std::string& path, const std::vector<std::string>& inputs) {
  const absl::StatusOr<OutputTarget> target = CheckedTarget(path, inputs);
  if (!target.ok()) return target.status();
  auto state = std::make_unique<State>(path);
  state->Open(*target);
  if (!state->status.ok()) return Named(path, state->status);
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
  if (state->status.ok() && state->replacement) {
    state->status = state->replacement->Commit();
  }
  return Named(state->path, state->status);
}

}  // namespace mst::io
