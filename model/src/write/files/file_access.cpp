// Linux keeps an ACL in an extended attribute, and a mode is an ACL of three entries. See acl(5).
#include "write/files/file_access.hpp"

#include <endian.h>
#include <fcntl.h>
#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cstring>
#include <map>
#include <string>

#include "write/files/system_calls.hpp"

namespace horario::detail {
namespace {

constexpr const char* acl_attribute = "system.posix_acl_access";

/// A tag such as ACL_USER, and for that and ACL_GROUP the id of the user or group.
using Grantee = std::pair<int, std::uint32_t>;
/// The rights of each, as a digit of a mode. The map has the order that the system asks for.
using Acl = std::map<Grantee, unsigned>;

constexpr auto unnamed_id = static_cast<std::uint32_t>(ACL_UNDEFINED_ID);
constexpr Grantee acl_owner{ACL_USER_OBJ, unnamed_id};
constexpr Grantee acl_group{ACL_GROUP_OBJ, unnamed_id};
constexpr Grantee acl_mask{ACL_MASK, unnamed_id};
constexpr Grantee acl_others{ACL_OTHER, unnamed_id};

bool is_group_entry(const Grantee& grantee) { return grantee == acl_group || grantee.first == ACL_GROUP; }
bool is_under_mask(const Grantee& grantee) { return is_group_entry(grantee) || grantee.first == ACL_USER; }

Acl read_acl(const std::filesystem::path& file, mode_t mode) {
  std::string bytes(XATTR_SIZE_MAX, '\0');
  const ssize_t size = getxattr(file.c_str(), acl_attribute, bytes.data(), bytes.size());
  if (size < 0 && errno != ENODATA && errno != ENOTSUP) throw_errno();
  if (size <= 0) return {{acl_owner, mode >> 6 & 7}, {acl_group, mode >> 3 & 7}, {acl_others, mode & 7}};
  Acl acl;
  posix_acl_xattr_entry entry{};
  for (std::size_t at = sizeof(posix_acl_xattr_header); at < static_cast<std::size_t>(size);
       at += sizeof(entry)) {
    std::memcpy(&entry, &bytes[at], sizeof(entry));
    acl[{le16toh(entry.e_tag), le32toh(entry.e_id)}] = le16toh(entry.e_perm);
  }
  return acl;
}

/// This sets the mode too, and drops what the file inherited from its folder. False if it failed.
bool write_acl(int descriptor, const Acl& acl) {
  std::string bytes;
  const auto append = [&](const auto& record) {
    bytes.resize(bytes.size() + sizeof(record));
    std::memcpy(&bytes[bytes.size() - sizeof(record)], &record, sizeof(record));
  };
  append(posix_acl_xattr_header{htole32(POSIX_ACL_XATTR_VERSION)});
  for (const auto& [grantee, rights] : acl) {
    append(posix_acl_xattr_entry{.e_tag = htole16(static_cast<std::uint16_t>(grantee.first)),
                                 .e_perm = htole16(static_cast<std::uint16_t>(rights)),
                                 .e_id = htole32(grantee.second)});
  }
  return fsetxattr(descriptor, acl_attribute, bytes.data(), bytes.size(), 0) == 0;
}

unsigned our_rights_to(const std::filesystem::path& file) {
  unsigned rights = 0;
  for (const int right : {R_OK, W_OK, X_OK})
    if (access(file.c_str(), right) == 0) rights |= static_cast<unsigned>(right);
  return rights;
}

/// The ACL that gives everyone what `acl` did, on a file whose owner or group is no longer the `old` one.
Acl handed_over(Acl acl, const struct stat& old, const struct stat& now, unsigned our_rights) {
  // The mask may have to grow, which must give nothing to those whom it held back.
  if (const auto mask = acl.extract(acl_mask)) {
    for (auto& [grantee, rights] : acl)
      if (is_under_mask(grantee)) rights &= mask.mapped();
  }
  if (now.st_uid != old.st_uid) {
    acl[{ACL_USER, old.st_uid}] = acl[acl_owner];
    acl.erase({ACL_USER, now.st_uid});
    acl[acl_owner] = our_rights;
  }
  if (now.st_gid != old.st_gid) {
    // A member of the new group may be in any other group or in none, so it gets what all of those had.
    unsigned least = acl[acl_others];
    for (const auto& [grantee, rights] : acl)
      if (is_group_entry(grantee)) least &= rights;
    acl[{ACL_GROUP, old.st_gid}] |= acl[acl_group];
    acl[acl_group] = least;
  }
  // Linux ignores an ACL whose mask is empty, and would give the old group what all others have.
  unsigned mask = acl[acl_others];
  for (const auto& [grantee, rights] : acl)
    if (is_under_mask(grantee)) mask |= rights;
  acl[acl_mask] = mask;
  return acl;
}

/// For a file system with no ACLs. If the group is another, it and all others get only what both had.
mode_t plain_mode(const struct stat& old, const struct stat& now) {
  if (now.st_gid == old.st_gid) return old.st_mode & 0777;
  const mode_t shared = old.st_mode & old.st_mode >> 3 & 7;
  return (old.st_mode & 0700) | shared << 3 | shared;
}

}  // namespace

void copy_access(const std::filesystem::path& model, int descriptor) {
  struct stat old = {};
  if (stat(model.c_str(), &old) != 0) throw_errno();
  Acl acl = read_acl(model, old.st_mode);
  const bool had_acl = acl.contains(acl_mask);

  // Only root may keep the owner, and only a member the group. What was kept is read back below.
  [[maybe_unused]] const bool group_kept = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                                           fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  struct stat now = {};
  if (fstat(descriptor, &now) != 0) throw_errno();
  if (now.st_uid != old.st_uid || now.st_gid != old.st_gid)
    acl = handed_over(std::move(acl), old, now, our_rights_to(model));

  if (write_acl(descriptor, acl)) return;
  // A mode alone would give the group what the ACL gave to others.
  if (had_acl) throw_errno();
  if (fremovexattr(descriptor, acl_attribute) != 0 && errno != ENODATA && errno != ENOTSUP) throw_errno();
  // Some file systems have no modes either, and then every file has the same access.
  fchmod(descriptor, plain_mode(old, now));
}

bool may_add_files_to(const std::filesystem::path& folder) {
  return access(folder.c_str(), W_OK | X_OK) == 0;
}

bool may_write_to(const std::filesystem::path& file) { return access(file.c_str(), W_OK) == 0; }

bool is_kept_for_its_owner(const std::filesystem::path& file) {
  struct stat own = {};
  struct stat folder = {};
  if (stat(file.c_str(), &own) != 0 || stat(file.parent_path().c_str(), &folder) != 0) return false;
  const uid_t user = geteuid();
  return (folder.st_mode & S_ISVTX) != 0 && user != 0 && user != own.st_uid && user != folder.st_uid;
}

bool is_fixed_in_place(const std::filesystem::path& file) {
  struct statx status = {};
  return statx(AT_FDCWD, file.c_str(), 0, 0, &status) == 0 &&
         (status.stx_attributes & (STATX_ATTR_MOUNT_ROOT | STATX_ATTR_APPEND)) != 0;
}

}  // namespace horario::detail
