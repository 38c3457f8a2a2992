// A file that is replaced keeps who may read and write it. Users and groups are numbers that nobody has.
#include <unistd.h>

#include "cli/interfering.hpp"

namespace horario::test {
namespace {

class Sharing : public Interfering {
 public:
  Sharing() { write("t.csv", "old"); }

  bool has_acls() {
    if (shell("setfacl -m u:61001:r a.csv")) return true;
    MESSAGE("left out, since setfacl does not work here");
    return false;
  }

  /// Opens the folder to all, with a copy of the command that they can reach.
  bool can_be_others() {
    if (geteuid() == 0 && shell("cp '" HORARIO_BINARY "' horario && chmod 777 . && chmod a+rX * && " +
                                as_user("61001", "61001") + "./horario --version"))
      return true;
    MESSAGE("left out, since only root can act as other users");
    return false;
  }

  static std::string as_user(const std::string& user, const std::string& group) {
    return "setpriv --clear-groups --reuid " + user + " --regid " + group + ' ';
  }

  /// The owner, the group and every entry.
  std::string access_of(const std::string& name) {
    REQUIRE(shell("getfacl --numeric " + name + " | tail -n +2"));
    return read("said");
  }

  /// "rw", "r", "w" or "".
  std::string rights_of(const std::string& user, const std::string& group) {
    std::string rights;
    if (shell(as_user(user, group) + "test -r t.csv")) rights += 'r';
    if (shell(as_user(user, group) + "test -w t.csv")) rights += 'w';
    return rights;
  }
};

TEST_CASE_FIXTURE(Sharing, "access: a replaced file has the ACL that it had, and no other") {
  if (!has_acls()) return;
  SUBCASE("its own") { REQUIRE(shell("chmod 600 t.csv && setfacl -m u:61001:rw t.csv")); }
  SUBCASE("under a narrower mask") { REQUIRE(shell("setfacl -m g:61002:rw,m::r,o::- t.csv")); }
  SUBCASE("none, in a folder that hands one down") {
    REQUIRE(shell("chmod 660 t.csv && setfacl -dm u:61001:rw ."));
  }
  if (geteuid() == 0) REQUIRE(shell("chown 61003:61004 t.csv"));
  const std::string before = access_of("t.csv");
  REQUIRE(run("export a.csv -o t.csv").code == 0);
  CHECK(mentions(read("t.csv"), "Optics"));
  CHECK(access_of("t.csv") == before);

  if (!can_trace()) return;
  run_with_fault("export a.csv -o t.csv", "write", "signal=KILL");
  REQUIRE(temporary_files().size() == 1);
  CHECK(access_of(temporary_files().front()) == before);
  run_with_fault("export a.csv -o t.csv", "fchown", "signal=KILL");
  REQUIRE(shell("stat -c %a .horario-*.tmp"));
  CHECK(read("said") == "600\n");
}

TEST_CASE_FIXTURE(Sharing, "access: a file whose ACL cannot be copied is not replaced") {
  if (!has_acls() || !can_trace()) return;
  REQUIRE(shell("setfacl -m u:61001:rw t.csv"));
  CHECK(run_with_fault("export a.csv -o t.csv", "fsetxattr", "error=ENOSPC").code == 2);
  CHECK(read("t.csv") == "old");
}

TEST_CASE_FIXTURE(Sharing, "access: when a colleague replaces a file, everyone keeps their rights") {
  if (!has_acls() || !can_be_others()) return;
  REQUIRE(shell("chown 61001:62001 t.csv && chmod 640 t.csv && setfacl -m u:61002:rw,u:61003:r t.csv"));
  const auto check_everyone = [&] {
    CHECK(rights_of("61001", "62009") == "rw");
    CHECK(rights_of("61002", "62002") == "rw");
    CHECK(rights_of("61003", "62009") == "r");
    CHECK(rights_of("61004", "62001") == "r");
    CHECK(rights_of("61005", "62002").empty());
  };
  check_everyone();
  REQUIRE(shell(as_user("61002", "62002") + "./horario export a.csv -o t.csv"));
  check_everyone();
  REQUIRE(shell(as_user("61001", "62001") + "./horario export a.csv -o t.csv"));
  check_everyone();
}

TEST_CASE_FIXTURE(Sharing, "access: a group that was shut out stays out, though the file changes group") {
  if (!has_acls() || !can_be_others()) return;
  REQUIRE(shell("chown 61001:62001 t.csv && chmod 604 t.csv"));
  REQUIRE(shell(as_user("61001", "62002") + "./horario export a.csv -o t.csv"));
  CHECK(rights_of("61004", "62001").empty());
  CHECK(rights_of("61005", "62009") == "r");
}

TEST_CASE_FIXTURE(Sharing, "access: another user's file in a sticky folder is refused before the search") {
  if (!can_be_others()) return;
  // The search would end with 1.
  write("clash.csv", "course,professor,days,start,end\nA,Ana,Mon,09:00,10:00\nB,Ana,Mon,09:00,10:00\n");
  REQUIRE(shell("chmod 1777 . && chmod 666 t.csv clash.csv && chown 61001 t.csv"));
  shell(as_user("61002", "61002") + "./horario solve clash.csv -o t.csv; echo exit $?");
  CHECK(mentions(read("said"), "t.csv: is another user's"));
  CHECK(mentions(read("said"), "exit 2"));
  CHECK(shell(as_user("61001", "61001") + "./horario export a.csv -o t.csv"));
}

}  // namespace
}  // namespace horario::test
