#include "mst/io/output_file.h"

#include <linux/capability.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdint>
#include <string>
#include <system_error>
#include <thread>
#include <utility>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/io/internal/output/output_target.h"
#include "mst/io/internal/output/replacement.h"
#include "tests/support/shell.h"

namespace mst::io {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr char kAcl[] = "system.posix_acl_access";

// Runs `work` on a thread without capabilities, which permissions bind even if
// the user is root.
template <typename Work>
void Unprivileged(Work work) {
  std::thread([&work] {
    __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
    __user_cap_data_struct none[2] = {};
    ASSERT_EQ(syscall(SYS_capset, &header, none), 0);
    work();
  }).join();
}

// An ACL as Linux stores it, which names one user and gives the group nothing.
std::string AclThatNames(std::uint32_t user) {
  struct Entry {
    std::uint16_t tag;
    std::uint16_t permissions;
    std::uint32_t id;
  };
  const Entry entries[] = {
      {1, 6, ~0U}, {2, 4, user}, {4, 0, ~0U}, {16, 4, ~0U}, {32, 0, ~0U}};
  return std::string("\2\0\0\0", 4) +
         std::string(reinterpret_cast<const char*>(entries), sizeof(entries));
}

class OutputFileTest : public ::testing::Test {
 protected:
  OutputFileTest() { shell_.Write("f", "old"); }

  // "OK", or the error.
  std::string Replace(const std::string& name,
                      const std::string& text = "new") const {
    absl::StatusOr<OutputFile> out = OutputFile::Create(shell_.Path(name));
    EXPECT_EQ(OutputFile::CheckTarget(shell_.Path(name), {}), out.status());
    if (!out.ok()) return out.status().ToString();
    out->Write(text);
    return std::move(*out).Commit().ToString();
  }

  std::string Output(const std::string& command) const {
    return shell_.Run(command).out;
  }

  ino_t Inode() const {
    return internal::Inspect(shell_.Path("f")).value().st_ino;
  }

  bool SetAttribute(const std::string& file, const char* name,
                    const std::string& value) const {
    return setxattr(shell_.Path(file).c_str(), name, value.data(), value.size(),
                    0) == 0;
  }

  std::string Attribute(const char* name) const {
    char value[100];
    const ssize_t size =
        getxattr(shell_.Path("f").c_str(), name, value, sizeof(value));
    return size < 0 ? "none" : std::string(value, size);
  }

  // Gives the file to whichever other user or group we may.
  bool GiveAway() const {
    return shell_
               .Run(
                   "chown 1:1 f || chgrp $(id -G | tr ' ' '\\n' | grep -vx "
                   "$(id -g) | head -n 1) f")
               .status == 0;
  }

  mst::testing::Shell shell_;
};

TEST_F(OutputFileTest, ARenamedFileKeepsOwnerGroupAndMode) {
  GiveAway();
  for (const std::string mode : {"600", "664", "2775", "200"}) {
    shell_.Run("chmod " + mode + " f");
    const std::string before = Output("stat -c '%u %g %a' f");
    const ino_t inode = Inode();
    EXPECT_EQ(Replace("f"), "OK");
    EXPECT_EQ(Output("stat -c '%u %g %a' f"), before);
    EXPECT_NE(Inode(), inode);
  }
}

TEST_F(OutputFileTest, AFileKeepsAnOwnerWhomWeCannotGiveAFile) {
  if (!GiveAway()) GTEST_SKIP() << "there is no other user or group here";
  const std::string before = Output("chmod 666 f; stat -c '%u %g %a' f");
  Unprivileged([&] { EXPECT_EQ(Replace("f"), "OK"); });
  EXPECT_EQ(Output("stat -c '%u %g %a' f; ls -A; cat f"), before + "f\nnew");
}

TEST_F(OutputFileTest, TheTemporaryOfAnOldFileIsPrivate) {
  shell_.Run("chmod 644 f");
  const mode_t mask = umask(0);
  const OutputFile out = OutputFile::Create(shell_.Path("f")).value();
  EXPECT_EQ(Replace("fresh"), "OK");
  umask(mask);
  EXPECT_EQ(Output("stat -c %a .mst-*.tmp fresh"), "600\n666\n");
}

TEST_F(OutputFileTest, HardLinksStayOneFile) {
  shell_.Run("ln f twin");
  for (const std::string& text :
       {std::string(600000, 'x') + "y", std::string("s"), std::string()}) {
    EXPECT_EQ(Replace("f", text), "OK");
    EXPECT_TRUE(shell_.Read("twin") == text) << text.size();
  }
  EXPECT_EQ(Output("ls -A; stat -c %h f"), "f\ntwin\n2\n");
}

TEST_F(OutputFileTest, ExtendedAttributesStayEvenIfTheyCannotBeRead) {
  if (!SetAttribute("f", "user.origin", "survey")) {
    GTEST_SKIP() << "the file system has no extended attributes";
  }
  const ino_t inode = Inode();
  EXPECT_EQ(Replace("f"), "OK");
  EXPECT_NE(Inode(), inode);
  shell_.Run("chmod 200 f");
  Unprivileged([&] { EXPECT_EQ(Replace("f", "newer"), "OK"); });
  EXPECT_EQ(Output("chmod 600 f; cat f"), "newer");
  EXPECT_EQ(Attribute("user.origin"), "survey");
}

TEST_F(OutputFileTest, AnAclIsNeitherGainedNorLost) {
  const std::string acl = AclThatNames(getuid());
  if (!SetAttribute(".", "system.posix_acl_default", acl)) {
    GTEST_SKIP() << "the file system has no ACLs";
  }
  EXPECT_EQ(Replace("f"), "OK");
  EXPECT_EQ(Attribute(kAcl), "none");
  ASSERT_TRUE(SetAttribute("f", kAcl, acl));
  EXPECT_EQ(Replace("f"), "OK");
  EXPECT_EQ(Attribute(kAcl), acl);
}

TEST_F(OutputFileTest, ALoopOfLinksIsAnErrorAndStays) {
  shell_.Run("ln -s a b; ln -s b a; ln -s self self");
  for (const char* name : {"a", "self", "a/f"}) {
    EXPECT_THAT(Replace(name),
                HasSubstr(std::generic_category().message(ELOOP)));
  }
  EXPECT_EQ(Output("readlink a b self"), "b\na\nself\n");
}

TEST_F(OutputFileTest, ADanglingLinkGetsItsFile) {
  shell_.Run("mkdir d; ln -s ../made d/link");
  EXPECT_EQ(Replace("d/link"), "OK");
  EXPECT_EQ(Output("readlink d/link; cat made"), "../made\nnew");
}

TEST_F(OutputFileTest, TheErrorBlamesTheFolderOrTheFile) {
  shell_.Run(
      "mkdir fixed closed; cp f fixed; ln -s fixed/f link; chmod 555 fixed; "
      "chmod 0 closed; chmod 444 f");
  const auto blames = [&](const std::string& folder, const char* cause) {
    return HasSubstr("the folder " + shell_.Path(folder) + ": " + cause);
  };
  Unprivileged([&] {
    for (const char* name : {"fixed/f", "fixed/other", "link"}) {
      EXPECT_THAT(Replace(name), blames("fixed", "Permission denied"));
    }
    EXPECT_THAT(Replace("closed/f"), blames("closed", "Permission denied"));
    EXPECT_THAT(Replace("missing/f"), blames("missing", "No such file"));
    EXPECT_THAT(Replace("f"), AllOf(HasSubstr("Permission denied"),
                                    Not(HasSubstr("the folder"))));
    EXPECT_THAT(Replace("f/g"), HasSubstr("Not a directory"));
    EXPECT_THAT(Replace("fixed"), HasSubstr("Is a directory"));
    EXPECT_THAT(Replace(std::string(300, 'x')), HasSubstr("too long"));
  });
  EXPECT_EQ(Output("chmod 755 fixed closed; cat f fixed/f"), "oldold");
}

class FailedCopyTest : public OutputFileTest {
 protected:
  // Replaces the linked file "f", while no file may be written past 5 bytes.
  std::string CommitPastALimit() const {
    shell_.Run("ln f twin");
    internal::Replacement replacement(shell_.Path("f"));
    EXPECT_TRUE(replacement.Open().ok());
    EXPECT_EQ(write(replacement.descriptor(), "the new text", 12), 12);
    rlimit usual = {};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit low = {5, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &low);
    const absl::Status status = replacement.Commit();
    setrlimit(RLIMIT_FSIZE, &usual);
    return status.ToString();
  }
};

TEST_F(FailedCopyTest, LackOfRoomLeavesTheOldContent) {
  EXPECT_THAT(CommitPastALimit(), HasSubstr("too large"));
  EXPECT_EQ(Output("ls -A; cat f"), "f\ntwin\nold");
}

TEST_F(FailedCopyTest, AFailureWithinTheOldContentLeavesTheNew) {
  shell_.Write("f", "a longer and older text");
  EXPECT_THAT(CommitPastALimit(), HasSubstr(shell_.Path(".mst-")));
  EXPECT_EQ(Output("cat .mst-*.tmp"), "the new text");
}

}  // namespace
}  // namespace mst::io
