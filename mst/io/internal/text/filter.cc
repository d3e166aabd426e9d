#include "mst/io/internal/text/filter.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <string_view>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"

namespace mst::io::internal {
namespace {

// Where it can be had, no other thread's child inherits a socket meanwhile.
#ifdef SOCK_CLOEXEC
constexpr int kCloseOnExec = SOCK_CLOEXEC;
#else
constexpr int kCloseOnExec = 0;
#endif

// A socket serves as both the program's input and its output. Unlike a pipe, it
// can be written without a SIGPIPE when the program has given up.
class ProgramStream final : public ByteStream {
 public:
  ProgramStream(const Filter& filter, pid_t child, int socket,
                std::unique_ptr<BufferedStream> source)
      : program_(filter.program),
        failure_(filter.failure),
        child_(child),
        socket_(socket),
        source_(std::move(source)) {}
  ProgramStream(const ProgramStream&) = delete;
  ProgramStream& operator=(const ProgramStream&) = delete;
  ~ProgramStream() override {
    close(socket_);
    if (child_ == 0) return;
    kill(child_, SIGKILL);
    Wait().IgnoreError();
  }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    while (child_ != 0 && status_.ok()) {
      const ssize_t count =
          recv(socket_, buffer.data(), buffer.size(), MSG_DONTWAIT);
      if (count > 0) return static_cast<std::size_t>(count);
      const bool has_ended = count == 0 || (errno != EAGAIN && errno != EINTR);
      status_ = has_ended ? Wait() : Feed();
    }
    if (!status_.ok()) return status_;
    return 0;
  }

 private:
  // Waits until the program has output or takes input, and gives it some.
  absl::Status Feed() {
    pollfd wanted = {socket_, POLLIN, 0};
    if (is_feeding_) wanted.events |= POLLOUT;
    if (poll(&wanted, 1, -1) < 0 && errno != EINTR) {
      return SystemError("cannot wait");
    }
    if ((wanted.revents & POLLOUT) == 0) return absl::OkStatus();
    absl::Status status = source_->Want(1);
    const std::string_view bytes = source_->pending();
    const ssize_t count =
        send(socket_, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count > 0) {
      source_->Take(static_cast<std::size_t>(count));
    } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
      is_feeding_ = false;
      shutdown(socket_, SHUT_WR);
    }
    return status;
  }

  absl::Status Wait() {
    int outcome = 0;
    pid_t ended = 0;
    do {
      ended = waitpid(child_, &outcome, 0);
    } while (ended < 0 && errno == EINTR);
    child_ = 0;
    if (ended < 0) {
      return SystemError(absl::StrCat("cannot learn how ", program_, " ended"));
    }
    if (outcome == 0) return absl::OkStatus();
    return absl::InvalidArgumentError(failure_);
  }

  const char* program_;
  std::string failure_;
  pid_t child_;  // 0 once it has ended.
  int socket_;
  std::unique_ptr<BufferedStream> source_;
  bool is_feeding_ = true;
  absl::Status status_;
};

// Returns 0, or the number of an error.
int Spawn(const Filter& filter, int socket, pid_t& child) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, socket, STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null",
                                   O_WRONLY, 0);
  // Some programs take further flags from their environment, so none gets one.
  const char* const arguments[] = {filter.program, filter.flags, nullptr};
  char* const environment[] = {nullptr};
  const int error =
      posix_spawnp(&child, filter.program, &actions, nullptr,
                   const_cast<char* const*>(arguments), environment);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

}  // namespace

absl::StatusOr<std::unique_ptr<ByteStream>> RunFilter(
    const Filter& filter, std::unique_ptr<BufferedStream> source) {
  int sockets[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | kCloseOnExec, 0, sockets) != 0) {
    return SystemError("cannot make a socket");
  }
  for (const int socket : sockets) fcntl(socket, F_SETFD, FD_CLOEXEC);
  pid_t child = 0;
  const int error = Spawn(filter, sockets[1], child);
  close(sockets[1]);
  if (error == 0) {
    return std::make_unique<ProgramStream>(filter, child, sockets[0],
                                           std::move(source));
  }
  close(sockets[0]);
  errno = error;
  return absl::FailedPreconditionError(
      SystemError(absl::StrCat("this needs the program ", filter.program,
                               ", which cannot be run"))
          .message());
}

}  // namespace mst::io::internal
